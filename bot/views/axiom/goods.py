"""Depletion dice and purchases."""

from fractions import Fraction

from bot.rules.axiom.character import Character
from bot.rules.axiom.goods import Purchase, Use
from bot.rules.axiom.tables import WEALTH
from bot.views.axiom.sheet import gear_figures
from bot.views.reply import Button, Telling
from bot.views.text import bold, dots, escape, lines, percent, small


def _risk(highest: int) -> str:
    return f"on {'a 1' if highest == 1 else f'1 to {highest}'} · {percent(Fraction(highest, 6))} risk"


def use_line(use: Use) -> str:
    return (
        f"Supply die **{use.face}** · {escape(use.gear.name)}: {'**depleted**' if use.gear.depleted else 'more left'}"
    )


def replenish_buttons(sheet: Character, use: Use) -> list[Button]:
    args = {"item": use.gear.name, "character": sheet.id}
    return [Button(f"Replenish {use.gear.name}", "axiom replenish", args)] * use.gear.depleted


def used(sheet: Character, use: Use) -> str:
    quality = use.gear.quality
    why = small(f"{quality} quality runs out {_risk(quality.depletion)}")
    return lines(bold(f"{sheet.name} · {use.gear.name}"), use_line(use), why)


def tell_purchase(telling: Telling, purchase: Purchase) -> None:
    sheet, gear = purchase.sheet, purchase.gear
    news = "Bought, and it costs a level" if sheet.wealth < purchase.level else "Bought, with money to spare"
    telling.detail(
        sheet,
        bold(f"{sheet.name} · {purchase.price} purchase"),
        dots(f"Die **{purchase.face}**", news, f"**Wealth {sheet.wealth}**"),
        f"Gains {bold(gear.name)} ({gear_figures(gear)})" if gear else "",
        small(f"Level {purchase.level} falls {_risk(WEALTH[purchase.level].depletion)}"),
    )
