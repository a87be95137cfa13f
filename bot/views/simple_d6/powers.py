"""A Power in use."""

from collections.abc import Sequence

from bot.rules.simple_d6.casting import Mark, Outcome
from bot.rules.simple_d6.character import Sway
from bot.rules.simple_d6.odds import chance_of_dos
from bot.rules.simple_d6.powers import Currency, Power, Trick
from bot.rules.simple_d6.roll import Roll
from bot.views.reply import Telling
from bot.views.simple_d6 import controls
from bot.views.simple_d6.harm import outcome, tell_blow
from bot.views.simple_d6.roll import charted, faces, factors, heading, scored, tell_why
from bot.views.simple_d6.sheet import effect_line, hp
from bot.views.text import bold, dots, escape, listed, percent


def _tell_rolls(telling: Telling, done: Outcome, rolls: Sequence[Roll]) -> None:
    power = done.casting.power
    hit = outcome(done.damage) + " each" * bool(done.damage and len(done.casting.targets) > 1)
    hit *= bool(power.times(Trick.DAMAGE))
    boost = f", with Boost +{done.boost}" * bool(done.boost)
    if len(rolls) == 1:
        telling.say(
            faces(rolls[0]), dots(scored(rolls[0]) if hit else charted(rolls[0]), boost and f"Boost +{done.boost}", hit)
        )
    else:
        telling.say(*(dots(faces(roll), f"Result {roll.result}") for roll in rolls))
        telling.say(dots(f"**DoS {done.dos}** in all{boost}", hit))


def _tell_mark(telling: Telling, mark: Mark, power: Power, *, landed: bool, hidden: bool) -> None:
    sheet, name = mark.sheet, bold(mark.sheet.name)
    if mark.blow:
        tell_blow(telling, mark.blow, hits=int(landed), hidden=hidden)
    if mark.healed is not None:
        telling.detail(sheet, dots(f"{name} regains {mark.healed}", hp(sheet.track(power.aspect) or sheet.tracks[0])))
    if mark.lifted:
        telling.detail(sheet, f"{name} is stripped of {listed(escape(effect.name) for effect in mark.lifted)}.")
    if mark.gained:
        telling.say(f"{name}: {', '.join(map(effect_line, mark.gained))}")
    if any(effect.kind is Sway.NEGATIVE for effect in mark.gained) and not telling.campaign.is_secret(sheet):
        telling.say(controls=controls.shakes(sheet, hidden=hidden))


def tell_casting(telling: Telling, done: Outcome, rolls: Sequence[Roll], *, hidden: bool) -> None:
    casting, power, user = done.casting, done.casting.power, done.marks[0].sheet
    others = [mark.sheet.name for mark in done.marks[1:]]
    for mark in done.marks:
        telling.show(mark.sheet)
    telling.say(heading(user.name, power.name + f" on {listed(others)}" * bool(others)))
    _tell_rolls(telling, done, rolls)
    for mark in (*done.marks[1:], done.marks[0]):
        _tell_mark(telling, mark, power, landed=bool(done.dos), hidden=hidden)
    if power.effects and not any(m.blow or m.gained or m.lifted or m.healed is not None for m in done.marks):
        telling.say("Nothing takes hold.")
    if source := user.track(power.source) if casting.cost else None:
        by_def = f"{escape(source.name)} Def {user.defense(source)} for a turn"
        left = hp(source) if power.pay is Currency.HP else by_def
        telling.detail(user, dots(f"{bold(user.name)} pays {casting.cost}", left))
    bonuses = f"damage {factors(casting.bonuses)}" * bool(casting.bonuses)
    tell_why(telling, casting.setup, bonuses, f"{percent(chance_of_dos(casting.hands, 1))} chance", levels=power.level)
