"""Fate changes a die after the roll: the roll is taken back, and runs again with one die made a 6."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from bot.rules import upkeep
from bot.rules.campaign import Campaign, Charter
from bot.rules.clock import Clock
from bot.rules.dice import Dice
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item
from bot.rules.simple_d6 import harm, house
from bot.rules.simple_d6.character import Character, Crowd, Effect, Gear, Seat, Track, Trait, Troop
from bot.rules.simple_d6.powers import Power, Purchase
from bot.rules.simple_d6.roll import Hand, Roll, Thrown, fated, throw
from bot.rules.values import Json, dump

_FIRST_FIELDS: dict[type, set[str]] = {
    Character: {
        *("id", "name", "kind", "owner", "concept", "items", "tracks", "moved_hp", "traits", "powers", "effects"),
        *("gear", "xp", "wealth", "income", "fate", "karma", "training", "fixed_dos", "initiative", "rested"),
        *("seat", "crowd", "troop"),
    },
    Item: {"name", "description", "count"},
    Effect: {"name", "kind", "amount", "aspect", "turns", "lingers", "seen"},
    Trait: {"name", "kind", "free"},
    Track: {"name", "hp", "most", "defense", "gritted"},
    Gear: {"name", "weapon", "grade", "uses", "spent", "daily", "power"},
    Power: {"name", "level", "effects", "aspect", "source", "pay", "label", "free"},
    Purchase: {"name", "times", "turns"},
    Seat: {"vehicle", "driving"},
    Crowd: {"rival", "aspect"},
    Troop: {"each", "weapon", "morale", "max_morale", "fear", "zones", "counted", "mark", "streak"},
}
"""What version 1.0 stored. Its posted buttons hold fingerprints, so a later field counts only once it is set."""


@dataclass(frozen=True)
class Rolled:
    """The rolls of one command, and the campaign as it stood before them."""

    before: Campaign
    rolls: Sequence[Roll]
    changed: bool


@dataclass(frozen=True)
class Chance:
    """What it takes to run a roll again."""

    faces: Sequence[Thrown]
    before: Sequence[Character]
    mark: str


def roll(campaign: Campaign, hands: Sequence[Hand], faces: Sequence[Thrown] | None, dice: Dice) -> Rolled:
    """`faces` are those of a roll that Fate has changed."""
    if faces is None:
        return Rolled(campaign, [throw(hand, dice) for hand in hands], changed=False)
    return Rolled(campaign, [Roll(*pair) for pair in zip(hands, faces, strict=True)], changed=True)


def chance(campaign: Campaign, rolled: Rolled, ids: Sequence[str]) -> Chance | None:
    """`campaign` is as the roll left it. `ids` are the roller, then every other sheet that the roll bore on."""
    roller = campaign.get(ids[0], Character)
    if not (roller and roller.fate and house.on(campaign, house.FATE)):
        return None
    better = fated(rolled.rolls)
    if not better:
        return None
    before = [sheet for key in ids if (sheet := rolled.before.get(key, Character))]
    return Chance([each.faces for each in better], before, fingerprint(upkeep.settle(campaign), ids))


def rewind(campaign: Campaign, before: Sequence[Character], mark: str) -> list[Character]:
    """The sheets as they stood before the roll. The roller comes last, a Fate point the poorer."""
    if mark != fingerprint(campaign, [sheet.id for sheet in before]):
        raise Refusal("That is out of date: play has moved on since that roll, so Fate can no longer change it.")
    roller, *others = before
    return [*others, harm.spend_fate(campaign, roller)]


def fingerprint(campaign: Campaign, ids: Sequence[str]) -> str:
    sheets = [_as_first_stored(campaign.sheets[key]) if key in campaign.sheets else None for key in ids]
    clock = campaign.record(Clock)
    time = {"act": clock.act, "sequence": clock.sequence, "scene": clock.scene, "beat": clock.beat}
    moment = [time, campaign.record(Order).turn, campaign.record(Charter).rules]
    return hashlib.sha256(json.dumps([sheets, moment], sort_keys=True).encode()).hexdigest()


def _as_first_stored(document: Any) -> Json:
    kept = _FIRST_FIELDS[type(document)] | dump(document, defaults=False).keys()
    stored = {name: each for name, each in dump(document).items() if name in kept}
    for name in stored:
        held = getattr(document, name)
        if type(held) in _FIRST_FIELDS:
            stored[name] = _as_first_stored(held)
        elif isinstance(held, tuple) and held and type(held[0]) in _FIRST_FIELDS:
            stored[name] = [_as_first_stored(entry) for entry in held]
    return stored
