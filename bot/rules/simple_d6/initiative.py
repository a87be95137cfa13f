"""Rolling for the turn order, and keeping it sorted as Initiative changes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from bot.rules import names
from bot.rules import order as turns
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.game import Initiative
from bot.rules.modifiers import nameable
from bot.rules.order import Order
from bot.rules.simple_d6 import naming, task
from bot.rules.simple_d6.character import Character, Sway
from bot.rules.simple_d6.modifiers import Arena, bearing_on
from bot.rules.simple_d6.roll import throw
from bot.rules.simple_d6.task import Setup, Situation

NAME = "Initiative"


def edge(campaign: Campaign, sheet: Character, *, next_beat: bool = False) -> int:
    """What effects and the crowd add to Initiative."""
    lasting = sheet.swayed(Sway.INITIATIVE)
    if next_beat:
        lasting = [effect for effect in lasting if not (effect.counting and effect.turns == 1)]
    return sum(effect.amount for effect in lasting) + task.crowd_favor(campaign, sheet)[0]


def roll_for(campaign: Campaign, sheets: Sequence[Character], using: str | None, dice: Dice) -> list[Initiative]:
    """A standard task for everyone. Each gets a die for whichever of `using` they have."""
    rolled = []
    for sheet, own in zip(sheets, _own_parts(campaign, sheets, using), strict=True):
        setup = task.gather(campaign, sheet, Situation(own, forced=True), goes_by=[NAME])
        roll = throw(setup.hand, dice)
        bonus = edge(campaign, sheet)
        placed = replace(sheet, initiative=roll.result, sorted_at=bonus)
        detail = f"{' '.join(map(str, roll.faces.own))} · Result {roll.result}"
        rolled.append(Initiative(placed, roll.result + bonus, detail, setup.not_counted, _why(setup, bonus)))
    return rolled


def _own_parts(campaign: Campaign, sheets: Sequence[Character], using: str | None) -> list[str]:
    """What each sheet has of a list that was named for them all. A name that nobody has is refused."""
    held = [nameable(bearing_on(campaign, sheet, Arena()), secrets=True) for sheet in sheets]
    parts: list[list[str]] = [[] for _ in sheets]
    for typed in names.split(using, [each for own in held for each in own]):
        found = [naming.pick(typed, own, secrets=True) for own in held]
        if not any(found):
            task.require_shared(sheets, typed)
        for part, each in zip(parts, found, strict=True):
            if each:
                part.append(each.name)
    return [", ".join(part) for part in parts]


def _why(setup: Setup, bonus: int) -> str:
    counted = [f"{each.name} {each.amount:+}" for each in (*setup.named, *setup.extras, *setup.shifts)]
    if bonus:
        counted.append(f"{NAME} {bonus:+}")
    return ", ".join(counted)


def resorted(campaign: Campaign) -> Order:
    """The order as `resort` leaves it."""
    return resort(campaign)[0]


def resort(campaign: Campaign) -> tuple[Order, list[Character]]:
    """Only one whose Initiative has changed moves, so a place that the GM gave stands. Also returns who moved."""
    order = campaign.record(Order)
    # A new Beat hands out its first turn before anything can sort it, so the last turn of a Beat looks ahead.
    ahead = not turns.waiting(order, campaign)
    sheets = list(filter(None, (campaign.get(fighter.sheet, Character) for fighter in order.fighters)))
    scores = {sheet.id: sheet.initiative + sheet.sorted_at for sheet in sheets if sheet.initiative is not None}
    moved = []
    for sheet in sheets:
        bonus = edge(campaign, sheet, next_beat=ahead)
        if sheet.initiative is not None and bonus != sheet.sorted_at:
            order = _overtake(order, scores, sheet.id, sheet.initiative + bonus)
            scores[sheet.id] = sheet.initiative + bonus
            moved.append(replace(sheet, sorted_at=bonus))
    return order, moved


def _overtake(order: Order, scores: Mapping[str, int], key: str, score: int) -> Order:
    """Move one fighter past those whose scores its own has crossed, or into a tie with its new equal."""
    at = [fighter.sheet for fighter in order.fighters].index(key)
    fighter = order.fighters[at]
    rest = order.lacking(key)
    others = {place: scores[each.sheet] for place, each in enumerate(rest.fighters) if each.sheet in scores}
    equals = [place for place, theirs in others.items() if theirs == score]
    if equals:
        return rest.placing([replace(fighter, tied=True)], equals[-1] + 1)
    if score > scores[key]:
        at = min([at, *(place for place, theirs in others.items() if scores[key] <= theirs < score)])
    else:
        at = max([at, *(place + 1 for place, theirs in others.items() if score < theirs <= scores[key])])
    return rest.placing([replace(fighter, tied=False)], at)
