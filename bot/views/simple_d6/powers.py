"""A Power in use."""

from collections.abc import Sequence

from bot.rules.simple_d6.casting import Mark, Outcome
from bot.rules.simple_d6.character import Sway
from bot.rules.simple_d6.odds import chance_of_dos
from bot.rules.simple_d6.powers import Currency, Power, Trick
from bot.rules.simple_d6.roll import Roll
from bot.views.card import Title, Tone, Verdict, row
from bot.views.reply import Telling
from bot.views.simple_d6 import controls
from bot.views.simple_d6.harm import outcome, tell_blow
from bot.views.simple_d6.phrases import effect_line, hp
from bot.views.simple_d6.roll import charted, damage_terms, faces, scored, tell_why
from bot.views.text import bold, dots, escape, listed, percent, quote


def _tell_rolls(telling: Telling, done: Outcome, rolls: Sequence[Roll]) -> None:
    boost = f"Boost +{done.boost}" if done.boost else ""
    if len(rolls) == 1:
        telling.say(faces(rolls[0]))
        score = dots(scored(rolls[0]), boost)
        verdict = charted(rolls[0], boost)
    else:
        telling.say(*(row(faces(roll), f"Result {roll.result}") for roll in rolls))
        score = f"**DoS {done.dos}** in all"
        if boost:
            score += f", with {boost}"
        verdict = Verdict(score, Tone.of(done.dos > 0))
    if done.casting.power.times(Trick.DAMAGE):
        verdict = outcome(score, done.damage, each=len(done.casting.targets) > 1)
    telling.say(verdict)


def _tell_mark(telling: Telling, mark: Mark, power: Power, *, landed: bool, hidden: bool) -> None:
    sheet = mark.sheet
    name = bold(sheet.name)
    if mark.blow:
        tell_blow(telling, mark.blow, hits=1 if landed else 0, hidden=hidden)
    if mark.healed is not None:
        telling.detail(sheet, row(f"{name} regains {mark.healed}", hp(sheet.track(power.aspect) or sheet.tracks[0])))
    if mark.lifted:
        telling.detail(sheet, f"{name} is stripped of {listed(escape(effect.name) for effect in mark.lifted)}.")
    if mark.gained:
        telling.say(f"{name}: {', '.join(map(effect_line, mark.gained))}")
    if any(effect.kind is Sway.NEGATIVE for effect in mark.gained) and not telling.campaign.is_secret(sheet):
        telling.say(controls=controls.shakes(sheet, hidden=hidden))


def _tell_if_nothing(telling: Telling, done: Outcome) -> None:
    power = done.casting.power
    if not power.effects or any(m.blow or m.gained or m.lifted or m.healed is not None for m in done.marks):
        return
    if done.dos and (power.times(Trick.DISPEL) or power.times(Trick.CLEANSE)):
        # Whether an NPC had anything to lift is the GM's to tell.
        telling.detail(done.marks[-1].sheet, "Nothing takes hold.")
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
    odds = f"{percent(chance_of_dos(casting.hands, 1))} chance"
    tell_why(telling, casting.setup, damage_terms(casting.bonuses), odds, levels=casting.power.level)
