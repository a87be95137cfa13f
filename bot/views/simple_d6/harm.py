"""Attacks, what they leave of their target, and getting HP back."""

from bot.rules.simple_d6.attack import Attack
from bot.rules.simple_d6.character import SPEED, Character, Gear
from bot.rules.simple_d6.grit import NAME, Grit
from bot.rules.simple_d6.harm import Blow
from bot.rules.simple_d6.roll import Roll
from bot.views.card import Row, Throw, Title, Tone, Verdict, row
from bot.views.modifiers import tell_not_counted
from bot.views.reply import Telling
from bot.views.simple_d6 import controls
from bot.views.simple_d6.phrases import hp, strength, uses
from bot.views.simple_d6.roll import damage_terms, die, faces, factors, odds_of, scored, tell_why
from bot.views.text import bold, dots, escape, listed, quote, small


def outcome(score: str, damage: int | None, *, each: bool = False) -> Verdict:
    if damage is None:
        return Verdict(dots(score, "**Miss**"), Tone.FAILURE)
    hit = f"**Hit** for {damage} damage"
    return Verdict(dots(score, f"{hit} each" if each else hit), Tone.SUCCESS)


def _tell_fall(telling: Telling, blow: Blow) -> None:
    """That it falls is for everyone. That it was down before is a fact about its sheet."""
    sheet = blow.sheet
    name = bold(sheet.name)
    if sheet.ending and blow.before.in_play:
        telling.event(sheet, Verdict(f"{name} is **{sheet.ending}**.", Tone.FAILURE))
    elif blow.felled and sheet.is_transport:
        stopped = "is brought to a halt" if blow.track.name == SPEED else "cannot go on"
        telling.event(sheet, Verdict(f"{name} {stopped}: that contest is lost.", Tone.FAILURE))
    elif blow.felled:
        telling.event(sheet, Verdict(f"{name} has **lost** the {escape(blow.track.name)} contest.", Tone.FAILURE))
        if sheet.seat and sheet.seat.driving:
            telling.detail(
                sheet, small("A passenger can take over: **Ride or drive** under Edit, or `/sd6 vehicle board`.")
            )
    elif blow.track.hp <= 0:
        telling.detail(sheet, f"{name} had already lost that contest.")
    if sheet.owed and (blow.felled or sheet.ending):
        telling.detail(sheet, small(f"{escape(sheet.name)} is acting at the same moment, and still gets a blow."))


def _taken(blow: Blow, hits: int) -> str:
    softened = []
    if blow.defense:
        softened.append(f"Def {blow.defense} on each hit" if hits > 1 else f"Def {blow.defense}")
    if blow.shielded:
        softened.append(f"{blow.shielded} shielded")
    if blow.karma:
        softened.append("+1 for bad Karma")
    return f"takes {blow.taken} after {listed(softened)}" if softened else f"takes {blow.taken}"


def tell_blow(telling: Telling, blow: Blow, *, hits: int = 1, hidden: bool = False) -> None:
    """Def and HP are the GM's if the sheet is."""
    sheet = blow.sheet
    who = bold(sheet.name)
    if hits:
        who += f" {_taken(blow, hits)}"
    telling.detail(sheet, row(who, hp(blow.track), strength(sheet)))
    _tell_fall(telling, blow)
    if blow.taken:
        telling.detail(sheet, controls=controls.revivals(telling.campaign, sheet, blow.track, hidden=hidden))


def tell_use(telling: Telling, sheet: Character, spent: Gear | None) -> None:
    if spent and spent.uses:
        gone = spent.spent == spent.uses and not spent.daily
        telling.detail(sheet, dots(escape(spent.name), uses(spent), "it is used up" if gone else ""))


def tell_attack(telling: Telling, made: Attack, roll: Roll | None) -> None:
    """With no roll, the attacker has a fixed DoS."""
    aim = made.aim
    sheet = aim.setup.sheet
    situation = aim.setup.situation
    bonuses = damage_terms(aim.bonuses) if made.dos else ""
    telling.show(aim.target)
    telling.say(Title(sheet, f"{aim.track.name} attack on {aim.target.name}"), quote(situation.note))
    if roll:
        telling.say(faces(roll), outcome(scored(roll), made.damage))
    else:
        telling.say(outcome(f"DoS {made.dos}, without a roll", made.damage))
    tell_blow(telling, made.blow, hits=0 if made.damage is None else 1, hidden=situation.hidden)
    tell_use(telling, sheet, aim.spent)
    if roll:
        tell_why(telling, aim.setup, bonuses, odds_of(roll))
    else:
        telling.detail(sheet, small(dots("A fixed DoS takes no dice and no penalty", bonuses)))
        tell_not_counted(telling, sheet, [each for each in aim.setup.not_counted if each.effect.weapon])


def regained(before: Character, after: Character, how: str) -> Row:
    changed = [(old, new) for old, new in zip(before.tracks, after.tracks, strict=True) if new.hp != old.hp]
    if len(changed) > 1:
        gains = listed(f"{new.hp - old.hp} in {escape(new.name)}" for old, new in changed)
    else:
        gains = str(sum(new.hp - old.hp for old, new in changed))
    return row(f"{bold(after.name)} {how} {gains}", *(hp(new) for _, new in changed), strength(after))


def tell_grit(telling: Telling, made: Grit, note: str | None) -> None:
    stands = made.track.hp > 0
    text = "**Success**: back in it" if stands else f"**Failure**: {made.sheet.ending or 'still down'}"
    thrown = row(Throw([die(made.face, counts=stands)]), f"needing under {made.under}")
    telling.say(Title(made.sheet, NAME), quote(note), thrown, Verdict(text, Tone.of(stands)))
    telling.detail(made.sheet, hp(made.track), small(dots(f"Def {made.track.defense}", factors(made.factors))))
    if made.under <= 1:
        telling.detail(made.sheet, small("No die can roll under that. True Grit needs Def 2, or a `bonus`."))
    tell_not_counted(telling, made.sheet, made.not_counted)
