# SPDX-License-Identifier: GPL-2.0
"""The emulator's glass, as text for a terminal and as a picture of an LCD."""

import io

from PIL import Image, ImageChops, ImageOps

DOT, GLASS = (28, 40, 34), (176, 196, 150)
# The nearest of a terminal's 256 colours.
TERMINAL_COLOURS = "\033[38;5;234;48;5;151m"
# Pixels for a dot and the gap after it, and for the margin.
PITCH, MARGIN = 5, 15
# The bit of each dot in a Braille character, row by row.
BRAILLE = ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80))


def dots_of(pbm: bytes) -> Image.Image:
    """255 for a driven dot."""
    return ImageOps.invert(Image.open(io.BytesIO(pbm)).convert("L"))


def as_text(dots: Image.Image, columns: int, rows: int) -> list[str]:
    """Half blocks where they fit, otherwise Braille, cut off at the terminal's edges."""
    data = dots.tobytes()

    def dot(x: int, y: int) -> bool:
        return x < dots.width and y < dots.height and data[y * dots.width + x] > 0

    def half_block(x: int, y: int) -> str:
        return " ▀▄█"[dot(x, y) + 2 * dot(x, y + 1)]

    def braille(x: int, y: int) -> str:
        return chr(0x2800 + sum(bit for down, bits in enumerate(BRAILLE)
                                for across, bit in enumerate(bits) if dot(x + across, y + down)))

    fits = dots.width <= columns and dots.height <= 2 * rows
    cell, width, height = (half_block, 1, 2) if fits else (braille, 2, 4)
    return [TERMINAL_COLOURS + "".join(cell(x, y) for x in range(0, dots.width, width)[:columns])
            + "\033[m" for y in range(0, dots.height, height)[:rows]]


def as_picture(dots: Image.Image) -> Image.Image:
    size = (dots.width * PITCH, dots.height * PITCH)
    row = (b"\xff" * (PITCH - 1) + b"\xb0") * dots.width
    grid = Image.frombytes("L", size, (row * (PITCH - 1) + b"\xb0" * size[0]) * dots.height)
    shades = ImageChops.multiply(dots.resize(size, Image.Resampling.NEAREST), grid)
    return ImageOps.colorize(ImageOps.expand(shades, MARGIN), GLASS, DOT).quantize(4)
