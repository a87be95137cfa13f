"""Changing a die after the roll. The button takes the roll back, and runs it again with one die made a 6."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bot.rules import upkeep
from bot.rules.campaign import Campaign, Charter
from bot.rules.clock import Clock
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import harm, house
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.roll import Hand, Roll, Thrown, fated, throw
from bot.rules.values import Json, dump, load
from bot.table.actions import ACTIONS, action
from bot.table.table import Table
from bot.views.reply import Button, Reply, Telling
from bot.views.text import small

Fated = list[Thrown] | None
"""The dice of a roll that Fate has changed. Only the button passes them."""


def _fingerprint(campaign: Campaign, ids: Sequence[str]) -> str:
    sheets = [dump(campaign.sheets[key]) if key in campaign.sheets else None for key in ids]
    moment = [dump(campaign.record(Clock)), campaign.record(Order).turn, campaign.record(Charter).rules]
    return hashlib.sha256(json.dumps([sheets, moment], sort_keys=True).encode()).hexdigest()


@dataclass(frozen=True)
class Throw:
    """The rolls of one command, and the campaign as it stood before them."""

    before: Campaign
    rolls: Sequence[Roll]
    changed: bool

    def offer(self, table: Table, telling: Telling, command: str, args: Mapping[str, object], *ids: str) -> None:
        """Call once all is saved. `ids` are the roller, then every other sheet that the roll bore on."""
        roller = table.sheet(ids[0], Character)
        if self.changed:
            telling.say(small("Fate turned a die into a 6. This replaces the earlier roll."))
            telling.detail(roller, small(f"Fate {roller.fate}"))
        if not (house.on(table.campaign, house.FATE) and roller.fate and (better := fated(self.rolls))):
            return
        stored = {
            "command": command,
            "args": {**args, "character": roller.id, "fated": [roll.faces for roll in better]},
            "before": [dump(self.before.sheets[key]) for key in ids],
            "mark": _fingerprint(upkeep.settle(table.campaign), ids),
        }
        telling.detail(roller, controls=[Button("Fate: make a die a 6", "sd6.tempt", stored, secret=True)])


def roll(table: Table, hands: Sequence[Hand], faces: Fated) -> Throw:
    """Call before saving anything."""
    if faces is None:
        return Throw(table.campaign, [throw(hand, table.dice) for hand in hands], changed=False)
    return Throw(table.campaign, [Roll(*pair) for pair in zip(hands, faces, strict=True)], changed=True)


@action("sd6.tempt", game=KEY)
def tempt(table: Table, command: str, args: Json, before: list[Json], mark: str) -> Reply:
    roller, *others = sheets = [load(Character, each) for each in before]
    table.require_control(table.sheet(roller.id, Character))
    if mark != _fingerprint(table.campaign, [sheet.id for sheet in sheets]):
        raise Refusal("That is out of date: play has moved on since that roll, so Fate can no longer change it.")
    table.save(*others, harm.spend_fate(table.campaign, roller))
    reply: Reply = ACTIONS[command].run(table, **ACTIONS[command].convert(args))
    return reply
