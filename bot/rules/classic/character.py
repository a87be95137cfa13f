"""A character's sheet."""

from enum import StrEnum
from typing import Annotated, Self

from pydantic import Field, model_validator

from bot.rules.refusal import Refusal, Way
from bot.rules.sheet import Kind, Sheet
from bot.rules.values import Count, Entries, Line, Many, Name, Text, value

TRACK = 3
MAX_STARS = 3

Stars = Annotated[int, Field(ge=0, le=MAX_STARS)]

BLANKS = {
    "backstory": "Backstory",
    "heritage": "Heritage",
    "bond": "Bond",
    "attribute": "Strong Attribute",
    "flaw": "Flaw",
}
"""The title of each field that a new character fills in, after the Concept."""


class State(StrEnum):
    STANDING = "standing"
    OUT = "taken out"
    DEAD = "dead"


@value
class Skill:
    name: Name
    """With any speciality after a stroke: Lore / Tides."""
    stars: Stars = 0
    picked: Stars = 0
    """The stars that count against the creation spread. A GM's award changes `stars` alone."""

    @property
    def awarded(self) -> bool:
        return self.stars != self.picked


@value
class Aspect:
    """A Trait or a Maneuver: true for as long as it is on the sheet."""

    name: Name
    description: Text = ""
    bonus: Annotated[int, Field(ge=-100, le=100)] = 0
    """In rungs."""
    helps: Many[Name] = ()
    """What the bonus always counts for, which may be "all"."""
    when: Line = ""
    hinders: Many[Name] = ()
    """What it drops by a rung."""


@value
class Wound:
    name: Name
    hinders: Many[Name] = ()
    """What it always drops by a rung. With none, each roll points it out."""


@value
class Equipped:
    name: Name
    """That of an item which the character has."""
    stars: Stars = 0


@value
class Character(Sheet):
    backstory: Text = ""
    heritage: Line = ""
    bond: Line = ""
    attribute: Line = ""
    flaw: Line = ""
    skills: Entries[Skill] = ()
    traits: Entries[Aspect] = ()
    maneuvers: Entries[Aspect] = ()
    equipped: Entries[Equipped] = ()
    stamina: Count = TRACK
    max_stamina: Count = TRACK
    wounds: Entries[Wound] = ()
    wound_slots: Count = TRACK
    state: State = State.STANDING
    defences: Count = 0
    """Made in this Beat."""

    @model_validator(mode="after")
    def _tracks_in_range(self) -> Self:
        if self.stamina > self.max_stamina:
            raise ValueError(f"Stamina cannot be above its maximum of {self.max_stamina}")
        if len(self.wounds) > self.wound_slots:
            raise ValueError("there are more Wounds than slots to hold them")
        return self

    @property
    def standing(self) -> bool:
        return self.state is State.STANDING

    @property
    def in_play(self) -> bool:
        """A player character who is taken out stays in the party. An NPC's turns are skipped."""
        return self.standing or (self.state is State.OUT and self.kind is Kind.PLAYER)


def require_standing(sheet: Character) -> None:
    if sheet.state is State.OUT:
        way = Way("Come round", {"character": sheet.id}, "classic rest")
        raise Refusal(f"{sheet.name} is taken out. They come round with /rest eat.", way)
    require_living(sheet)


def require_living(sheet: Character) -> None:
    if sheet.state is State.DEAD:
        raise Refusal(f"{sheet.name} is dead. Only a GM can change that, with /adjust or /undo.")
