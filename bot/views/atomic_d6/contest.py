"""Contests, groups and hidden checks: replies with several sheets in them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import asking, magic
from bot.rules.atomic_d6.attempt import Attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.contest import Contest, Side, defence_named, group_succeeds
from bot.rules.atomic_d6.pool import DEFENCES, PLAIN, Pool, in_dice, pool_for
from bot.rules.atomic_d6.roll import Roll
from bot.rules.atomic_d6.traits import Roller, feat_called
from bot.rules.campaign import Campaign
from bot.rules.refusal import Refusal
from bot.views.atomic_d6.roll import faces, reasons, successes, tell_ruling, tell_why, with_twist
from bot.views.card import Part, Row, Title, Tone, Verdict, row
from bot.views.modifiers import not_counted, tell_not_counted
from bot.views.reply import Button, Telling
from bot.views.text import bold, dots, escape, listed, quote, small

_MOST_HITS = 10


def scored(roll: Roll) -> Row:
    return row(faces(roll), successes(roll.successes) + with_twist(roll.twist))


def tell_side(telling: Telling, side: Side[Any], *, leads: bool = False) -> None:
    """The side that `leads` gives the reply its title."""
    telling.show(side.sheet)
    who = Title(side.sheet, side.pool.feat) if leads else row(bold(side.sheet.name), escape(side.pool.feat))
    if side.attempt:
        telling.say(who, scored(side.attempt.roll))
    else:
        telling.say(row(who, f"passive **{side.score}**"))


def tell_side_why(telling: Telling, side: Side[Any]) -> None:
    """A GM is not sent a message about an NPC that neither rolled nor had anything bear on its score."""
    pool = side.pool
    if side.attempt:
        tell_why(telling, side.attempt)
        return
    if pool.extras or pool.maluses or not telling.campaign.is_secret(side.sheet):
        telling.detail(side.sheet, small(dots(escape(side.sheet.name), _passive_why(pool))))
    tell_not_counted(telling, side.sheet, pool.not_counted, named=True)
    tell_ruling(telling, side.sheet, pool)


def tell_defence_why(telling: Telling, side: Side[Any], attack: Pool) -> None:
    """What the attacker's small print has already pointed out is not said twice."""
    told = {each.name for each in attack.not_counted if each.bearer == side.sheet.name}
    pool = replace(side.pool, not_counted=tuple(each for each in side.pool.not_counted if each.name not in told))
    tell_side_why(telling, Side(side.sheet, pool, side.attempt and replace(side.attempt, pool=pool)))
    exploited = [escape(e.name) for e in attack.exploited if e.bearer == side.sheet.name and not e.secret]
    if exploited and telling.campaign.is_secret(side.sheet):
        telling.say(small(f"{escape(side.sheet.name)} · Malus from {listed(exploited)}"))


def _passive_why(pool: Pool) -> str:
    return f"half of {max(pool.total.dice, 0)}: {reasons(pool)}"


def tell_contest(telling: Telling, contest: Contest[Any], note: str | None = None, *, hidden: bool = False) -> None:
    for side in (*contest.actors, *contest.defenders):
        tell_side(telling, side, leads=side is contest.actor)
    telling.say(quote(note), _outcome(contest))
    if contest.allies or contest.foes:
        telling.say(small("A group scores the mean of its members."))
    for side in contest.actors:
        tell_side_why(telling, side)
    for side in contest.defenders:
        tell_defence_why(telling, side, contest.actor.pool)
    if contest.loser:
        losers = contest.actors if contest.loser is contest.actor else contest.defenders
        sheets = [side.sheet for side in losers if isinstance(side.sheet, Character)]
        telling.say(controls=[take_the_hit(sheet, hidden=hidden) for sheet in sheets[:_MOST_HITS]])


