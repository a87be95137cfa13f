"""/item. A Domain's Holdings go through the same steps."""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Sheet, carry, drop
from bot.table.actions import Group, Option, Suggestions
from bot.table.table import Table
from bot.views.game import item_name
from bot.views.reply import Reply
from bot.views.text import bold, lines, quote
from cogs.common.options import Description, NewName, Who, from_sheet, known_characters

group = Group("item", "Keep track of what a character carries")


def carried(sheet: Sheet) -> Suggestions:
    return [(item.name, f"×{item.count}" * (item.count > 1)) for item in sheet.items]


Carried = Annotated[str, Option("Which item", from_sheet(Sheet, carried))]
HowMany = Annotated[int, Option("How many (default: 1)", least=1, most=9999)]


def add_to(table: Table, sheet: Sheet, item: Item) -> Reply:
    table.save(carry(sheet, item))
    return table.about(sheet, lines(f"{bold(sheet.name)} gains **{item_name(item)}**.", quote(item.description)))


def edit_on(table: Table, sheet: Sheet, old: Item, **changes: str | int | None) -> Reply:
    given = {field: typed for field, typed in changes.items() if typed is not None}
    if not given:
        raise Refusal(f"Say what to change about {old.name}: add the description or rename option.")
    new = replace(old, **given)  # type: ignore[arg-type]
    edited = replace(sheet, items=names.swap(sheet.items, old, new))
    table.save(table.game.rename_item(edited, old.name, new.name) if new.name != old.name else edited)
    return table.about(sheet, lines(f"{bold(sheet.name)} now has **{item_name(new)}**.", quote(new.description)))


def remove_from(table: Table, sheet: Sheet, item: Item, count: int) -> Reply:
    table.save(drop(sheet, item, count))
    left = f", and has {item.count - count} left" * (item.count > count)
    return table.about(sheet, f"{bold(sheet.name)} parts with **{item_name(replace(item, count=count))}**{left}.")


@group.command()
def add(
    table: Table,
    name: Annotated[str, Option("What it is")],
    description: Description = None,
    character: Who = None,
    count: HowMany = 1,
) -> Reply:
    """Add an item to a character's inventory."""
    return add_to(
        table, table.controlled(character, Sheet), Item(name=name, description=description or "", count=count)
    )


@group.command()
def edit(
    table: Table,
    name: Carried,
    description: Description = None,
    rename: NewName = None,
    count: Annotated[int | None, Option("How many there are", least=1, most=9999)] = None,
    character: Who = None,
) -> Reply:
    """Change an item's name, description or count."""
    sheet = table.controlled(character, Sheet)
    return edit_on(
        table, sheet, names.find(name, sheet.items, "item"), name=rename, description=description, count=count
    )


@group.command()
def give(
    table: Table,
    name: Carried,
    to: Annotated[str, Option("Who gets it", known_characters)],
    count: HowMany = 1,
    character: Who = None,
) -> Reply:
    """Hand an item to another character."""
    giver, taker = table.controlled(character, Sheet), table.target(to, Sheet)
    if giver.id == taker.id:
        raise Refusal(f"{giver.name} has it already. Name someone else.")
    item = names.find(name, giver.items, "item")
    table.save(*table.game.hand_over(giver, taker, item, count))
    text = f"{bold(giver.name)} gives **{item_name(replace(item, count=count))}** to {bold(taker.name)}."
    return table.about(taker if table.campaign.is_secret(giver) else giver, text)


@group.command()
def remove(table: Table, name: Carried, character: Who = None, count: HowMany = 1) -> Reply:
    """Take an item out of a character's inventory."""
    sheet = table.controlled(character, Sheet)
    return remove_from(table, sheet, names.find(name, sheet.items, "item"), count)
