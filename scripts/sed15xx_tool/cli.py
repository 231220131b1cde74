# SPDX-License-Identifier: GPL-2.0
"""Set up, test and draw on the LCD panels of the sed15xx driver."""
import argparse
import signal
import sys

from . import Failure, console, doctor, panel


def seconds(text: str) -> float:
    if not 0 <= float(text) <= 60:
        raise argparse.ArgumentTypeError("must be 0 to 60")
    return float(text)


def terminal(text: str) -> int:
    number = int(text.removeprefix("/dev/").removeprefix("tty"))
    if number not in console.TERMINALS:
        raise argparse.ArgumentTypeError("must be 1 to 63")
    return number


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="sed15xx", description=__doc__,
                                     epilog="Each command has its own --help.")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, summary: str, on_panel: bool = True) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        if on_panel:
            added.add_argument("-p", "--panel", help="which of several: a name, fbN or cardN")
        return added

    command("list", "list the panels", on_panel=False)
    command("doctor", "find out why a panel is blank", on_panel=False)

    add = command("pattern", "draw a test card").add_argument
    add("--sweep", nargs="?", const=0.5, type=seconds, metavar="SECONDS",
        help="step through every contrast, this long each (0.5); Ctrl-C keeps one")

    add = command("show", "show a picture, fitted and dithered").add_argument
    add("picture", metavar="PICTURE", help="any file that Pillow reads; - is standard input")
    add("--fill", action="store_true", help="cover the panel, cutting off what overhangs")
    add("--no-dither", action="store_true", help="for text and line drawings")
    add("--negative", action="store_true", help="for glass whose driven dots are light")
    add("--once", action="store_true", help="play an animation only once")

    add = command("console", "move a virtual terminal onto the panel, or off it").add_argument
    add("--vt", type=terminal, metavar="N", help="which (the one in front; with --off, all)")
    add("--font", help="4x6, 6x8 or any for setfont (6x8 from 64 rows up, else 4x6)")
    add("--off", action="store_true", help="move it back to the monitor")
    return parser


def list_panels() -> None:
    rows = [("NAME", "CHIP", "BUS", "SIZE", "FB", "CARD", "POWER", "CONTRAST")]
    for found in panel.find_all() or [panel.choose(None)]:
        contrast = "-"
        if found.has("contrast"):
            contrast = f"{found.read('contrast')}/{found.read('max_contrast')}"
        rows.append((found.name, found.chip, found.bus, found.size, found.fb or "-",
                     found.card or "-", found.read("power_state"), contrast))
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())


def run(options: argparse.Namespace) -> int:
    if options.command == "doctor":
        return 0 if doctor.examine() else 1
    if options.command == "list":
        list_panels()
    elif options.command == "console" and options.off:
        console.detach(panel.choose(options.panel), options.vt)
    elif options.command == "console":
        console.attach(panel.choose(options.panel), options.vt, options.font)
    else:
        # Pillow is slow to load on a small board, and the other commands work without it.
        from . import drawing
        chosen = panel.choose(options.panel)
        if options.command == "pattern":
            drawing.pattern(chosen, options.sweep)
        else:
            drawing.show(chosen, options.picture, options.once, fill=options.fill,
                         dither=not options.no_dither, negative=options.negative)
    return 0


def explain(error: OSError) -> str:
    text = f"{error.filename}: {error.strerror}" if error.filename else str(error.strerror or error)
    if isinstance(error, PermissionError):
        if str(error.filename).startswith(("/dev/fb", "/sys/bus")):
            return f"{text}; join the video group, or use sudo"
        return f"{text}; use sudo"
    return text


def main() -> int:
    options = make_parser().parse_args()
    # Unwind, so that a sweep puts the contrast back.
    for number in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda caught, _: sys.exit(128 + caught))
    try:
        return run(options)
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    except Failure as error:
        message = str(error)
    except OSError as error:
        message = explain(error)
    except ModuleNotFoundError:
        message = "Pillow is missing: sudo apt install python3-pil"
    print(f"sed15xx: {message}", file=sys.stderr)
    return 1
