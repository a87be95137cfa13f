"""Making a portrait of a picture. The bot runs this as a process of its own, from standard input to standard output.

That keeps a large or hostile picture's memory, time and crashes away from every table.
"""

import io
import sys
import warnings
from contextlib import suppress

from PIL import Image, ImageOps, UnidentifiedImageError

from bot.rules.refusal import Refusal
from bot.sheets.portrait import MAX_STORED_BYTES, REFUSED, SIDE

MAX_MEMORY = 512 << 20
MAX_PIXELS = 26_000_000
MAX_JPEG_PIXELS = 64_000_000
"""A JPEG can be decoded at an eighth of its size."""
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "AVIF", "BMP")
_HEIF_BRANDS = (b"heic", b"heix", b"hevc", b"mif1", b"msf1")


def shrink(content: bytes) -> bytes:
    """The middle of the picture, upright, and with none of its metadata."""
    try:
        picture = _open(content)
        _check_size(picture)
        picture.draft("RGB", (2 * SIDE, 2 * SIDE))
        ImageOps.exif_transpose(picture, in_place=True)
        square = ImageOps.fit(_in_colour(picture), (SIDE, SIDE), centering=(0.5, 0.3))
    except UnidentifiedImageError:
        raise Refusal("That file is not a picture that I can read. Use a JPEG, PNG, WebP, GIF or HEIC.") from None
    except (MemoryError, Image.DecompressionBombError):
        raise Refusal("That picture is too large for me to open. Send a smaller copy, or a screenshot of it.") from None
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError):
        raise Refusal("That picture is damaged or cut short. Save it again, and send the new file.") from None
    square.info.clear()
    return _encode(square)


def _open(content: bytes) -> Image.Image:
    formats: tuple[str, ...] = _FORMATS
    if content[8:12] in _HEIF_BRANDS:
        import pi_heif

        pi_heif.register_heif_opener(decode_threads=1)
        formats = ("HEIF", *formats)
    with warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning):
        return Image.open(io.BytesIO(content), formats=formats)


def _check_size(picture: Image.Image) -> None:
    most = MAX_JPEG_PIXELS if picture.format in ("JPEG", "MPO") else MAX_PIXELS
    if picture.width * picture.height > most:
        raise Refusal(
            f"That picture is too large: {picture.width:,} by {picture.height:,} pixels, and the limit is "
            f"{most // 1_000_000} megapixels. Send a smaller copy, or a screenshot of it."
        )


def _in_colour(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith("I;16"):
        picture = picture.point(lambda level: level / 256)
    mode = "RGBA" if picture.has_transparency_data else "RGB"
    return picture if picture.mode == mode else picture.convert(mode)


def _encode(square: Image.Image) -> bytes:
    for quality in (85, 65, 40, 15):
        stored = io.BytesIO()
        square.save(stored, "WEBP", quality=quality, alpha_quality=quality)
        if stored.tell() <= MAX_STORED_BYTES:
            return stored.getvalue()
    return _encode(square.reduce(2))


def main() -> int:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (MAX_MEMORY, MAX_MEMORY))
    try:
        sys.stdout.buffer.write(shrink(sys.stdin.buffer.read()))
    except Refusal as refusal:
        sys.stdout.buffer.write(str(refusal).encode())
        return REFUSED
    return 0


if __name__ == "__main__":
    sys.exit(main())
