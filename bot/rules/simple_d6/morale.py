"""A massed unit's Morale."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.notation import whole_number
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import task
from bot.rules.simple_d6.character import Character, require_in_play, with_track
from bot.rules.simple_d6.roll import Roll, throw
from bot.rules.simple_d6.task import Factor, Setup, Situation
from bot.rules.simple_d6.units import troop_of

STARTING = 5
EVENTS = (
    Factor("Outnumbering", 1),
    Factor("Reinforcements", 1),
    Factor("Other advantage", 1),
    Factor("Inspired", 1),
    Factor("Heroic deed", 3),
    Factor("Objective or asset gone", -3),
)
_HEAVY_LOSSES = -2


@dataclass(frozen=True)
class Retreat:
    unit: Character
    rally: Roll | None = None
    casualties: int = 0
    setup: Setup | None = None


def shift(unit: Character, amount: int) -> Character:
    """A gain past the maximum raises the maximum."""
    troop = troop_of(unit)
    morale = max(troop.morale + amount, -troop.max_morale)
    return replace(unit, troop=replace(troop, morale=morale, max_morale=max(troop.max_morale, morale)))


def massed(side: Sequence[Character]) -> list[Character]:
    """The units of a side, which must have one. Its heroes have no Morale."""
    found = [sheet for sheet in side if sheet.troop]
    if not found:
        raise Refusal("Each side needs a massed unit, since only those have Morale. See /sd6 unit create.")
    return found


def _losses(side: Sequence[Character]) -> int:
    return sum(max(troop_of(unit).counted - unit.standing, 0) for unit in side)


def reckon(side: Sequence[Character], enemy: Sequence[Character]) -> list[tuple[Character, list[Factor]]]:
    """The Morale damage that each unit of `side` takes at the end of a turn."""
    worse = _losses(side) > _losses(enemy)
    fear = max(troop_of(unit).fear if unit.in_play else 0 for unit in enemy)
    reckoned = []
    for unit in side:
        troop = troop_of(unit)
        streak = troop.streak + 1 if worse else 0
        heavy = 10 * (troop.mark - unit.standing) >= troop.mark > unit.standing
        factors = [Factor("more fallen", -streak), Factor("Fear", -fear)]
        if heavy:
            factors.append(Factor("heavy losses", _HEAVY_LOSSES))
        mark = unit.standing if heavy else max(troop.mark, unit.standing)
        counted = replace(unit, troop=replace(troop, streak=streak, counted=unit.standing, mark=mark))
        reckoned.append((shift(counted, task.total(factors)), task.effective(factors)))
    return reckoned


def _regrouped(unit: Character, morale: int, step: int) -> Character:
    troop = troop_of(unit)
    standing = unit.standing
    fresh = replace(troop, morale=morale, zones=troop.zones + step, streak=0, counted=standing, mark=standing)
    return replace(unit, troop=fresh)


def retreat(
    campaign: Campaign, unit: Character, leadership: int, dice: Dice, situation: Situation | None = None
) -> Retreat:
    """In good order it rallies for DoS+1. A rout costs a member for each point below 0, and ends at Morale 0."""
    troop = troop_of(unit)
    track = unit.tracks[0]
    require_in_play(unit)
    if troop.zones == 0:
        return Retreat(_regrouped(unit, troop.morale, -1))
    if troop.morale < 0:
        thinned = with_track(unit, replace(track, hp=max(track.hp + troop.morale * troop.each, 0)))
        return Retreat(_regrouped(thinned, 0, -1), casualties=unit.standing - thinned.standing)
    # Its training is in fighting. Only Leadership helps it rally.
    led = replace(situation or Situation(), dice=leadership, forced=True)
    setup = task.gather(campaign, replace(unit, training=0), led, goes_by=["Rally"])
    rally = throw(setup.hand, dice)
    return Retreat(_regrouped(unit, min(troop.morale + rally.dos + 1, troop.max_morale), -1), rally, setup=setup)


def advance(unit: Character) -> Character:
    """It also brings back a unit that was defeated for want of ground."""
    troop = troop_of(unit)
    if troop.zones < 0 and unit.standing:
        return _regrouped(unit, troop.max_morale, 1)
    require_in_play(unit)
    if troop.morale <= 0:
        raise Refusal(f"{unit.name} has no Morale left, and has to fall back: /sd6 unit retreat.")
    return _regrouped(unit, troop.max_morale, 1)


def read_event(typed: str) -> Factor:
    """One of the book's events, or a plain number."""
    amount = whole_number(typed)
    if amount is not None and abs(amount) < 100:
        return Factor("by the GM", amount)
    return names.find(typed, EVENTS, "Morale event")
