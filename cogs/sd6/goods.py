"""/sd6 wealth and /sd6 gear"""

from typing import Annotated

from bot.play.options import MAX_LIST, from_sheet, known_characters, plain
from bot.play.simple_d6 import awards, casting, goods
from bot.play.simple_d6.fate import Fated
from bot.rules import names
from bot.rules.simple_d6.attack import weapons
from bot.rules.simple_d6.character import MOST, Character
from bot.rules.simple_d6.gear import ENCHANTING, WARES, Fitting
from bot.rules.simple_d6.tables import Grade
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.sd6 import group
from cogs.sd6.options import (
    ActsOn,
    Effects,
    ExtraDice,
    Hidden,
    Note,
    Party,
    Penalty,
    Replayed,
    Using,
    Who,
    armory,
    situated,
    table_weapon,
)

wealth = group.group("wealth", "Money")
gear = group.group("gear", "Weapons and items")


def _wares(*_: object) -> Suggestions:
    return [(ware.name, f"{ware.price} Wealth") for ware in WARES]


def _item_targets(table: Table, typed: Typed) -> Suggestions:
    if not names.match(typed.get("name") or "", [ENCHANTING]):
        return known_characters(table, typed)
    return [(each.name, each.grade.value) for each in weapons(table.controlled(typed.get("character"), Character))]


ItemTargets = Annotated[
    str | None, Option("On whom (default: you), or a scroll's weapon", _item_targets, many=True, most=MAX_LIST)
]
Carried = Annotated[str, Option("The item", from_sheet(Character, lambda sheet: plain(sheet.items)))]


@wealth.command()
def buy(
    table: Table,
    item: Annotated[str, Option("What to buy", _wares)],
    price: Annotated[int | None, Option("In Wealth (default: the book's price)", most=MOST)] = None,
    character: Who = None,
) -> Reply:
    """Buy an item."""
    return goods.buy(table, table.controlled(character, Character), item, price)


@wealth.command()
def pay(
    table: Table,
    amount: Annotated[int, Option("How much", least=1, most=MOST)],
    to: Annotated[str | None, Option("Who gets it", known_characters)] = None,
    character: Who = None,
) -> Reply:
    """Spend or hand over Wealth."""
    return goods.pay(table, table.controlled(character, Character), amount, to)


@wealth.command()
def give(
    table: Table,
    amount: Annotated[int, Option("Wealth each", least=-MOST, most=MOST)] = 0,
    income: Annotated[int | None, Option("New Income", most=MOST)] = None,
    character: Party = None,
) -> Reply:
    """Give Wealth or set Income (GM)."""
    return awards.wealth(table, character, amount, income)


@wealth.command()
def month(table: Table) -> Reply:
    """Pay everyone's Income (GM)."""
    return awards.month(table)


@gear.command("set")
def set_(
    table: Table,
    name: Carried,
    weapon: Annotated[str | None, Option("The type of weapon it is", armory)] = None,
    quality: Annotated[Grade | None, Option("How fine it is")] = None,
    uses: Annotated[int | None, Option("Uses before it is gone (0: no limit)", most=9999)] = None,
    daily: Annotated[bool | None, Option("Its uses come back each day")] = None,
    effects: Effects = None,
    character: Who = None,
    armor: Annotated[bool | None, Option("Its quality adds to Def")] = None,
) -> Reply:
    """Give an item figures, adding it if new."""
    sheet = table.controlled(character, Character)
    return goods.refit(table, sheet, name, Fitting(table_weapon(weapon), quality, uses, daily, effects, armor))


@gear.command()
def use(
    table: Table,
    name: Carried,
    target: ItemTargets = None,
    using: Using = None,
    aspect: ActsOn = None,
    character: Who = None,
    hidden: Hidden = False,
    dice: ExtraDice = 0,
    penalty: Penalty = 0,
    note: Note = None,
    *,
    fated: Fated = None,
    situation: Replayed = None,
    label: str | None = None,
) -> Reply:
    """Use an item."""
    situation = situation or situated(table, using, dice, penalty, note, hidden=hidden)
    use = casting.Use(situation, target, aspect, label=label, fated=fated)
    return casting.use_item(table, table.controlled(character, Character), name, use)
