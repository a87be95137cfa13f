"""Faces for the offline table's characters."""

from dataclasses import dataclass

from PIL import Image, ImageDraw

from bot.sheets.portrait import SIDE

_LARGE = 768
_DARK = "#23252b"


@dataclass(frozen=True)
class Sitter:
    sky: str
    skin: str
    hair: str
    coat: str
    hooded: bool = False
    masked: bool = False


_SITTERS = {
    "tamsin": Sitter("#f0b35a", "#c68a5e", "#4a2517", "#a83246"),
    "oriel": Sitter("#7fc4c0", "#f0cfae", "#d9d9e3", "#35467a", hooded=True),
    "smuggler": Sitter("#8d9b7a", "#d9a77c", "#2b2b2b", "#3d4a3a", hooded=True, masked=True),
}


def every() -> dict[str, Image.Image]:
    return {name: _portrait(sitter) for name, sitter in _SITTERS.items()}


def _portrait(sitter: Sitter) -> Image.Image:
    picture = Image.new("RGB", (_LARGE, _LARGE), sitter.sky)
    pen = ImageDraw.Draw(picture)
    pen.rounded_rectangle((174, 90, 594, 660), 210, sitter.coat if sitter.hooded else sitter.hair)
    pen.ellipse((70, 570, 698, 1060), sitter.coat)
    if not sitter.hooded:
        pen.polygon([(324, 500), (444, 500), (454, 590), (384, 690), (314, 590)], sitter.skin)
    pen.ellipse((234, 170, 534, 550), sitter.skin)
    pen.chord((224, 150, 544, 440), 170, 345, sitter.hair)
    for across in (324, 444):
        pen.circle((across, 360), 17, _DARK)
    if sitter.masked:
        pen.polygon([(232, 405), (536, 405), (490, 540), (384, 620), (278, 540)], "#7a2f2f")
    else:
        pen.arc((334, 410, 434, 480), 25, 155, _DARK, width=11)
    return picture.resize((SIDE, SIDE), Image.Resampling.LANCZOS)
