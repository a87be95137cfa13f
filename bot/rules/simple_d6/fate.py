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
from bot.rules.simple_d6 import harm, house
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.roll import Hand, Roll, Thrown, fated, throw
from bot.rules.values import Json, dump

_FIRST_FIELDS = {
    "": {
        *("id", "name", "kind", "owner", "concept", "items", "tracks", "moved_hp", "traits", "powers", "effects"),
        *("gear", "xp", "wealth", "income", "fate", "karma", "training", "fixed_dos", "initiative", "rested"),
        *("seat", "crowd", "troop"),
    },
    "items": {"name", "description", "count"},
    "effects": {"name", "kind", "amount", "aspect", "turns", "lingers", "seen"},
    "traits": {"name", "kind", "free"},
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


def _as_first_stored(document: Any, field: str = "") -> Json:
    kept = _FIRST_FIELDS[field] | dump(document, defaults=False).keys()
    stored = {name: each for name, each in dump(document).items() if name in kept}
    for name in stored.keys() & _FIRST_FIELDS.keys():
        stored[name] = [_as_first_stored(entry, name) for entry in getattr(document, name)]
    return stored
