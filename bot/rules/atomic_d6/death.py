"""The three ways to spend a last breath."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from bot.rules import dying, names
from bot.rules.atomic_d6.attempt import without_share
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Harm, Inspiration, Life, require_living
from bot.rules.atomic_d6.pool import Pool, Situation
from bot.rules.campaign import Campaign
from bot.rules.dice import MAX_DICE, Dice
from bot.rules.order import Order
from bot.rules.refusal import Refusal, Way


class Choice(StrEnum):
    LAST_WORDS = "Last words"
    ADRENALINE = "Adrenaline"
    CRITICAL = "Critical Condition"


_MOST_DUE = 100
_STAGES = {
    Life.DYING: dying.Stage.CHOOSING,
    Life.CRITICAL: dying.Stage.FIGHTING_FOR_LIFE,
    Life.ADRENALINE: dying.Stage.LAST_TURN,
}


@dataclass(frozen=True)
class Struggle:
    """One roll in Critical Condition."""

    sheet: Character
    faces: tuple[int, ...]
    result: int
    pool: Pool | None = None


def check_choice(sheet: Character, choice: Choice | None) -> Choice:
    """What `/deathroll` means for this character now. The dying choose once."""
    require_living(sheet)
    if sheet.life is Life.ALIVE:
        raise Refusal(f"{sheet.name} is not at death's door. That takes a hit with no Stamina or Wound slot left.")
    ways = [Way(each, {"choice": each}) for each in Choice]
    end_turn = Way("End turn", {"character": sheet.id}, "deathroll.end")
    return dying.check_choice(
        sheet.name, _STAGES[sheet.life], choice, fight=Choice.CRITICAL, ways=ways, end_turn=end_turn
    )


def last_words(sheet: Character, allies: Sequence[Character]) -> tuple[Character, list[Character]]:
    held = Inspiration(name=sheet.name)
    listeners = dying.listeners(sheet, allies)
    return die(sheet), [replace(ally, inspirations=names.put(ally.inspirations, held)) for ally in listeners]


def adrenaline(sheet: Character) -> Character:
    return replace(sheet, life=Life.ADRENALINE, surge=True)


def die(sheet: Character) -> Character:
    return replace(sheet, life=Life.DEAD, surge=False, sustaining=None, care=Bonus(), rolls_due=0)


def struggle(sheet: Character, care: Bonus, dice: Dice) -> Struggle:
    """Medical `care` adds dice, of which the highest counts, and its pips add to that die."""
    faces = dice.pool(min(max(1 + care.dice, 1), MAX_DICE))
    result = min(max(max(faces) + care.pips, 1), 6)
    if result == 6:
        stamina = min(sheet.stamina + 1, sheet.max_stamina)
        woken = replace(sheet, life=Life.ALIVE, cause=Harm.BODY, stamina=stamina, care=Bonus(), rolls_due=0)
        return Struggle(woken, faces, result)
    return Struggle(die(sheet) if result <= 3 else replace(sheet, life=Life.CRITICAL), faces, result)


def call_for_roll(sheet: Character) -> Character:
    """Each turn begun in Critical Condition calls for a roll, which passing the turn does not get out of."""
    if sheet.life is not Life.CRITICAL:
        return sheet
    return replace(sheet, rolls_due=min(sheet.rolls_due + 1, _MOST_DUE))


def may_roll(campaign: Campaign, sheet: Character) -> bool:
    return sheet.life is not Life.CRITICAL or sheet.rolls_due > 0 or dying.may_roll(campaign, sheet, sheet.struggled)


def fight_for_life(campaign: Campaign, sheet: Character, situation: Situation, dice: Dice) -> Struggle:
    """A roll in Critical Condition, with the care that the sheet is under. The first comes at once, on any turn."""
    if not may_roll(campaign, sheet):
        dying.require_turn_to_roll(campaign, sheet, sheet.struggled)
    sheet = replace(sheet, rolls_due=max(sheet.rolls_due - 1, 0))
    cared_for = replace(situation, extras=((sheet.care, "care"),))
    sheet, pool = without_share(sheet, (Choice.CRITICAL.value, "Survival"), cared_for)
    rolled = struggle(replace(sheet, struggled=campaign.record(Order).turn), pool.total + Bonus(-1), dice)
    return replace(rolled, pool=pool)
