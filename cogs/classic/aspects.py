"""/classic describe, trait, maneuver and equip: the things that a character has."""

from typing import Annotated

from bot.play.classic import aspects
from bot.play.classic import sheet as sheets
from bot.play.options import Description, Helps, When, Who, Whom, from_sheet, plain
from bot.play.shared import Hinders, Trait
from bot.rules.classic.character import BLANKS, MAX_STARS, Character
from bot.rules.classic.game import KEY
from bot.rules.values import MAX_TEXT
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.reply import Form, Reply
from cogs.classic import group

traits = group.group("trait", "Keep what is true of a character")
maneuvers = group.group("maneuver", "Keep a character's Practiced Maneuvers")

Bonus = Annotated[str | None, Option("Rungs up or down that it gives, such as +1 (or none)")]


@group.command()
def describe(
    table: Table,
    backstory: Annotated[str | None, Option("What made them who they are", most=MAX_TEXT)] = None,
    heritage: Annotated[str | None, Option("Their people")] = None,
    bond: Annotated[str | None, Option("Whom or what they are tied to")] = None,
    attribute: Annotated[str | None, Option("Their Strong Attribute")] = None,
    flaw: Annotated[str | None, Option("What gets them into trouble")] = None,
    character: Who = None,
) -> Reply | Form:
    """Fill in Backstory, Heritage, Bond, Strong Attribute and Flaw. With none given, a form."""
    typed = dict(zip(BLANKS, (backstory, heritage, bond, attribute, flaw), strict=True))
    return sheets.describe(table, character, typed)


@action("classic.blanks", game=KEY)
def filled_in(
    table: Table,
    character: str,
    backstory: str = "",
    heritage: str = "",
    bond: str = "",
    attribute: str = "",
    flaw: str = "",
) -> Reply:
    """Unlike an option left out, a box left empty clears its line."""
    typed = dict(zip(BLANKS, (backstory, heritage, bond, attribute, flaw), strict=True))
    return sheets.write(table, table.controlled(character, Character), typed)


@traits.command("add")
def add_trait(
    table: Table,
    name: Annotated[str, Option("What is true of them, such as Salt-white hair")],
    description: Description = None,
    character: Whom = None,
    bonus: Bonus = None,
    helps: Helps = None,
    when: When = None,
    hinders: Hinders = None,
) -> Reply:
    """Add a Trait, or change one."""
    trait = Trait(description=description, bonus=bonus, helps=helps, when=when, hinders=hinders)
    return aspects.add_to_each(table, character, "traits", name, trait)


@traits.command("remove")
def remove_trait(
    table: Table,
    name: Annotated[str, Option("Which Trait", from_sheet(Character, lambda sheet: plain(sheet.traits)))],
    character: Whom = None,
) -> Reply:
    """Remove a Trait that is no longer true."""
    return aspects.remove_from_each(table, character, "traits", name)


@maneuvers.command("add")
def add_maneuver(
    table: Table,
    name: Annotated[str, Option("The move, such as Hook and pull")],
    description: Description = None,
    character: Whom = None,
    bonus: Bonus = None,
    helps: Helps = None,
    when: When = None,
) -> Reply:
    """Add a Practiced Maneuver, or change one."""
    trait = Trait(description=description, bonus=bonus, helps=helps, when=when)
    return aspects.add_to_each(table, character, "maneuvers", name, trait)


@maneuvers.command("remove")
def remove_maneuver(
    table: Table,
    name: Annotated[str, Option("Which Maneuver", from_sheet(Character, lambda sheet: plain(sheet.maneuvers)))],
    character: Whom = None,
) -> Reply:
    """Remove a Practiced Maneuver."""
    return aspects.remove_from_each(table, character, "maneuvers", name)


@group.command()
def equip(
    table: Table,
    item: Annotated[str, Option("Something they carry", from_sheet(Character, lambda sheet: plain(sheet.items)))],
    stars: Annotated[int | None, Option("Stars to show beside it", most=MAX_STARS)] = None,
    character: Who = None,
) -> Reply:
    """Wear or wield an item."""
    return sheets.equip(table, character, item, stars)


@group.command()
def stow(
    table: Table,
    item: Annotated[str, Option("Something equipped", from_sheet(Character, lambda sheet: plain(sheet.equipped)))],
    character: Who = None,
) -> Reply:
    """Put an equipped item back among the things carried."""
    return sheets.stow(table, character, item)
