"""A result as a card's text: dice as emoji, and tracks as glyphs."""

from collections.abc import Mapping, Sequence

from bot.views.card import Counts, Fold, Part, Row, Throw, Track, pieces
from bot.views.plain import worded
from bot.views.text import dots, lines

FOLD = "\f"
"""Stands on a line of its own where a card has a rule across it."""
MOST_DRAWN = 22
"""Dice in one throw, past which digits are easier to take in."""
MOST_ON_A_CARD = 48
"""An emoji costs about 35 of a card's 4,000 characters."""
MOST_GLYPHS = 10
MOST_HEARTS = 4
"""Discord draws a heart as wide as an emoji, so a longer row of them is dots."""
GLYPHS = tuple("●○♥♡")

_KINDS = {Counts.PLAIN: "plain", Counts.ONCE: "hit", Counts.NOT: "miss", Counts.ATOMIC: "atom"}
EMOJI = {
    **{(6, counts, face): f"d6_{kind}_{face}" for counts, kind in _KINDS.items() for face in range(1, 7)},
    (6, Counts.TWICE, 6): "d6_twice_6",
    **{(20, Counts.PLAIN, face): f"d20_plain_{face}" for face in range(1, 21)},
}
"""The name of each die that is drawn, by (sides, what it did, face)."""


def drawn(parts: Sequence[Part], emoji: Mapping[str, str]) -> str:
    """`emoji` holds the markup of those that Discord has, by name."""
    sizes = [len(piece.dice) for piece in pieces(parts) if isinstance(piece, Throw)]
    if sum(sizes) > MOST_ON_A_CARD or max(sizes, default=0) > MOST_DRAWN:
        emoji = {}
    return lines(*[_part(part, emoji) for part in parts])


def _part(part: Part, emoji: Mapping[str, str]) -> str:
    match part:
        case str():
            return part
        case Row() if any(isinstance(piece, Track) for piece in part.pieces):
            return _tracks(part, emoji)
        case Row():
            return dots(*(_part(piece, emoji) for piece in part.pieces))
        case Throw() if part.dice:
            return _throw(part, emoji)
        case Track():
            return _track(part)
        case Fold():
            return FOLD
    return worded(part)


def _throw(throw: Throw, emoji: Mapping[str, str]) -> str:
    """All of a throw is drawn, or none of it. The Atomic D6 has a shape of its own, and so needs no label."""
    marks = []
    for die in throw.dice:
        mark = emoji.get(EMOJI.get((die.sides, die.counts, die.face), ""))
        if mark is None:
            return worded(throw)
        marks.append(mark if die.was is None else f"{die.was}→{mark}")
    label = "" if throw.dice[0].counts is Counts.ATOMIC else throw.label
    return " ".join([label, *marks]).strip()


def _tracks(tracks: Row, emoji: Mapping[str, str]) -> str:
    """A track would wrap anywhere on a phone, so each begins a line."""
    rows: list[list[str]] = [[]]
    for piece in tracks.pieces:
        if isinstance(piece, Track):
            rows.append([])
        rows[-1].append(_part(piece, emoji))
    return lines(*(dots(*each) for each in rows))


def _track(track: Track) -> str:
    full, empty = "♥♡" if track.hearts and track.most <= MOST_HEARTS else "●○"
    length = min(track.most, MOST_GLYPHS)
    filled = _filled(track, length)
    glyphs = full * filled + empty * (length - filled)
    return f"{glyphs}\N{NO-BREAK SPACE}{worded(track)}" if glyphs else worded(track)


def _filled(track: Track, length: int) -> int:
    """A long track is drawn to scale, but looks empty or full only when it is."""
    if track.now <= 0:
        return 0
    if track.now >= track.most:
        return length
    return min(max(round(track.now * length / track.most), 1), length - 1)
