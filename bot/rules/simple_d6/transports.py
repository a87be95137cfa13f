"""Mounts and vehicles: who rides, who drives, and Speed."""

from dataclasses import replace

from bot.rules.campaign import Campaign
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import harm
from bot.rules.simple_d6.character import (
    COMBAT,
    DURABILITY,
    SPEED,
    Character,
    Seat,
    Track,
    find_track,
    require_able,
    require_in_play,
)

TRACKS = (Track(name=DURABILITY), Track(name=SPEED))


def riders(campaign: Campaign, vehicle: Character) -> list[Character]:
    return [sheet for sheet in campaign.all(Character) if sheet.seat and sheet.seat.vehicle == vehicle.id]


def driver(campaign: Campaign, vehicle: Character) -> Character | None:
    return next((sheet for sheet in riders(campaign, vehicle) if sheet.seat and sheet.seat.driving), None)


def is_down(sheet: Character) -> bool:
    return not sheet.in_play or (sheet.track(COMBAT) or sheet.tracks[0]).hp <= 0


def require_transport(vehicle: Character) -> None:
    if not vehicle.is_transport:
        raise Refusal(f"{vehicle.name} is neither a mount nor a vehicle. Make one with /character create and its kind.")
    require_in_play(vehicle)


def board(campaign: Campaign, sheet: Character, vehicle: Character, *, driving: bool) -> list[Character]:
    """The rider, then any driver who becomes a passenger."""
    require_transport(vehicle)
    require_in_play(sheet)
    seat = Seat(vehicle=vehicle.id, driving=driving)
    if sheet.is_transport:
        raise Refusal(f"{sheet.name} is a transport too, and cannot ride. Add the character option.")
    if sheet.seat == seat:
        raise Refusal(f"{sheet.name} has that seat on {vehicle.name} already.")
    ousted = driver(campaign, vehicle) if driving else None
    seated = [replace(sheet, seat=seat)]
    if ousted:
        seated.append(replace(ousted, seat=Seat(vehicle=vehicle.id)))
    return seated


def accelerate(campaign: Campaign, vehicle: Character) -> list[Character]:
    """The transport, then its driver if that took their turn in a running order."""
    require_transport(vehicle)
    if is_down(vehicle):
        raise Refusal(f"{vehicle.name} has no Durability left, and cannot go on. /sd6 heal mends it.")
    pilot = driver(campaign, vehicle)
    if pilot is None or is_down(pilot):
        raise Refusal(f"{vehicle.name} needs a driver. Take the seat with /sd6 vehicle board.")
    require_able(pilot)
    fighting = campaign.record(Order).fighter(pilot.id) is not None
    if fighting and pilot.rested:
        raise Refusal(f"That takes a whole turn, and {pilot.name} has spent this one. Pass it on with /turn next.")
    faster = harm.concentrate(campaign, vehicle, find_track(vehicle, SPEED))
    return [faster, replace(pilot, rested=True)] if fighting else [faster]


def takes_over(campaign: Campaign, sheet: Character, vehicle: Character) -> bool:
    """Whether a passenger would be taking the seat of a fallen driver, which is an advanced task."""
    pilot = driver(campaign, vehicle)
    return pilot is not None and is_down(pilot) and sheet.seat == Seat(vehicle=vehicle.id)


def leave(sheet: Character) -> Character:
    if sheet.seat is None:
        raise Refusal(f"{sheet.name} is on foot already. /sd6 vehicle board takes a seat.")
    return replace(sheet, seat=None)
