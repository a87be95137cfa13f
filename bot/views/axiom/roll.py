"""A roll in a few lines: who and what, the dice, the result, and why. Then whatever it did."""

from collections.abc import Sequence
from dataclasses import asdict

from bot.rules.ask import Ask
from bot.rules.axiom.attempt import Effect, Outcome, character
from bot.rules.axiom.attributes import Attribute
from bot.rules.axiom.character import Character
from bot.rules.axiom.harm import Blow, Healing, Hurt
from bot.rules.axiom.pool import Part, Pool
from bot.rules.axiom.refund import on_offer
from bot.rules.axiom.reroll import Standing
from bot.rules.axiom.roll import MOST_EXTRA_DICE, Result, Roll, chance_to_succeed
from bot.rules.axiom.tables import read_bonus, read_difficulty
from bot.rules.modifiers import Applies, Modifier
from bot.rules.order import Order
from bot.rules.values import dump
from bot.views.axiom import goods, harm
from bot.views.axiom.sheet import points
from bot.views.card import Counts, Die, Row, Throw, Title, Tone, Verdict, row
from bot.views.modifiers import tell_not_counted
from bot.views.reply import Button, Telling
from bot.views.text import bold, dots, escape, listed, percent, quote, small

_MOST_SUPPLIES = 5
_VERDICTS = {
    Result.PAIR_OF_SIXES: Verdict("**Success** with a **Story Advantage**, on a pair of 6s", Tone.SUCCESS),
    Result.SUCCESS: Verdict("**Success**", Tone.SUCCESS),
    Result.COMPLICATED_SUCCESS: Verdict("**Success** with a **Complication**", Tone.MIXED),
    Result.FAILURE: Verdict("**Failure**", Tone.FAILURE),
    Result.PAIR_OF_ONES: Verdict("**Failure** with a **Complication**, on a pair of 1s", Tone.FAILURE),
}


def _verdict(outcome: Outcome) -> Verdict:
    if outcome.earns_reward:
        return Verdict("**Success** on a pair of 6s: choose a reward", Tone.SUCCESS)
    return _VERDICTS[outcome.roll.result]


def _throw(roll: Roll) -> Throw:
    kept = [Die(face, Counts.ONCE) if roll.result.succeeds else Die(face) for face in roll.kept]
    return Throw([*kept, *(Die(face, Counts.NOT) for face in roll.dropped)])


def _side(name: str, parts: Sequence[Part]) -> str:
    if not parts:
        return ""
    number = abs(sum(part.amount for part in parts))
    notes = [escape(part.source) for part in parts if part.source]
    if number > MOST_EXTRA_DICE:
        notes.append(f"{number} capped at {MOST_EXTRA_DICE}")
    side = f"{min(number, MOST_EXTRA_DICE)} {name}"
    return f"{side} ({', '.join(notes)})" if notes else side


def why(pool: Pool, *, whole: bool) -> str:
    """Unless `whole`, it leaves out the GM's secrets, and the chance that would give them away."""
    modifiers = [part for part in pool.modifiers if whole or not part.cover]
    circumstances = [part for part in pool.circumstances if whole or not part.cover]
    favorable = _side("Favorable", [part for part in circumstances if part.amount > 0])
    unfavorable = _side("Unfavorable", [part for part in circumstances if part.amount < 0])
    dice = "2 dice"
    if pool.extra:
        dice = f"{'best' if pool.extra > 0 else 'worst'} 2 of {2 + abs(pool.extra)} dice"
    sides = ", ".join(filter(None, (favorable, unfavorable)))
    chance = f"{percent(chance_to_succeed(pool.extra, pool.modifier))} chance"
    return dots(
        f"{dice}: {sides}" if sides else dice,
        ", ".join(f"{part.amount:+} {escape(part.source)}" for part in modifiers),
        chance if whole else "the rest is with the GM",
    )


def call_terms(attribute: Attribute, helpers: Sequence[str], ask: Ask) -> str:
    """What a GM calls for, as in "roll **Mind** with Tracking (Hard -2)"."""
    terms = f"roll {bold(attribute.name)}"
    if helpers:
        terms += f" with {listed(map(escape, helpers))}"
    notes = []
    if ask.difficulty and not ask.secret:
        difficulty = read_difficulty(ask.difficulty)
        notes.append(f"{difficulty.name} {difficulty.modifier:+}")
    if bonus := read_bonus(ask.bonus):
        notes.append(f"{bonus:+}")
    if ask.malus:
        notes.append("1 Unfavorable")
    return f"{terms} ({', '.join(notes)})" if notes else terms


def group_verdict(results: Sequence[bool]) -> Verdict:
    made_it = results.count(True)
    majority = 2 * made_it > len(results)
    line = f"**As a group:** {made_it} of {len(results)} made it, which is {'a' if majority else 'no'} majority."
    return Verdict(line, Tone.of(majority))


def replaced(sheet: Character, stood: Standing) -> Row:
    """What is left of a roll's message once a Reroll has taken its place."""
    thrown = Throw([Die(face, Counts.NOT) for face in stood.faces])
    return row(Title(sheet, stood.attempt.title), thrown, "rolled again below")


