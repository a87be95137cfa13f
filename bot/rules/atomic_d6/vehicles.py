"""Vehicles: their crews, their Fuel, and what their damage does to a pilot."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from bot.rules import names
from bot.rules.atomic_d6.character import Character, Life, Wound, require_living
from bot.rules.atomic_d6.modifiers import MALUS, Bearing
from bot.rules.atomic_d6.traits import Roller
from bot.rules.campaign import Campaign
from bot.rules.modifiers import Applies, Modifier, applies_to
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind, Sheet

PILOTING_FEATS = ("Pilot", "Driv", "Fly", "Flight", "Sail", "Steer", "Helm", "Navigat")
"""How the names of Feats that work a vehicle begin."""


def is_crew(vehicle: Character, sheet: Roller) -> bool:
    if vehicle.crew is not None:
        return sheet.id in vehicle.crew
    return sheet.kind is Kind.PLAYER and sheet.owner == vehicle.owner


def crew(campaign: Campaign, vehicle: Character) -> list[Character]:
    return [sheet for sheet in campaign.all(Character) if is_crew(vehicle, sheet)]


def crewed_by(campaign: Campaign, sheet: Roller) -> list[Character]:
    return [each for each in campaign.where(_is_vehicle, Character) if each.in_play and is_crew(each, sheet)]


def _is_vehicle(sheet: Sheet) -> bool:
    return sheet.kind is Kind.VEHICLE


def board(campaign: Campaign, vehicle: Character, sheet: Character) -> Character:
    require_living(sheet)
    if sheet.is_vehicle:
        raise Refusal(f"{sheet.name} is a vehicle, and cannot crew another.")
    if is_crew(vehicle, sheet):
        raise Refusal(f"{sheet.name} is already in the crew of {vehicle.name}.")
    return replace(vehicle, crew=(*(each.id for each in crew(campaign, vehicle)), sheet.id))


def leave(campaign: Campaign, vehicle: Character, sheet: Character) -> Character:
    if not is_crew(vehicle, sheet):
        raise Refusal(f"{sheet.name} is not in the crew of {vehicle.name}.")
    return replace(vehicle, crew=tuple(each.id for each in crew(campaign, vehicle) if each.id != sheet.id))


def is_piloting(feat: str) -> bool:
    return any(names.starts_a_word(stem, feat) for stem in PILOTING_FEATS)


def damage(campaign: Campaign, sheet: Roller, rolled: Collection[str]) -> Iterator[Modifier[Bearing]]:
    """A vehicle's Wounds hinder the Feats they name for its crew too. Naming all, or none, means piloting."""
    for vehicle in crewed_by(campaign, sheet):
        piloting = any(map(is_piloting, rolled))
        secret = campaign.is_secret(vehicle) and not campaign.is_secret(sheet)
        for wound in vehicle.wounds:
            named = [feat for feat in wound.hinders if names.key(feat) != "all"]
            applies = applies_to(rolled, wound.hinders if piloting else named)
            if piloting and not wound.hinders:
                applies = Applies.MAYBE
            yield Modifier(wound.name, "Malus", applies, MALUS, bearer=vehicle.name, secret=secret)


def burning_fuel(campaign: Campaign, sheet: Roller, feat: str) -> list[Character]:
    """The vehicles whose Fuel a roll may have used."""
    if isinstance(sheet, Character) and sheet.is_vehicle:
        return [sheet]
    crewed = crewed_by(campaign, sheet)
    return crewed if crewed and is_piloting(feat) else []


def refuel(vehicle: Character, amount: int) -> Character:
    require_living(vehicle)
    if vehicle.stamina == vehicle.max_stamina:
        raise Refusal(f"{vehicle.name} is already full: Fuel {vehicle.stamina}/{vehicle.max_stamina}.")
    return replace(vehicle, stamina=min(vehicle.stamina + amount, vehicle.max_stamina))


def repaired(vehicle: Character, damage: Wound | None) -> Character:
    """A wreck runs again once anything on it has been mended."""
    wounds = names.without(vehicle.wounds, damage) if damage else vehicle.wounds
    return replace(vehicle, wounds=wounds, life=Life.ALIVE)
