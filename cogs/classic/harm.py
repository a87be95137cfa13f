"""/classic hit, exert, rest, wound and adjust."""

from typing import Annotated

from bot.play import edits, party
from bot.play.classic import harm
from bot.play.options import NewName, Who, Whom, from_sheet, plain
from bot.play.shared import Blow, Hinders
from bot.rules.classic import harm as rules
from bot.rules.classic.character import Character, State
from bot.rules.classic.game import KEY
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.reply import Form, Reply
from cogs.classic import group

wounds = group.group("wound", "Name and heal Wounds")

WoundName = Annotated[
    str | None, Option("Which Wound (default: the newest)", from_sheet(Character, lambda sheet: plain(sheet.wounds)))
]


@group.command()
def hit(
    table: Table,
    character: Whom = None,
    wound: Annotated[str | None, Option("A name for the Wound, if it makes one", most=180)] = None,
    count: Annotated[int, Option("How many hits (default: 1)", least=1, most=100)] = 1,
    hinders: Hinders = None,
    hidden: Annotated[bool, Option("Show it only to you and the GM")] = False,
) -> Reply:
    """Take a hit: Stamina first, then Wounds."""
    sheets = table.controlled_each(character, Character)
    blow = Blow(amount=count, wound=wound, hinders=hinders, hidden=hidden)
    return party.for_each(table, sheets, lambda telling, sheet: harm.hit(table, telling, sheet, blow), hidden=hidden)


@action("classic.take", game=KEY)
def take(table: Table, character: str, mark: str) -> Reply:
    return harm.take_offered(table, character, mark)


@action("classic.fate", game=KEY)
def fate(table: Table, character: str, state: State, hidden: bool = False) -> Reply:
    return harm.settle_fate(table, character, state, hidden=hidden)


@group.command()
def exert(
    table: Table,
    amount: Annotated[int, Option("How much Stamina (default: 1)", least=1, most=100)] = 1,
    character: Whom = None,
) -> Reply:
    """Spend Stamina on something taxing."""
    sheets = table.controlled_each(character, Character)
    return party.for_each(table, sheets, lambda telling, sheet: harm.exert(table, telling, sheet, amount))


@group.command()
def rest(table: Table, character: Whom = None) -> Reply:
    """Get all your Stamina back, and come round if taken out. Wounds stay."""
    sheets = table.controlled_each(character, Character)
    return party.for_each(table, sheets, lambda telling, sheet: harm.rest(table, telling, sheet))


@wounds.command()
def rename(
    table: Table, name: WoundName = None, to: NewName = None, character: Who = None, hinders: Hinders = None
) -> Reply | Form:
    """Say what a Wound is, and what it hinders."""
    return harm.describe_wound(table, character, name, to, hinders)


@action("classic.wound.rename", game=KEY)
def rename_by_control(
    table: Table, character: str, name: str, to: str | None = None, hinders: Hinders = None
) -> Reply | Form:
    harm.require_wound(table, character, name)
    return harm.describe_wound(table, character, name, to, hinders)


@wounds.command()
def heal(
    table: Table,
    name: WoundName = None,
    scar: Annotated[str | None, Option("A Trait that it leaves behind")] = None,
    character: Whom = None,
) -> Reply:
    """Remove a Wound, when the story allows."""
    return harm.heal(table, character, name, scar)


@action("classic.wound.heal", game=KEY)
def heal_by_control(table: Table, character: str, name: str, scar: str | None = None) -> Reply:
    harm.require_wound(table, character, name)
    return harm.heal(table, character, name, scar)


@group.command()
def adjust(
    table: Table,
    character: Whom = None,
    stamina: Annotated[int | None, Option("Stamina left", most=100)] = None,
    max_stamina: Annotated[int | None, Option("The length of the Stamina track", most=100)] = None,
    wound_slots: Annotated[int | None, Option("How many Wounds they can bear", most=100)] = None,
    state: Annotated[State | None, Option("Whether they are on their feet")] = None,
) -> Reply:
    """Set a character's tracks, or settle their fate (GM)."""
    return edits.adjust(
        table, character, Character, lambda sheet: rules.adjust(sheet, stamina, max_stamina, wound_slots, state)
    )
