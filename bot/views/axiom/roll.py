"""A roll in four lines: who and what, the dice, the result, and why. Then whatever it did."""

from collections.abc import Sequence

from bot.rules.axiom.attempt import Outcome, character
from bot.rules.axiom.character import Character
from bot.rules.axiom.harm import Blow, Healing, Hurt
from bot.rules.axiom.pool import Part, Pool
from bot.rules.axiom.reroll import Standing
from bot.rules.axiom.roll import MOST_EXTRA_DICE, Result, Roll, chance_to_succeed
from bot.rules.order import Order
from bot.rules.values import dump
from bot.views.axiom import goods, harm
from bot.views.axiom.sheet import points
from bot.views.reply import Button, Telling
from bot.views.text import bold, dots, escape, percent, quote, small

_MOST_SUPPLIES = 5
_VERDICTS = {
    Result.PAIR_OF_SIXES: "**Success** on a pair of 6s: choose a reward",
    Result.SUCCESS: "**Success**",
    Result.COMPLICATED_SUCCESS: "**Success** with a **Complication**",
    Result.FAILURE: "**Failure**",
    Result.PAIR_OF_ONES: "**Failure** with a **Complication**, on a pair of 1s",
}


def verdict(sheet: Character, result: Result) -> str:
    if sheet.is_npc and result is Result.PAIR_OF_SIXES:
        return "**Success** with a **Story Advantage**, on a pair of 6s"
    return _VERDICTS[result]


def faces(roll: Roll) -> str:
    shown = [*(f"**{face}**" for face in roll.kept), *(f"~~{face}~~" for face in roll.dropped)]
    return dots(" ".join(shown), f"**Total {roll.total}**")


def _covered(parts: Sequence[Part]) -> list[Part]:
    """As players read them: all that comes from an NPC's sheet is one figure under its name."""
    secret = [part for part in parts if part.cover]
    lump = [Part(amount=sum(part.amount for part in secret), source=secret[0].cover)] if secret else []
    return [*(part for part in parts if not part.cover), *lump]


def _side(name: str, parts: list[Part], *, whole: bool) -> str:
    if not parts:
        return ""
    number = abs(sum(part.amount for part in parts))
    notes = [escape(part.source) for part in (parts if whole else _covered(parts)) if part.source]
    notes += [f"{number} capped at {MOST_EXTRA_DICE}"] * (number > MOST_EXTRA_DICE)
    return f"{min(number, MOST_EXTRA_DICE)} {name}" + (f" ({', '.join(notes)})" if notes else "")


def why(pool: Pool, *, whole: bool) -> str:
    """With `whole`, it names what is on an opposing NPC's sheet."""
    modifiers = pool.modifiers if whole else _covered(pool.modifiers)
    favorable = _side("Favorable", [part for part in pool.circumstances if part.amount > 0], whole=whole)
    unfavorable = _side("Unfavorable", [part for part in pool.circumstances if part.amount < 0], whole=whole)
    dice = f"{'best' if pool.extra > 0 else 'worst'} 2 of {2 + abs(pool.extra)} dice" if pool.extra else "2 dice"
    sides = ", ".join(filter(None, (favorable, unfavorable)))
    return dots(
        f"{dice}: {sides}" if sides else dice,
        ", ".join(f"{part.amount:+} {escape(part.source)}" for part in modifiers),
        f"{percent(chance_to_succeed(pool.extra, pool.modifier))} chance",
    )


def heading(sheet: Character, title: str) -> str:
    return bold(f"{sheet.name} · {title}")


def replaced(sheet: Character, stood: Standing) -> str:
    """What is left of a roll's message once a Reroll has taken its place."""
    thrown = " ".join(map(str, stood.faces))
    return dots(heading(sheet, stood.attempt.title), f"~~{thrown}~~ rolled again below")


def tell_outcome(telling: Telling, outcome: Outcome, stood: Standing | None, earlier: Standing | None) -> None:
    """`stood` is what a Reroll of this roll would need, and `earlier` is the roll that this one replaces."""
    attempt, sheet, roll, pool = outcome.attempt, outcome.sheet, outcome.roll, outcome.attempt.pool
    telling.show(sheet)
    telling.say(
        dots(heading(sheet, attempt.title), *(["rolled again", points(sheet)] if earlier else [])),
        quote(attempt.note),
        faces(roll),
        verdict(sheet, roll.result),
        controls=_choices(outcome, stood),
    )
    if not telling.campaign.is_secret(sheet):
        telling.say(small(why(pool, whole=False)))
    if telling.campaign.is_secret(sheet) or any(part.cover for part in (*pool.modifiers, *pool.circumstances)):
        telling.confide(small(dots(escape(sheet.name), why(pool, whole=True))))
    _tell_consequences(telling, outcome)
    if earlier:
        _tell_undone(telling, outcome, earlier)
    for at, use in enumerate(outcome.uses):
        telling.detail(sheet, goods.use_line(use), controls=goods.replenish_buttons(sheet, use) * (at < _MOST_SUPPLIES))


def _choices(outcome: Outcome, stood: Standing | None) -> list[Button]:
    sheet, buttons = outcome.sheet, []
    if outcome.roll.result is Result.PAIR_OF_SIXES and not (sheet.is_npc or sheet.health.removed):
        args = {"sheet": sheet.id, "hidden": outcome.attempt.hidden}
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
    for change in earlier.changes:
        sheet = character(outcome.campaign, change.sheet)
        refunded = sheet.id == attempt.sheet and attempt.cost is not None and not outcome.paid
        if change.after != change.before == sheet.health and not refunded:
            harm.tell_change(telling, sheet, f"{bold(sheet.name)} is as before the first roll")


def _tell_consequences(telling: Telling, outcome: Outcome) -> None:
    attempt, sheet, dealt = outcome.attempt, outcome.sheet, outcome.dealt
    if outcome.paid:
        harm.tell_hurt(telling, outcome.paid, "pays" if attempt.cost else "takes")
    elif attempt.cost is not None:
        harm.tell_change(telling, sheet, f"The cost of {attempt.cost} is refunded" if attempt.cost else "No cost")
    elif attempt.risk:
        telling.say(f"{bold(sheet.name)} avoids the harm.")
    if isinstance(dealt, Blow):
        telling.say(f"It inflicts {harm.blow_text(dealt)}.")
    elif dealt:
        telling.show(dealt.sheet)
    if isinstance(dealt, Hurt):
        harm.tell_hurt(telling, dealt)
    elif isinstance(dealt, Healing):
        harm.tell_healing(telling, dealt)
    if attempt.dash:
        won = outcome.roll.result.succeeds
        zone = outcome.campaign.record(Order).zones[attempt.dash.end if won else attempt.dash.start]
        telling.say(f"{bold(sheet.name)} {'reaches' if won else 'stays at'} {bold(zone.name)}.")
