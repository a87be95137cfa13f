"""A result as data. `plain` words it as text, and `drawn` as a card. No game's view knows which."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from bot.rules.sheet import Sheet


class Tone(Enum):
    NEUTRAL = auto()
    SUCCESS = auto()
    FAILURE = auto()
    MIXED = auto()
    """A success with a cost, a failure with a gift, or a tie."""

    @classmethod
    def of(cls, succeeded: bool | None, *, good_twist: bool = False, bad_twist: bool = False) -> "Tone":
        if succeeded is None:
            return cls.NEUTRAL
        if succeeded:
            return cls.MIXED if bad_twist else cls.SUCCESS
        return cls.MIXED if good_twist else cls.FAILURE


class Counts(Enum):
    """What a die did for the roll."""

    PLAIN = auto()
    """It is only a number."""
    ONCE = auto()
    TWICE = auto()
    NOT = auto()
    """It missed, or was dropped."""
    ATOMIC = auto()
    """It is the Atomic D6."""


@dataclass(frozen=True, slots=True)
class Die:
    face: int
    counts: Counts = Counts.PLAIN
    sides: int = 6
    was: int | None = None
    """Its face before something changed it."""


@dataclass(frozen=True, slots=True)
class Throw:
    """Dice that belong together, the ones that count first."""

    dice: Sequence[Die]
    label: str = ""
    """Markdown, to stand before them: "helpers"."""


@dataclass(frozen=True, slots=True)
class Track:
    label: str
    """Markdown: "Stamina"."""
    now: int
    most: int
    hearts: bool = False
    """It is drawn as hearts, and not as dots."""


@dataclass(frozen=True, slots=True)
class Title:
    """Who, and what they do, in plain text. The players have heard of a sheet once it has had a title in public."""

    who: Sheet | str
    what: str = ""

    @property
    def name(self) -> str:
        return self.who if isinstance(self.who, str) else self.who.name


@dataclass(frozen=True, slots=True)
class Verdict:
    """The line that says how it came out, in Markdown. It gives a card its colour."""

    text: str
    tone: Tone = Tone.NEUTRAL


@dataclass(frozen=True, slots=True)
class Fold:
    """Where the main part of a long card ends, and its details begin."""


Piece = str | Throw | Track | Title


@dataclass(frozen=True, slots=True)
class Row:
    """Pieces on one line, with dots between. Make one with `row`."""

    pieces: Sequence[Piece]


Part = Piece | Row | Verdict | Fold
"""A line or more of a reply. A string is Markdown."""


def row(*given: Piece | Row | None) -> Row:
    """Empty pieces are left out, and rows are run together."""
    flat: list[Piece] = []
    for piece in filter(None, given):
        flat += piece.pieces if isinstance(piece, Row) else [piece]
    return Row(flat)


def atomic_die(face: int) -> Throw:
    return Throw([Die(face, Counts.ATOMIC)], "Atomic D6")


def pieces(parts: Sequence[Part]) -> list[Part]:
    """The parts, with each row taken apart."""
    flat: list[Part] = []
    for part in parts:
        if isinstance(part, Row):
            flat += part.pieces
        else:
            flat.append(part)
    return flat


def titles(parts: Sequence[Part]) -> list[Title]:
    return [piece for piece in pieces(parts) if isinstance(piece, Title)]


def first_title(parts: Sequence[Part]) -> Title | None:
    if parts and isinstance(parts[0], Title):
        return parts[0]
    return next(iter(titles(parts)), None)


def tone(parts: Sequence[Part]) -> Tone:
    """That of the first verdict. Where several have rolled and fared differently, the whole is mixed."""
    tones = [part.tone for part in parts if isinstance(part, Verdict) and part.tone is not Tone.NEUTRAL]
    if len(set(tones)) > 1 and len(titles(parts)) > 1:
        return Tone.MIXED
    return next(iter(tones), Tone.NEUTRAL)
