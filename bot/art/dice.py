"""Dice that read at 22 pixels, on a dark theme or a light one. Shape and fill say all that colour does.

Discord keeps an emoji by its name, so a changed drawing needs a new name in `bot.views.drawn`.
"""

import math
from dataclasses import dataclass

from PIL import Image, ImageDraw, ImageFont

from bot.views.card import Counts
from bot.views.drawn import EMOJI

SIZE = 96
_LARGE = 4 * SIZE
"""Drawn at this size and then reduced, which smooths the edges."""
_MIDDLE = _LARGE / 2

_CORNERS = [(-1, -1), (1, 1), (1, -1), (-1, 1)]
_PIPS = {
    1: [(0, 0)],
    2: _CORNERS[:2],
    3: [*_CORNERS[:2], (0, 0)],
    4: _CORNERS,
    5: [*_CORNERS, (0, 0)],
    6: [*_CORNERS, (-1, 0), (1, 0)],
}


@dataclass(frozen=True)
class Ink:
    fill: str | None
    edge: str
    pips: str


_INKS = {
    Counts.PLAIN: Ink("#f4f1e8", "#6d6f78", "#23252b"),
    Counts.ONCE: Ink("#1f9d55", "#1f9d55", "#ffffff"),
    Counts.TWICE: Ink("#1f9d55", "#ffc531", "#ffffff"),
    Counts.NOT: Ink(None, "#8b8f9a", "#8b8f9a"),
    Counts.ATOMIC: Ink("#7c4dff", "#7c4dff", "#ffffff"),
}


def every() -> dict[str, Image.Image]:
    return {name: _die(sides, counts, face) for (sides, counts, face), name in EMOJI.items()}


def _die(sides: int, counts: Counts, face: int) -> Image.Image:
    picture = Image.new("RGBA", (_LARGE, _LARGE))
    pen = ImageDraw.Draw(picture)
    if sides == 20:
        _d20(pen, face, _INKS[counts])
    elif counts is Counts.ATOMIC:
        pen.ellipse((0, 0, _LARGE - 1, _LARGE - 1), _INKS[counts].fill)
        _pips(pen, face, _INKS[counts].pips, spread=82, radius=34)
    elif counts is Counts.TWICE:
        _stacked(pen, face, _INKS[counts])
    else:
        ink = _INKS[counts]
        pen.rounded_rectangle((12, 12, _LARGE - 13, _LARGE - 13), 76, ink.fill, ink.edge, width=20)
        _pips(pen, face, ink.pips, spread=92, radius=37 if ink.fill else 30)
    return picture.resize((SIZE, SIZE), Image.Resampling.LANCZOS)


def _stacked(pen: ImageDraw.ImageDraw, face: int, ink: Ink) -> None:
    """A die that counts twice lies on top of a second."""
    pen.rounded_rectangle((76, 0, _LARGE - 1, _LARGE - 77), 66, ink.edge)
    pen.rounded_rectangle((0, 64, _LARGE - 65, _LARGE - 1), 66, ink.fill)
    _pips(pen, face, ink.pips, spread=84, radius=34, shift=32)


def _pips(pen: ImageDraw.ImageDraw, face: int, colour: str, *, spread: int, radius: int, shift: int = 0) -> None:
    for across, down in _PIPS[face]:
        pen.circle((_MIDDLE - shift + across * spread, _MIDDLE + shift + down * spread), radius, colour)


def _d20(pen: ImageDraw.ImageDraw, face: int, ink: Ink) -> None:
    angles = (math.radians(60 * corner) for corner in range(6))
    corners = [(_MIDDLE + 1.1 * _MIDDLE * math.sin(a), _MIDDLE + _MIDDLE * math.cos(a)) for a in angles]
    pen.polygon(corners, ink.fill, ink.edge, width=18)
    font = ImageFont.load_default(215)
    pen.text((_MIDDLE, _MIDDLE), str(face), ink.pips, font, anchor="mm", stroke_width=7, stroke_fill=ink.pips)
