# SPDX-License-Identifier: GPL-2.0
"""From a picture file to the dots of a panel."""
import io
import itertools
import sys
import warnings
from dataclasses import dataclass
from typing import BinaryIO, Iterator

from PIL import Image, ImageChops, ImageOps, UnidentifiedImageError

from . import Failure

# The further frames of other formats are pages, layers, previews or a second eye's view.
ANIMATED_FORMATS = ("GIF", "PNG", "WEBP", "FLI", "AVIF")
# Many files ask for no delay at all, and count on a viewer to pick one.
SHORTEST_MS, USUAL_MS = 20, 100


@dataclass
class Style:
    size: tuple[int, int]
    fill: bool = False
    dither: bool = True
    negative: bool = False


@dataclass
class Frame:
    dots: Image.Image
    seconds: float


def upright(image: Image.Image) -> Image.Image:
    # Pillow turns a TIFF as it loads it, and older versions would do it again.
    if image.format == "TIFF":
        return image
    try:
        return ImageOps.exif_transpose(image) or image
    except Exception:  # Damaged EXIF data raise all kinds, and the pixels may still be good.
        return image


def deep_to_grey(image: Image.Image) -> Image.Image:
    """Pillow's own conversion clips at 255. Take the least usual range that holds the values."""
    sixteen_bits = image.mode.startswith("I;16")
    image = (image.convert("I") if sixteen_bits else image).convert("F")
    low, high = image.getextrema()  # type: ignore[no-untyped-call]
    whites = (65535,) if sixteen_bits else (1, 255, 65535)
    black, white = next(((0, white) for white in whites if low >= 0 and high <= white), (low, high))
    scale = 255 / (white - black or 1)
    return image.point(lambda value: value * scale + (0.5 - black * scale)).convert("L")


def to_grey(image: Image.Image, background: int) -> Image.Image:
    if image.mode in ("I", "F") or image.mode.startswith("I;16"):
        return deep_to_grey(image)
    if image.mode == "LAB":
        return image.getchannel("L")
    if image.mode in ("RGBA", "LA", "PA", "P") or "transparency" in image.info:
        image = image.convert("RGBA")
        grey = Image.new("L", image.size, background)
        grey.paste(image.convert("L"), mask=image.getchannel("A"))
        return grey
    return image.convert("L")


def to_dots(image: Image.Image, style: Style) -> Image.Image:
    """A one-bit image of the panel's size, set where a dot is to be driven."""
    # Margins and transparent parts stay undriven.
    background = 0 if style.negative else 255
    grey = to_grey(upright(image), background)

    scale = (max if style.fill else min)(to / own for to, own in zip(style.size, grey.size))
    # Enlarging leaves the edges of icons sharp; it would blur them into dither.
    method = Image.Resampling.NEAREST if scale >= 1 else Image.Resampling.LANCZOS
    if style.fill:
        grey = ImageOps.fit(grey, style.size, method)
    else:
        width, height = (max(1, round(side * scale)) for side in grey.size)
        grey = grey.resize((width, height), method)

    bright = Image.new("1", style.size, background)
    dither = Image.Dither.FLOYDSTEINBERG if style.dither else Image.Dither.NONE
    bright.paste(grey.convert("1", dither=dither),
                 ((style.size[0] - grey.width) // 2, (style.size[1] - grey.height) // 2))
    return bright if style.negative else ImageChops.invert(bright)


def decode(image: Image.Image, style: Style) -> Iterator[Frame]:
    animated = image.format in ANIMATED_FORMATS and getattr(image, "is_animated", False)
    # An animated PNG may begin with a still for viewers that cannot play it.
    first = int(bool(image.info.get("default_image")))
    # A JPEG can be decoded at a fraction of its size, which spares a small board's memory.
    image.draft("L", (4 * max(style.size),) * 2)
    for index in itertools.count(first) if animated else [image.tell()]:
        try:
            image.seek(index)
        except EOFError:
            return
        image.load()
        ms = image.info.get("duration") or 0
        yield Frame(to_dots(image, style), (ms if ms >= SHORTEST_MS else USUAL_MS) / 1000)


def plays(image: Image.Image) -> int | None:
    """How often an animation asks to be played; None is for ever."""
    loop = image.info.get("loop")
    if loop is None:
        return 1
    # A GIF counts repeats, where the others count plays.
    return int(loop) + (image.format == "GIF") if loop else None


def read(file: BinaryIO, name: str, style: Style) -> tuple[list[Frame], int | None]:
    # Pillow must be able to seek, which a pipe cannot.
    file = file if file.seekable() else io.BytesIO(file.read())
    if not file.read(1):
        raise Failure(f"{name} is empty")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            image = Image.open(file)
            times = plays(image)
            frames = list(decode(image, style))
    except UnidentifiedImageError:
        raise Failure(f"{name} is not a picture that Pillow reads; convert it to PNG") from None
    except (Image.DecompressionBombError, MemoryError):
        raise Failure(f"{name} has too many pixels; scale it down first") from None
    except Exception as error:  # Pillow's decoders raise all kinds on a damaged file.
        raise Failure(f"{name} is damaged, or Pillow cannot decode it: {error}") from None
    if not frames:
        raise Failure(f"{name} is damaged: it has no frame")
    return frames, times if len(frames) > 1 else 1


def load(path: str, style: Style) -> tuple[list[Frame], int | None]:
    """The frames of a file, or of standard input for "-", and how often to play them."""
    if path == "-":
        return read(sys.stdin.buffer, "standard input", style)
    with open(path, "rb") as file:
        return read(file, path, style)
