"""/sd6 task and /sd6 attack"""

from typing import Annotated

from bot.rules.simple_d6 import attack as attacks
from bot.rules.simple_d6.character import Character, find_track
from bot.rules.simple_d6.tables import Grade
from bot.rules.simple_d6.task import Situation, prepare
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.reply import Button, Reply
from bot.views.simple_d6.harm import tell_attack
from bot.views.simple_d6.roll import tell_task
from cogs.common.options import known_characters
from cogs.sd6 import fate, group
from cogs.sd6.fate import Fated
from cogs.sd6.options import (
    ExtraDice,
    Hidden,
    Karma,
    Note,
    Penalty,
    Team,
    Using,
    Who,
    armory,
    own_aspects,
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
) -> Reply:
    """Roll a die, plus one for each Skill or Quality that helps."""
    sheet = table.controlled(character, Character)
    situation = Situation(using, dice, penalty, advanced, team, karma)
    setup = prepare(table.campaign, sheet, situation, find_track(sheet, aspect).name if aspect else "")
    thrown = fate.roll(table, [setup.hand], fated)
    table.save(setup.sheet)
    telling = table.telling()
    tell_task(telling, setup, thrown.rolls[0], note=note)
    args = {**vars(situation), "aspect": aspect, "hidden": hidden, "note": note}
    thrown.offer(table, telling, "sd6 task", args, sheet.id)
    return telling.reply(hidden=hidden, log=True)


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
    *,
    fated: Fated = None,
) -> Reply:
    """Attack with blows, words or anything else."""
    sheet, foe = table.controlled(character, Character), table.target(target, Character)
    track, situation = find_track(foe, aspect), Situation(using, dice, penalty, team=team, karma=karma)
    arms = attacks.find_weapon(weapon, attacks.weapons(sheet)) if weapon else None
    aim = attacks.aim(table.campaign, sheet, foe, track, situation, arms, quality, damage)
    thrown = fate.roll(table, [aim.setup.hand] * (sheet.fixed_dos is None), fated)
    roll = next(iter(thrown.rolls), None)
    made = attacks.land(table.campaign, aim, roll.dos if roll else sheet.fixed_dos or 0)
    table.save(aim.setup.sheet, made.blow.sheet)
    telling = table.telling()
    tell_attack(telling, made, roll, hidden=hidden)
    args = {"target": foe.id, "aspect": track.name, "using": using, "weapon": weapon, "quality": quality}
    again = {**args, "character": sheet.id, "hidden": hidden, "dice": dice, "penalty": penalty, "damage": damage}
    thrown.offer(table, telling, "sd6 attack", {**again, "team": team, "karma": karma}, sheet.id, foe.id)
    if made.blow.track.hp > 0:
        telling.detail(sheet, controls=[Button("Attack again", "sd6 attack", again, secret=True)])
    return telling.reply(hidden=hidden, log=True)