def _outcome(contest: Contest[Any]) -> Verdict:
    high = max(contest.scores)
    low = min(contest.scores)
    if contest.winner is None:
        return Verdict(f"**Tie** at {high}", Tone.MIXED)
    won = contest.winner is contest.actor
    winners = contest.actors if won else contest.defenders
    who = listed(escape(side.sheet.name) for side in winners)
    text = f"**{who} {'wins' if len(winners) == 1 else 'win'}**, {high} to {low}"
    if high == low:
        text += ", since a roll need only meet a passive score"
    return Verdict(text, Tone.of(won))


def take_the_hit(sheet: Character, *, hidden: bool = False) -> Button:
    args = {"character": sheet.id, "hidden": hidden or None}
    return Button(f"Take the hit: {sheet.name}", "hit", args, "danger")


def defences(
    campaign: Campaign, sheet: Roller, *, active: bool, against_spell: bool = False, proposed: str = ""
) -> list[tuple[str, str]]:
    """Menu entries: the one that the attacker `proposed`, the usual defences, then the sheet's other Feats."""
    usual = [feat_called(sheet, name) for name in DEFENCES[:4]] if isinstance(sheet, Character) else []
    if proposed:
        usual.insert(0, defence_named(sheet, proposed, readable=True))
    entries = _counterspell(campaign, sheet) if against_spell else []
    for feat in {names.identity(feat.name): feat for feat in (*usual, *sheet.feats)}.values():
        pool = pool_for(sheet, feat, replace(asking.situation(campaign, sheet, Ask(feat.name)), resisting=True))
        if not magic.is_counterspell(feat.name):
            entries.append((dots(feat.name, in_dice(pool.total) if active else f"passive {pool.passive}"), feat.name))
    return entries


def _counterspell(campaign: Campaign, sheet: Roller) -> list[tuple[str, str]]:
    """Offered only to one who could cast it now."""
    if not isinstance(sheet, Character):
        return []
    try:
        _, feat, situation = magic.countering(campaign, sheet, PLAIN)
    except Refusal:
        return []
    return [(dots(feat.name, f"{in_dice(pool_for(sheet, feat, situation).total)}, a casting"), feat.name)]


def _verdict(text: str, *, succeeded: bool) -> Verdict:
    return Verdict(f"**{'Success' if succeeded else 'Failure'}**: {text}", Tone.of(succeeded))


def tell_group(
    telling: Telling, feat: str, attempts: Sequence[Attempt[Character]], difficulty: int, note: str | None = None
) -> None:
    telling.say(Title("Group", feat), quote(note))
    for each in attempts:
        telling.show(each.sheet)
        telling.say(row(f"{'✓' if each.succeeded else '✗'} {bold(each.sheet.name)}", scored(each.roll)))
    tally = f"{sum(each.succeeded for each in attempts)} of {len(attempts)} met difficulty {difficulty}"
    telling.say(_verdict(f"{tally}, and a group needs more than half", succeeded=group_succeeds(attempts)))
    for each in attempts:
        tell_why(telling, each)


def tell_passive_group(
    telling: Telling, feat: str, sides: Sequence[Side[Character]], score: int, needed: int, size_bonus: Bonus
) -> None:
    telling.show(*(side.sheet for side in sides))
    telling.say(Title("Group", feat), dots(*(f"{escape(side.sheet.name)} **{side.score}**" for side in sides)))
    telling.say(_verdict(f"Group passive {score} against difficulty {needed}", succeeded=score >= needed))
    size = f", {size_bonus.dice:+} for size" if size_bonus.dice else ""
    telling.say(small(f"The mean of their passive scores{size}"))
    for side in sides:
        tell_side_why(telling, side)


def checked(side: Side[Character], passes: bool | None) -> list[Part]:
    """One character's lines of a hidden check."""
    verdicts = {True: "**passes**", False: "misses", None: ""}
    line = dots(f"{bold(side.sheet.name)}: passive {side.score}", verdicts[passes])
    return [line, small(_passive_why(side.pool)), small(not_counted(side.pool.not_counted))]
