"""Attacks, and what they leave of their target."""

from bot.rules.simple_d6.attack import Attack
from bot.rules.simple_d6.character import SPEED, Character, Gear
from bot.rules.simple_d6.harm import Blow
from bot.rules.simple_d6.roll import Roll
from bot.views.reply import Telling
from bot.views.simple_d6 import controls
from bot.views.simple_d6.roll import faces, factors, heading, odds_of, scored, tell_why
from bot.views.simple_d6.sheet import hp, strength, uses
from bot.views.text import bold, dots, escape, listed


def outcome(damage: int | None) -> str:
    return "**Miss**" if damage is None else f"**Hit** for {damage} damage"


def _fall(blow: Blow) -> str:
    sheet, name = blow.sheet, bold(blow.sheet.name)
    if sheet.ending and blow.before.in_play:
        return f"{name} is **{sheet.ending}**."
    if not blow.felled:
        return f"{name} had already lost that contest." * (blow.track.hp <= 0)
    if sheet.is_transport:
        return f"{name} {'is brought to a halt' if blow.track.name == SPEED else 'cannot go on'}: that contest is lost."
    wheel = " A passenger can take over: `/sd6 vehicle board`." * bool(sheet.seat and sheet.seat.driving)
    return f"{name} has **lost** the {escape(blow.track.name)} contest.{wheel}"


def tell_blow(telling: Telling, blow: Blow, *, hits: int = 1, hidden: bool = False) -> None:
    """Def and HP are the GM's if the sheet is. That it falls is for everyone."""
    sheet = blow.sheet
    softened = [f"Def {blow.defense}{' on each hit' * (hits > 1)}"] * bool(blow.defense)
    softened += [f"{blow.shielded} shielded"] * bool(blow.shielded) + ["+1 for bad Karma"] * blow.karma
    took = (f" takes {blow.taken}" + f" after {listed(softened)}" * bool(softened)) * bool(hits)
    telling.detail(sheet, dots(bold(sheet.name) + took, hp(blow.track), strength(sheet)))
    telling.event(sheet, _fall(blow))
    if blow.taken:
        telling.detail(sheet, controls=controls.revivals(telling.campaign, sheet, blow.track, hidden=hidden))


def tell_use(telling: Telling, sheet: Character, spent: Gear | None) -> None:
    if spent and spent.uses:
        gone = "it is used up" * (spent.spent == spent.uses and not spent.daily)
        telling.detail(sheet, dots(escape(spent.name), uses(spent), gone))


def tell_attack(telling: Telling, made: Attack, roll: Roll | None, *, hidden: bool) -> None:
    """With no roll, the attacker has a fixed DoS."""
    aim, sheet = made.aim, made.aim.setup.sheet
    telling.show(sheet)
    telling.show(aim.target)
    telling.say(heading(f"{sheet.name} attacks {aim.target.name}", aim.track.name), faces(roll) if roll else "")
    telling.say(dots(scored(roll) if roll else f"DoS {made.dos}, without a roll", outcome(made.damage)))
    tell_blow(telling, made.blow, hits=int(made.damage is not None), hidden=hidden)
    tell_use(telling, sheet, aim.spent)
    if roll:
        bonuses = f"damage {factors(aim.bonuses)}" * bool(aim.bonuses and made.dos)
        tell_why(telling, aim.setup, bonuses, odds_of(roll))
