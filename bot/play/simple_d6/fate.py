"""The button that spends a Fate point on a roll."""

from collections.abc import Mapping

from bot.rules.simple_d6 import fate
from bot.rules.simple_d6.character import (
    Character,
)
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.roll import Thrown
from bot.rules.values import Json, dump, load
from bot.table.actions import ACTIONS, action
from bot.table.table import Table
from bot.views.reply import Button, Reply, Telling
from bot.views.text import small

Fated = list[Thrown] | None
"""The dice of a roll that Fate has changed. Only the button passes them."""


def offer(
    table: Table, telling: Telling, rolled: fate.Rolled, command: str, args: Mapping[str, object], *ids: str
) -> None:
    """Call once all is saved. `ids` are the roller, then every other sheet that the roll bore on."""
    roller = table.sheet(ids[0], Character)
    if rolled.changed:
        telling.say(small("Fate turned a die into a 6. This replaces the earlier roll."))
        telling.detail(roller, small(f"Fate {roller.fate}"))
    chance = fate.chance(table.campaign, rolled, ids)
    if chance is None:
        return
    stored = {
        "command": command,
        "args": {**args, "character": roller.id, "fated": chance.faces},
        "before": [dump(sheet) for sheet in chance.before],
        "mark": chance.mark,
    }
    telling.detail(roller, controls=[Button("Fate: make a die a 6", "sd6.tempt", stored, secret=True)])


@action("sd6.tempt", game=KEY)
def tempt(table: Table, command: str, args: Json, before: list[Json], mark: str) -> Reply:
    sheets = [load(Character, each) for each in before]
    table.require_control(table.sheet(sheets[0].id, Character))
    table.save(*fate.rewind(table.campaign, sheets, mark))
    reply: Reply = ACTIONS[command].run(table, **ACTIONS[command].convert(args))
    return reply
