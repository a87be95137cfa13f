"""/sd6 vehicle"""

from dataclasses import replace
from typing import Annotated

from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import task, transports
from bot.rules.simple_d6.character import SPEED, Character, Seat, find_track
from bot.rules.simple_d6.roll import throw
from bot.rules.simple_d6.task import Situation
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.reply import Reply, Telling
from bot.views.simple_d6.roll import tell_task
from bot.views.simple_d6.sheet import hp
from bot.views.text import bold, dots, small
from cogs.sd6 import group
from cogs.sd6.options import Hidden, Using, Who

vehicles = group.group("vehicle", "Mounts and vehicles")


def _transports(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, sheet.kind.value) for sheet in table.known(Character) if sheet.is_transport]


def _announce(table: Table, telling: Telling, sheet: Character, text: str) -> None:
    (telling.confide if table.campaign.is_secret(sheet) and not table.dice.rolled else telling.say)(text)


@vehicles.command()
def board(
    table: Table,
    vehicle: Annotated[str, Option("Which mount or vehicle", _transports)],
    driver: Annotated[bool, Option("As its driver")] = False,
    using: Using = None,
    character: Who = None,
    hidden: Hidden = False,
) -> Reply:
    """Ride, drive, or take over from a fallen driver."""
    campaign, sheet, ride = table.campaign, table.controlled(character, Character), table.target(vehicle, Character)
    seated, telling = transports.board(campaign, sheet, ride, driving=driver), table.telling()
    if seated[1:] and transports.is_down(seated[1]) and sheet.seat == Seat(vehicle=ride.id):
        setup = task.prepare(campaign, sheet, Situation(using, advanced=True))
        roll = throw(setup.hand, table.dice)
        tell_task(telling, setup, roll, f"Taking over {ride.name}")
        if not roll.dos:
            return telling.reply(hidden=hidden)
    elif driver and not table.controls(ride):
        raise Refusal(f"{ride.name} is not yours to drive. Ride as a passenger, or ask a GM to seat you.")
    table.save(*seated)
    _announce(table, telling, sheet, f"{bold(sheet.name)} {'drives' if driver else 'rides on'} {bold(ride.name)}.")
    _announce(table, telling, sheet, small("Attacks on a driver are at −1.") * driver)
    return telling.reply(hidden=hidden)


@vehicles.command()
def leave(table: Table, character: Who = None) -> Reply:
    """Get off a mount or a vehicle."""
    sheet = table.controlled(character, Character)
    if sheet.seat is None:
        raise Refusal(f"{sheet.name} is on foot already. /sd6 vehicle board takes a seat.")
    table.save(replace(sheet, seat=None))
    return table.about(sheet, f"{bold(sheet.name)} is on foot again.")


@vehicles.command()
def accelerate(
    table: Table, vehicle: Annotated[str | None, Option("Which (default: the one you drive)", _transports)] = None
) -> Reply:
    """Spend a turn regaining Speed."""
    if vehicle:
        ride = table.target(vehicle, Character)
    elif (sheet := table.controlled(None, Character)).seat:
        ride = table.sheet(sheet.seat.vehicle, Character)
    else:
        raise Refusal(f"{sheet.name} is on foot. Take a seat with /sd6 vehicle board, or add the vehicle option.")
    if not table.controls(transports.driver(table.campaign, ride) or ride):
        raise Refusal(f"Only whoever drives {ride.name}, or a GM, can do that.")
    faster, *pilot = transports.accelerate(table.campaign, ride)
    table.save(faster, *pilot)
    telling = table.telling()
    telling.event(ride, f"{bold(ride.name)} picks up speed.")
    telling.detail(ride, dots(bold(ride.name), hp(find_track(faster, SPEED))))
    return telling.reply()
