"""Rolling for the turn order, and keeping it sorted as Initiative changes."""

from collections.abc import Sequence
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
from bot.rules.simple_d6.roll import Roll, throw
from bot.rules.simple_d6.task import Setup, Situation

NAME = "Initiative"
_MOST_NAMED = 3


def edge(campaign: Campaign, sheet: Character, *, next_beat: bool = False) -> int:
    """What effects and the crowd add to Initiative."""
    lasting = (effect for effect in sheet.swayed(Sway.INITIATIVE) if not (next_beat and effect.turns == 1))
    return sum(effect.amount for effect in lasting) + task.crowd_favor(campaign, sheet)[0]


def roll_for(campaign: Campaign, sheets: Sequence[Character], using: str | None, dice: Dice) -> list[Initiative]:
    """A standard task for everyone. Each gets a die for whichever of `using` they have."""
    rolled = []
    for sheet, own in zip(sheets, _own_parts(campaign, sheets, using), strict=True):
        setup = task.gather(campaign, sheet, Situation(own, forced=True), goes_by=[NAME])
        roll = throw(setup.hand, dice)
        score = roll.result + edge(campaign, sheet)
        rolled.append(Initiative(replace(sheet, initiative=roll.result), score, _detail(campaign, setup, roll)))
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


def _detail(campaign: Campaign, setup: Setup, roll: Roll) -> str:
    """Everyone reads it, so it names nothing on a secret sheet."""
    line = f"{' '.join(map(str, roll.faces.own))} · Result {roll.result}"
    if campaign.is_secret(setup.sheet):
        return line
    bonus = edge(campaign, setup.sheet)
    if bonus:
        line += f", {bonus:+} Initiative"
    counted = [f"{each.amount:+} {each.name}" for each in (*setup.named, *setup.extras, *setup.shifts)]
    if counted:
        line += f" · {', '.join(counted)}"
    left = [f"{each.name} ({each.figure})" for each in setup.not_counted]
    if left:
        line += f" · Not counted: {', '.join(left[:_MOST_NAMED])}"
    if len(left) > _MOST_NAMED:
        line += f" and {len(left) - _MOST_NAMED} more"
    return line


def resorted(campaign: Campaign) -> Order:
    """Those who rolled trade places by their present Initiative. Those who joined later stay where they were put."""
    order = campaign.record(Order)
    # A new Beat hands out its first turn before anything can sort it, so the last turn of a Beat looks ahead.
    ahead = not turns.waiting(order, campaign)
    sheets = filter(None, (campaign.get(fighter.sheet, Character) for fighter in order.fighters))
    scores = {s.id: s.initiative + edge(campaign, s, next_beat=ahead) for s in sheets if s.initiative is not None}
    ranked = iter(sorted((f for f in order.fighters if f.sheet in scores), key=lambda f: -scores[f.sheet]))
    fighters = [next(ranked) if fighter.sheet in scores else fighter for fighter in order.fighters]
    for at, fighter in enumerate(fighters):
        if fighter.sheet in scores:
            fighters[at] = replace(fighter, tied=at > 0 and scores.get(fighters[at - 1].sheet) == scores[fighter.sheet])
    return replace(order, fighters=tuple(fighters))
