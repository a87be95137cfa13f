"""Story time, which every game counts in Atomic D6's units."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from enum import StrEnum
from typing import Annotated, Any, ClassVar, Protocol, TypeVar, cast

from pydantic import Field

from bot.rules.campaign import Record
from bot.rules.values import value


class Span(StrEnum):
    """The book's time table, longest first."""

    PERMANENT = "Permanent"
    NARRATIVE = "Narrative"
    ACT = "Act"
    SEQUENCE = "Sequence"
    SCENE = "Scene"
    BEAT = "Beat"
    MOMENT = "Moment"
    INSTANT = "Instant"


class Unit(StrEnum):
    """The spans that a GM can begin anew."""

    BEAT = "Beat"
    SCENE = "Scene"
    SEQUENCE = "Sequence"
    ACT = "Act"

    def ends(self, span: Span) -> bool:
        """Whether a new one of this unit ends what lasts for `span`."""
        spans = list(Span)
        return spans.index(span) >= spans.index(Span(self.value))


Beats = Annotated[int, Field(ge=1, le=100)]


class Lasting(Protocol):
    """An entry on a sheet that may run out."""

    @property
    def lasts(self) -> Span | None: ...

    @property
    def beats(self) -> int:
        """How many Beats are left of one that lasts a Beat."""

    @property
    def counting(self) -> bool:
        """Its bearer's present turn began under it, and so will use up one of those."""


L = TypeVar("L", bound=Lasting)


def _with(entry: L, **changes: object) -> L:
    return cast("L", replace(cast("Any", entry), **changes))


def begin_turn(entries: Sequence[L]) -> tuple[L, ...]:
    return tuple(_with(entry, counting=True) if entry.lasts is Span.BEAT else entry for entry in entries)


def end_turn(entries: Sequence[L]) -> tuple[tuple[L, ...], list[L]]:
    """Those that go on and those that end, once their bearer has finished a turn."""
    return _count_down(entries, lambda entry: entry.counting)


def elapse(entries: Sequence[L], unit: Unit) -> tuple[tuple[L, ...], list[L]]:
    """Those that go on and those that end, once a new `unit` has begun."""
    if unit is Unit.BEAT:
        return _count_down(entries, lambda entry: entry.lasts is not None and unit.ends(entry.lasts))
    ended = [entry for entry in entries if entry.lasts and unit.ends(entry.lasts)]
    return tuple(entry for entry in entries if entry not in ended), ended


def _count_down(entries: Sequence[L], due: Callable[[L], bool]) -> tuple[tuple[L, ...], list[L]]:
    kept = []
    ended = []
    for entry in entries:
        if not due(entry):
            kept.append(entry)
        elif entry.beats > 1:
            kept.append(_with(entry, beats=entry.beats - 1, counting=False))
        else:
            ended.append(entry)
    return tuple(kept), ended


Ordinal = Annotated[int, Field(ge=1, le=10**9)]


@value
class Clock(Record):
    key: ClassVar[str] = "clock"

    act: Ordinal = 1
    sequence: Ordinal = 1
    scene: Ordinal = 1
    beat: Ordinal = 1

    def next(self, unit: Unit) -> "Clock":
        match unit:
            case Unit.BEAT:
                return replace(self, beat=self.beat + 1)
            case Unit.SCENE:
                return replace(self, scene=self.scene + 1, beat=1)
            case Unit.SEQUENCE:
                return Clock(act=self.act, sequence=self.sequence + 1)
            case Unit.ACT:
                return Clock(act=self.act + 1)
