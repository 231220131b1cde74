# SPDX-License-Identifier: GPL-2.0
"""Why is my panel blank? Follows the way from the overlay to the glass."""
import itertools
import os
import re
import subprocess
from pathlib import Path
from typing import Iterator

from . import boot, console
from .finding import Finding
from .panel import Panel

DEVICE_TREE = Path("/sys/firmware/devicetree/base")
COMPATIBLE = re.compile(rb"epson,sed15|sitronix,st7565|novatek,nt7534")

# What the driver says, and what to do about it. The first that matches counts.
PROBE_REMEDIES = (
    ("no chip answers", "Check the module's supply and the data, strobe and read lines."),
    ("stays busy", "Check the reset line, and that the module has the clock that it needs."),
    ("EBUSY|error -16|already requested", "Another device has one of its pins: "
     "/sys/kernel/debug/gpio says which. Move one of the two."),
    ("deferred", "A GPIO controller, supply, clock or lamp that it names has no driver yet."),
    ("", "Correct that setting in the overlay line or the device tree, and reboot."),
)


def described_nodes() -> list[Path]:
    def enabled(node: Path) -> bool:
        return not (node / "status").exists() or (node / "status").read_bytes().startswith(b"ok")

    return sorted(path.parent for path in DEVICE_TREE.rglob("compatible")
                  if COMPATIBLE.match(path.read_bytes()) and enabled(path.parent))


def device_of(node: Path) -> Path | None:
    links = (link for bus in ("spi", "platform")
             for link in Path("/sys/bus", bus, "devices").glob("*/of_node"))
    return next((link.parent for link in links if link.resolve() == node), None)


def output_of(*command: str) -> str | None:
    path = os.environ.get("PATH", "") + ":/usr/sbin:/sbin"
    try:
        return subprocess.run(command, capture_output=True, text=True, errors="replace",
                              check=True, env={"PATH": path}).stdout
    except (OSError, subprocess.CalledProcessError):
        return None


def why_unloaded(module: str) -> Finding:
    release = os.uname().release
    if output_of("modinfo", "-n", module):
        return Finding(f"The module {module} is not loaded.",
                       f"Run 'sudo modprobe {module}', which says why if it cannot load.")
    remedy = "sudo dpkg-reconfigure sed15xx-dkms"
    if not Path("/lib/modules", release, "build").exists():
        remedy = f"sudo apt install linux-headers-{release} && {remedy}"
    return Finding(f"The module {module} is not built for Linux {release}.", f"Run: {remedy}")


def why_unbound(device: Path, module: str) -> Finding:
    log = output_of("dmesg")
    if log is None:
        return Finding(f"The driver did not take {device.name}.",
                       "The kernel's log says why: run 'sudo sed15xx doctor'.")
    said = re.findall(rf"(?:{module}|platform|spi) {re.escape(device.name)}: (.*)", log)
    failures = [line for line in said if re.search(r"error -|deferred|^\[drm\]", line)]
    # DRM's line means that a probe went well after those before it.
    failures = list(itertools.takewhile(lambda line: "[drm]" not in line, reversed(failures)))
    # The driver core adds a line with only the error's number.
    reasons = [line for line in failures if not line.startswith("probe with driver")] or failures
    if not reasons:
        return Finding(f"The driver is not bound to {device.name}, and has logged no reason.",
                       f"Run: echo {device.name} | sudo tee "
                       f"{device.parents[1]}/drivers/{module}/bind")
    remedy = next(remedy for pattern, remedy in PROBE_REMEDIES if re.search(pattern, reasons[0]))
    return Finding(f"The driver refused {device.name}: {reasons[0]}", remedy)


def check_reset(panel: Panel) -> Iterator[Finding]:
    """A chip that is held in reset leaves the log clean."""
    cells = panel.path / "of_node/reset-gpios"
    if not cells.exists():
        return
    level = "low" if cells.read_bytes()[-1] & 1 else "high"
    usual = "high" if panel.chip.startswith("sed152") and panel.has("of_node/wr-gpios") else "low"
    if level != usual:
        yield Finding(f"Reset is described as active {level}; this chip's, on this bus, is "
                      f"active {usual}.",
                      "Unless an inverter is in the line, take reset_high off the overlay line, "
                      "or correct the flag in reset-gpios.")


