"""/rest"""

from typing import Annotated

from bot.rules.atomic_d6 import rest
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.rest import Rations, Rest
from bot.table.actions import Group, Option
from bot.table.table import Table
from bot.views.atomic_d6.harm import needless_rest, tell_rest
from bot.views.reply import Reply, private
from cogs.common.atomic_d6 import GAME
from cogs.common.options import Who

group = Group("rest", "Eat and sleep", GAME)


def _rested(table: Table, outcome: Rest, *, meal: bool) -> Reply:
    if not (outcome.faces or outcome.implants):
        return private(needless_rest(outcome.sheet, meal=meal))
    table.save(outcome.sheet)
    telling = table.telling()
    tell_rest(telling, outcome, meal=meal)
    return telling.reply()


@group.command()
def eat(
    table: Table,
    rations: Annotated[Rations, Option("Poor rations restore Stamina only on a 6")] = Rations.NORMAL,
    character: Who = None,
    *,
    later: bool = False,
) -> Reply:
    """Eat and drink to recover Stamina. A robot's maintenance is its meal."""
    sheet = table.controlled(character, Character)
    return _rested(table, rest.eat(sheet, rations, table.dice, time_has_passed=later), meal=True)


@group.command()
def sleep(table: Table, character: Who = None, *, later: bool = False) -> Reply:
    """Sleep for a chance to heal each Minor Wound."""
    sheet = table.controlled(character, Character)
    return _rested(table, rest.sleep(sheet, table.dice, time_has_passed=later), meal=False)
