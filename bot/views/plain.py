"""A result as plain text: for the log, and for tables that want no cards."""

from collections.abc import Iterable

from bot.views.card import Counts, Die, Fold, Part, Row, Throw, Title, Track, Verdict
from bot.views.text import bold, dots, lines


def plain(*parts: Part | None) -> str:
    return lines(*[worded(part) for part in parts if part])


def worded(part: Part) -> str:
    match part:
        case str():
            return part
        case Title():
            return bold(dots(part.name, part.what))
        case Row():
            return dots(*map(worded, part.pieces))
        case Throw():
            return f"{part.label} {faces(part.dice)}".strip() if part.dice else ""
        case Track():
            return f"{part.label} {part.now}/{part.most}"
        case Verdict():
            return part.text
        case Fold():
            return ""


def faces(dice: Iterable[Die]) -> str:
    return " ".join(map(_face, dice))


def _face(die: Die) -> str:
    was = "" if die.was is None else f"{die.was}→"
    if die.counts is Counts.PLAIN:
        return f"{was}{die.face}"
    return f"{was}~~{die.face}~~" if die.counts is Counts.NOT else f"{was}**{die.face}**"
