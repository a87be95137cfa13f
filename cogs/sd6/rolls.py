"""/sd6 task and /sd6 attack"""

from dataclasses import replace
from typing import Annotated

from bot.play.options import known_characters
from bot.play.simple_d6 import rolls
from bot.play.simple_d6.choices import their_track
from bot.play.simple_d6.fate import Fated
from bot.rules.simple_d6 import attack as attacks
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.tables import Grade
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.sd6 import group
from cogs.sd6.options import (
    ExtraDice,
    Hidden,
    Karma,
    Note,
    Penalty,
    Replayed,
    Team,
    Using,
    Who,
    armory,
    own_aspects,
    situated,
    target_aspects,
)

Advanced = Annotated[bool, Option("It needs a specialist: one die fewer")]


@group.command()
def task(
    table: Table,
    using: Using = None,
    dice: ExtraDice = 0,
    penalty: Penalty = 0,
    advanced: Advanced = False,
    character: Who = None,
    hidden: Hidden = False,
    aspect: Annotated[str | None, Option("Its Aspect, for Fatigue or evidence", own_aspects)] = None,
    team: Team = 0,
    karma: Karma = False,
    note: Note = None,
    *,
    fated: Fated = None,
    situation: Replayed = None,
) -> Reply:
    """Roll a die, plus one for each Skill or Quality that helps."""
    typed = situated(table, using, dice, penalty, note, hidden=hidden, karma=karma, team=team)
    situation = situation or replace(typed, advanced=advanced)
    return rolls.attempt(table, table.controlled(character, Character), situation, aspect, fated)


def _weapons(table: Table, typed: Typed) -> Suggestions:
    named = typed.get("character")
    sheet = table.controlled(named, Character) if named else table.active(Character)
    carried = [(each.name, str(each.weapon)) for each in attacks.weapons(sheet)] if sheet else []
    return [*carried, *armory(table, typed)]


@group.command()
def attack(
    table: Table,
    target: Annotated[str, Option("Whom to attack", known_characters)],
    aspect: Annotated[str, Option("Which of their Aspects", target_aspects)],
    using: Using = None,
    weapon: Annotated[str | None, Option("One you carry, or a type (default: +0)", _weapons)] = None,
    quality: Annotated[Grade | None, Option("How fine the weapon is")] = None,
    character: Who = None,
    hidden: Hidden = False,
    dice: ExtraDice = 0,
    penalty: Penalty = 0,
    damage: Annotated[int, Option("Extra damage", least=-100, most=100)] = 0,
    team: Team = 0,
    karma: Karma = False,
    note: Note = None,
    *,
    fated: Fated = None,
    situation: Replayed = None,
) -> Reply:
    """Attack with blows, words or anything else."""
    sheet = table.controlled(character, Character)
    foe = table.target(target, Character)
    track = their_track(table, foe, aspect)
    situation = situation or situated(table, using, dice, penalty, note, hidden=hidden, karma=karma, team=team)
    return rolls.attack(table, sheet, foe, track, situation, weapon, quality, damage, fated)
