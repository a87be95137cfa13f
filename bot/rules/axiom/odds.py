"""The exact chances of an Action Roll."""

from collections.abc import Sequence
from fractions import Fraction

from bot.rules.ask import Ask
from bot.rules.axiom.attributes import attribute_called
from bot.rules.axiom.character import Character
from bot.rules.axiom.modifiers import Source
from bot.rules.axiom.pool import Part, Pool
from bot.rules.axiom.roll import Result, chance_to_succeed, chances
from bot.rules.axiom.setup import prepare, with_asked, workings
from bot.rules.axiom.tables import read_difficulty
from bot.rules.campaign import Campaign
from bot.rules.game import Odds
from bot.rules.modifiers import Modifier
from bot.rules.refusal import Refusal

_RESULTS = {
    Result.PAIR_OF_SIXES: "A pair of 6s",
    Result.SUCCESS: "10+: Success",
    Result.COMPLICATED_SUCCESS: "7–9: Complication",
    Result.FAILURE: "6 or less: Failure",
    Result.PAIR_OF_ONES: "A pair of 1s",
}
_PAIRS = "A pair of 6s always works and a pair of 1s never does, whatever the total."


def of(campaign: Campaign, sheet: Character | None, ask: Ask) -> Odds:
    not_counted: Sequence[Modifier[Source]] = ()
    if sheet and (ask.feat or ask.using or ask.financial):
        setup = prepare(campaign, sheet, ask)
        pool = setup.pool
        not_counted = setup.not_counted
        title = [sheet.name, setup.side.attribute.name]
    else:
        pool = with_asked(Pool(), ask)
        title = _without_a_sheet(campaign, ask)
    if ask.difficulty:
        title.append(read_difficulty(ask.difficulty).name)
    title.append(_notation(pool))
    rows = [
        ("Any Success", chance_to_succeed(pool.extra, pool.modifier)),
        *((_RESULTS[result], chance) for result, chance in chances(pool.extra, pool.modifier).items()),
        *(_with_more(pool, dice) for dice in (2, 1, -1, -2)),
    ]
    counted = workings(pool)
    return Odds(" · ".join(title), rows, f"Counted: {counted}. {_PAIRS}" if counted else _PAIRS, not_counted)


def _without_a_sheet(campaign: Campaign, ask: Ask) -> list[str]:
    if ask.using:
        raise Refusal("Name the character whose sheet that is on, or leave out using.")
    if ask.financial:
        raise Refusal("Name the character whose Wealth counts, or leave out financial.")
    if not ask.feat:
        return []
    attribute = attribute_called(campaign, ask.feat)
    if not ask.bonus:
        raise Refusal(f"Name a character, or give the {attribute.name} modifier as the bonus.")
    return [attribute.name]


def _notation(pool: Pool) -> str:
    dice = f"{2 + abs(pool.extra)}d6"
    if pool.extra:
        dice = f"{'best' if pool.extra > 0 else 'worst'} 2 of {dice}"
    return f"{dice}{pool.modifier:+}" if pool.modifier else dice


def _with_more(pool: Pool, dice: int) -> tuple[str, Fraction]:
    """The chance of any Success if the GM allowed more Circumstances."""
    more = " more" if pool.circumstances else ""
    label = f"if {abs(dice)}{more} {'Favorable' if dice > 0 else 'Unfavorable'}"
    return label, chance_to_succeed(pool.plus((), [Part(amount=dice)]).extra, pool.modifier)
