"""The three ways to spend a last breath."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Harm, Inspiration, Life, require_living
from bot.rules.dice import MAX_DICE, Dice
from bot.rules.refusal import Refusal, Way


class Choice(StrEnum):
    LAST_WORDS = "Last words"
    ADRENALINE = "Adrenaline"
    CRITICAL = "Critical Condition"


@dataclass(frozen=True)
class Struggle:
    """One roll in Critical Condition."""

    sheet: Character
    faces: tuple[int, ...]
    result: int


def check_choice(sheet: Character, choice: Choice | None) -> Choice:
    """What `/deathroll` means for this character now. The dying choose once."""
    require_living(sheet)
    if sheet.life is Life.ALIVE:
        raise Refusal(f"{sheet.name} is not at death's door. That takes a hit with no Stamina or Wound slot left.")
    if sheet.life is Life.ADRENALINE:
        way = Way("End turn", {"character": sheet.id}, "deathroll.end")
        raise Refusal(f"{sheet.name} chose Adrenaline, and has this one turn left.", way)
    if sheet.life is Life.CRITICAL:
        if choice not in (None, Choice.CRITICAL):
            raise Refusal(f"{sheet.name} has already chosen Critical Condition. Roll on with /deathroll.")
        return Choice.CRITICAL
    if choice is None:
        raise Refusal(f"How does {sheet.name} spend these last breaths?", *(Way(c, {"choice": c}) for c in Choice))
    return choice


def last_words(sheet: Character, allies: Sequence[Character]) -> tuple[Character, list[Character]]:
    held = Inspiration(name=sheet.name)
    listeners = (ally for ally in allies if ally.id != sheet.id and ally.in_play)
    return die(sheet), [replace(ally, inspirations=names.put(ally.inspirations, held)) for ally in listeners]


def adrenaline(sheet: Character) -> Character:
    return replace(sheet, life=Life.ADRENALINE, surge=True)


def die(sheet: Character) -> Character:
    return replace(sheet, life=Life.DEAD, surge=False, sustaining=None)


def struggle(sheet: Character, care: Bonus, dice: Dice) -> Struggle:
    """Medical `care` adds dice, of which the highest counts, and its pips add to that die."""
    faces = dice.pool(min(max(1 + care.dice, 1), MAX_DICE))
    result = min(max(max(faces) + care.pips, 1), 6)
    if result == 6:
        woken = replace(sheet, life=Life.ALIVE, cause=Harm.BODY, stamina=min(sheet.stamina + 1, sheet.max_stamina))
        return Struggle(woken, faces, result)
    return Struggle(die(sheet) if result <= 3 else replace(sheet, life=Life.CRITICAL), faces, result)
