"""/classic describe, trait, maneuver and equip: the things that a character has."""

from dataclasses import replace
from typing import Annotated, Any, Literal

from bot.rules import names
from bot.rules.classic.character import BLANKS, MAX_STARS, Aspect, Character, Equipped
from bot.rules.classic.game import KEY
from bot.rules.classic.skills import in_stars
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_LINE, MAX_TEXT
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.classic import sheet as views
from bot.views.reply import Box, Form, Reply
from bot.views.text import bold, lines, quote
from cogs.classic import group
from cogs.common.options import Description, Who, from_sheet, plain

traits = group.group("trait", "Keep what is true of a character")
maneuvers = group.group("maneuver", "Keep a character's Practiced Maneuvers")

Listing = Literal["traits", "maneuvers"]
_TITLES: dict[Listing, str] = {"traits": "Trait", "maneuvers": "Maneuver"}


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
    sheet = table.controlled(character, Character)
    typed = dict(zip(BLANKS, (backstory, heritage, bond, attribute, flaw), strict=True))
    if given := {key: text for key, text in typed.items() if text}:
        return _write(table, sheet, given)
    boxes = [Box(key, title, getattr(sheet, key), required=False, limit=MAX_LINE) for key, title in BLANKS.items()]
    boxes[0] = replace(boxes[0], long=True, limit=MAX_TEXT)
    return Form("Fill in the blanks", "classic.blanks", boxes, {"character": sheet.id})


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
    return _write(table, table.controlled(character, Character), typed)


def _write(table: Table, before: Character, typed: dict[str, Any]) -> Reply:
    table.save(sheet := replace(before, **typed))
    changed = [key for key in BLANKS if getattr(sheet, key) != getattr(before, key)]
    if not changed:
        raise Refusal(f"The sheet of {sheet.name} says that already, so nothing was changed.")
    text = lines(f"{bold(sheet.name)} is described anew.", *(views.blank(sheet, key) for key in changed))
    return table.about(sheet, text, [views.skills_button(sheet)] * bool(views.picks_left(sheet)))


def _add(table: Table, character: str | None, listing: Listing, name: str, description: str | None) -> Reply:
    """Adding one again rewrites its description."""
    sheet, aspect = table.controlled(character, Character), Aspect(name=name, description=description or "")
    held = getattr(sheet, listing)
    change: dict[str, Any] = {
        listing: names.put(held, aspect) if description else names.add(held, aspect, f"a {_TITLES[listing]}")
    }
    table.save(sheet := replace(sheet, **change))
    text = f"{bold(sheet.name)} has the {_TITLES[listing]} {bold(aspect.name)}."
    return table.about(sheet, lines(text, quote(aspect.description)))


def _remove(table: Table, character: str | None, listing: Listing, name: str) -> Reply:
    sheet = table.controlled(character, Character)
    aspect = names.find(name, getattr(sheet, listing), _TITLES[listing])
    change: dict[str, Any] = {listing: names.without(getattr(sheet, listing), aspect)}
    table.save(sheet := replace(sheet, **change))
    return table.about(sheet, f"{bold(sheet.name)} loses the {_TITLES[listing]} {bold(aspect.name)}.")


@traits.command("add")
def add_trait(
    table: Table,
    name: Annotated[str, Option("What is true of them, such as Salt-white hair")],
    description: Description = None,
    character: Who = None,
) -> Reply:
    """Add a Trait, or describe one anew."""
    return _add(table, character, "traits", name, description)


@traits.command("remove")
def remove_trait(
    table: Table,
    name: Annotated[str, Option("Which Trait", from_sheet(Character, lambda sheet: plain(sheet.traits)))],
    character: Who = None,
) -> Reply:
    """Remove a Trait that is no longer true."""
    return _remove(table, character, "traits", name)


@maneuvers.command("add")
def add_maneuver(
    table: Table,
    name: Annotated[str, Option("The move, such as Hook and pull")],
    description: Description = None,
    character: Who = None,
) -> Reply:
    """Add a Practiced Maneuver, or describe one anew."""
    return _add(table, character, "maneuvers", name, description)


@maneuvers.command("remove")
def remove_maneuver(
    table: Table,
    name: Annotated[str, Option("Which Maneuver", from_sheet(Character, lambda sheet: plain(sheet.maneuvers)))],
    character: Who = None,
) -> Reply:
    """Remove a Practiced Maneuver."""
    return _remove(table, character, "maneuvers", name)


@group.command()
def equip(
    table: Table,
    item: Annotated[str, Option("Something they carry", from_sheet(Character, lambda sheet: plain(sheet.items)))],
    stars: Annotated[int | None, Option("Stars to show beside it", most=MAX_STARS)] = None,
    character: Who = None,
) -> Reply:
    """Wear or wield an item."""
    sheet = table.controlled(character, Character)
    if not sheet.items:
        raise Refusal(f"{sheet.name} carries nothing yet. Use /item add first.")
    name = names.find(item, sheet.items, "item").name
    if stars is None and names.same(name, sheet.equipped):
        raise Refusal(f"{name} is already equipped. Put it away with /classic stow.")
    table.save(sheet := replace(sheet, equipped=names.put(sheet.equipped, Equipped(name=name, stars=stars or 0))))
    return table.about(sheet, f"{bold(sheet.name)} equips {bold(f'{name} {in_stars(stars or 0)}'.rstrip())}.")


@group.command()
def stow(
    table: Table,
    item: Annotated[str, Option("Something equipped", from_sheet(Character, lambda sheet: plain(sheet.equipped)))],
    character: Who = None,
) -> Reply:
    """Put an equipped item back among the things carried."""
    sheet = table.controlled(character, Character)
    gear = names.find(item, sheet.equipped, "equipped item")
    table.save(sheet := replace(sheet, equipped=names.without(sheet.equipped, gear)))
    return table.about(sheet, f"{bold(sheet.name)} stows {bold(gear.name)}.")
