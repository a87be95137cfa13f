"""Strain, Scars, Conditions and recovery."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import cast

from bot.rules import clock, names
from bot.rules.axiom.character import (
    MAX_SCARS,
    Character,
    Condition,
    Duration,
    Immunity,
    Special,
    require_present,
    with_track,
)
from bot.rules.clock import Span, Unit
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal
from bot.rules.values import Count, value

MAX_BLOW = 100

ScarRoll = Callable[[], tuple[int, ...]]


@value
class Blow:
    strain: Count = 0
    condition: Condition | None = None


@dataclass(frozen=True)
class Hurt:
    sheet: Character
    blow: Blow
    """What got through."""
    scar: tuple[int, ...] = ()
    """The Scar roll, if it came to one."""
    specials: tuple[Special, ...] = ()
    """The Special Traits, of either side, that changed the blow."""


@dataclass(frozen=True)
class Healing:
    sheet: Character
    healed: int
    revived: bool


def scar_roll(dice: Dice) -> ScarRoll:
    return lambda: dice.pool(2)


def at_risk(strain: int | None, condition: Condition | None) -> Blow:
    """What a hazard threatens: 1 Strain, unless something else is named."""
    if strain or condition:
        return Blow(strain=strain or 0, condition=condition)
    return Blow(strain=1)


def chance_to_stay(scars: int) -> Fraction:
    """That the higher of two dice beats the number of Scars."""
    return 1 - Fraction(scars, 6) ** 2


def with_conditions(sheet: Character, conditions: tuple[Condition, ...]) -> Character:
    if conditions == sheet.health.conditions:
        return sheet
    return replace(sheet, health=replace(sheet.health, conditions=conditions))


def suffer(sheet: Character, blow: Blow, roll_scar: ScarRoll) -> Hurt:
    """One hit. However far it runs past the last slot, it gives one Scar."""
    require_present(sheet)
    if blow.condition:
        sheet = with_conditions(sheet, names.put(sheet.health.conditions, blow.condition))
    marked = sheet.health.strain + blow.strain
    if sheet.is_npc or marked <= sheet.slots:
        return Hurt(with_track(sheet, min(marked, sheet.slots), sheet.slots), blow)
    scars = min(sheet.health.scars + 1, MAX_SCARS)
    faces = roll_scar()
    health = replace(sheet.health, strain=sheet.slots, scars=scars, incapacitated=True, removed=max(faces) <= scars)
    return Hurt(replace(sheet, health=health), blow, faces)


def blow_of(attacker: Character, condition: Condition | None, *, critical: bool) -> tuple[Blow, tuple[Special, ...]]:
    """What a hit inflicts before any defence, and the Special Trait that made it worse."""
    extra = 1 if critical else 0
    if condition:
        return Blow(strain=extra, condition=condition), ()
    fierce = sorted((s for s in attacker.active_specials if s.deals > 1), key=lambda special: -special.deals)[:1]
    strain = fierce[0].deals if fierce else 1
    return Blow(strain=strain + extra), tuple(fierce)


def strike(
    attacker: Character, target: Character, condition: Condition | None, roll_scar: ScarRoll, *, critical: bool
) -> Hurt:
    blow, specials = blow_of(attacker, condition, critical=critical)
    for special in target.active_specials:
        lessened = Blow(
            strain=0 if special.immune in (Immunity.STRAIN, Immunity.BOTH) else max(blow.strain - special.absorbs, 0),
            condition=None if special.immune in (Immunity.CONDITIONS, Immunity.BOTH) else blow.condition,
        )
        if lessened != blow:
            blow = lessened
            specials = (*specials, special)
    return replace(suffer(target, blow, roll_scar), specials=specials)


def defences(sheet: Character) -> list[Special]:
    """The Special Traits that lessen an attack on the sheet."""
    return [special for special in sheet.active_specials if special.absorbs or special.immune is not Immunity.NOTHING]


def heal(sheet: Character, amount: int) -> Healing:
    require_present(sheet)
    healed = min(amount, sheet.health.strain)
    after = with_track(sheet, sheet.health.strain - healed, sheet.slots)
    return Healing(after, healed, sheet.health.incapacitated and not after.health.incapacitated)


def require_hurt(sheet: Character) -> None:
    require_present(sheet)
    if not sheet.health.strain:
        raise Refusal(f"{sheet.name} is at Strain 0/{sheet.slots}, so there is nothing to heal.")


def downtime(sheet: Character, *, skilled: bool) -> Healing:
    return heal(sheet, 2 if skilled else 1)


def unit_for(span: Span | None) -> Unit | None:
    """What ends a Condition that lasts so long. Nothing does if it outlasts an Act."""
    return next((unit for unit in Unit if span and unit.ends(span)), None)


def lasting(condition: Condition, span: Span | None, beats: int | None = None) -> Condition:
    """The Condition, with its time starting now."""
    unit = unit_for(span)
    lasts = cast("Duration", Span(unit)) if unit else None
    return replace(condition, lasts=lasts, beats=beats or 1, counting=False)


def carried_over(old: Character, new: Character) -> tuple[Character, list[str]]:
    """`new` with the Scars and Conditions that play has left on `old`, and a line about each."""
    kept = [each for each in old.health.conditions if not names.same(each.name, new.health.conditions)]
    notes = [f"The Condition {each.name} stays. End it with /aspect remove." for each in kept]
    if old.health.scars > new.health.scars:
        notes.append("Scars are for the GM to take away, so they stay as they were.")
    scars = max(old.health.scars, new.health.scars)
    return replace(new, health=replace(new.health, scars=scars, conditions=(*new.health.conditions, *kept))), notes


def lapse(sheet: Character, unit: Unit) -> tuple[Character, list[Condition]]:
    """The sheet without the Conditions that a new `unit` ends, and those."""
    kept, ended = clock.elapse(sheet.health.conditions, unit)
    return with_conditions(sheet, kept), ended
