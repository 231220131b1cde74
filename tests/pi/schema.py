# SPDX-License-Identifier: GPL-2.0
"""The bindings' verdict on device trees."""

import functools
import re
import subprocess
from collections import defaultdict
from pathlib import Path

from host import BUILD, run


@functools.cache
def processed() -> Path:
    BUILD.mkdir(parents=True, exist_ok=True)
    run(Path(__file__).with_name("schema.sh"), BUILD / "schema.json")
    return BUILD / "schema.json"


def complaints(*trees: Path) -> dict[str, str]:
    """What our bindings say against each tree that they do not admit, by the file's stem."""
    done = subprocess.run(["/usr/bin/dt-validate", "-s", processed(), "-l", "epson,sed15", *trees],
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=True)
    found: dict[str, str] = defaultdict(str)
    for stem, text in re.findall(r"^\S*/(\S+)\.dtb: (.*(?:\n\s.*)*)", done.stdout, re.MULTILINE):
        found[stem] += text + "\n"
    return dict(found)
