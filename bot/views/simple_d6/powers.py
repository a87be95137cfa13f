"""A Power in use."""

from collections.abc import Sequence

from bot.rules.order import Order
from bot.rules.simple_d6.casting import Mark, Outcome
from bot.rules.simple_d6.character import Sway
from bot.rules.simple_d6.effects import shakeable
from bot.rules.simple_d6.odds import chance_of_dos
from bot.rules.simple_d6.powers import Currency, Power, Trick
from bot.rules.simple_d6.roll import Roll
from bot.views.card import Title, Tone, Verdict, row
from bot.views.reply import Button, Telling
from bot.views.simple_d6 import controls
from bot.views.simple_d6.harm import outcome, tell_blow
from bot.views.simple_d6.phrases import effect_line, gear_figures, hp
from bot.views.simple_d6.roll import charted, damage_terms, faces, factors, scored, tell_why
from bot.views.text import bold, dots, escape, listed, percent, quote, small


def _tell_rolls(telling: Telling, done: Outcome, rolls: Sequence[Roll]) -> None:
    boost = f", with Boost +{done.boost}" if done.boost else ""
    if len(rolls) > 1:
        telling.say(*(row(faces(roll), f"Result {roll.result}", f"DoS {roll.dos}") for roll in rolls))
        score = f"**DoS {done.dos}** in all{boost}"
        verdict = Verdict(score, Tone.of(done.dos > 0))
    elif done.boost:
        telling.say(faces(rolls[0]))
        score = f"**Result {rolls[0].result}** · DoS {done.dos}{boost}"
        works = any(mark.touched for mark in done.marks)
        verdict = Verdict(dots(score, "**Success**" if works else ""), Tone.of(works))
    else:
        telling.say(faces(rolls[0]))
        score = scored(rolls[0])
        verdict = charted(rolls[0])
    if done.casting.power.times(Trick.DAMAGE):
        verdict = outcome(score, done.damage, each=len(done.casting.targets) > 1)
    telling.say(verdict)


def _damage_sum(done: Outcome) -> str:
    """How the rolls became damage."""
    level = done.casting.power.level
    if done.damage is None:
        return ""
    if level == 1:
        return damage_terms(done.bonuses)
    rolled = " + ".join(map(str, done.counted))
    if len(done.counted) < level:
        rolled += f" (the best {len(done.counted)} of {level} rolls, one for each Damage bought)"
    terms = [f"damage: DoS {rolled}", factors(done.bonuses)]
    if len(done.casting.targets) > 1:
        terms.append(f"shared among {len(done.casting.targets)}")
    return ", ".join(filter(None, terms))


def _tell_mark(telling: Telling, mark: Mark, power: Power, *, landed: bool, hidden: bool) -> None:
    sheet = mark.sheet
    name = bold(sheet.name)
    if mark.blow:
        tell_blow(telling, mark.blow, hits=1 if landed else 0, hidden=hidden)
    if mark.healed is not None:
        halved = ", halved by Blight" if sheet.swayed(Sway.BLIGHT) else ""
        telling.detail(
            sheet, row(f"{name} regains {mark.healed}{halved}", hp(sheet.track(power.aspect) or sheet.tracks[0]))
        )
    if mark.lifted:
        telling.detail(sheet, f"{name} is stripped of {listed(escape(effect.name) for effect in mark.lifted)}.")
    if mark.gained:
        telling.say(f"{name}: {', '.join(map(effect_line, mark.gained))}")
    for made, number in mark.conjured:
        what = bold(made.name) if number == 1 else f"{bold(made.name)} ×{number}"
        telling.say(dots(f"{name} gains {what}", gear_figures(made)))
        if made.power:
            args = {"name": made.name, "character": sheet.id, "hidden": hidden}
            telling.detail(sheet, controls=[Button("Set one off", "sd6 gear use", args, repeat=True)])
    if any(effect in shakeable(sheet) for effect in mark.gained) and not telling.campaign.is_secret(sheet):
        telling.say(controls=controls.shakes(sheet, hidden=hidden))


def _tell_if_nothing(telling: Telling, done: Outcome) -> None:
    power = done.casting.power
    if not power.effects or any(mark.touched for mark in done.marks):
        return
    if done.dos and (power.times(Trick.DISPEL) or power.times(Trick.CLEANSE)):
        # Whether an NPC had anything to lift is the GM's to tell.
        telling.detail(done.marks[-1].sheet, "Nothing takes hold.")
    elif done.dos and not power.times(Trick.MENTAL):
        resisted = ", once Def is taken off" if power.times(Trick.STUN) else ""
        telling.say(f"Nothing takes hold: that DoS is too low{resisted}.")
    else:
        telling.say("Nothing takes hold.")


def _tell_cost(telling: Telling, done: Outcome) -> None:
    user = done.marks[0].sheet
    source = user.track(done.casting.power.source)
    if not (source and done.casting.cost):
        return
    paid = f"{bold(user.name)} pays {done.casting.cost}"
    if done.casting.power.pay is Currency.HP:
        telling.detail(user, row(paid, hp(source)))
        if source.hp <= 0 and telling.campaign.record(Order).fighter(user.id):
            warning = small(f"At 0 HP, {escape(user.name)} is skipped in the order until some comes back.")
            telling.detail(user, warning, controls=controls.recoveries(telling.campaign, user))
    else:
        telling.detail(user, dots(paid, f"{escape(source.name)} Def {user.defense(source)} for a turn"))


def tell_casting(telling: Telling, done: Outcome, rolls: Sequence[Roll]) -> None:
    casting = done.casting
    situation = casting.setup.situation
    user, *others = done.marks
    what = casting.power.name
    if others:
        what += f" on {listed(mark.sheet.name for mark in others)}"
    telling.show(*(mark.sheet for mark in others))
    telling.say(Title(user.sheet, what), quote(situation.note))
    _tell_rolls(telling, done, rolls)
    for mark in (*others, user):
        _tell_mark(telling, mark, casting.power, landed=done.dos > 0, hidden=situation.hidden)
    _tell_if_nothing(telling, done)
    _tell_cost(telling, done)
    odds = "" if casting.power.boost(0) else f"{percent(chance_of_dos(casting.hands, 1))} chance"
    tell_why(telling, casting.setup, _damage_sum(done), odds, levels=casting.power.level)
