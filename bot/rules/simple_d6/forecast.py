"""`/odds`: the chances of the hand that a roll would have."""

from dataclasses import replace
from fractions import Fraction

from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.campaign import Campaign
from bot.rules.game import Odds
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import casting, task
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.modifiers import in_dice
from bot.rules.simple_d6.odds import chance, chance_of_dos
from bot.rules.simple_d6.powers import Power
from bot.rules.simple_d6.roll import Hand, answer, degree
from bot.rules.simple_d6.situation import situation_of

_BARS = 8


def chances(campaign: Campaign, sheet: Character | None, ask: Ask) -> Odds:
    """`feat` may also name one Power. A bonus by itself is the whole number of dice."""
    situation = situation_of(ask)
    if sheet and (ask.feat or ask.using or not ask.bonus):
        return _for_sheet(campaign, sheet, situation)
    if ask.using or (ask.feat and not ask.bonus):
        raise Refusal("With no character, give the number of dice as the bonus, as in /odds bonus:3.")
    dice = situation.dice if ask.bonus else 1
    return _odds([], task.bare_hand(campaign, dice, task.total(task.asked_shifts(situation))), None)


def _for_sheet(campaign: Campaign, sheet: Character, situation: task.Situation) -> Odds:
    power = None
    rest = []
    for typed in names.split(situation.feat, [*sheet.traits, *sheet.powers]):
        found = None if task.shared(sheet, typed) else names.match(typed, sheet.powers)
        if found and power in (None, found):
            power = found
        else:
            rest.append(typed)
    used = [power.name] if power else []
    aspect = power.aspect if power else ""
    setup = task.gather(campaign, sheet, replace(situation, feat=", ".join(rest)), aspect, goes_by=used)
    odds = _odds([sheet.name, *used, *(each.name for each in setup.named)], setup.hand, power)
    notes = [odds.note, *(f"“{label}” is no trait, so it adds no die." for label in setup.labels)]
    counted = [f"{each.amount:+} {each.name}" for each in (*setup.extras, *setup.shifts)]
    if counted:
        notes.append(f"Counted: {', '.join(counted)}.")
    return replace(odds, note=" ".join(notes), not_counted=setup.not_counted)


def _brief(result: int) -> str:
    """The chart's words, cut to fit a phone."""
    return answer(result) if result <= 6 else f"{answer(6)}…"


def _odds(title: list[str], hand: Hand, power: Power | None) -> Odds:
    bars: list[tuple[str, Fraction]]
    if power:
        hands = casting.share_out(hand, power)
        bars = [(f"DoS {dos}", chance_of_dos(hands, dos)) for dos in range(1, 4 * power.level + 3)]
        note = "The chance to roll each DoS or more, before any Boost."
    else:
        hands = [hand]
        bars = [(f"{n} {_brief(n)} (DoS {degree(n)})", chance(hand, n)) for n in range(2, 2 + _BARS)]
        note = "The chance of each result or better."
    title = [*title, " and ".join(in_dice(each.dice) for each in hands)]
    if hand.modifier:
        title.append(f"{hand.modifier:+} to the result")
    return Odds(" · ".join(title), [bar for bar in bars if bar[1]] or bars[:1], note)
