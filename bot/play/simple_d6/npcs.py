"""Making foes from the GM's tables."""

from dataclasses import replace

from bot.rules import names
from bot.rules.game import Draft
from bot.rules.sheet import Kind
from bot.rules.simple_d6 import opponents
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.game import GAME
from bot.rules.simple_d6.tables import POWER_LEVELS, TOUGHNESS, TRAINING
from bot.rules.values import new_id
from bot.table.table import Table
from bot.views.reply import Audience, Reply, told
from bot.views.simple_d6.sheet import whole
from bot.views.text import bold, listed


def recruit(table: Table, name: str) -> Character:
    return GAME.new_sheet(Draft(new_id(), name, Kind.NPC), table.campaign)


def create(
    table: Table,
    name: str,
    difficulty: str,
    skill: str,
    power: str | None,
    hp: int | None,
    dos: int | None,
    number: int,
) -> Reply:
    table.require_gm("make NPCs")
    toughness = names.find(difficulty, TOUGHNESS, "difficulty")
    training = names.find(skill, TRAINING, "skill level")
    might = names.find(power, POWER_LEVELS, "Power level") if power else None
    called = names.numbered(name, number, table.campaign.all(Character))
    made = [opponents.outfit(table.campaign, recruit(table, each), toughness, training, might, hp) for each in called]
    made = [replace(sheet, fixed_dos=dos, concept=f"{toughness.name}, {training.name}") for sheet in made]
    table.save(*made)
    head = f"{listed(bold(sheet.name) for sheet in made)} {'join' if number > 1 else 'joins'} the story"
    return told(f"{head}, known only to the GM for now.", *whole(table.campaign, made[0]), audience=Audience.PRIVATE)
