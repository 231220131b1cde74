#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Measure the driver beside ssd130x and fbtft, and hold the figures against their targets."""

from pathlib import Path
from typing import Iterator

import kernels
import panels
from guest import Guest
from host import BUILD, ROOT, RigError, locked, run_main, say
from results import parse

HERE = Path(__file__).resolve().parent
SCRIPT = """
echo 0 >/sys/bus/platform/drivers_autoprobe
echo 0 >/sys/bus/spi/drivers_autoprobe
mount -t tracefs none /sys/kernel/tracing
modprobe -a spi-gpio fixed sed15xx-emulator sed15xx-spi sed15xx-parallel ssd130x-spi fb_uc1701
GUEST=icount workloads
"""

PEERS = {
    "drivers/gpu/drm/solomon": ["ssd130x.c", "ssd130x.h", "ssd130x-spi.c"],
    "drivers/staging/fbtft": ["fbtft-core.c", "fbtft-sysfs.c", "fbtft-bus.c", "fbtft-io.c",
                              "fbtft.h", "internal.h", "fb_uc1701.c"],
}
PEERS_KBUILD = """
obj-m := ssd130x.o ssd130x-spi.o fbtft.o fb_uc1701.o
fbtft-y := fbtft-core.o fbtft-sysfs.o fbtft-bus.o fbtft-io.o
"""

# The figure, what it is, and our limit in bus cycles.
WORK = [
    ("noise", "a full frame of noise", 1050),
    ("again", "the same frame written again", 0),
    ("digit", "a whole frame written, one 6x8 digit changed", 20),
    ("corners", "a whole frame written, two 8x8 corners changed", 24),
    ("typed", "one character typed on the console", 11),
    ("scrolled", "the console scrolls one line", 150),
    ("chart", "a chart scrolls up by one dot", 150),
]
# From the data sheets.
CYCLE_NS = {"122x32": 2000, "640x240": 1600}
RAM_BYTES = {"61x32": 320, "122x32": 640, "160x240": 4800, "320x240": 9600, "480x240": 14400,
             "640x240": 19200}

Figures = dict[str, dict[str, int]]
# What is measured, our figure, its limit, and the peers' figures.
Row = tuple[str, float, float, str]


def build_peers(kernel: kernels.Kernel) -> list[Path]:
    source = kernels.stock_source()
    with locked(BUILD / "peers") as folder:
        say("building ssd130x and fbtft")
        for place, names in PEERS.items():
            for name in names:
                text = (source / place / name).read_text()
                if name == "fbtft-core.c":
                    # This kernel's fb_info has no field for a backlight, and none is wired.
                    for field in ("par->info->bl_dev", "fb_info->bl_dev"):
                        text = text.replace(field, "no_backlight")
                    text = "static struct backlight_device *no_backlight;\n" + text
                kernels.update(folder / name, text)
        kernels.update(folder / "Kbuild", PEERS_KBUILD)
        kernel.make(folder, "modules")
        return kernels.built_modules(folder)


def measure() -> Figures:
    kernel = kernels.stock()
    library = ROOT / "tests/selftests/lib"
    program = kernels.build_program(
        "workloads", HERE / "workloads.c", *library.glob("*.c"), "-pthread", f"-I{library}",
        "-isystem", kernels.stock_source() / "tools/testing/selftests")
    guest = Guest(kernel, SCRIPT, kernel.build() + build_peers(kernel), programs=[program],
                  arguments="fbcon=map:9")
    guest.add_panels(panel for panel in panels.load((HERE / "panels.yaml",)).values()
                     if "bench" in panel.tags)

    say(f"measuring on Linux {kernel.release}")
    figures: Figures = {}
    for result in parse(guest.lines(), []):
        if not result.passed:
            raise RigError("\n".join([*result.notes, f"failed: {result.name}"]))
        found = (note.split() for note in result.notes if note.startswith("figure "))
        figures.setdefault(result.name.split()[1].removeprefix("bench-"), {}).update(
            (name, int(value)) for _, name, value in found)
    return figures


def ns_a_cycle(frame: dict[str, int]) -> int:
    return frame["ns"] // (frame["cycles"] - 1)


def rows(figures: Figures) -> Iterator[Row]:
    ours, fbtft = figures["ours"], figures["fbtft-parallel"]
    for name, work, limit in WORK:
        peers = ", ".join(f"{peer} {figures[peer][name]}" for peer in ("ssd130x", "fbtft"))
        yield f"cycles: {work}", ours[name], limit, peers

    for name, cycle_ns in CYCLE_NS.items():
        frame = figures[name]
        yield (f"{name}: ns a cycle, where the chip needs {cycle_ns}", ns_a_cycle(frame),
               cycle_ns * 5 // 4, f"at 5 V {ns_a_cycle(figures[name + '-5v'])}")
        yield (f"{name}: GPIO calls a cycle", frame["calls"] / frame["cycles"], 2.5,
               f"fbtft {fbtft['calls'] / fbtft['cycles']:.2f}")
        yield f"{name}: lines set needlessly", frame["needless"], 0, ""

    yield ("packing 128x64: instructions", ours["packer"], ours["helper"] // 3,
           f"drm_fb_xrgb8888_to_mono() {ours['helper']}")
    small = figures["122x32"]["small"]
    yield ("640x240: instructions for 8x8 dots with damage", figures["640x240"]["small"],
           small * 11 // 10, f"122x32 {small}")
    per_dot = {width: figures[f"{width}x240"]["instructions"] / (width * 240)
               for width in (160, 320, 640)}
    for width in (320, 640):
        yield (f"{width}x240: a frame's instructions a dot", per_dot[width], per_dot[160] * 1.1,
               f"160x240 {per_dot[160]:.2f}")

    for name, ram in RAM_BYTES.items():
        if figures[name]["bound"] < 2 * ram:
            raise RigError("the trace does not show the driver's allocations")
        yield f"{name}: bytes of memory", figures[name]["bound"], 4 * ram + 16384, ""
    yield "bytes allocated by updates", sum(figures[name]["updating"] for name in RAM_BYTES), 0, ""


def shown(number: float) -> str:
    return f"{number:9.2f}" if isinstance(number, float) else f"{number:9}"


def main() -> int:
    table = list(rows(measure()))
    print(f"{'':56}{'ours':>9}{'at most':>9}  beside")
    for what, figure, limit, beside in table:
        verdict = "" if figure <= limit else "  MISSED"
        print(f"{what:56}{shown(figure)}{shown(limit)}  {beside}{verdict}".rstrip())
    missed = sum(figure > limit for _, figure, limit, _ in table)
    print(f"{len(table) - missed} targets held, {missed} missed")
    return 1 if missed else 0


if __name__ == "__main__":
    run_main(main)
