"""/feat"""

from bot.play.options import Difficulty, Feat, FeatOptions, Who, asked
from bot.play.verbs import verbs_of
from bot.rules.sheet import Sheet
from bot.table.actions import command
from bot.table.table import Table
from bot.views.reply import Reply


@command(shared=True, repeats=True)
def feat(
    table: Table, feat: Feat, difficulty: Difficulty = None, character: Who = None, *, options: FeatOptions
) -> Reply:
    """Roll for something. Your sheet sets the dice."""
    ask = asked(table, feat, difficulty, options)
    verbs = verbs_of(table.game.key)
    telling = table.telling()
    if character or _has_character(table) or not verbs.roll_without_sheet(table, telling, ask):
        verbs.roll(table, telling, table.controlled(character, Sheet), ask)
    return telling.reply(hidden=ask.hidden, log=True)


def _has_character(table: Table) -> bool:
    if not table.has_campaign:
        return False
    return bool(table.campaign.played_by(table.actor.id, Sheet) or table.active(Sheet))
