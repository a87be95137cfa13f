"""Contests, groups and hidden checks: replies with several sheets in them."""

from collections.abc import Sequence
from typing import Any

from bot.rules import names
from bot.rules.atomic_d6.attempt import Attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.contest import Contest, Side, group_succeeds
from bot.rules.atomic_d6.game import in_dice
from bot.rules.atomic_d6.pool import DEFENCES, Pool, Situation, pool_for
from bot.rules.atomic_d6.roll import Roll
from bot.rules.atomic_d6.traits import Roller, feat_called
from bot.views.atomic_d6.roll import faces, reasons, successes, tell_ruling, tell_why, with_twist
from bot.views.reply import Button, Telling
from bot.views.text import bold, dots, escape, lines, listed, small


def scored(roll: Roll) -> str:
    return f"{faces(roll)} · {successes(roll.successes)}{with_twist(roll.twist)}"


def tell_side(telling: Telling, side: Side[Any]) -> None:
    telling.show(side.sheet)
    who = f"{bold(side.sheet.name)} · {escape(side.pool.feat)}"
    telling.say(f"{who}\n{scored(side.attempt.roll)}" if side.attempt else f"{who} · passive **{side.score}**")


def tell_side_why(telling: Telling, side: Side[Any]) -> None:
    """A GM is not sent a message about an NPC that did not even roll."""
    if side.attempt:
        tell_why(telling, side.attempt)
        return
    if not telling.campaign.is_secret(side.sheet):
        telling.say(small(dots(escape(side.sheet.name), _passive_why(side.pool))))
    tell_ruling(telling, side.sheet, side.pool)


def _passive_why(pool: Pool) -> str:
    return f"half of {max(pool.total.dice, 0)}: {reasons(pool)}"


def tell_contest(telling: Telling, contest: Contest[Any]) -> None:
    sides, winner, loser = (contest.actor, contest.defender), contest.winner, contest.loser
    for side in sides:
        tell_side(telling, side)
    if winner and loser:
        level = ", since a roll need only meet a passive score" * (winner.score == loser.score)
        telling.say(f"**{escape(winner.sheet.name)} wins**, {winner.score} to {loser.score}{level}")
    else:
        telling.say(f"**Tie** at {contest.actor.score}")
    for side in sides:
        tell_side_why(telling, side)
    if loser and isinstance(loser.sheet, Character):
        telling.say(controls=[take_the_hit(loser.sheet)])


def take_the_hit(sheet: Character) -> Button:
    return Button(f"Take the hit: {sheet.name}", "hit", {"character": sheet.id}, "danger")


def defences(sheet: Roller, *, active: bool) -> list[tuple[str, str]]:
    """Menu entries: the usual defences first, then the sheet's other Feats."""
    usual = [feat_called(sheet, name) for name in DEFENCES[:4]] if isinstance(sheet, Character) else []
    feats = {names.identity(feat.name): feat for feat in (*usual, *sheet.feats)}.values()
    pools = (pool_for(sheet, feat, Situation(resisting=True)) for feat in feats)
    return [(f"{p.feat} · {in_dice(p.total) if active else f'passive {p.passive}'}", p.feat) for p in pools]


def _verdict(*, succeeded: bool) -> str:
    return "**Success**" if succeeded else "**Failure**"


def tell_group(telling: Telling, feat: str, attempts: Sequence[Attempt[Character]], difficulty: int) -> None:
    telling.say(bold(f"Group · {feat}"))
    for each in attempts:
        telling.say(f"{'✓' if each.succeeded else '✗'} {bold(each.sheet.name)} · {scored(each.roll)}")
    tally = f"{sum(each.succeeded for each in attempts)} of {len(attempts)} met difficulty {difficulty}"
    telling.say(f"{_verdict(succeeded=group_succeeds(attempts))}: {tally}, and a group needs more than half")
    for each in attempts:
        tell_why(telling, each)


def tell_passive_group(
    telling: Telling, feat: str, sides: Sequence[Side[Character]], score: int, needed: int, size_bonus: Bonus
) -> None:
    verdict = f"{_verdict(succeeded=score >= needed)}: Group passive {score} against difficulty {needed}"
    telling.say(bold(f"Group · {feat}"), dots(*(f"{escape(s.sheet.name)} **{s.score}**" for s in sides)), verdict)
    telling.say(small("The mean of their passive scores" + f", {size_bonus.dice:+} for size" * bool(size_bonus.dice)))
    for side in sides:
        tell_side_why(telling, side)


def left_out(sheets: Sequence[Character]) -> str:
    return small(f"Left out: {listed(f'{escape(s.name)} ({s.incapacity})' for s in sheets)}") if sheets else ""


def hidden_check(feat: str, against: str, rows: Sequence[tuple[Side[Character], bool | None]]) -> str:
    """Each row has whether that character passes, or None where there is nothing to pass."""
    verdicts = {True: " · **passes**", False: " · misses", None: ""}
    return lines(
        bold(f"Hidden check · {feat}"),
        against,
        *(f"{bold(s.sheet.name)}: passive {s.score}{verdicts[ok]}\n{small(_passive_why(s.pool))}" for s, ok in rows),
    )
