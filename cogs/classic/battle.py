"""/classic battle"""

from dataclasses import replace
from typing import Annotated

from bot.rules.classic import battle as rules
from bot.rules.classic import skills
from bot.rules.classic.battle import MAX_STAGES, Battle
from bot.rules.classic.chance import read_chance
from bot.rules.classic.game import KEY
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_NAME, new_id, one_line
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.classic import battle as views
from bot.views.classic.roll import tell_roll, terms
from bot.views.reply import Audience, Box, Form, Reply
from bot.views.text import bold, dots, lines, quote, small
from cogs.classic import group
from cogs.classic.options import ChanceName, SkillName
from cogs.classic.rolls import roller
from cogs.common.options import Hidden, Who

battles = group.group("battle", "Fight a large battle, stage by stage")


@battles.command()
def start(table: Table, name: Annotated[str, Option("What the battle is called", most=MAX_NAME)]) -> Reply:
    """Begin a large battle (GM)."""
    table.require_gm("start a battle")
    table.save(battle := rules.begin(table.record(Battle), name))
    return Reply(lines(f"{bold(battle.name or '')} begins.", small("The GM sets each stage: `/classic battle stage`")))


@battles.command()
def stage(
    table: Table, chance: ChanceName, name: Annotated[str | None, Option("What is attempted", most=MAX_NAME)] = None
) -> Reply:
    """Set the next stage and its chance, for one player to roll (GM)."""
    table.require_gm("set a stage")
    table.save(battle := rules.declare(table.record(Battle), new_id(), read_chance(chance), name or ""))
    next_ = battle.stages[-1]
    title = bold(dots(battle.name, views.stage_name(battle, next_)))
    return Reply(lines(title, "One player rolls for the side.", small(terms(next_.chance))), [views.roll_button(next_)])


@battles.command()
def roll(
    table: Table, skill: SkillName = None, character: Who = None, hidden: Hidden = False, *, mark: str | None = None
) -> Reply:
    """Roll the stage that is waiting."""
    rules.require_waiting(table.record(Battle), mark)
    sheet, telling = roller(table, character), table.telling()
    name = sheet.name if sheet else one_line(table.actor.name)
    battle, rolled = rules.fight(table.record(Battle), name, table.dice, hidden=hidden)
    table.save(battle)
    fought = battle.stages[-1]
    what, means = views.stage_name(battle, fought), f"the stage is {'won' if rolled.succeeded else 'lost'}"
    tell_roll(telling, sheet or name, rolled, skills.label(sheet, skill), what=what, means=means)
    telling.say(controls=[views.note_button(fought)])
    return telling.reply(hidden=hidden)


@battles.command()
def note(
    table: Table,
    text: Annotated[str, Option("Gains, losses and turns of the story")],
    stage: Annotated[int | None, Option("Its number (default: the last rolled)", least=1, most=MAX_STAGES)] = None,
) -> Reply:
    """Record what came of a stage (GM)."""
    table.require_gm("record what came of a stage")
    battle = rules.running(table.record(Battle))
    fought = [each for number, each in enumerate(battle.stages, 1) if each.roll and stage in (None, number)]
    if not fought:
        raise Refusal(f"{f'Stage {stage} has not' if stage else 'No stage has'} been rolled. See /classic battle show.")
    noted = replace(fought[-1], note=text)
    table.save(battle := battle.having(noted))
    text = lines(bold(dots(battle.name, views.stage_name(battle, noted))), quote(noted.note))
    return Reply(text, audience=Audience.PRIVATE if noted.hidden else Audience.PUBLIC)


@action("classic.battle.note", game=KEY)
def note_by_control(table: Table, mark: str, text: str | None = None) -> Reply | Form:
    table.require_gm("record what came of a stage")
    for number, each in enumerate(table.record(Battle).stages, 1):
        if each.mark == mark and each.roll:
            box = Box("text", "What came of it", each.note, hint="The gate falls, but the ram is burnt")
            form = Form(f"Stage {number}", "classic.battle.note", [box], {"mark": mark})
            return note(table, text, number) if text else form
    raise Refusal("That is out of date: the roll was undone, or its battle is over.")


@battles.command(reads=True)
def show(table: Table) -> Reply:
    """Show the battle so far."""
    telling = table.telling()
    views.tell_battle(telling, rules.running(table.record(Battle)), secrets=table.is_gm)
    return telling.reply()


@battles.command()
def end(table: Table) -> Reply:
    """Close the battle, and post how it went (GM)."""
    table.require_gm("end a battle")
    telling = table.telling()
    views.tell_battle(telling, rules.running(table.record(Battle)), over=True)
    table.save(Battle())
    return telling.reply()
