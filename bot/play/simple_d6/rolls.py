"""Tasks and attacks."""

from dataclasses import replace

from bot.play.simple_d6 import thorns
from bot.play.simple_d6.fate import Fated, offer
from bot.rules import names
from bot.rules.simple_d6 import attack as attacks
from bot.rules.simple_d6 import effects, fate, task
from bot.rules.simple_d6.character import Character, Track, find_track
from bot.rules.simple_d6.situation import Situation
from bot.rules.simple_d6.tables import Grade
from bot.table.table import Table
from bot.views.reply import Button, Reply, Telling
from bot.views.simple_d6 import controls
from bot.views.simple_d6.harm import tell_attack
from bot.views.simple_d6.roll import tell_task
from bot.views.text import escape


def roll_task(
    table: Table,
    telling: Telling,
    sheet: Character,
    situation: Situation,
    aspect: str | None = None,
    fated: Fated = None,
) -> bool:
    """Returns whether it succeeded."""
    setup = task.prepare(table.campaign, sheet, situation, find_track(sheet, aspect).name if aspect else "")
    rolled = fate.roll(table.campaign, [setup.hand], fated, table.dice)
    table.save(setup.sheet)
    tell_task(telling, setup, rolled.rolls[0])
    if not situation.unseen:
        offer(table, telling, rolled, "sd6 task", {"situation": situation, "aspect": aspect}, sheet.id)
    return rolled.rolls[0].dos > 0


def attempt(table: Table, sheet: Character, situation: Situation, aspect: str | None, fated: Fated) -> Reply:
    telling = table.telling()
    roll_task(table, telling, sheet, situation, aspect, fated)
    return telling.reply(hidden=situation.hidden, log=True)


def attack(
    table: Table,
    sheet: Character,
    foe: Character,
    track: Track,
    situation: Situation,
    weapon: str | None = None,
    quality: Grade | None = None,
    damage: int = 0,
    fated: Fated = None,
) -> Reply:
    arms = attacks.find_weapon(weapon, attacks.weapons(sheet)) if weapon else None
    aim = attacks.aim(table.campaign, sheet, foe, track, situation, arms, quality, damage)
    hands = [aim.setup.hand] if sheet.fixed_dos is None else []
    rolled = fate.roll(table.campaign, hands, fated, table.dice)
    roll = rolled.rolls[0] if hands else None
    made = attacks.land(table.campaign, aim, roll.dos if roll else sheet.fixed_dos or 0)
    table.save(aim.setup.sheet, made.blow.sheet)
    telling = table.telling()
    tell_attack(telling, made, roll)
    thorns.set_off(table, telling, sheet.id, foe.id, track.name, hidden=situation.hidden)
    args = {
        "character": sheet.id,
        "target": foe.id,
        "aspect": track.name,
        "weapon": weapon,
        "quality": quality,
        "damage": damage,
        "hidden": situation.hidden,
    }
    offer(table, telling, rolled, "sd6 attack", {**args, "situation": situation}, sheet.id, foe.id)
    # A missing button would give away that a secret sheet was down already.
    seems_up = table.campaign.is_secret(foe) and foe.in_play and not made.blow.felled
    after = table.sheet(sheet.id, Character)
    own = after.track(attacks.own_aspect(foe, track))
    can_go_on = after.in_play and not (own and own.hp <= 0)
    if can_go_on and (made.blow.track.hp > 0 or seems_up):
        again = {**args, "situation": replace(situation, team=0, karma=False, note=None)}
        telling.detail(sheet, controls=[Button("Attack again", "sd6 attack", again, secret=True)])
    return telling.reply(hidden=situation.hidden, log=True)


def shake(table: Table, sheet: Character, name: str, situation: Situation, fated: Fated) -> Reply:
    held = names.find(name, effects.shakeable(sheet), "Negative Quality to shake off")
    setup = task.prepare(table.campaign, sheet, situation)
    rolled = fate.roll(table.campaign, [setup.hand], fated, table.dice)
    roll = rolled.rolls[0]
    table.save(effects.shake(sheet, held, roll.dos))
    telling = table.telling()
    tell_task(telling, setup, roll, f"Shaking off {held.name}" if held.seen else "Task")
    tell = telling.say if held.seen else telling.confide
    tell(f"{escape(held.name)} {'ends' if roll.dos else 'stays'}.")
    if not roll.dos:
        telling.detail(sheet, controls=controls.shakes(sheet, hidden=situation.hidden))
    offer(table, telling, rolled, "sd6 effect shake", {"name": held.name, "situation": situation}, sheet.id)
    return telling.reply(hidden=situation.hidden)
