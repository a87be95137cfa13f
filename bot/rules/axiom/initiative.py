"""An Action Roll for a place in the turn order, where only the total counts."""

from bot.rules.ask import Ask
from bot.rules.axiom import goods
from bot.rules.axiom.attributes import AGILITY
from bot.rules.axiom.character import Character
from bot.rules.axiom.roll import throw
from bot.rules.axiom.setup import Setup, prepare, read_feat, workings
from bot.rules.axiom.tables import MAX_MODIFIER
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.game import Initiative

_MOST_NAMED = 3


def roll(campaign: Campaign, sheet: Character, feat: str | None, dice: Dice) -> Initiative:
    attribute, helpers = read_feat(campaign, feat, (), AGILITY)
    if sheet.incapacity:
        return Initiative(sheet, -MAX_MODIFIER, "cannot roll")
    setup = prepare(campaign, sheet, Ask(", ".join([attribute.name, *helpers]), called=True))
    rolled = throw(setup.pool.extra, setup.pool.modifier, dice)
    sheet, uses = goods.use_each(sheet, setup.side.gear, dice)
    faces = [*map(str, rolled.kept), *(f"({face})" for face in rolled.dropped)]
    detail = [f"{attribute.name} {' '.join(faces)}", f"Total {rolled.total}"]
    if not campaign.is_secret(sheet):
        detail += [f"{use.gear.name} is depleted" for use in uses if use.gear.depleted]
        detail += _small_print(setup)
    return Initiative(sheet, rolled.total, " · ".join(detail))


def _small_print(setup: Setup) -> list[str]:
    notes = []
    if setup.side.using or setup.side.gear:
        notes.append(workings(setup.pool))
    if setup.not_counted:
        named = ", ".join(each.name for each in setup.not_counted[:_MOST_NAMED])
        more = len(setup.not_counted) - _MOST_NAMED
        notes.append(f"Not counted: {named} and {more} more" if more > 0 else f"Not counted: {named}")
    return notes
