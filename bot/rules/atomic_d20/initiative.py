"""A d20 each for the turn order, when the GM names something to roll."""

from collections.abc import Sequence

from bot.rules.ask import Ask
from bot.rules.atomic_d20 import planning
from bot.rules.atomic_d20.character import Character
from bot.rules.atomic_d20.maneuver import Plan
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.game import Initiative
from bot.rules.refusal import Refusal

_LAST = -(10**6)


def roll(campaign: Campaign, sheets: Sequence[Character], feat: str, dice: Dice) -> list[Initiative]:
    ask = Ask(feat, called=True, unseen=True).with_trailing_bonus(lambda: _names_on(sheets))
    planning.require_readable(sheets, ask.feat)
    plans = [planning.plan_feat(sheet, ask) for sheet in sheets]
    for planned in plans:
        if planned.spell:
            raise Refusal(f"{planned.name} is a spell. Roll the order with something that cannot burn, such as Reflex.")
    return [_place(sheet, planned, dice) for sheet, planned in zip(sheets, plans, strict=True)]


def _names_on(sheets: Sequence[Character]) -> list[str]:
    return [
        each.name for sheet in sheets for entries in (sheet.items, sheet.aspects, sheet.practiced) for each in entries
    ]


def _place(sheet: Character, planned: Plan, dice: Dice) -> Initiative:
    if not sheet.is_able:
        return Initiative(sheet, _LAST, "cannot roll")
    face = dice.roll(20)
    total = face + planned.bonus
    detail = f"d20 {face} {planned.bonus:+} · Total {total}"
    why = f"with {', '.join(planned.terms)}" if planned.terms else ""
    return Initiative(sheet, total, detail, planned.not_counted, why)
