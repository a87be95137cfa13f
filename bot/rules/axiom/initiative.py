"""An Action Roll for a place in the turn order, where only the total counts."""

from bot.rules.ask import Ask
from bot.rules.axiom import goods
from bot.rules.axiom.attributes import AGILITY
from bot.rules.axiom.character import Character
from bot.rules.axiom.roll import throw
from bot.rules.axiom.setup import prepare, read_feat, workings
from bot.rules.axiom.tables import MAX_MODIFIER
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.game import Initiative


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
    why = workings(setup.pool) if setup.side.using or setup.side.gear else ""
    return Initiative(sheet, rolled.total, " · ".join(detail), setup.not_counted, why)
