"""/classic roll, attack, defend and skirmish."""

from typing import Annotated

from bot.play.classic import rolls
from bot.play.options import Who, asked, known_characters
from bot.rules.classic.game import KEY
from bot.rules.classic.purpose import Purpose
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.classic import group
from cogs.classic.options import ChanceName, RollOptions, SkillName


@group.command()
def roll(
    table: Table, chance: ChanceName, skill: SkillName = None, character: Who = None, *, options: RollOptions
) -> Reply:
    """Make a Skill Roll, with the Atomic D6."""
    return rolls.roll_alone(table, rolls.roller(table, character), asked(table, skill, chance, options), Purpose.ROLL)


@group.command()
def attack(
    table: Table,
    chance: ChanceName,
    target: Annotated[str | None, Option("Who is offered the hit if it lands", known_characters)] = None,
    skill: SkillName = None,
    character: Who = None,
    *,
    options: RollOptions,
) -> Reply:
    """Roll to attack. The chance already allows for the target's armour and guard."""
    return rolls.attack(table, character, target, asked(table, skill, chance, options))


@group.command()
def defend(
    table: Table, chance: ChanceName, skill: SkillName = None, character: Who = None, *, options: RollOptions
) -> Reply:
    """Roll to defend. Each earlier defence in this Beat drops the chance a rung."""
    return rolls.roll_alone(table, rolls.able(table, character), asked(table, skill, chance, options), Purpose.DEFEND)


@group.command()
def skirmish(
    table: Table, chance: ChanceName, skill: SkillName = None, character: Who = None, *, options: RollOptions
) -> Reply:
    """Settle a whole fight with one roll."""
    return rolls.roll_alone(table, rolls.able(table, character), asked(table, skill, chance, options), Purpose.SKIRMISH)


@action("classic.ask", game=KEY, reads=True)
def ask(table: Table, character: str, skill: str) -> Reply:
    return rolls.ask_chance(table, character, skill)


@action("classic.aim", game=KEY, reads=True)
def aim(table: Table, character: str, target: str) -> Reply:
    return rolls.aim(table, character, target)