def check_power(panel: Panel) -> Iterator[Finding]:
    state, wish = panel.read("power_state"), panel.read("power_mode")
    bl_power = f"backlight/{panel.name}/bl_power"
    if state == "on":
        yield Finding("The display is on.")
    elif wish != "on":
        yield Finding(f"power_mode is {wish}.", f"Run: echo on > {panel.path}/power_mode")
    elif panel.has(bl_power) and panel.read(bl_power) != "0":
        yield Finding("bl_power has put it to sleep.", f"Run: echo 0 > {panel.path}/{bl_power}")
    else:
        yield Finding("The display is blanked.",
                      f"Run: echo 0 | sudo tee /sys/class/graphics/{panel.fb}/blank"
                      if panel.fb else f"Set a mode on /dev/dri/{panel.card}.")

    if errors := re.findall(rf"{re.escape(panel.name)}: (.*bus error.*)", output_of("dmesg") or ""):
        yield Finding(f"Since boot the bus has failed: {errors[-1]}",
                      "Check the SPI controller or GPIO expander. The driver keeps trying.")


def check_contrast(panel: Panel) -> Iterator[Finding]:
    if not panel.has("contrast"):
        yield Finding("The contrast is set by the voltage on the module's V0 pin, which is "
                      "often negative. Software cannot see it.")
        return
    value, most = int(panel.read("contrast")), int(panel.read("max_contrast"))
    # Even a sound setting may lie near one end, so only the last step or two count.
    extreme = min(value, most - value) < most // 30
    yield Finding(f"The contrast is {value} of {most}.",
                  "Find a better one with: sed15xx pattern --sweep" if extreme else "")


def check_console(panel: Panel) -> Iterator[Finding]:
    if not panel.fb:
        yield Finding("There is no framebuffer, and so no console.",
                      "That needs glass of at least 8x8, a kernel with CONFIG_DRM_FBDEV_EMULATION, "
                      "and no fbdev_emulation=0 on its command line.")
    elif not os.access(f"/dev/{panel.fb}", os.R_OK | os.W_OK):
        yield Finding(f"You may not use /dev/{panel.fb}.",
                      "Run 'sudo adduser $USER video', and log in again.")
    elif console.is_shown_on(panel):
        yield Finding(f"The console, tty{console.foreground()}, is on /dev/{panel.fb}.")
    elif terminals := console.terminals_on(panel):
        yield Finding(f"tty{terminals[0]} is on /dev/{panel.fb}, but tty{console.foreground()} is "
                      f"in front: 'sudo chvt {terminals[0]}' changes that.")
    else:
        yield Finding(f"No console is on /dev/{panel.fb}, so it is empty until something draws: "
                      "try 'sed15xx pattern' or 'sudo sed15xx console'.")


def check_node(node: Path) -> Iterator[Finding]:
    yield Finding(f"The device tree describes /{node.relative_to(DEVICE_TREE)}.")
    device = device_of(node)
    if not device:
        yield Finding("The kernel has made no device of it.",
                      "Its SPI controller is off or has no driver, or another device has that "
                      "chip select: see 'dmesg | grep spi'.")
        return
    bus = device.parents[1]
    module = "sed15xx-spi" if bus.name == "spi" else "sed15xx-parallel"
    driver = (device / "driver").resolve().name
    if not (bus / "drivers" / module).exists():
        yield why_unloaded(module)
    elif not (device / "driver").exists():
        yield why_unbound(device, module)
    elif driver != module:
        yield Finding(f"The driver {driver} has taken {device.name}.",
                      f"Put 'blacklist {driver}' in a file in /etc/modprobe.d, and reboot.")
    else:
        panel = Panel(device)
        yield Finding(f"{module} drives it as {panel.name}: {panel.chip.upper()}, {panel.size}.")
        for check in (check_reset, check_power, check_contrast, check_console):
            yield from check(panel)


def examine() -> bool:
    """Print the findings, and return whether all is well."""
    nodes = described_nodes()
    findings = [*boot.check_config(), *(finding for node in nodes for finding in check_node(node))]
    if not nodes:
        findings.append(boot.why_undescribed())
    print(*findings, sep="\n")
    if any(finding.remedy for finding in findings):
        return False
    print("No fault found. If the glass stays blank under 'sed15xx pattern', check the contrast\n"
          "and the wiring: /usr/share/doc/sed15xx-dkms/troubleshooting.md")
    return True
