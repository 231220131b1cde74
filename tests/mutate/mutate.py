#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Put each fault of mutants.yaml into a copy of the driver, and require a test to fail."""

import argparse
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path

import kernels
from host import CACHE, ROOT, RigError, run_main
from panels import read_yaml
from results import Result
from suite import Suite


@dataclass
class Mutant:
    name: str
    file: str
    old: str
    new: str
    test: str
    panel: str = ""
    debug: bool = False

    def source(self) -> str:
        """The file with the fault in it."""
        text = (ROOT / kernels.DRIVER / self.file).read_text()
        if (count := text.count(self.old)) != 1:
            raise RigError(f"mutant {self.name}: {self.file} has its text {count} times")
        return text.replace(self.old, self.new)


def failures(mutants: list[Mutant], source: Path, debug: bool) -> list[Result]:
    """Run these mutants' tests on a driver."""
    kernel = kernels.debug() if debug else kernels.stock()
    modules = kernel.build(source=source, flavour="mutant")
    runs = sorted({(mutant.test, mutant.panel) for mutant in mutants if mutant.debug == debug})
    return [result for test, panel in runs
            for result in Suite(kernel, modules, [test], panel.split(), jobs=1).results()
            if not result.passed]


def is_caught(mutant: Mutant, copy: Path) -> bool:
    path = copy / kernels.DRIVER / mutant.file
    path.write_text(mutant.source())
    failed = failures([mutant], copy, mutant.debug)
    shutil.copy(ROOT / kernels.DRIVER / mutant.file, path)
    verdict = f"caught by {failed[0].name}" if failed else "SURVIVED"
    print(f"{mutant.name}: {verdict}", flush=True)
    return bool(failed)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="only see that each still applies")
    parser.add_argument("names", nargs="*", help="the mutants to try; all by default")
    arguments = parser.parse_args()

    known = read_yaml(Path(__file__).with_name("mutants.yaml"))
    if unknown := set(arguments.names) - known.keys():
        raise RigError(f"no mutant is named {min(unknown)}; there are: {' '.join(known)}")
    mutants = [Mutant(name, **known[name]) for name in arguments.names or known]
    for mutant in mutants:
        mutant.source()
    if arguments.check:
        return 0

    # A test that fails anyway would catch anything.
    for debug in sorted({mutant.debug for mutant in mutants}):
        if failed := failures(mutants, ROOT, debug):
            raise RigError(f"{failed[0].name} fails without any fault")

    with tempfile.TemporaryDirectory(prefix="mutant.", dir=CACHE) as folder:
        copy = Path(folder)
        shutil.copy(ROOT / "Kbuild", copy)
        for part in ("drivers", "tests"):
            shutil.copytree(ROOT / part, copy / part)
        caught = sum(is_caught(mutant, copy) for mutant in mutants)
    print(f"{caught} caught, {len(mutants) - caught} survived")
    return 0 if caught == len(mutants) else 1


if __name__ == "__main__":
    run_main(main)
