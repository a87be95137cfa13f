"""/sd6 unit"""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules import order as turns
from bot.rules.notation import whole_number
from bot.rules.order import Fighter, Order
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import morale as spirits
from bot.rules.simple_d6 import task, units
from bot.rules.simple_d6.character import MAX_UNIT, Character, Troop, require_in_play
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.task import Factor
from bot.rules.values import new_id
from bot.table.actions import Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.views import order as board
from bot.views.reply import Button, Reply, private
from bot.views.simple_d6 import sheet as sheets
from bot.views.simple_d6 import units as views
from bot.views.simple_d6.roll import signed
from bot.views.text import bold, count, escape, lines, listed, small
from cogs.common.options import MAX_LIST, known_characters
from cogs.sd6 import group
from cogs.sd6.npcs import recruit
from cogs.sd6.options import Hidden, NewName, armory, table_weapon

massed = group.group("unit", "Massed battles")


def _units(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, sheets.strength(sheet)) for sheet in table.mine(Character) if sheet.troop]


def _events(*_: object) -> Suggestions:
    return [(event.name, signed(event.amount)) for event in spirits.EVENTS]


UnitName = Annotated[str, Option("Which unit", _units)]
Foe = Annotated[str, Option("Whom it attacks", known_characters)]
Side = Annotated[str, Option("Everyone on that side, with commas", known_characters, many=True, most=MAX_LIST)]


def _sides(table: Table, side: str, enemy: str) -> tuple[list[Character], list[Character]]:
    ours, theirs = table.several(side, Character), table.several(enemy, Character)
    if both := [sheet.name for sheet in ours if sheet in theirs]:
        raise Refusal(f"{listed(both)} cannot be on both sides.")
    return ours, theirs


@massed.command()
def create(
    table: Table,
    name: NewName,
    size: Annotated[int, Option("How many members", least=1, most=MAX_UNIT)],
    hp: Annotated[int, Option("Each member's HP (default: 5)", least=1, most=100)] = 5,
    defense: Annotated[int, Option("Each member's Def (default: 1)", most=100)] = 1,
    skills: Annotated[int, Option("How many Skills help it fight", most=20)] = 0,
    weapon: Annotated[str | None, Option("The weapon they share", armory)] = None,
    morale: Annotated[int, Option("5, plus 1 for each Skill of discipline", least=1, most=100)] = spirits.STARTING,
    fear: Annotated[int, Option("How many of its Skills cause Fear", most=100)] = 0,
    zones: Annotated[int, Option("Zones it can fall back to (default: 2)", most=50)] = 2,
) -> Reply:
    """Raise a massed unit (GM)."""
    table.require_gm("raise a unit")
    troop = Troop(each=hp, weapon=table_weapon(weapon), morale=morale, max_morale=morale, fear=fear, zones=zones)
    table.save(unit := units.muster(table.campaign, recruit(table, name), size, defense, skills, troop))
    head = f"{bold(unit.name)} takes the field, known only to the GM for now."
    return private(lines(head, sheets.whole(table.campaign, unit)))


@massed.command()
def attack(
    table: Table,
    unit: UnitName,
    target: Foe,
    attackers: Annotated[int | None, Option("How many attack (default: all)", least=1, most=100)] = None,
    hidden: Hidden = False,
) -> Reply:
    """Make a massed attack: a die for each member."""
    sheet, foe = table.controlled(unit, Character), table.target(target, Character)
    made = units.massed_attack(table.campaign, sheet, foe, attackers, table.dice)
    table.save(made.blow.sheet)
    telling = table.telling()
    views.tell_massed(telling, made, hidden=hidden)
    return telling.reply(hidden=hidden)


@massed.command()
def clash(
    table: Table,
    unit: UnitName,
    target: Foe,
    flanking: Annotated[bool, Option("From the flank: +1 damage")] = False,
    hidden: Hidden = False,
) -> Reply:
    """Use the simplified resolution: one roll for the unit."""
    sheet, foe = table.controlled(unit, Character), table.target(target, Character)
    made = units.clash(table.campaign, sheet, foe, table.dice, flanking=flanking)
    table.save(made.blow.sheet)
    telling = table.telling()
    views.tell_clash(telling, made)
    return telling.reply(hidden=hidden)


