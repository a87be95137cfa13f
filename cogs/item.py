"""/item"""

from dataclasses import replace
from typing import Annotated

from bot.play import items, party
from bot.play.options import Description, Helps, NewName, When, Who, Whom, from_sheet, known_characters
from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Sheet
from bot.table.actions import Group, Option
from bot.table.table import Table
from bot.views.game import item_name
from bot.views.reply import Reply, Telling
from bot.views.text import bold

group = Group("item", "Keep track of what a character carries")

Carried = Annotated[str, Option("Which item", from_sheet(Sheet, items.carried))]
HowMany = Annotated[int, Option("How many (default: 1)", least=1, most=9999)]
Bonus = Annotated[str | None, Option("What it adds to a roll, such as +1 (or none)")]


@group.command()
def add(
    table: Table,
    name: Annotated[str, Option("What it is")],
    description: Description = None,
    character: Whom = None,
    count: HowMany = 1,
    bonus: Bonus = None,
    helps: Helps = None,
    when: When = None,
) -> Reply:
    """Add an item to a character's inventory."""

    def add_to(telling: Telling, sheet: Sheet) -> None:
        figures = items.figures(table, sheet, bonus, helps, when)
        items.add(table, telling, sheet, Item(name=name, description=description or "", count=count, **figures))

    return party.for_each(table, table.controlled_each(character, Sheet), add_to)


@group.command()
def edit(
    table: Table,
    name: Carried,
    description: Description = None,
    rename: NewName = None,
    count: Annotated[int | None, Option("How many there are", least=1, most=9999)] = None,
    character: Whom = None,
    bonus: Bonus = None,
    helps: Helps = None,
    when: When = None,
) -> Reply:
    """Change an item's name, description, count or bonus."""

    def edit_on(telling: Telling, sheet: Sheet) -> None:
        old = names.find(name, sheet.items, "item")
        figures = items.figures(table, sheet, bonus, helps, when)
        items.edit(table, telling, sheet, old, name=rename, description=description, count=count, **figures)

    return party.for_each(table, table.controlled_each(character, Sheet), edit_on)


@group.command()
def give(
    table: Table,
    name: Carried,
    to: Annotated[str, Option("Who gets it", known_characters)],
    count: HowMany = 1,
    character: Who = None,
) -> Reply:
    """Hand an item to another character."""
    giver = table.controlled(character, Sheet)
    taker = table.target(to, Sheet)
    if giver.id == taker.id:
        raise Refusal(f"{giver.name} has it already. Name someone else.")
    item = names.find(name, giver.items, "item")
    table.save(*table.game.hand_over(giver, taker, item, count))
    telling = table.telling()
    telling.show(giver, taker)
    text = f"{bold(giver.name)} gives **{item_name(replace(item, count=count))}** to {bold(taker.name)}."
    telling.detail(taker if table.campaign.is_secret(giver) else giver, text)
    return telling.reply()


@group.command()
def remove(table: Table, name: Carried, character: Whom = None, count: HowMany = 1) -> Reply:
    """Take an item out of a character's inventory."""

    def remove_from(telling: Telling, sheet: Sheet) -> None:
        items.remove(table, telling, sheet, names.find(name, sheet.items, "item"), count)

    return party.for_each(table, table.controlled_each(character, Sheet), remove_from)