def tell_outcome(telling: Telling, outcome: Outcome, stood: Standing | None, earlier: Standing | None) -> None:
    """`stood` is what a Reroll of this roll would need, and `earlier` is the roll that this one replaces."""
    attempt = outcome.attempt
    sheet = outcome.sheet
    title = Title(sheet, attempt.title)
    others = (outcome.campaign.get(key, Character) for key in (attempt.opponent, attempt.target))
    telling.show(*filter(None, others))
    heading = row(title, "rolled again", points(sheet)) if earlier else title
    telling.say(heading, quote(attempt.note), controls=_choices(outcome, stood))
    total = f"**Total {outcome.roll.total}**"
    if attempt.secret:
        telling.say(_throw(outcome.roll))
        telling.confide(row(title, _throw(outcome.roll), total), _verdict(outcome))
    else:
        telling.say(row(_throw(outcome.roll), total), _verdict(outcome))
    _tell_small_print(telling, outcome)
    _tell_price(telling, outcome)
    _tell_effect(telling, outcome)
    if earlier:
        _tell_undone(telling, outcome, earlier)
    for at, use in enumerate(outcome.uses):
        buttons = goods.replenish_buttons(sheet, use) if at < _MOST_SUPPLIES else []
        telling.detail(sheet, goods.use_line(use), controls=buttons)


def _tell_small_print(telling: Telling, outcome: Outcome) -> None:
    attempt = outcome.attempt
    sheet = outcome.sheet
    in_part = attempt.secret or attempt.pool.has_secrets
    if not telling.campaign.is_secret(sheet):
        telling.say(small(why(attempt.pool, whole=not in_part)))
    if telling.campaign.is_secret(sheet) or in_part:
        telling.confide(small(dots(escape(sheet.name), why(attempt.pool, whole=True))))
    omitted = [
        Modifier(each.name, each.figure, Applies.MAYBE, None, each.when, each.bearer, each.secret)
        for each in attempt.not_counted
    ]
    tell_not_counted(telling, sheet, omitted)


def _choices(outcome: Outcome, stood: Standing | None) -> list[Button]:
    buttons = []
    if outcome.earns_reward:
        args = {"sheet": outcome.sheet.id, "hidden": outcome.attempt.hidden}
        buttons += [
            Button("Story Advantage", "axiom.reward", args | {"point": False}, "success", group="roll"),
            Button("Axiom Point", "axiom.reward", args | {"point": True}, "success", group="roll"),
        ]
    if stood:
        buttons.append(Button("Reroll", "axiom.reroll", {"stood": dump(stood)}, group="roll", secret=True))
    return buttons


def _tell_undone(telling: Telling, outcome: Outcome, earlier: Standing) -> None:
    """The tracks that a Reroll put back and then left alone. A power's refund has shown its user's already."""
    attempt = outcome.attempt
    # That a healing had changed anything would tell the players that an NPC is hurt.
    tell = harm.tell_track if attempt.effect is Effect.HEAL else harm.tell_change
    for change in earlier.changes:
        sheet = character(outcome.campaign, change.sheet)
        refunded = sheet.id == attempt.sheet and attempt.cost is not None and not outcome.paid
        if change.is_undone(sheet.health) and not refunded:
            tell(telling, sheet, f"{bold(sheet.name)} is as before the first roll")


def _tell_price(telling: Telling, outcome: Outcome) -> None:
    attempt = outcome.attempt
    if outcome.paid and attempt.cost:
        harm.tell_cost(telling, outcome.paid)
        _offer_refund(telling, outcome)
    elif outcome.paid:
        harm.tell_hurt(telling, outcome.paid)
        harm.tell_defences_left_out(telling, outcome.sheet)
        _offer_duration(telling, outcome, outcome.paid)
    elif attempt.cost is not None:
        news = f"The cost of {attempt.cost} is refunded" if attempt.cost else "No cost"
        harm.tell_track(telling, outcome.sheet, news)
    elif attempt.risk:
        telling.say(f"{bold(outcome.sheet.name)} avoids the harm.")


def _offer_refund(telling: Telling, outcome: Outcome) -> None:
    if refund := on_offer(outcome):
        args = {"sheet": outcome.sheet.id, **asdict(refund), "hidden": outcome.attempt.hidden}
        telling.detail(outcome.sheet, controls=[Button("GM: refund the cost", "axiom.refund", args, secret=True)])


def _offer_duration(telling: Telling, outcome: Outcome, hurt: Hurt) -> None:
    condition = hurt.blow.condition
    if condition and not condition.lasts and hurt.sheet.in_play:
        telling.say(controls=[harm.duration_menu(hurt.sheet, condition, hidden=outcome.attempt.hidden)])


def _tell_effect(telling: Telling, outcome: Outcome) -> None:
    dealt = outcome.dealt
    if isinstance(dealt, Blow):
        telling.say(f"It inflicts {harm.blow_text(dealt)}.")
    elif isinstance(dealt, Hurt):
        harm.tell_hurt(telling, dealt)
        _offer_duration(telling, outcome, dealt)
    elif isinstance(dealt, Healing):
        if telling.campaign.is_secret(dealt.sheet):
            telling.say(f"{bold(dealt.sheet.name)} is tended.")
        harm.tell_healing(telling, dealt)
    if dash := outcome.attempt.dash:
        won = outcome.roll.result.succeeds
        zone = outcome.campaign.record(Order).zones[dash.end if won else dash.start]
        telling.say(f"{bold(outcome.sheet.name)} {'reaches' if won else 'stays at'} {bold(zone.name)}.")
