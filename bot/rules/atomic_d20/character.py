"""The Atomic D20 sheet."""

from dataclasses import field, replace
from enum import StrEnum
from typing import Annotated, Any, ClassVar

from pydantic import Field, SerializerFunctionWrapHandler, field_serializer, model_validator

from bot.rules import names
from bot.rules.clock import Beats, Span
from bot.rules.refusal import Refusal, Way
from bot.rules.sheet import Item, Sheet
from bot.rules.values import Count, Entries, Line, Many, Name, Text, value

KEY = "atomic-d20"
MAX_BONUS = 100
MAX_PRACTICED = 5
DAYS_TO_MEND = 7
"""The least that a Major Wound takes."""
SMALL_BOON = 1
LARGE_BOON = 2
OPEN_THE_PANEL = Way("Open your panel", action="play")

Bonus = Annotated[int, Field(ge=-MAX_BONUS, le=MAX_BONUS)]
Length = Annotated[int, Field(ge=1, le=100)]


class Life(StrEnum):
    CONSCIOUS = "conscious"
    UNCONSCIOUS = "unconscious"
    DYING = "dying"
    """Has yet to choose how."""
    CLINGING = "clinging"
    """Chose Miraculous Recovery, and rolls each turn."""
    ADRENALINE = "adrenaline"
    CATATONIC = "catatonic"
    DEAD = "dead"


class Severity(StrEnum):
    MINOR = "Minor"
    MAJOR = "Major"


class Save(StrEnum):
    FORTITUDE = "Fortitude"
    REFLEX = "Reflex"
    WILLPOWER = "Willpower"
    PERCEPTION = "Perception"
    STEALTH = "Stealth"
    ARMOR = "Armor"


@value
class Aspect:
    name: Name
    bonus: Bonus = 0
    description: Text = ""
    helps: Many[Name] = ()
    """What its bonus, up or down, always counts for. It may be "all"."""
    when: Line = ""
    lasts: Span | None = None
    beats: Beats = 1
    counting: bool = False


@value
class Gear:
    """The bonus of the carried item that has this name, as version 1.0 stored it. Read the item's `figure`."""

    name: Name
    bonus: Bonus = 0


@value
class Maneuver:
    name: Name
    spell: bool = False


@value
class Boon:
    """A small boon, held until one roll spends it."""

    name: Name


@value
class Paradox:
    """What the GM adds to the difficulty of the spell that has this name."""

    name: Name
    amount: Length = 1


@value
class Wound:
    name: Name
    severity: Severity = Severity.MINOR
    mental: bool = False
    location: Line = ""
    units: Annotated[int, Field(ge=1, le=2)] = 1
    """The Hearts or Brains that it took when it was dealt."""
    bonus: Bonus = 0
    hinders: Many[Name] = ()
    """What its bane always counts for. It may be "all"."""
    days: Annotated[int, Field(ge=0, le=DAYS_TO_MEND)] = 0
    """How many days of rest a Major Wound has had, up to the week that it needs."""

    @property
    def holds(self) -> int:
        """The Hearts or Brains that cannot come back while it is open, even if it found fewer to take."""
        return 2 if self.severity is Severity.MAJOR else self.units

    @property
    def is_unnamed(self) -> bool:
        """It still goes by its severity and its place."""
        return self.name.startswith(f"{self.severity} Wound (")


@value
class Character(Sheet):
    bookkeeping: ClassVar[tuple[str, ...]] = ("breath", "struggled")

    lineage: Line = ""
    expertise: Line = ""
    description: Text = ""
    concept_bonus: Bonus = 1
    lineage_bonus: Bonus = 0
    expertise_bonus: Bonus = 0
    saves: dict[Save, Bonus] = field(default_factory=dict)
    """A save that is not here is 0."""
    aspects: Entries[Aspect] = ()
    gear: Entries[Gear] = ()
    practiced: Annotated[Entries[Maneuver], Field(max_length=MAX_PRACTICED)] = ()
    practiced_today: bool = False
    paradoxes: Entries[Paradox] = ()
    boons: Entries[Boon] = ()
    stamina: Count = 1
    max_stamina: Count = 1
    hearts: Count = 3
    max_hearts: Length = 3
    brains: Count = 3
    max_brains: Length = 3
    wounds: Entries[Wound] = ()
    life: Life = Life.CONSCIOUS
    breath: Annotated[int, Field(ge=0, le=10**9)] = 0
    """Counts each step at death's door, so that a button can tell that its moment has passed."""
    care: Bonus = 0
    """What others' help adds to each roll for a Miraculous Recovery."""
    struggled: Line = ""
    """The `Order.turn` of the last of those rolls."""

    @model_validator(mode="after")
    def _tracks_agree(self) -> "Character":
        if self.stamina > self.max_stamina or self.hearts > self.max_hearts or self.brains > self.max_brains:
            raise ValueError("Stamina, Hearts and Brains cannot be above their maximums")
        if self.life is Life.CONSCIOUS and not (self.hearts and self.brains):
            raise ValueError("a character who is up and about needs a Heart and a Brain")
        return self

    @model_validator(mode="after")
    def _items_take_their_old_figures(self) -> "Character":
        """So that an item's `figure` is its bonus on any sheet, and nothing else has to look in `gear`."""
        if self.gear:
            items = tuple(replace(item, bonus=item.bonus or self._old_figure(item)) for item in self.items)
            object.__setattr__(self, "items", items)
        return self

    @field_serializer("items", mode="wrap")
    def _old_figures_stay_in_gear(self, items: tuple[Item, ...], write: SerializerFunctionWrapHandler) -> Any:
        """Undo compares stored fields, so a figure is written back where the old history expects it."""
        if self.gear:
            items = tuple(replace(item, bonus="") if item.bonus == self._old_figure(item) else item for item in items)
        return write(items)

    def _old_figure(self, item: Item) -> str:
        gear = names.same(item.name, self.gear)
        return f"{gear.bonus:+}" if gear else ""

    def has_spell(self, name: str) -> bool:
        """Whether this is a practiced maneuver that is marked as a spell."""
        practiced = names.same(name, self.practiced)
        return practiced is not None and practiced.spell

    @property
    def in_play(self) -> bool:
        return self.life not in (Life.CATATONIC, Life.DEAD)

    @property
    def is_able(self) -> bool:
        return self.life in (Life.CONSCIOUS, Life.ADRENALINE)

    @property
    def is_dying(self) -> bool:
        return self.life in (Life.DYING, Life.CLINGING, Life.ADRENALINE)

    @property
    def state(self) -> str:
        return (Life.DYING if self.is_dying else self.life).value


def require_in_play(sheet: Character) -> None:
    if not sheet.in_play:
        raise Refusal(f"{sheet.name} is {sheet.state}. Only a GM can change that, with /adjust or /undo.")


def require_not_dying(sheet: Character) -> None:
    require_in_play(sheet)
    if sheet.is_dying:
        raise Refusal(f"{sheet.name} is dying, and cannot do that. Go on with /deathroll.", OPEN_THE_PANEL)


def require_able(sheet: Character) -> None:
    if sheet.is_able:
        return
    require_not_dying(sheet)
    raise Refusal(
        f"{sheet.name} is unconscious until a rest, or until a GM uses /d20 heal.",
        Way("Rest half an hour", {"character": sheet.id}, "d20 rest"),
    )
