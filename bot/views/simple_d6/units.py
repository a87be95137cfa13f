"""Massed units at war. Their dice and their fate are public, and their figures are the GM's."""

from collections.abc import Sequence

from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.morale import Retreat
from bot.rules.simple_d6.task import Factor
from bot.rules.simple_d6.units import Clash, Massed
from bot.views.reply import Button, Telling
from bot.views.simple_d6.harm import outcome, tell_blow
from bot.views.simple_d6.roll import faces, factors, heading, odds_of, scored, tell_why
from bot.views.simple_d6.sheet import morale, strength
from bot.views.text import bold, count, dots


def _open(telling: Telling, unit: Character, verb: str, target: Character) -> None:
    telling.show(unit)
    telling.show(target)
    telling.say(heading(f"{unit.name} {verb} {target.name}"))


def tell_massed(telling: Telling, made: Massed, *, hidden: bool) -> None:
    _open(telling, made.unit, "attacks", made.blow.sheet)
    pairs = zip(made.volley.first, made.volley.again, strict=True)
    shown = (str(a) if b is None else f"~~{a}~~→{b}" if b > a else f"{a}→~~{b}~~" for a, b in pairs)
    total = f"**{count(made.hits, 'hit')}** for {made.damage} damage" if made.hits else "**Miss**"
    telling.say(" ".join(shown), dots(total, count(len(made.volley.first), "attacker")))
    tell_blow(telling, made.blow, hits=made.hits, hidden=hidden)


def tell_clash(telling: Telling, made: Clash) -> None:
    blow = made.blow
    _open(telling, made.setup.sheet, "clashes with", blow.sheet)
    fallen = f"**{blow.before.standing - blow.sheet.standing} fallen**" * (made.damage is not None)
    telling.say(faces(made.roll), dots(scored(made.roll), outcome(made.damage), fallen))
    tell_blow(telling, blow, hits=0)
    bonuses = f"damage {factors(made.bonuses)}, less Def {blow.defense}" * bool(made.bonuses and made.roll.dos)
    tell_why(telling, made.setup, bonuses, odds_of(made.roll))


def tell_morale(telling: Telling, unit: Character, causes: Sequence[Factor] = ()) -> None:
    name, level = bold(unit.name), unit.troop.morale if unit.troop else 0
    telling.detail(unit, dots(name, morale(unit), factors(causes), strength(unit)))
    if unit.ending:
        telling.event(unit, f"{name} is **{unit.ending}**.")
    elif level <= 0:
        telling.event(unit, f"{name} breaks into a **rout**." if level else f"{name} must **retreat**.")
        telling.confide(controls=[Button(f"Fall back: {unit.name}", "sd6.fall", {"unit": unit.id})])


def tell_retreat(telling: Telling, made: Retreat) -> None:
    unit, name = made.unit, bold(made.unit.name)
    telling.show(unit)
    if made.rally:
        telling.say(f"{name} falls back in good order, and rallies.", dots(faces(made.rally), scored(made.rally)))
    elif made.casualties:
        telling.say(f"{name} flees in a rout, leaving {made.casualties} behind.")
    else:
        telling.say(f"{name} has nowhere left to fall back to.")
    tell_morale(telling, unit)
