"""What `/odds` shows: the whole ladder, or the six outcomes of one chance."""

from fractions import Fraction

from bot.rules import names
from bot.rules.classic import skills
from bot.rules.classic.chance import CHANCES, Chance, Twist, Word, chance_called, outcome_name, read_chance
from bot.rules.classic.character import Character
from bot.rules.classic.combat import UNDETECTED
from bot.rules.game import Odds
from bot.rules.notation import dice_count
from bot.rules.refusal import Refusal

_TWIST = Fraction(1, 3)


def in_percent(chance: Chance) -> str:
    """Exact, since every chance is a whole number of thirty-seconds."""
    return f"{float(chance.odds * 100):g}%"


def chance_figures() -> list[tuple[str, str]]:
    return [(chance.value, f"{chance.in_dice}, {in_percent(chance)}") for chance in Chance]


def outcomes(chance: Chance) -> list[tuple[str, Fraction]]:
    return [
        (outcome_name(succeeded, twist), (chance.odds if succeeded else 1 - chance.odds) * _TWIST)
        for succeeded in (True, False)
        for twist in (Twist.BOON, None, Twist.BANE)
    ]


def answer(sheet: Character | None, feat: str | None, bonus: str | None, difficulty: str | None) -> Odds:
    """Either `feat` or `difficulty` may be the chance, and `bonus` moves it by rungs."""
    if names.exact((feat or ""), [Word(UNDETECTED)]):
        return Odds(UNDETECTED, [("Ahead of the NPCs", Fraction(1))], "An ambush needs no reaction roll.")
    chance, skill = _subject(sheet, feat)
    chance = read_chance(difficulty) if difficulty else chance
    if bonus:
        chance = (chance or Chance.MIDDLING).shifted(_rungs(bonus))
    title, note = (f"{skill} · ", "Stars add no dice. ") if skill else ("", "")
    if chance is None:
        ladder = [(f"{each} · {each.in_dice} · {_one_in(each.odds)}", each.odds) for each in Chance]
        return Odds(f"{title}The nine chances", ladder, f"{note}Name one to see its six outcomes.")
    title += f"{chance} · {chance.in_dice} · {in_percent(chance)} chance"
    return Odds(title, outcomes(chance), f"{note}That is {_one_in(chance.odds)}, whatever the Atomic D6 shows.")


def _one_in(odds: Fraction) -> str:
    return f"{odds.numerator} in {odds.denominator}"


def _subject(sheet: Character | None, feat: str | None) -> tuple[Chance | None, str]:
    if not feat or chance_called(feat):
        return chance_called(feat or ""), ""
    found = names.find(feat, [*CHANCES, *(Word(name) for name, _ in skills.label_figures(sheet))], "chance or Skill")
    return (Chance(found.name), "") if found in CHANCES else (None, found.name)


def _rungs(typed: str) -> int:
    if (rungs := dice_count(typed)) is None or abs(rungs) > 99:
        raise Refusal("In this game a bonus is a number of rungs up or down, such as +1 or -2.")
    return rungs
