"""/classic battle"""

from typing import Annotated

from bot.play.classic import battle
from bot.play.options import Who, asked
from bot.rules.classic.battle import MAX_STAGES
from bot.rules.classic.game import KEY
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.reply import Form, Reply
from cogs.classic import group
from cogs.classic.options import ChanceName, RollOptions, SkillName

battles = group.group("battle", "Fight a large battle, stage by stage")


@battles.command()
def start(table: Table, name: Annotated[str, Option("What the battle is called", most=MAX_NAME)]) -> Reply:
    """Begin a large battle (GM)."""
    return battle.start(table, name)


@battles.command()
def stage(
    table: Table, chance: ChanceName, name: Annotated[str | None, Option("What is attempted", most=MAX_NAME)] = None
) -> Reply:
    """Set the next stage and its chance, for one player to roll (GM)."""
    return battle.set_stage(table, chance, name)


@battles.command()
def roll(
    table: Table, skill: SkillName = None, character: Who = None, *, options: RollOptions, mark: str | None = None
) -> Reply:
    """Roll the stage that is waiting."""
    return battle.roll(table, character, asked(table, skill, None, options), mark)


@battles.command()
def note(
    table: Table,
    text: Annotated[str, Option("Gains, losses and turns of the story")],
    stage: Annotated[int | None, Option("Its number (default: the last rolled)", least=1, most=MAX_STAGES)] = None,
) -> Reply:
    """Record what came of a stage (GM)."""
    return battle.note(table, text, stage)


@action("classic.battle.note", game=KEY)
def note_by_control(table: Table, mark: str, text: str | None = None) -> Reply | Form:
    return battle.note_by_control(table, mark, text)


@battles.command(reads=True)
def show(table: Table) -> Reply:
    """Show the battle so far."""
    return battle.show(table)


@battles.command()
def end(table: Table) -> Reply:
    """Close the battle, and post how it went (GM)."""
    return battle.end(table)
