"""Opponents made in one step. The book has no such ranks: each is only a Concept Bonus and two tracks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules.atomic_d6.adjusting import with_life
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Life
from bot.rules.atomic_d6.traits import Aspect, Relation, feat_called, linked, with_aspect, with_feat, without_aspect

MAGIC = "Magic"
USUAL_TALENTS = ("Melee", "Dodge")
_EXPERTISE = Aspect(name="Expertise")
_SPELLCASTER = Aspect(name="Spellcaster", school=MAGIC)


@dataclass(frozen=True)
class Rank:
    name: str
    bonus: int
    stamina: int = 3
    wounds: int = 3

    @property
    def hits(self) -> int:
        """How many it takes to fell one."""
        return self.stamina + self.wounds + 1


USUAL_RANK = Rank("Apprentice", 2)
RANKS = (
    Rank("Minion", 2, stamina=0, wounds=0),
    Rank("Henchman", 2, stamina=1, wounds=1),
    USUAL_RANK,
    Rank("Journeyman", 4),
    Rank("Master", 6),
    Rank("Olympian", 9),
    Rank("Demigod", 14),
)


def ready(sheet: Character, rank: Rank, talents: Sequence[str]) -> Character:
    """Each talent is a Feat that gets the full bonus, or `MAGIC`."""
    sheet = replace(
        sheet, bonus=Bonus(rank.bonus), stamina=rank.stamina, max_stamina=rank.stamina, wound_slots=rank.wounds
    )
    for name in talents:
        if name == MAGIC:
            sheet = with_aspect(sheet, _SPELLCASTER)
        else:
            sheet = with_aspect(sheet, _EXPERTISE)
            sheet = with_feat(sheet, linked(sheet, feat_called(sheet, name), _EXPERTISE, Relation.DIRECT))
    return sheet


def fresh(sheet: Character) -> Character:
    """As it was before anything befell it."""
    for aspect in sheet.aspects:
        if aspect.is_condition or aspect.binding:
            sheet = without_aspect(sheet, aspect)
        elif aspect.implant:
            sheet = with_aspect(sheet, replace(aspect, implant=replace(aspect.implant, disabled=False, powered=True)))
    return replace(
        with_life(sheet, Life.ALIVE),
        stamina=sheet.max_stamina,
        mana=sheet.max_mana,
        wounds=(),
        paradoxes=(),
        sustaining=None,
        inspirations=(),
        rested=(),
        struggled="",
    )
