"""Figures that a GM sets by hand."""

from dataclasses import dataclass, replace

from bot.rules import tracks
from bot.rules.axiom.attributes import Attribute
from bot.rules.axiom.character import PLAYER_SLOTS, Character, with_track
from bot.rules.refusal import Refusal


@dataclass(frozen=True)
class Figures:
    """One that is None stays as it is."""

    power: int | None = None
    wealth: int | None = None
    strain: int | None = None
    slots: int | None = None
    scars: int | None = None
    removed: bool | None = None


def adjusted(sheet: Character, figures: Figures) -> Character:
    if figures.slots and not sheet.is_npc:
        raise Refusal(f"A player character always has {PLAYER_SLOTS} Strain slots. Leave out slots.")
    free, slots = tracks.adjusted(sheet.slots - sheet.health.strain, sheet.slots, None, figures.slots)
    sheet = with_track(sheet, slots - free if figures.strain is None else figures.strain, slots)
    if figures.scars is not None:
        sheet = replace(sheet, health=replace(sheet.health, scars=figures.scars))
    if figures.removed is not None:
        sheet = replace(sheet, health=replace(sheet.health, removed=figures.removed))
    if figures.power is not None:
        sheet = replace(sheet, power=figures.power)
    if figures.wealth is not None:
        sheet = replace(sheet, wealth=figures.wealth, choosing_wealth=False)
    return sheet


def with_attribute(sheet: Character, attribute: Attribute, modifier: int) -> Character:
    figures = list(sheet.attributes)
    figures[attribute.at] = modifier
    return replace(sheet, attributes=tuple(figures), attributes_unpicked=False)


def with_life(sheet: Character, life: str) -> Character:
    """`life` is a choice of `/adjust`. Whoever was down gets up with one slot healed, as the book has it."""
    health = sheet.health
    match life:
        case "alive":
            strain = health.strain - 1 if health.incapacitated else health.strain
            health = replace(health, strain=strain, incapacitated=False, removed=False)
        case "out":
            health = replace(health, strain=sheet.slots, incapacitated=True, removed=False)
        case "dead":
            health = replace(health, removed=True)
        case _:
            raise Refusal("In Axiom a character is alive, knocked out (incapacitated) or dead (removed from play).")
    return replace(sheet, health=health)
