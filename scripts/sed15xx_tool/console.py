# SPDX-License-Identifier: GPL-2.0
"""Virtual terminals onto a panel, and back."""
import fcntl
import os
import struct
import subprocess
from pathlib import Path

from . import Failure
from .panel import Panel, find_all

FBIOGET_CON2FBMAP, FBIOPUT_CON2FBMAP = 0x460F, 0x4610
VT_ACTIVATE, KDFONTOP, KD_FONT_OP_SET_DEFAULT = 0x5606, 0x4B72, 2
CON2FBMAP = struct.Struct("Ii")
TERMINALS = range(1, 64)
FONTS = ("4x6", "6x8")

# Red, blue and grey are too dark to drive a dot, so every colour but black becomes white.
LEGIBLE_PALETTE = "".join(f"\033]P{colour:x}ffffff" for colour in range(1, 16))
USUAL_PALETTE = "\033]R"


def foreground() -> int:
    return int(Path("/sys/class/tty/tty0/active").read_text().removeprefix("tty"))


def fbcon_switch() -> Path | None:
    """The file that says whether the kernel draws terminals on framebuffers."""
    names = Path("/sys/class/vtconsole").glob("*/name")
    return next((name.with_name("bind") for name in names if "frame buffer" in name.read_text()),
                None)


def fbcon_is_bound() -> bool:
    switch = fbcon_switch()
    return switch is not None and switch.read_text().strip() == "1"


def terminals_on(panel: Panel) -> list[int]:
    if not panel.fb or not fbcon_is_bound():
        return []
    with open(f"/dev/{panel.fb}", "rb", buffering=0) as device:
        answers = [fcntl.ioctl(device, FBIOGET_CON2FBMAP, CON2FBMAP.pack(terminal, 0))
                   for terminal in TERMINALS]
    return [terminal for terminal, fb in map(CON2FBMAP.unpack, answers) if f"fb{fb}" == panel.fb]


def is_shown_on(panel: Panel) -> bool:
    terminals = terminals_on(panel)
    return bool(terminals) and foreground() in terminals


def open_terminal(terminal: int) -> int:
    return os.open(f"/dev/tty{terminal}", os.O_RDWR | os.O_NOCTTY)


def map_terminal(terminal: int, fb: str) -> None:
    with open(f"/dev/{fb}", "rb", buffering=0) as device:
        fcntl.ioctl(device, FBIOPUT_CON2FBMAP, CON2FBMAP.pack(terminal, int(fb.removeprefix("fb"))))


def set_font(terminal: int, font: str) -> None:
    done = subprocess.run(["setfont", "-C", f"/dev/tty{terminal}", font], check=False,
                          stderr=subprocess.PIPE, text=True)
    if done.returncode:
        raise Failure(f"cannot load the font {font}: {done.stderr.strip()}")


def attach(panel: Panel, terminal: int | None, font: str | None) -> None:
    if not panel.fb:
        raise Failure(f"{panel.name} has no framebuffer; 'sed15xx doctor' says why")
    terminal = terminal or foreground()
    height = int(panel.size.partition("x")[2])
    font = font or ("6x8" if height >= 64 else "4x6")

    tty = open_terminal(terminal)
    map_terminal(terminal, panel.fb)
    fcntl.ioctl(tty, VT_ACTIVATE, terminal)
    # Loading the font redraws the text, in the new colours.
    os.write(tty, LEGIBLE_PALETTE.encode())
    set_font(terminal, f"sed15xx-{font}" if font in FONTS else font)
    columns, lines = os.get_terminal_size(tty)
    print(f"tty{terminal} is on {panel.name}, with {lines} lines of {columns} characters.")


def restore(terminal: int) -> None:
    """Give a terminal the kernel's own colours and font again."""
    tty = open_terminal(terminal)
    os.write(tty, USUAL_PALETTE.encode())
    fcntl.ioctl(tty, KDFONTOP, struct.pack("5IP", KD_FONT_OP_SET_DEFAULT, 0, 0, 0, 0, 0))
    os.close(tty)


def detach(panel: Panel, terminal: int | None) -> None:
    """Move terminals to another display. With none, stop drawing them at all."""
    terminals = [number for number in terminals_on(panel) if terminal in (None, number)]
    if not terminals:
        print(f"{f'tty{terminal} is not' if terminal else 'No terminal is'} on {panel.name}.")
        return
    panels = [other.fb for other in find_all()]
    monitors = sorted(path.name for path in Path("/sys/class/graphics").glob("fb[0-9]*")
                      if path.name not in panels)

    for number in terminals:
        if monitors:
            map_terminal(number, monitors[0])
        # Opening a terminal that nobody has used would create it.
        if Path(f"/sys/class/vc/vcs{number}").exists():
            restore(number)
    if monitors:
        print(f"The console is back on {monitors[0]}.")
    elif switch := fbcon_switch():
        switch.write_text("0")
        print("There is no monitor, so the console is now shown nowhere.")
    with open(f"/dev/{panel.fb}", "r+b") as device:
        device.write(bytes(len(Path(device.name).read_bytes())))
