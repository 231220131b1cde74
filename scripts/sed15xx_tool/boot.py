# SPDX-License-Identifier: GPL-2.0
"""The doctor's look at a Raspberry Pi's config.txt, whose faults the firmware passes over."""
import codecs
import re
from pathlib import Path
from typing import Iterator

from .finding import Finding

LONGEST_LINE = 98
# Lists of each overlay's parameters are installed beside this package.
OVERLAYS = Path(__file__).resolve().parents[1] / "overlays"


def config_file() -> Path | None:
    return next((path for path in (Path("/boot/firmware/config.txt"), Path("/boot/config.txt"))
                 if path.exists()), None)


def overlay_lines(config: Path) -> Iterator[tuple[str, str, str]]:
    """The place, overlay and text of our dtoverlay lines, and of dtparam lines that extend them."""
    overlay = ""
    for number, line in enumerate(config.read_text("utf-8-sig", "replace").splitlines(), 1):
        line = line.strip()
        if match := re.match(r"dtoverlay\s*=\s*([^,:\s]*)", line):
            overlay = match[1]
        if overlay.startswith("sed15") and line.startswith(("dtoverlay", "dtparam")):
            yield f"{config}, line {number}", overlay, line
        elif match := re.fullmatch(r"include\s+(\S+)", line):
            included = config.parent / match[1]
            # The firmware follows no include within an included file.
            if config.name == "config.txt" and included != config and included.is_file():
                yield from overlay_lines(included)


def check_line(boot: Path, place: str, overlay: str, line: str) -> Iterator[Finding]:
    if len(line) > LONGEST_LINE:
        yield Finding(f"{place} has {len(line)} characters, and the firmware reads {LONGEST_LINE}.",
                      "Move the last parameters to a line dtparam=... straight after it.")
    # A dtparam line may also hold the board's own parameters.
    if line.startswith("dtparam"):
        return
    if overlay not in ("sed15xx-spi", "sed15xx-parallel"):
        yield Finding(f"{place}: there is no overlay {overlay}.",
                      "Write sed15xx-spi or sed15xx-parallel, then a comma and the module or chip.")
        return
    if not (boot / "overlays" / f"{overlay}.dtbo").exists():
        yield Finding(f"{boot}/overlays has no {overlay}.dtbo.",
                      "Run: sudo dpkg-reconfigure sed15xx-dkms")

    known = OVERLAYS / f"{overlay}.parameters"
    for parameter in re.split("[,:]", line)[1:] if known.exists() else []:
        name = parameter.partition("=")[0]
        if name and name not in known.read_text().split():
            yield Finding(f"{place}: {overlay} has no parameter '{name}'.",
                          "Leave out spaces and comments. overlays.md and modules.md in "
                          "/usr/share/doc/sed15xx-dkms list the parameters.")


def check_config() -> Iterator[Finding]:
    if config := config_file():
        if config.read_bytes().startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            yield Finding(f"{config} is saved as UTF-16.", "Save it as plain ASCII or UTF-8.")
        for entry in overlay_lines(config):
            yield from check_line(config.parent, *entry)


def why_undescribed() -> Finding:
    fault = "The device tree describes no panel."
    config = config_file()
    if not config:
        return Finding(fault, "Add one to the board's tree, as in "
                       "/usr/share/doc/sed15xx-dkms/example-overlay.dts, and reboot.")
    for place, _, _ in overlay_lines(config):
        return Finding(fault, f"Reboot, if you have not since writing {place}. Otherwise put that "
                       "line under [all]; 'sudo vclog --msg' has the firmware's complaints.")
    return Finding(fault, f"Add a line such as dtoverlay=sed15xx-spi,gfx-hat to {config}, "
                   "and reboot.")
