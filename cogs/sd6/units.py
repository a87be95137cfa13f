"""/sd6 unit"""

from typing import Annotated

from bot.play.options import MAX_LIST, known_characters
from bot.play.simple_d6 import units
from bot.rules.simple_d6.character import MAX_UNIT, Character, Troop
from bot.rules.simple_d6.morale import EVENTS, STARTING
from bot.rules.simple_d6.situation import Situation
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.reply import Reply
from bot.views.simple_d6 import phrases
from bot.views.simple_d6.roll import signed
from cogs.sd6 import group
from cogs.sd6.options import ExtraDice, Hidden, NewName, Note, Penalty, Using, armory, situated, table_weapon

massed = group.group("unit", "Massed battles")


def _units(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, phrases.strength(sheet)) for sheet in table.mine(Character) if sheet.troop]


def _events(*_: object) -> Suggestions:
    return [(event.name, signed(event.amount)) for event in EVENTS]


UnitName = Annotated[str, Option("Which unit", _units)]
Foe = Annotated[str, Option("Whom it attacks", known_characters)]
Side = Annotated[str, Option("Everyone on that side, with commas", known_characters, many=True, most=MAX_LIST)]


@massed.command()
def create(
    table: Table,
    name: NewName,
    size: Annotated[int, Option("How many members", least=1, most=MAX_UNIT)],
    hp: Annotated[int, Option("Each member's HP (default: 5)", least=1, most=100)] = 5,
    defense: Annotated[int, Option("Each member's Def (default: 1)", most=100)] = 1,
    skills: Annotated[int, Option("How many Skills help it fight", most=20)] = 0,
    weapon: Annotated[str | None, Option("The weapon they share", armory)] = None,
    morale: Annotated[int, Option("5, plus 1 for each Skill of discipline", least=1, most=100)] = STARTING,
    fear: Annotated[int, Option("How many of its Skills cause Fear", most=100)] = 0,
    zones: Annotated[int, Option("Zones it can fall back to (default: 2)", most=50)] = 2,
) -> Reply:
    """Raise a massed unit (GM)."""
    troop = Troop(each=hp, weapon=table_weapon(weapon), morale=morale, max_morale=morale, fear=fear, zones=zones)
    return units.create(table, name, size, defense, skills, troop)


@massed.command()
def attack(
    table: Table,
    unit: UnitName,
    target: Foe,
    attackers: Annotated[int | None, Option("How many attack (default: all)", least=1, most=100)] = None,
    hidden: Hidden = False,
    using: Using = None,
    penalty: Penalty = 0,
    note: Note = None,
) -> Reply:
    """Make a massed attack: a die for each member."""
    situation = Situation(using, penalty=penalty, note=note, hidden=hidden)
    return units.attack(table, table.controlled(unit, Character), target, attackers, situation)


@massed.command()
def clash(
    table: Table,
    unit: UnitName,
    target: Foe,
    flanking: Annotated[bool, Option("From the flank: +1 damage")] = False,
    hidden: Hidden = False,
    using: Using = None,
    dice: ExtraDice = 0,
    penalty: Penalty = 0,
    note: Note = None,
) -> Reply:
    """Use the simplified resolution: one roll for the unit."""
    situation = situated(table, using, dice, penalty, note, hidden=hidden)
    return units.clash(table, table.controlled(unit, Character), target, situation, flanking=flanking)


@massed.command()
def initiative(
    table: Table,
    side: Side,
    enemy: Side,
    using: Annotated[str | None, Option("Skills that help", most=MAX_LIST)] = None,
    *,
    replacing: bool = False,
) -> Reply:
    """Roll unified initiative for two sides (GM)."""
    return units.initiative(table, side, enemy, using, replacing=replacing)


@massed.command()
def reckon(table: Table, side: Side, enemy: Side) -> Reply:
    """Take Morale damage at the end of a turn (GM)."""
    return units.reckon(table, side, enemy)


@massed.command()
def morale(
    table: Table, unit: UnitName, event: Annotated[str, Option("What happened, or a number such as -2", _events)]
) -> Reply:
    """Change Morale (GM)."""
    return units.shift_morale(table, unit, event)


@massed.command()
def retreat(
    table: Table,
    unit: UnitName,
    leadership: Annotated[int, Option("How many Leadership Skills help", most=20)] = 0,
    hidden: Hidden = False,
    using: Using = None,
    penalty: Penalty = 0,
    note: Note = None,
) -> Reply:
    """Fall back a zone and rally."""
    situation = Situation(using, penalty=penalty, note=note, hidden=hidden)
    return units.retreat(table, table.controlled(unit, Character), leadership, situation)


@massed.command()
def advance(table: Table, unit: UnitName) -> Reply:
    """Take a zone, refreshing Morale (GM)."""
    return units.advance(table, unit)
