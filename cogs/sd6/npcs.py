"""/sd6 npc"""

from typing import Annotated

from bot.play.simple_d6 import npcs
from bot.rules.simple_d6.tables import POWER_LEVELS, TOUGHNESS, TRAINING
from bot.table.actions import Option, Suggestions
from bot.table.table import Table
from bot.views.reply import Reply
from bot.views.text import count
from cogs.sd6 import group
from cogs.sd6.options import NewName


def _toughness(*_: object) -> Suggestions:
    return [(row.name, f"{row.hp} HP, Def {row.defense}") for row in TOUGHNESS]


def _training(*_: object) -> Suggestions:
    return [(rank.name, count(rank.number, "Skill")) for rank in TRAINING]


def _might(*_: object) -> Suggestions:
    return [(rank.name, f"a level {rank.number} Power") for rank in POWER_LEVELS]


@group.command()
def npc(
    table: Table,
    name: NewName,
    difficulty: Annotated[str, Option("How hard to beat", _toughness)],
    skill: Annotated[str, Option("How many Skills count in its rolls", _training)] = TRAINING[0].name,
    power: Annotated[str | None, Option("Power level", _might)] = None,
    hp: Annotated[int | None, Option("HP within the difficulty's range", least=1, most=1000)] = None,
    dos: Annotated[int | None, Option("Attack for this DoS, without a roll", most=100)] = None,
    count: Annotated[int, Option("How many", least=1, most=25)] = 1,
) -> Reply:
    """Make foes from the tables (GM)."""
    return npcs.create(table, name, difficulty, skill, power, hp, dos, count)
