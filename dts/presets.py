#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Usage: presets.py spi|parallel. Print an overlay parameter for each module on that bus."""
import sys
from pathlib import Path
from typing import Any, Iterator

import yaml


def patches(module: dict[str, Any]) -> Iterator[str]:
    """The module's settings, in the shorthand of macros.dtsi and the overlays."""
    chip = module["compatible"]
    yield f"SED1520({chip})" if chip.startswith("epson,sed152") else f"CHIP({chip})"
    for name, value in module["properties"].items():
        if value is True:
            yield f'<&panel>, "{name}?=1"'
        else:
            for index, cell in enumerate(value if isinstance(value, list) else [value]):
                yield f'<&panel>, "{name}:{4 * index}={cell}"'

    wiring = module["wiring"]
    if "enable" in wiring:
        yield f"SERIES_68, STROBES_{len(wiring['enable'])}"
        yield f"LEVELS(e, enable-gpios, ALWAYS_{wiring['enable'][0].upper()})"
    elif "wr" in wiring:
        yield f"SERIES_80, STROBES_{len(wiring['wr'])}"
    elif module["bus"] == "parallel":
        yield "NO_STROBE"
    if "select" in wiring:
        yield f"SELECTS_{len(wiring['select'])}"
        yield f"LEVELS(sel, select-gpios, ALWAYS_{wiring['select'][0].upper()})"
    if "reset" not in wiring:
        yield "NO_RESET"

    for line, pin in module.get("pins", {}).items():
        yield f'<&panel>, "{line}-gpios:4={pin}"'
    if "speed" in module:
        yield f'<&panel>, "spi-max-frequency:0={module["speed"]}"'


def main(bus: str) -> None:
    modules = yaml.safe_load(Path(__file__).with_name("modules.yaml").read_text())
    print("/ { __overrides__ {")
    for name, module in modules.items():
        if module["bus"] == bus:
            print(f"\t{name} =", ",\n\t\t".join(patches(module)) + ";")
    print("}; };")


if __name__ == "__main__":
    if sys.argv[1:] not in (["spi"], ["parallel"]):
        sys.exit(__doc__)
    main(sys.argv[1])
