"""Depletion dice and purchases."""

from fractions import Fraction

from bot.rules import names
from bot.rules.axiom.character import Character, Gear
from bot.rules.axiom.goods import Purchase, Use
from bot.rules.axiom.tables import WEALTH
from bot.views.axiom.sheet import gear_figures
from bot.views.card import Die, Row, Throw, Title, Tone, Verdict, row
from bot.views.game import bonuses_read
from bot.views.reply import Button, Menu, Telling
from bot.views.text import bold, dots, escape, lines, percent, small


def _risk(highest: int) -> str:
    faces = "a 1" if highest == 1 else f"1 to {highest}"
    return f"on {faces} · {percent(Fraction(highest, 6))} risk"


def _supply_die(use: Use) -> Throw:
    return Throw([Die(use.face)], "Supply die")


def _supply(use: Use) -> str:
    return f"{escape(use.gear.name)}: {'**depleted**' if use.gear.depleted else 'more left'}"


def use_line(use: Use) -> Row:
    return row(_supply_die(use), _supply(use))


def replenish_buttons(sheet: Character, use: Use) -> list[Button]:
    if not use.gear.depleted:
        return []
    return [Button(f"Replenish {use.gear.name}", "axiom replenish", {"item": use.gear.name, "character": sheet.id})]


def gear_line(sheet: Character, gear: Gear) -> str:
    """An item that was just gained or changed, and any bonus that was read from its name."""
    item = names.same(gear.name, sheet.items)
    read = bonuses_read([item]) if item else ""
    return lines(f"{bold(gear.name)} ({gear_figures(gear)}).", small(read))


def tell_use(telling: Telling, sheet: Character, use: Use) -> None:
    quality = use.gear.quality
    telling.detail(
        sheet,
        Title(sheet, use.gear.name),
        _supply_die(use),
        Verdict(_supply(use), Tone.of(not use.gear.depleted)),
        small(f"{quality} quality runs out {_risk(quality.depletion)}"),
        controls=replenish_buttons(sheet, use),
    )


def means(level: int) -> str:
    buys = WEALTH[level].buys
    return f"buys {buys} things" if buys else "buys nothing"


def wealth_menu(sheet: Character) -> Menu:
    entries = [(f"Wealth {level}: {means(level)}", str(level)) for level in WEALTH]
    return Menu(
        "Starting Wealth, to suit the Concept", "axiom.wealth", "level", entries, {"sheet": sheet.id}, repeat=True
    )


def tell_purchase(telling: Telling, purchase: Purchase) -> None:
    sheet = purchase.sheet
    poorer = sheet.wealth < purchase.level
    news = "Bought, and it costs a level" if poorer else "Bought, with money to spare"
    telling.detail(
        sheet,
        Title(sheet, f"{purchase.price} purchase"),
        Throw([Die(purchase.face)], "Die"),
        Verdict(dots(news, f"**Wealth {sheet.wealth}**"), Tone.MIXED if poorer else Tone.SUCCESS),
        f"Gains {gear_line(sheet, purchase.gear)}" if purchase.gear else "",
        small(f"Level {purchase.level} falls {_risk(WEALTH[purchase.level].depletion)}"),
    )
