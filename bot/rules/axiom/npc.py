"""The three types of NPC."""

from dataclasses import dataclass, replace

from bot.rules.axiom.attributes import SPREAD, Attribute, arranged
from bot.rules.axiom.character import Character, Gear, Health, NpcType, with_track
from bot.rules.axiom.goods import equip
from bot.rules.axiom.tables import Quality
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, carry

SLOTS = {NpcType.SHADOW: (1,), NpcType.SUPPORTING: (2, 3), NpcType.ANTAGONIST: (5, 6)}


@dataclass(frozen=True)
class Rank:
    """A type at its lower or its higher figures, and the Quality of what it fights with."""

    name: str
    kind: NpcType
    tough: bool = False
    weapon: Quality | None = None
    armour: Quality | None = None

    @property
    def slots(self) -> int:
        return SLOTS[self.kind][-1 if self.tough else 0]


USUAL_RANK = "Supporting"
RANKS = (
    Rank("Shadow", NpcType.SHADOW),
    Rank(USUAL_RANK, NpcType.SUPPORTING, weapon=Quality.FINE),
    Rank("Tough Supporting", NpcType.SUPPORTING, tough=True, weapon=Quality.FINE, armour=Quality.FINE),
    Rank("Antagonist", NpcType.ANTAGONIST, weapon=Quality.FINE, armour=Quality.FINE),
    Rank("Tough Antagonist", NpcType.ANTAGONIST, tough=True, weapon=Quality.MASTERWORK, armour=Quality.FINE),
)


def cast_as(sheet: Character, kind: NpcType, best: Attribute, *, tough: bool = False) -> Character:
    """Give an NPC its type's slots and Attributes: the lower of the book's figures, or the higher if `tough`."""
    if not sheet.is_npc:
        raise Refusal(f"{sheet.name} is a player character. Choose another name for the NPC.")
    figures = {
        NpcType.SHADOW: (0, 0, 0, 0),
        NpcType.SUPPORTING: (2 if tough else 1, 0, 0, 0),
        NpcType.ANTAGONIST: SPREAD,
    }[kind]
    slots = SLOTS[kind][-1 if tough else 0]
    sheet = with_track(sheet, min(sheet.health.strain, slots), slots)
    return replace(sheet, npc_type=kind, attributes=arranged(figures, [best]))


def ready(sheet: Character, rank: Rank, best: Attribute) -> Character:
    """A blank NPC with its rank's figures, and gear that counts without being named."""
    sheet = cast_as(sheet, rank.kind, best, tough=rank.tough)
    if rank.weapon:
        sheet = carry(sheet, Item(name="Weapon", helps=("attack",)))
        sheet = equip(sheet, Gear(name="Weapon", quality=rank.weapon))
    if rank.armour:
        sheet = equip(sheet, Gear(name="Armour", quality=rank.armour, guard=True))
    return sheet


def fresh(sheet: Character) -> Character:
    """Without anything that a fight has done to it."""
    gear = tuple(replace(each, depleted=False) for each in sheet.gear)
    specials = tuple(replace(each, negated=False) for each in sheet.specials)
    return replace(sheet, health=Health(), gear=gear, specials=specials)
