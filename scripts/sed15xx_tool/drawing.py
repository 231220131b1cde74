# SPDX-License-Identifier: GPL-2.0
"""The commands that draw: show and pattern."""
import itertools
import sys
import time

from . import Failure, card, console, picture
from .framebuffer import Framebuffer
from .panel import Panel


def warn_of_obstacles(panel: Panel) -> None:
    if console.is_shown_on(panel):
        print("sed15xx: note: the console will draw over this; 'sudo sed15xx console --off' "
              "takes it away", file=sys.stderr)
    if panel.read("power_mode") != "on":
        print(f"sed15xx: note: the panel is dark, as its power_mode is {panel.read('power_mode')}",
              file=sys.stderr)


def show(panel: Panel, path: str, once: bool, **style: bool) -> None:
    framebuffer = Framebuffer(panel)
    frames, times = picture.load(path, picture.Style(framebuffer.size, **style))
    warn_of_obstacles(panel)
    if times is None and not once:
        plays = itertools.repeat(frames)
    else:
        plays = itertools.repeat(frames, 1 if once else times or 1)

    due = time.monotonic()
    for frame in itertools.chain.from_iterable(plays):
        time.sleep(max(0, due - time.monotonic()))
        framebuffer.draw(frame.dots)
        due += frame.seconds


def sweep(panel: Panel, framebuffer: Framebuffer, seconds: float) -> None:
    if not panel.has("contrast"):
        raise Failure(f"the {panel.chip.upper()} has no contrast register: "
                      "turn the potentiometer on the module's V0 pin instead")
    kept = value = int(panel.read("contrast"))
    print("Press Ctrl-C when the picture is at its best.", flush=True)
    try:
        for value in range(int(panel.read("max_contrast")) + 1):
            panel.write("contrast", value)
            framebuffer.draw(card.contrast(framebuffer.size, value))
            time.sleep(seconds)
    except KeyboardInterrupt:
        kept = value
        print(f"\nTo keep this after a reboot, add contrast={kept} to the dtoverlay line.")
    finally:
        # The highest contrast is hard on the glass, so never stop there by accident.
        panel.write("contrast", kept)
        framebuffer.draw(card.geometry(framebuffer.size))


def pattern(panel: Panel, sweep_seconds: float | None) -> None:
    framebuffer = Framebuffer(panel)
    warn_of_obstacles(panel)
    if sweep_seconds is None:
        framebuffer.draw(card.geometry(framebuffer.size))
    else:
        sweep(panel, framebuffer, sweep_seconds)
