import io
import random
import struct
import zlib
from pathlib import Path

import pytest
from PIL import Image

from bot.rules.refusal import Refusal
from bot.sheets import portrait
from bot.sheets.shrink import shrink
from tests.support.pictures import photo, saved


def test_a_photo_is_stored_small_upright_and_without_its_metadata():
    stored = shrink(photo((4000, 3000)))
    picture = Image.open(io.BytesIO(stored))
    assert picture.size == (portrait.SIDE, portrait.SIDE)
    assert picture.getpixel((96, 5))[0] > 200 > picture.getpixel((96, 186))[0]
    assert b"Telltale" not in stored
    assert portrait.from_text(portrait.as_text(stored)) == stored


@pytest.mark.parametrize(
    ("mode", "kind"),
    [("RGBA", "PNG"), ("P", "GIF"), ("L", "JPEG"), ("CMYK", "JPEG"), ("I;16", "PNG"), ("1", "BMP"), ("RGB", "AVIF")],
)
def test_any_kind_of_picture_down_to_one_pixel_makes_a_portrait(mode, kind):
    assert Image.open(io.BytesIO(shrink(saved(Image.new(mode, (1, 7)), kind)))).size == (portrait.SIDE, portrait.SIDE)


def test_an_iphones_heic_makes_a_portrait():
    stored = shrink(Path(__file__).with_name("red.heic").read_bytes())
    red, green, _ = Image.open(io.BytesIO(stored)).getpixel((96, 96))
    assert red > 200 > green


def test_noise_still_fits_the_stored_size():
    noise = Image.frombytes("RGBA", (192, 192), random.Random(1).randbytes(192 * 192 * 4))
    assert len(shrink(saved(noise, "PNG"))) <= portrait.MAX_STORED_BYTES


def claiming(side):
    """A small PNG whose header claims a great size."""
    content = saved(Image.new("L", (1, 1)), "PNG")
    header = b"IHDR" + struct.pack(">II", side, side) + content[24:29]
    return content[:12] + header + struct.pack(">I", zlib.crc32(header)) + content[33:]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "not a picture"),
        (b"<svg/>", "not a picture"),
        (b"\0\0\0\x18ftypheic" + bytes(40), "not a picture"),
        (photo()[:3000], "cut short"),
        (claiming(6000), "26 megapixels"),
        (claiming(60000), "too large"),
    ],
    ids=["empty", "svg", "heic header", "half a photo", "large", "huge"],
)
def test_what_is_no_picture_is_refused_with_the_cause(content, cause):
    with pytest.raises(Refusal, match=cause):
        shrink(content)


@pytest.mark.parametrize("text", [None, 7, "é", "bm90IGEgcGljdHVyZQ==", portrait.as_text(shrink(photo())[:-9])])
def test_a_damaged_portrait_in_an_export_is_refused(text):
    with pytest.raises(Refusal, match="damaged"):
        portrait.from_text(text)
