"""/character use, list, edit, give and delete."""

from dataclasses import replace
from typing import Annotated

from bot.rules import upkeep
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind, Sheet
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Person, action
from bot.table.table import Table
from bot.views import campaign as views
from bot.views.game import show_sheet
from bot.views.reply import Box, Form, Reply, private
from bot.views.text import bold, dots, escape, mention
from cogs.character import group
from cogs.common.options import Who, my_characters

Mine = Annotated[str, Option("Which character", my_characters)]


@group.command()
def use(table: Table, name: Mine) -> Reply:
    """Choose the character that your commands act for."""
    sheet = table.controlled(name, Sheet)
    table.activate(sheet, table.actor.id)
    return table.about(sheet, f"{mention(table.actor.id)} now plays {bold(sheet.name)}.", [show_sheet(sheet)])


@group.command("list", reads=True)
def list_(table: Table) -> Reply:
    """List the campaign's characters."""
    sheets = [(sheet, table.reads(sheet)) for sheet in table.known(Sheet)]
    return private(views.roster(table.campaign, sheets, table.active(Sheet)), views.JOIN * (not table.mine(Sheet)))


@group.command()
def edit(
    table: Table,
    character: Who = None,
    name: Annotated[str | None, Option("A new name", most=MAX_NAME)] = None,
    concept: Annotated[str | None, Option("A new Concept")] = None,
) -> Reply | Form:
    """Change a character's name or Concept."""
    sheet = table.controlled(character, Sheet)
    if not (name or concept):
        boxes = [Box("name", "Name", sheet.name, limit=MAX_NAME), Box("concept", "Concept", sheet.concept, False)]
        return Form("Edit a character", "character edit", boxes, {"character": sheet.id})
    edited = replace(sheet, name=name or sheet.name, concept=concept or sheet.concept)
    table.save(edited)
    return table.about(sheet, f"{bold(sheet.name)} is now {dots(bold(edited.name), escape(edited.concept))}")


@group.command()
def give(table: Table, user: Annotated[Person, Option("Who will play them")], character: Who = None) -> Reply:
    """Hand a character to another player. An NPC becomes their player character."""
    sheet = table.controlled(character, Sheet)
    table.require_player(user)
    if sheet.owner == user.id:
        raise Refusal(f"They already play {sheet.name}.")
    given = replace(sheet, owner=user.id, kind=Kind.PLAYER if sheet.kind is Kind.NPC else sheet.kind)
    upkeep.check_room(table.campaign, given)
    table.save(given)
    table.invite(user.id)
    return Reply(f"{bold(sheet.name)} is now played by {mention(user.id)}.", [show_sheet(sheet)])


@group.command(reads=True)
def delete(table: Table, character: Mine) -> Reply:
    """Delete a character. It asks first."""
    sheet = table.controlled(character, Sheet)
    return private(f"Delete {bold(sheet.name)}?", views.confirmation("character.delete", {"sheet": sheet.id}))


@action("character.delete")
def confirm_delete(table: Table, sheet: str) -> Reply:
    """For a sheet of any shelf."""
    doomed = table.require_control(table.sheet(sheet, Sheet))
    reply = table.about(doomed, f"{bold(doomed.name)} is deleted. `/undo` brings the sheet back.")
    table.delete(doomed)
    return reply
