"""/sd6 vehicle"""

from typing import Annotated

from bot.play.simple_d6 import vehicles
from bot.rules.simple_d6.character import (
    Character,
)
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.sd6 import group
from cogs.sd6.options import ExtraDice, Hidden, Note, Penalty, Using, Who, situated

transport = group.group("vehicle", "Mounts and vehicles")


def _transports(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, sheet.kind.value) for sheet in table.known(Character) if sheet.is_transport]


@transport.command()
def board(
    table: Table,
    vehicle: Annotated[str, Option("Which mount or vehicle", _transports)],
    driver: Annotated[bool, Option("As its driver")] = False,
    using: Using = None,
    character: Who = None,
    hidden: Hidden = False,
    dice: ExtraDice = 0,
    penalty: Penalty = 0,
    note: Note = None,
) -> Reply:
    """Ride, drive, or take over from a fallen driver."""
    situation = situated(table, using, dice, penalty, note, hidden=hidden)
    return vehicles.board(table, table.controlled(character, Character), vehicle, situation, driver=driver)


@transport.command()
def leave(table: Table, character: Who = None) -> Reply:
    """Get off a mount or a vehicle."""
    return vehicles.leave(table, table.controlled(character, Character))


@transport.command()
def accelerate(
    table: Table, vehicle: Annotated[str | None, Option("Which (default: the one you drive)", _transports)] = None
) -> Reply:
    """Spend a turn regaining Speed."""
    return vehicles.accelerate(table, vehicle)
