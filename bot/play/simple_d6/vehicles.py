"""Mounts and vehicles."""

from dataclasses import replace

from bot.rules.refusal import NotAllowed, Refusal
from bot.rules.simple_d6 import task, transports
from bot.rules.simple_d6.character import SPEED, Character, find_track
from bot.rules.simple_d6.roll import throw
from bot.rules.simple_d6.situation import Situation
from bot.table.table import Table
from bot.views.card import row
from bot.views.reply import Reply
from bot.views.simple_d6 import phrases
from bot.views.simple_d6.roll import tell_task
from bot.views.text import bold, small


def board(table: Table, sheet: Character, vehicle: str, situation: Situation, *, driver: bool) -> Reply:
    ride = table.target(vehicle, Character)
    seated = transports.board(table.campaign, sheet, ride, driving=driver)
    telling = table.telling()
    if driver and transports.takes_over(table.campaign, sheet, ride):
        setup = task.prepare(table.campaign, sheet, replace(situation, advanced=True))
        roll = throw(setup.hand, table.dice)
        telling.show(ride)
        tell_task(telling, setup, roll, f"Taking over {ride.name}")
        if not roll.dos:
            return telling.reply(hidden=situation.hidden)
    elif driver and not table.controls(ride):
        raise NotAllowed(f"{ride.name} is not yours to drive. Ride as a passenger, or ask a GM to seat you.")
    table.save(*seated)
    said = [f"{bold(sheet.name)} {'drives' if driver else 'rides on'} {bold(ride.name)}."]
    if driver:
        said.append(small("Attacks on a driver are at −1."))
    if table.campaign.is_secret(sheet) and not table.dice.rolled:
        telling.confide(*said)
    else:
        telling.show(ride)
        telling.say(*said)
    return telling.reply(hidden=situation.hidden)


def leave(table: Table, sheet: Character) -> Reply:
    table.save(transports.leave(sheet))
    return table.about(sheet, f"{bold(sheet.name)} is on foot again.")


def _ride(table: Table, vehicle: str | None) -> Character:
    if vehicle:
        return table.target(vehicle, Character)
    sheet = table.controlled(None, Character)
    if sheet.seat is None:
        raise Refusal(f"{sheet.name} is on foot. Take a seat with /sd6 vehicle board, or add the vehicle option.")
    return table.sheet(sheet.seat.vehicle, Character)


def accelerate(table: Table, vehicle: str | None) -> Reply:
    ride = _ride(table, vehicle)
    if not table.controls(transports.driver(table.campaign, ride) or ride):
        raise NotAllowed(f"Only whoever drives {ride.name}, or a GM, can do that.")
    faster, *pilot = transports.accelerate(table.campaign, ride)
    table.save(faster, *pilot)
    telling = table.telling()
    telling.event(ride, f"{bold(ride.name)} picks up speed.")
    telling.detail(ride, row(bold(ride.name), phrases.hp(find_track(faster, SPEED))))
    return telling.reply()
