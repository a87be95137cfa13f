"""The Axiom sheet."""

from dataclasses import replace
from enum import StrEnum
from typing import Annotated, ClassVar, Literal

from pydantic import Field, model_validator

from bot.rules import gear, names
from bot.rules.axiom.attributes import SPREAD, Modifiers, Places
from bot.rules.axiom.tables import Band, Quality
from bot.rules.clock import Beats, Span
from bot.rules.refusal import Refusal, Way
from bot.rules.sheet import Item, Kind, Sheet
from bot.rules.values import Count, Entries, Line, Name, ShortName, Text, value

PLAYER_SLOTS = 4
MAX_SLOTS = 20
MAX_SCARS = 6
MAX_POWER = 3
MAX_POINTS = 100
MAX_TRAITS = 40
STARTING_POINTS = 3


class TraitKind(StrEnum):
    TALENT = "Talent"
    SKILLSET = "Skillset"


STARTING_TRAITS = {TraitKind.TALENT: 2, TraitKind.SKILLSET: 1}


class NpcType(StrEnum):
    SHADOW = "Shadow"
    SUPPORTING = "Supporting"
    ANTAGONIST = "Antagonist"


class Immunity(StrEnum):
    NOTHING = "Nothing"
    STRAIN = "Strain"
    CONDITIONS = "Conditions"
    BOTH = "Both"


@value
class Trait:
    name: ShortName
    kind: TraitKind
    bears_on: Places = ()
    """The Attributes for which it counts without being named."""
    when: Line = ""
    description: Text = ""


Duration = Literal[Span.BEAT, Span.SCENE, Span.SEQUENCE, Span.ACT]


@value
class Condition:
    name: ShortName
    positive: bool = False
    lasts: Duration | None = None
    evident: bool = False
    """It was inflicted in front of the players, who may therefore name it even on an NPC."""
    bears_on: Places = ()
    """The Attributes for which it counts without being named."""
    when: Line = ""
    description: Text = ""
    beats: Beats = 1
    """How many Beats are left, if it lasts a Beat."""
    counting: bool = False
    """Its bearer's present turn began under it."""


@value
class Gear:
    """The figures of the item of the same name."""

    name: Name
    quality: Quality = Quality.AVERAGE
    consumable: bool = False
    depleted: bool = False
    range: Band | None = None
    guard: bool = False
    """It counts against opponents who name no other item."""


@value
class Special:
    """A Special Trait."""

    name: ShortName
    description: Line = ""
    deals: Annotated[int, Field(ge=1, le=MAX_SLOTS)] = 1
    actions: Annotated[int, Field(ge=1, le=10)] = 1
    absorbs: Annotated[int, Field(ge=0, le=MAX_SLOTS)] = 0
    immune: Immunity = Immunity.NOTHING
    concealed: bool = False
    negated: bool = False


@value
class Health:
    """All that a roll can do to a character, in one value so that a Reroll can put it back."""

    strain: Annotated[int, Field(ge=0, le=MAX_SLOTS)] = 0
    scars: Annotated[int, Field(ge=0, le=MAX_SCARS)] = 0
    incapacitated: bool = False
    removed: bool = False
    conditions: Entries[Condition] = ()


@value
class Character(Sheet):
    bookkeeping: ClassVar[tuple[str, ...]] = ("choosing_wealth", "attributes_unpicked", "wealth_unpicked")

    attributes: Modifiers = SPREAD
    power: Annotated[int, Field(ge=0, le=MAX_POWER)] = 0
    wealth: Annotated[int, Field(ge=1, le=4)] = 2
    points: Annotated[int, Field(ge=0, le=MAX_POINTS)] = STARTING_POINTS
    slots: Annotated[int, Field(ge=1, le=MAX_SLOTS)] = PLAYER_SLOTS
    health: Health = Health()
    traits: Annotated[Entries[Trait], Field(max_length=MAX_TRAITS)] = ()
    earned_talents: Count = 0
    earned_skillsets: Count = 0
    upgrades: Count = 0
    """Granted at a key moment, and not yet chosen."""
    conviction: Line = ""
    flaw: Line = ""
    relationship: Line = ""
    gear: Entries[Gear] = ()
    npc_type: NpcType | None = None
    specials: Entries[Special] = ()
    choosing_wealth: bool = False
    """Its player can still pick a starting Wealth: it has bought nothing, and no GM has set one."""
    attributes_unpicked: bool = False
    wealth_unpicked: bool = False
    """It is new, and nobody has chosen these figures yet."""
    description: Text = ""

    @model_validator(mode="after")
    def _strain_fits(self) -> "Character":
        if self.health.strain > self.slots:
            raise ValueError(f"Strain is {self.slots} at most, one for each slot")
        if self.health.incapacitated and self.health.strain < self.slots:
            raise ValueError("only a character with every Strain slot marked can be incapacitated")
        return self

    @property
    def is_npc(self) -> bool:
        return self.kind is Kind.NPC

    @property
    def in_play(self) -> bool:
        return not (self.health.removed or (self.is_npc and self.health.incapacitated))

    @property
    def incapacity(self) -> str:
        """Why it cannot act, if it cannot."""
        if self.health.removed:
            return "removed from play"
        return "incapacitated" if self.health.incapacitated else ""

    @property
    def active_specials(self) -> list[Special]:
        return [special for special in self.specials if not special.negated]

    def traits_of(self, kind: TraitKind) -> list[Trait]:
        return [trait for trait in self.traits if trait.kind is kind]

    def room_for(self, kind: TraitKind) -> int:
        return STARTING_TRAITS[kind] + (self.earned_talents if kind is TraitKind.TALENT else self.earned_skillsets)

    def gear_of(self, item: Item) -> Gear:
        return names.same(item.name, self.gear) or Gear(name=item.name)

    @property
    def kit(self) -> list[Gear]:
        """Every item, with its figures."""
        figures = {names.identity(each.name): each for each in self.gear}
        return [figures.get(names.identity(item.name)) or Gear(name=item.name) for item in self.items]


def require_present(sheet: Character) -> None:
    if sheet.health.removed:
        raise Refusal(
            f"{sheet.name} has been removed from play. Make someone new with /character create.",
            Way("Play", action="play"),
        )


def require_able(sheet: Character) -> None:
    require_present(sheet)
    if sheet.health.incapacitated:
        raise Refusal(
            f"{sheet.name} is incapacitated, and cannot act until a Strain slot is healed. "
            "Use /rest sleep, or have someone try /axiom heal.",
            Way("Recover now", {"character": sheet.id}, "rest sleep"),
        )


def with_track(sheet: Character, strain: int, slots: int) -> Character:
    """Set the Strain track outright. An NPC is down when it is full, and nobody is when it is not."""
    down = strain == slots and (sheet.is_npc or sheet.health.incapacitated)
    return replace(sheet, slots=slots, health=replace(sheet.health, strain=strain, incapacitated=down))


def fitted(sheet: Character) -> Character:
    """The sheet held to its kind and its inventory, either of which a shared command may have changed."""
    if not sheet.is_npc and (sheet.slots != PLAYER_SLOTS or sheet.npc_type):
        strain = PLAYER_SLOTS if sheet.health.incapacitated else min(sheet.health.strain, PLAYER_SLOTS)
        sheet = replace(with_track(sheet, strain, PLAYER_SLOTS), npc_type=None)
    if sheet.is_npc and sheet.health.strain == sheet.slots and not sheet.health.incapacitated:
        sheet = with_track(sheet, sheet.slots, sheet.slots)
    return gear.pruned(sheet, "gear")
