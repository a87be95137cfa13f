"""A portrait as it is stored and exported: a small, square WebP."""

import base64
import binascii

from bot.rules.refusal import Refusal

SIDE = 192
MAX_STORED_BYTES = 12_000
"""So that 500 of them still fit a campaign's export."""
MAX_PICTURE_BYTES = 20 << 20
REFUSED = 3
"""The exit status of `bot.sheets.shrink` that goes with a cause on its standard output."""


def as_text(picture: bytes) -> str:
    return base64.b64encode(picture).decode()


def from_text(text: object) -> bytes:
    """A portrait from an export. It is only passed on to Discord, so it is checked without being decoded."""
    try:
        picture = base64.b64decode(text, validate=True) if isinstance(text, str) else b""
    except (binascii.Error, ValueError):
        picture = b""
    whole = int.from_bytes(picture[4:8], "little") + 8 == len(picture) <= MAX_STORED_BYTES
    if not (whole and picture.startswith(b"RIFF") and picture[8:12] == b"WEBP"):
        raise Refusal("A portrait in that file is damaged. Export it again, or take the portrait out of the file.")
    return picture
