"""/axiom gear, use, replenish and buy."""

from dataclasses import replace
from typing import Annotated, Any

from bot.rules import names
from bot.rules.axiom import goods
from bot.rules.axiom.character import Character, Gear
from bot.rules.axiom.tables import Band, Price, Quality
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.axiom import goods as views
from bot.views.axiom.sheet import gear_figures
from bot.views.reply import Reply
from bot.views.text import bold
from cogs.axiom import group
from cogs.axiom import options as o
from cogs.axiom.rolling import roller

_ANY = "Any"
_RANGES = {name: name for name in (*(band.value for band in Band), _ANY)}

Carried = Annotated[str, Option("Which item", o.own_kit)]


@group.command()
def gear(
    table: Table,
    item: Annotated[str, Option("One you carry, or a new one", o.own_kit)],
    quality: Annotated[Quality | None, Option("0, +1 or +2 to rolls")] = None,
    consumable: Annotated[bool | None, Option("Each use may deplete it")] = None,
    range: Annotated[str | None, Option("Where it works best", choices=_RANGES)] = None,  # noqa: A002
    guard: Annotated[bool | None, Option("It counts against your opponents")] = None,
    character: o.Who = None,
) -> Reply:
    """Add an item with a Quality, or change one."""
    sheet = table.controlled(character, Character)
    # Only a whole name is an item already carried: "Bow" is not the "Bowstring".
    held = names.same(item, sheet.kit)
    typed: dict[str, Any] = {"quality": quality, "consumable": consumable, "guard": guard}
    changed = replace(held or Gear(name=item), **{field: each for field, each in typed.items() if each is not None})
    if range:
        changed = replace(changed, range=None if range == _ANY else Band(range))
    table.save(goods.equip(sheet, changed))
    verb = "now has" if held else "gains"
    return table.about(sheet, f"{bold(sheet.name)} {verb} {bold(changed.name)} ({gear_figures(changed)}).")


@group.command()
def use(table: Table, item: Carried, character: o.Who = None, hidden: o.Hidden = False) -> Reply:
    """Use a consumable, and roll to see if it runs out."""
    sheet = roller(table, character)
    sheet, used = goods.use(sheet, names.find(item, sheet.kit, "item"), table.dice)
    table.save(sheet)
    telling = table.telling()
    telling.detail(sheet, views.used(sheet, used), controls=views.replenish_buttons(sheet, used))
    return telling.reply(hidden=hidden)


@group.command()
def replenish(table: Table, item: Carried, character: o.Who = None) -> Reply:
    """Restock a depleted item."""
    sheet = roller(table, character)
    spent = names.find(item, sheet.kit, "item")
    table.save(goods.replenish(sheet, spent))
    return table.about(sheet, f"{bold(sheet.name)} replenishes {bold(spent.name)}.")


@group.command()
def buy(
    table: Table,
    price: Annotated[Price, Option("Its price range")],
    item: Annotated[str | None, Option("What to add to the sheet", most=150)] = None,
    consumable: Annotated[bool, Option("Each use may deplete it")] = False,
    character: o.Who = None,
    hidden: o.Hidden = False,
) -> Reply:
    """Buy something, and roll to see if Wealth falls."""
    purchase = goods.buy(table.controlled(character, Character), price, table.dice, item, consumable=consumable)
    table.save(purchase.sheet)
    telling = table.telling()
    views.tell_purchase(telling, purchase)
    return telling.reply(hidden=hidden)
