"""Massed battles."""

from dataclasses import replace

from bot.play.simple_d6 import thorns
from bot.play.simple_d6.npcs import recruit
from bot.play.turns import tell_progress
from bot.rules import turns
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import morale, units
from bot.rules.simple_d6.character import Character, Troop
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.situation import Situation
from bot.rules.values import new_id
from bot.table.actions import action
from bot.table.table import Table
from bot.views import order as board
from bot.views.campaign import confirmation
from bot.views.modifiers import tell_not_counted
from bot.views.reply import Audience, Button, Reply, private, told
from bot.views.simple_d6 import units as views
from bot.views.simple_d6.sheet import whole
from bot.views.text import bold, count, escape, listed, small


def _sides(table: Table, side: str, enemy: str) -> tuple[list[Character], list[Character]]:
    ours = table.several(side, Character)
    theirs = table.several(enemy, Character)
    if both := [sheet.name for sheet in ours if sheet in theirs]:
        raise Refusal(f"{listed(both)} cannot be on both sides.")
    return ours, theirs


def create(table: Table, name: str, size: int, defense: int, skills: int, troop: Troop) -> Reply:
    table.require_gm("raise a unit")
    unit = units.muster(table.campaign, recruit(table, name), size, defense, skills, troop)
    table.save(unit)
    head = f"{bold(unit.name)} takes the field, known only to the GM for now."
    return told(head, *whole(table.campaign, unit), audience=Audience.PRIVATE)


def attack(table: Table, unit: Character, target: str, attackers: int | None, situation: Situation) -> Reply:
    foe = table.target(target, Character)
    made = units.massed_attack(table.campaign, unit, foe, attackers, table.dice, situation)
    table.save(made.unit, made.blow.sheet)
    telling = table.telling()
    views.tell_massed(telling, made, situation.note, hidden=situation.hidden)
    thorns.set_off(table, telling, unit.id, foe.id, made.blow.track.name, hidden=situation.hidden)
    return telling.reply(hidden=situation.hidden)


def clash(table: Table, unit: Character, target: str, situation: Situation, *, flanking: bool) -> Reply:
    foe = table.target(target, Character)
    made = units.clash(table.campaign, unit, foe, table.dice, flanking=flanking, situation=situation)
    table.save(made.setup.sheet, made.blow.sheet)
    telling = table.telling()
    views.tell_clash(telling, made)
    thorns.set_off(table, telling, unit.id, foe.id, made.blow.track.name, hidden=situation.hidden)
    return telling.reply(hidden=situation.hidden)


def initiative(table: Table, side: str, enemy: str, using: str | None, *, replacing: bool = False) -> Reply:
    table.require_gm("start a turn order")
    table.require_company("start a turn order")
    both = _sides(table, side, enemy)
    if table.record(Order).fighters and not replacing:
        args = {"side": side, "enemy": enemy, "using": using, "replacing": True}
        question = "A turn order is already running. Replace it?"
        return private(question, confirmation("sd6 unit initiative", args, "Replace"))
    sides = units.unified(both, using, table.dice)
    everyone = [sheet for each in sides for sheet in each.sheets]
    table.campaign = turns.end(table.campaign)
    table.save(*(replace(table.sheet(sheet.id, Character), initiative=None, sorted_at=0) for sheet in everyone))
    progress = turns.deal(turns.Progress(table.campaign).having(Order(fighters=units.line_up(sides))), new_id())
    table.campaign = progress.campaign
    telling = table.telling()
    telling.say("**The order is set.**")
    for each in sides:
        who = listed(escape(sheet.name) for sheet in each.sheets)
        telling.say(small(f"{who}: {count(each.sixes, 'six', 'sixes')}"))
    for sheet in everyone:
        tell_not_counted(telling, sheet, units.beside_the_point(table.campaign, sheet), named=True)
    board.tell_board(telling)
    tell_progress(table, telling, progress.news)
    return telling.reply()


def reckon(table: Table, side: str, enemy: str) -> Reply:
    table.require_gm("reckon Morale")
    ours, theirs = map(morale.massed, _sides(table, side, enemy))
    telling = table.telling()
    for unit, causes in [*morale.reckon(ours, theirs), *morale.reckon(theirs, ours)]:
        table.save(unit)
        views.tell_morale(telling, unit, causes)
    args = {"side": ", ".join(s.id for s in ours), "enemy": ", ".join(s.id for s in theirs)}
    telling.confide(controls=[Button("Reckon the next turn", "sd6 unit reckon", args)])
    return telling.reply()


def shift_morale(table: Table, unit: str, event: str) -> Reply:
    table.require_gm("change Morale")
    cause = morale.read_event(event)
    sheet = morale.shift(table.controlled(unit, Character), cause.amount)
    table.save(sheet)
    telling = table.telling()
    views.tell_morale(telling, sheet, [cause])
    return telling.reply()


def retreat(table: Table, unit: Character, leadership: int, situation: Situation) -> Reply:
    made = morale.retreat(table.campaign, unit, leadership, table.dice, situation)
    table.save(made.unit)
    telling = table.telling()
    views.tell_retreat(telling, made, situation.note)
    return telling.reply(hidden=situation.hidden)


@action("sd6.fall", game=KEY)
def fall_back(table: Table, unit: str) -> Reply:
    sheet = table.controlled(unit, Character)
    if units.troop_of(sheet).morale > 0:
        raise Refusal(f"That is out of date: {sheet.name} has Morale again. To fall back anyway, /sd6 unit retreat.")
    return retreat(table, sheet, 0, Situation())


def advance(table: Table, unit: str) -> Reply:
    table.require_gm("advance a unit")
    sheet = morale.advance(table.controlled(unit, Character))
    table.save(sheet)
    telling = table.telling()
    telling.event(sheet, f"{bold(sheet.name)} advances.")
    views.tell_morale(telling, sheet)
    return telling.reply()
