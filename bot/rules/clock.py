"""Story time, which every game counts in Atomic D6's units."""

from dataclasses import replace
from enum import StrEnum
from typing import Annotated, ClassVar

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
