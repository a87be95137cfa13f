"""Rolling for the turn order, and keeping it sorted as Initiative changes."""

from collections.abc import Sequence
from dataclasses import replace

from bot.rules import order as turns
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.game import Initiative
from bot.rules.order import Order
from bot.rules.simple_d6 import task
from bot.rules.simple_d6.character import Character, Sway
from bot.rules.simple_d6.roll import throw
from bot.rules.simple_d6.task import Situation


def edge(campaign: Campaign, sheet: Character, *, next_beat: bool = False) -> int:
    """What effects and the crowd add to Initiative."""
    lasting = (effect for effect in sheet.swayed(Sway.INITIATIVE) if not (next_beat and effect.turns == 1))
    return sum(effect.amount for effect in lasting) + task.crowd_favor(campaign, sheet)[0]


def roll_for(campaign: Campaign, sheets: Sequence[Character], using: str | None, dice: Dice) -> list[Initiative]:
    """A standard task for everyone. Each gets a die for whichever of `using` they have."""
    task.require_shared(sheets, using)
    rolled = []
    for sheet in sheets:
        helps = Situation(dice=task.total(task.shared(sheet, using)))
        roll, bonus = throw(task.gather(campaign, sheet, helps).hand, dice), edge(campaign, sheet)
        detail = f"{' '.join(map(str, roll.faces.own))} · Result {roll.result}" + f", {bonus:+} Initiative" * bool(
            bonus
        )
        rolled.append(Initiative(replace(sheet, initiative=roll.result), roll.result + bonus, detail))
    return rolled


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
