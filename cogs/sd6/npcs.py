"""/sd6 npc"""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.game import Draft
from bot.rules.sheet import Kind
from bot.rules.simple_d6 import opponents
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.game import GAME
from bot.rules.simple_d6.tables import POWER_LEVELS, TOUGHNESS, TRAINING
from bot.rules.values import new_id
from bot.table.actions import Option, Suggestions
from bot.table.table import Table
from bot.views.reply import Reply, private
from bot.views.simple_d6 import sheet as views
from bot.views.text import bold, count, lines, listed
from cogs.sd6 import group
from cogs.sd6.options import NewName


def _toughness(*_: object) -> Suggestions:
    return [(row.name, f"{row.hp} HP, Def {row.defense}") for row in TOUGHNESS]


def _training(*_: object) -> Suggestions:
    return [(rank.name, count(rank.number, "Skill")) for rank in TRAINING]


def _might(*_: object) -> Suggestions:
    return [(rank.name, f"a level {rank.number} Power") for rank in POWER_LEVELS]


def recruit(table: Table, name: str) -> Character:
    return GAME.new_sheet(Draft(new_id(), name, Kind.NPC), table.campaign)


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
    table.require_gm("make NPCs")
    toughness, training = names.find(difficulty, TOUGHNESS, "difficulty"), names.find(skill, TRAINING, "skill level")
    might = names.find(power, POWER_LEVELS, "Power level") if power else None
    called = names.numbered(name, count, table.campaign.all(Character))
    made = [opponents.outfit(table.campaign, recruit(table, each), toughness, training, might, hp) for each in called]
    made = [replace(sheet, fixed_dos=dos, concept=f"{toughness.name}, {training.name}") for sheet in made]
    table.save(*made)
    head = f"{listed(bold(sheet.name) for sheet in made)} {'join' if made[1:] else 'joins'} the story"
    return private(lines(f"{head}, known only to the GM for now.", views.whole(table.campaign, made[0])))
