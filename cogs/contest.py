"""/contest"""

from typing import Annotated

from bot.play import options as o
from bot.play.shared import Defender
from bot.play.verbs import verbs_of
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.reply import Reply


@command(shared=True, repeats=True)
def contest(
    table: Table,
    feat: o.Feat,
    against: Annotated[str, Option("Who defends", o.known_characters, many=True, most=o.MAX_LIST)],
    defender: Defender,
    options: o.FeatOptions,
    difficulty: o.Difficulty = None,
    character: o.Whom = None,
) -> Reply:
    """Roll against someone: an attack, a chase, a lie."""
    ask = o.asked(table, feat, difficulty, options)
    return verbs_of(table.campaign.game).contest(table, character, against, ask, defender)
