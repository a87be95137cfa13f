"""Buying, paying, and giving an item figures."""

from bot.rules import names
from bot.rules.simple_d6 import gear
from bot.rules.simple_d6.character import Character
from bot.table.table import Table
from bot.views.game import bonuses_read
from bot.views.reply import Button, Reply
from bot.views.simple_d6 import phrases
from bot.views.text import bold, dots, small


def _bonus_read(sheet: Character, name: str) -> str:
    item = names.same(name, sheet.items)
    return small(bonuses_read([item])) if item else ""


def buy(table: Table, sheet: Character, item: str, price: int | None) -> Reply:
    sheet, bought, paid = gear.buy(table.campaign, sheet, item, price)
    table.save(sheet)
    text = dots(f"{bold(sheet.name)} buys {bold(bought.name)} for {paid}", f"Wealth {sheet.wealth}")
    steps = []
    if bought.power or gear.enchants(bought):
        steps.append(Button("Use it", "sd6 gear use", {"name": bought.name, "character": sheet.id}))
    return table.about(sheet, [text, small(phrases.gear_figures(bought)), _bonus_read(sheet, bought.name)], steps)


def pay(table: Table, sheet: Character, amount: int, to: str | None) -> Reply:
    taker = table.target(to, Character) if to else None
    sheets = gear.transfer(sheet, taker, amount)
    table.save(*sheets)
    text = f"{bold(sheet.name)} pays {amount}"
    if taker:
        text += f" to {bold(taker.name)}"
    telling = table.telling()
    if all(map(table.campaign.is_secret, sheets)):
        telling.confide(f"{text}.")
    else:
        telling.show(*sheets)
        telling.say(f"{text}.")
    for each in sheets:
        telling.detail(each, dots(bold(each.name), f"Wealth {each.wealth}"))
    return telling.reply()


def refit(table: Table, sheet: Character, name: str, fitting: gear.Fitting) -> Reply:
    fitted = gear.refit(table.campaign, sheet, name, fitting)
    sheet = gear.equip(sheet, fitted)
    table.save(sheet)
    text = dots(f"{bold(sheet.name)} has {bold(fitted.name)}", phrases.gear_figures(fitted))
    guess = ""
    if fitted.is_armor and fitted.armor is None:
        guess = small("Its name says that it is armor. If it is not, set `armor` to false.")
    return table.about(sheet, [text, guess, _bonus_read(sheet, fitted.name)])
