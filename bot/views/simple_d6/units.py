"""Massed units at war. Their dice and their fate are public, and their figures are the GM's."""

from collections.abc import Sequence

from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.morale import Retreat
from bot.rules.simple_d6.task import Factor
from bot.rules.simple_d6.units import Clash, Massed
from bot.views.card import Die, Throw, Title, Tone, Verdict, row
from bot.views.modifiers import tell_not_counted
from bot.views.reply import Button, Telling
from bot.views.simple_d6.harm import outcome, tell_blow
from bot.views.simple_d6.phrases import morale, strength
from bot.views.simple_d6.roll import damage_terms, faces, factors, odds_of, scored, shifts, tell_why
from bot.views.text import bold, count, dots, quote, small


def tell_massed(telling: Telling, made: Massed, note: str | None, *, hidden: bool) -> None:
    pairs = zip(made.volley.first, made.volley.kept, strict=True)
    dice = [Die(kept) if kept == first else Die(kept, was=first) for first, kept in pairs]
    total = f"**{count(made.hits, 'hit')}** for {made.damage} damage" if made.hits else "**Miss**"
    telling.show(made.blow.sheet)
    telling.say(Title(made.unit, f"Massed attack on {made.blow.sheet.name}"), quote(note), Throw(dice))
    telling.say(Verdict(dots(total, count(len(dice), "attacker")), Tone.of(made.hits > 0)))
    tell_blow(telling, made.blow, hits=made.hits, hidden=hidden)
    if made.setup:
        secret = any(each.secret for each in made.setup.shifts)
        telling.detail(made.blow.sheet if secret else made.unit, small(shifts(made.setup)))
        tell_not_counted(telling, made.unit, made.setup.not_counted)


def tell_clash(telling: Telling, made: Clash) -> None:
    blow = made.blow
    telling.show(blow.sheet)
    telling.say(Title(made.setup.sheet, f"Clash with {blow.sheet.name}"), quote(made.setup.situation.note))
    telling.say(faces(made.roll), outcome(scored(made.roll), made.damage))
    if made.damage is not None:
        telling.detail(blow.sheet, f"**{blow.before.standing - blow.sheet.standing} fallen** after Def {blow.defense}")
    tell_blow(telling, blow, hits=0)
    tell_why(telling, made.setup, damage_terms(made.bonuses) if made.roll.dos else "", odds_of(made.roll))


def tell_morale(telling: Telling, unit: Character, causes: Sequence[Factor] = ()) -> None:
    name = bold(unit.name)
    level = unit.troop.morale if unit.troop else 0
    telling.detail(unit, row(name, morale(unit), factors(causes), strength(unit)))
    if unit.ending:
        telling.event(unit, f"{name} is **{unit.ending}**.")
    elif level <= 0:
        telling.event(unit, f"{name} breaks into a **rout**." if level else f"{name} must **retreat**.")
        telling.confide(controls=[Button(f"Fall back: {unit.name}", "sd6.fall", {"unit": unit.id})])


def tell_retreat(telling: Telling, made: Retreat, note: str | None) -> None:
    unit = made.unit
    telling.say(Title(unit, "Retreat"), quote(note))
    if made.rally:
        rallied = dots("It falls back in good order, and rallies", scored(made.rally))
        telling.say(faces(made.rally), Verdict(rallied, Tone.SUCCESS))
    elif made.casualties:
        telling.say(Verdict("It flees in a rout.", Tone.FAILURE))
        telling.detail(unit, f"{bold(unit.name)} runs, leaving {made.casualties} behind.")
    else:
        telling.say(Verdict("It has nowhere left to fall back to.", Tone.FAILURE))
    tell_morale(telling, unit)
    if made.setup:
        tell_why(telling, made.setup)
