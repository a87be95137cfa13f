"""Running a large battle."""

from dataclasses import replace

from bot.play.classic import boxes
from bot.play.classic.rolls import roller
from bot.play.fields import Fields
from bot.rules.ask import Ask
from bot.rules.classic import battle as rules
from bot.rules.classic.battle import Battle
from bot.rules.classic.chance import read_chance
from bot.rules.classic.rolls import Rolled
from bot.rules.classic.terms import settle
from bot.rules.values import new_id, one_line
from bot.table.table import Table
from bot.views.classic import battle as views
from bot.views.classic.roll import tell_roll
from bot.views.reply import Audience, Box, Button, Form, Reply, opens
from bot.views.text import bold, dots, lines, quote

_TO_NOTE = "record what came of a stage"


def start(table: Table, name: str) -> Reply:
    table.require_gm("start a battle")
    battle = rules.begin(table.record(Battle), name)
    table.save(battle)
    return Reply(f"{bold(battle.name or '')} begins.", [_stage_button(table, "GM: set a stage")])


def gm_controls(table: Table) -> list[Button]:
    if not table.record(Battle).name:
        form = Fields(table, "classic battle start")
        return [opens("Large battle", form.form("Begin a large battle", form.box("name", "Name")))]
    return [
        _stage_button(table, "Set a stage"),
        Button("Show the battle", "classic battle show", repeat=True),
        Button("End the battle", "classic battle end", repeat=True),
    ]


def _stage_button(table: Table, label: str) -> Button:
    form = Fields(table, "classic battle stage")
    stage = form.form("Set a stage", [boxes.chance("chance", "Chance")], form.box("name", "What is attempted"))
    return opens(label, stage)


def set_stage(table: Table, chance: str, name: str | None) -> Reply:
    table.require_gm("set a stage")
    battle = rules.declare(table.record(Battle), new_id(), read_chance(chance), name or "")
    table.save(battle)
    return views.announce(battle, battle.stages[-1])


def roll(table: Table, character: str | None, ask: Ask, mark: str | None) -> Reply:
    waiting = rules.require_waiting(table.record(Battle), mark)
    sheet = roller(table, character)
    name = sheet.name if sheet else one_line(table.actor.name)
    terms = settle(sheet, ask)
    battle, thrown = rules.fight(table.record(Battle), name, table.dice, hidden=ask.hidden, rungs=terms.rungs)
    table.save(battle)
    fought = battle.stages[-1]
    rolled = Rolled(sheet, waiting.chance, terms, thrown)
    means = "the stage is won" if thrown.succeeded else "the stage is lost"
    telling = table.telling()
    tell_roll(telling, rolled, name, what=views.stage_name(battle, fought), means=means, note=ask.note)
    telling.say(controls=[views.note_button(fought), _stage_button(table, "GM: set a stage")])
    return telling.reply(hidden=ask.hidden)


def note(table: Table, text: str, number: int | None) -> Reply:
    table.require_gm(_TO_NOTE)
    noted = replace(rules.fought(table.record(Battle), number), note=text)
    battle = table.record(Battle).having(noted)
    table.save(battle)
    title = bold(dots(battle.name, views.stage_name(battle, noted)))
    return Reply(lines(title, quote(noted.note)), audience=Audience.PRIVATE if noted.hidden else Audience.PUBLIC)


def note_by_control(table: Table, mark: str, text: str | None) -> Reply | Form:
    table.require_gm(_TO_NOTE)
    battle = table.record(Battle)
    number = rules.number_of(battle, mark)
    if text:
        return note(table, text, number)
    box = Box("text", "What came of it", battle.stages[number - 1].note, hint="The gate falls, but the ram is burnt")
    return Form(f"Stage {number}", "classic.battle.note", [box], {"mark": mark})


def show(table: Table) -> Reply:
    telling = table.telling()
    views.tell_battle(telling, rules.running(table.record(Battle)), secrets=table.is_gm)
    return telling.reply()


def end(table: Table) -> Reply:
    table.require_gm("end a battle")
    telling = table.telling()
    views.tell_battle(telling, rules.running(table.record(Battle)), over=True)
    table.save(Battle())
    return telling.reply()
