"""True Grit: one die, under Def."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.modifiers import Modifier, weigh
from bot.rules.simple_d6 import harm, task
from bot.rules.simple_d6.character import Character, Sway, Track, find_track
from bot.rules.simple_d6.modifiers import Arena, Edge, carried
from bot.rules.simple_d6.task import Factor, Situation

NAME = "True Grit"


@dataclass(frozen=True)
class Grit:
    sheet: Character
    track: Track
    """As the roll left it."""
    face: int
    under: int
    factors: Sequence[Factor]
    """What stands between its usual Def and `under`."""
    not_counted: Sequence[Modifier[Edge]]


def attempt(campaign: Campaign, sheet: Character, track: Track, situation: Situation, dice: Dice) -> Grit:
    """It is no task, so Skills play no part. A bonus, typed or carried, raises the number to roll under."""
    weighed = weigh(carried(campaign, sheet, Arena(goes_by=[NAME])), situation.using)
    help_ = [Factor(each.name, each.effect.dice + each.effect.result) for each in weighed.counted]
    help_.append(Factor("extra", situation.dice))
    guards = [Factor(each.name, each.amount) for each in sheet.swayed(Sway.DEF, Sway.COST, aspect=track.name)]
    armor = sheet.armor(track)
    if armor:
        guards.append(Factor(armor.name, armor.defense))
    after, face = harm.true_grit(campaign, sheet, track, dice, task.total(help_))
    under = sheet.defense(track) + task.total(help_)
    return Grit(after, find_track(after, track.name), face, under, task.effective(guards + help_), weighed.not_counted)
