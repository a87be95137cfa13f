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
from bot.views.reply import Box, Button, Form, Reply, private
from bot.views.text import bold, dots, escape, mention
from cogs.character import group
from cogs.common.options import Who, my_characters

Mine = Annotated[str, Option("Which character", my_characters)]


@group.command()
def use(table: Table, name: Mine) -> Reply:
    """Choose the character that your commands act for."""
    sheet = table.controlled(name, Sheet)
    text = f"{mention(table.actor.id)} now plays {bold(sheet.name)}"
    if sheet.benched:
        sheet = replace(sheet, benched=False)
        upkeep.check_room(table.campaign, sheet)
        table.save(sheet)
        text += ", who is back in the party"
    table.activate(sheet, table.actor.id)
    return table.about(sheet, f"{text}.", [show_sheet(sheet)])


@group.command()
def bench(table: Table, character: Who = None) -> Reply:
    """Take a character out of the party for now. /character use brings them back."""
    sheet = table.owned(character, Sheet)
    table.campaign = upkeep.bench(table.campaign, sheet)
    back = Button("Bring them back", "character use", {"name": sheet.id}, repeat=True)
    return table.about(sheet, f"{bold(sheet.name)} sits out, and is left out of whatever the party does.", [back])


@group.command("list", reads=True)
def list_(table: Table) -> Reply:
    """List the campaign's characters."""
    sheets = [(sheet, table.reads(sheet)) for sheet in table.known(Sheet)]
    return private(views.roster(table.campaign, sheets, table.active(Sheet)), () if table.mine(Sheet) else views.JOIN)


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
    if edited.name == sheet.name:
        return table.about(sheet, f"The Concept of {bold(sheet.name)} is now {bold(edited.concept or 'blank')}.")
    return table.about(sheet, f"{bold(sheet.name)} is now {dots(bold(edited.name), escape(edited.concept))}")


@group.command()
def give(table: Table, user: Annotated[Person, Option("Who will play them")], character: Who = None) -> Reply:
    """Hand a character to another player. An NPC becomes their player character."""
    sheet = table.owned(character, Sheet)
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
    sheet = table.owned(character, Sheet)
    return private(f"Delete {bold(sheet.name)}?", views.confirmation("character.delete", {"sheet": sheet.id}))


@action("character.delete")
def confirm_delete(table: Table, sheet: str) -> Reply:
    """For a sheet of any shelf."""
    doomed = table.require_owner(table.sheet(sheet, Sheet))
    reply = table.about(doomed, f"{bold(doomed.name)} is deleted. `/undo` brings the sheet back.")
    table.delete(doomed)
    return reply
