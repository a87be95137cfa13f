"""A massed unit's Morale."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import task
from bot.rules.simple_d6.character import Character, require_in_play, with_track
from bot.rules.simple_d6.roll import Roll, throw
from bot.rules.simple_d6.task import Factor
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


def shift(unit: Character, amount: int) -> Character:
    """A gain past the maximum raises the maximum."""
    troop = troop_of(unit)
    morale = max(troop.morale + amount, -troop.max_morale)
    return replace(unit, troop=replace(troop, morale=morale, max_morale=max(troop.max_morale, morale)))


def _losses(side: Sequence[Character]) -> int:
    return sum(max(troop_of(unit).counted - unit.standing, 0) for unit in side)


def reckon(side: Sequence[Character], enemy: Sequence[Character]) -> list[tuple[Character, list[Factor]]]:
    """The Morale damage that each unit of `side` takes at the end of a turn."""
    worse, fear = _losses(side) > _losses(enemy), max(troop_of(unit).fear * unit.in_play for unit in enemy)
    reckoned = []
    for unit in side:
        troop = troop_of(unit)
        streak, heavy = (troop.streak + 1) * worse, 10 * (troop.mark - unit.standing) >= troop.mark > unit.standing
        factors = [Factor("more fallen", -streak), Factor("Fear", -fear), Factor("heavy losses", _HEAVY_LOSSES * heavy)]
        mark = unit.standing if heavy else max(troop.mark, unit.standing)
        counted = replace(unit, troop=replace(troop, streak=streak, counted=unit.standing, mark=mark))
        reckoned.append((shift(counted, task.total(factors)), [each for each in factors if each.amount]))
    return reckoned


def _regrouped(unit: Character, morale: int, step: int) -> Character:
    troop, standing = troop_of(unit), unit.standing
    fresh = replace(troop, morale=morale, zones=troop.zones + step, streak=0, counted=standing, mark=standing)
    return replace(unit, troop=fresh)


def retreat(campaign: Campaign, unit: Character, leadership: int, dice: Dice) -> Retreat:
    """In good order it rallies for DoS+1. A rout costs a member for each point below 0, and ends at Morale 0."""
    troop, track = troop_of(unit), unit.tracks[0]
    require_in_play(unit)
    if troop.zones == 0:
        return Retreat(_regrouped(unit, troop.morale, -1))
    if troop.morale < 0:
        thinned = with_track(unit, replace(track, hp=max(track.hp + troop.morale * troop.each, 0)))
        return Retreat(_regrouped(thinned, 0, -1), casualties=unit.standing - thinned.standing)
    rally = throw(task.bare_hand(campaign, 1 + leadership), dice)
    return Retreat(_regrouped(unit, min(troop.morale + rally.dos + 1, troop.max_morale), -1), rally)


def advance(unit: Character) -> Character:
    troop = troop_of(unit)
    require_in_play(unit)
    if troop.morale <= 0:
        raise Refusal(f"{unit.name} has no Morale left, and has to fall back: /sd6 unit retreat.")
    return _regrouped(unit, troop.max_morale, 1)
