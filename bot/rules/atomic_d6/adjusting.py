"""A GM setting a character's figures by hand."""

from dataclasses import replace

from bot.rules import tracks
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import UNCONSCIOUS, Character, Harm, Life
from bot.rules.atomic_d6.traits import Aspect, with_aspect
from bot.rules.refusal import Refusal


def with_stamina(sheet: Character, left: int | None, most: int | None) -> Character:
    stamina, max_stamina = tracks.adjusted(sheet.stamina, sheet.max_stamina, left, most)
    return replace(sheet, stamina=stamina, max_stamina=max_stamina)


def with_mana(sheet: Character, left: int | None, most: int | None) -> Character:
    if (left is not None or most is not None) and not sheet.is_caster:
        raise Refusal(f"Only casters have Mana. Give {sheet.name} an Aspect with a school by /aspect add first.")
    mana, max_mana = tracks.adjusted(sheet.mana, sheet.max_mana, left, most)
    return replace(sheet, mana=mana, max_mana=max_mana)


def with_slots(sheet: Character, slots: int) -> Character:
    return replace(sheet, wound_slots=slots, wounds=sheet.reslotted(slots))


def with_life(sheet: Character, life: Life) -> Character:
    care = sheet.care if life is Life.CRITICAL else Bonus()
    return replace(sheet, life=life, cause=Harm.BODY, surge=life is Life.ADRENALINE, care=care, rolls_due=0)


def knocked_out(sheet: Character) -> Character:
    return with_aspect(with_life(sheet, Life.ALIVE), sheet.aspect(UNCONSCIOUS) or Aspect(name=UNCONSCIOUS))