@massed.command()
def initiative(
    table: Table,
    side: Side,
    enemy: Side,
    using: Annotated[str | None, Option("Skills that help", most=MAX_LIST)] = None,
) -> Reply:
    """Roll unified initiative for two sides (GM)."""
    table.require_gm("start a turn order")
    sides = _sides(table, side, enemy)
    everyone = [*sides[0], *sides[1]]
    for sheet in everyone:
        require_in_play(sheet)
    task.require_shared(everyone, using)
    scored = sorted(((units.sixes_for(each, using, table.dice), each) for each in sides), key=lambda pair: -pair[0])
    level = scored[0][0] == scored[1][0]
    fighters = tuple(
        Fighter(sheet=sheet.id, tied=bool(at or (place and level)))
        for place, (_, each) in enumerate(scored)
        for at, sheet in enumerate(each)
    )
    table.save(*(replace(sheet, initiative=None) for sheet in everyone))
    table.save(turns.hand_on(Order(fighters=fighters), table.campaign, new_id()))
    telling, (text, controls) = table.telling(), board.board(table.campaign)
    counts = (f"{listed(escape(s.name) for s in each)}: {count(sixes, 'six', 'sixes')}" for sixes, each in scored)
    telling.say("**The order is set.**", *map(small, counts), text, controls=controls)
    board.tell_turn(telling, table.actor.id)
    return telling.reply()


@massed.command()
def reckon(table: Table, side: Side, enemy: Side) -> Reply:
    """Take Morale damage at the end of a turn (GM)."""
    table.require_gm("reckon Morale")
    ours, theirs = _sides(table, side, enemy)
    telling = table.telling()
    for unit, causes in [*spirits.reckon(ours, theirs), *spirits.reckon(theirs, ours)]:
        table.save(unit)
        views.tell_morale(telling, unit, causes)
    args = {"side": ", ".join(s.id for s in ours), "enemy": ", ".join(s.id for s in theirs)}
    telling.confide(controls=[Button("Reckon the next turn", "sd6 unit reckon", args)])
    return telling.reply()


@massed.command()
def morale(
    table: Table, unit: UnitName, event: Annotated[str, Option("What happened, or a number such as -2", _events)]
) -> Reply:
    """Change Morale (GM)."""
    table.require_gm("change Morale")
    sheet, amount = table.controlled(unit, Character), whole_number(event)
    if amount is not None and abs(amount) < 100:
        cause = Factor("by the GM", amount)
    else:
        cause = names.find(event, spirits.EVENTS, "Morale event")
    table.save(sheet := spirits.shift(sheet, cause.amount))
    telling = table.telling()
    views.tell_morale(telling, sheet, [cause])
    return telling.reply()


@massed.command()
def retreat(
    table: Table,
    unit: UnitName,
    leadership: Annotated[int, Option("How many Leadership Skills help", most=20)] = 0,
    hidden: Hidden = False,
) -> Reply:
    """Fall back a zone and rally."""
    made = spirits.retreat(table.campaign, table.controlled(unit, Character), leadership, table.dice)
    table.save(made.unit)
    telling = table.telling()
    views.tell_retreat(telling, made)
    return telling.reply(hidden=hidden)


@action("sd6.fall", game=KEY)
def fall_back(table: Table, unit: str) -> Reply:
    sheet = table.controlled(unit, Character)
    if units.troop_of(sheet).morale > 0:
        raise Refusal(f"That is out of date: {sheet.name} has Morale again. To fall back anyway, /sd6 unit retreat.")
    return retreat(table, unit)


@massed.command()
def advance(table: Table, unit: UnitName) -> Reply:
    """Take a zone, refreshing Morale (GM)."""
    table.require_gm("advance a unit")
    table.save(sheet := spirits.advance(table.controlled(unit, Character)))
    telling = table.telling()
    telling.event(sheet, f"{bold(sheet.name)} advances.")
    views.tell_morale(telling, sheet)
    return telling.reply()
