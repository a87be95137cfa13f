"""/axiom gear, use, replenish and buy."""

from typing import Annotated

from bot.play import party
from bot.play.axiom import goods
from bot.rules.axiom.character import Character
from bot.rules.axiom.game import KEY
from bot.rules.axiom.tables import Band, Price, Quality
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.axiom import group
from cogs.axiom import options as o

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
    character: o.Whom = None,
) -> Reply:
    """Add an item with a Quality, or change one."""
    figures = o.given(quality=quality, consumable=consumable, guard=guard)
    if range:
        figures["range"] = None if range == _ANY else Band(range)
    sheets = table.controlled_each(character, Character)
    return party.for_each(table, sheets, lambda telling, sheet: goods.equip(table, telling, sheet, item, figures))


@group.command()
def use(table: Table, item: Carried, character: o.Who = None, hidden: o.Hidden = False) -> Reply:
    """Use a consumable, and roll to see if it runs out."""
    return goods.use(table, character, item, hidden=hidden)


@group.command()
def replenish(table: Table, item: Carried, character: o.Who = None) -> Reply:
    """Restock a depleted item."""
    return goods.replenish(table, character, item)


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
    return goods.buy(table, character, price, item, consumable=consumable, hidden=hidden)


@action("axiom.wealth", game=KEY)
def choose_wealth(table: Table, sheet: str, level: str) -> Reply:
    return goods.choose_wealth(table, sheet, level)
