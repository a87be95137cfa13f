"""Opponents that are ready to fight. The book gives no figures for them, so these are ours."""

from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.classic import skills
from bot.rules.classic.character import TRACK, Aspect, Character, State
from bot.rules.classic.purpose import Purpose


@dataclass(frozen=True)
class Strength:
    name: str
    stamina: int
    wound_slots: int

    @property
    def hits(self) -> int:
        """How many take it out."""
        return self.stamina + self.wound_slots + 1


ORDINARY = Strength("Ordinary", 2, 0)
STRENGTHS = (Strength("Frail", 0, 0), ORDINARY, Strength("Tough", TRACK, 1), Strength("Heroic", TRACK, TRACK))
_DANGEROUS = Aspect(name="Dangerous", bonus=1, helps=(Purpose.ATTACK.noun,))
_STARS = 2


def made(sheet: Character, strength: str | None, good_at: str | None) -> Character:
    """`good_at` is a Skill, or Attack. Stars add no dice, so skill in attacking is a Trait."""
    build = names.find(strength, STRENGTHS, "strength") if strength else ORDINARY
    sheet = replace(sheet, stamina=build.stamina, max_stamina=build.stamina, wound_slots=build.wound_slots)
    if not good_at:
        return sheet
    if good_at == Purpose.ATTACK.noun:
        return replace(sheet, traits=(_DANGEROUS,))
    return skills.pick(sheet, skills.full_name(good_at), _STARS)


def unhurt(sheet: Character) -> Character:
    return replace(sheet, stamina=sheet.max_stamina, wounds=(), state=State.STANDING, defences=0)
