"""Gear, consumables and purchases."""

from dataclasses import replace
from typing import Any

from bot.play.axiom.rolling import roller
from bot.rules import names
from bot.rules.axiom import goods
from bot.rules.axiom.character import Character, Gear
from bot.rules.axiom.tables import Price, read_wealth
from bot.table.table import Table
from bot.views.axiom import goods as views
from bot.views.reply import Reply, Telling
from bot.views.text import bold, lines, small


def equip(table: Table, telling: Telling, sheet: Character, item: str, figures: dict[str, Any]) -> None:
    """`figures` are the fields of `Gear` to set."""
    # Only a whole name is an item already carried: "Bow" is not the "Bowstring".
    held = names.same(item, sheet.kit)
    gear = replace(held or Gear(name=item), **figures)
    sheet = goods.equip(sheet, gear)
    table.save(sheet)
    telling.detail(sheet, f"{bold(sheet.name)} {'now has' if held else 'gains'} {views.gear_line(sheet, gear)}")


def use(table: Table, character: str | None, item: str, *, hidden: bool) -> Reply:
    sheet = roller(table, character)
    sheet, used = goods.use(sheet, names.find(item, sheet.kit, "item"), table.dice)
    table.save(sheet)
    telling = table.telling()
    views.tell_use(telling, sheet, used)
    return telling.reply(hidden=hidden)


def replenish(table: Table, character: str | None, item: str) -> Reply:
    sheet = roller(table, character)
    spent = names.find(item, sheet.kit, "item")
    table.save(goods.replenish(sheet, spent))
    price = small("The GM says what that takes, from one action to a whole adventure.")
    return table.about(sheet, lines(f"{bold(sheet.name)} replenishes {bold(spent.name)}.", price))


def choose_wealth(table: Table, sheet_id: str, level: str) -> Reply:
    sheet = goods.start_with(table.require_control(table.sheet(sheet_id, Character)), read_wealth(level))
    table.save(sheet)
    return table.about(
        sheet, f"{bold(sheet.name)} starts with **Wealth {sheet.wealth}**, which {views.means(sheet.wealth)}."
    )


def buy(
    table: Table, character: str | None, price: Price, item: str | None, *, consumable: bool, hidden: bool
) -> Reply:
    purchase = goods.buy(table.controlled(character, Character), price, table.dice, item, consumable=consumable)
    table.save(purchase.sheet)
    telling = table.telling()
    views.tell_purchase(telling, purchase)
    return telling.reply(hidden=hidden)
