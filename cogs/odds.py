"""/odds"""

from typing import Annotated

from bot.rules.campaign import Campaign
from bot.rules.sheet import Sheet
from bot.table.actions import Option, Suggestions, Typed, command
from bot.table.table import Table
from bot.views import dice as views
from bot.views.reply import Reply, private
from cogs.common.options import Who


def _subject(table: Table, character: str | None) -> tuple[Campaign, Sheet | None]:
    if not (table.has_campaign or character):
        return Campaign("", table.default_game), None
    return table.campaign, table.controlled(character, Sheet) if character else table.active(Sheet)


def rollable(table: Table, typed: Typed) -> Suggestions:
    return table.game.rollable(*_subject(table, typed.get("character")))


@command(reads=True)
def odds(
    table: Table,
    feat: Annotated[str | None, Option("What would be rolled", rollable)] = None,
    bonus: Annotated[str | None, Option("A bonus on top, or by itself")] = None,
    difficulty: Annotated[
        str | None, Option("A difficulty to mark", lambda table, _: table.game.difficulties())
    ] = None,
    character: Who = None,
) -> Reply:
    """See the exact chances of a roll before you make it."""
    campaign, sheet = _subject(table, character)
    if feat and not (sheet or bonus) and table.has_campaign and table.mine(Sheet) and not table.is_gm:
        sheet = table.controlled(None, Sheet)
    return private(views.odds(table.game.odds(campaign, sheet, feat, bonus, difficulty)))
