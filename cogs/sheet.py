"""/sheet"""

from typing import Annotated

from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.game import view_of
from bot.views.reply import Audience, Reply
from cogs.common.options import readable_characters

Public = Annotated[bool, Option("Show it to the whole channel")]


def audience(table: Table, shown: Sheet, *, public: bool) -> Audience:
    if public and table.campaign.is_secret(shown):
        raise Refusal(f"The sheet of {shown.name} is the GM's secret, so I show it only in private. Leave out public.")
    return Audience.PUBLIC if public else Audience.PRIVATE


@command(reads=True)
def sheet(
    table: Table,
    character: Annotated[str | None, Option("Whose (default: your active character)", readable_characters)] = None,
    public: Public = False,
) -> Reply:
    """Show a character's sheet."""
    shown, view = table.readable(character, Sheet), view_of(table.campaign.game)
    controls = view.sheet_controls(table.campaign, shown) if table.controls(shown) else ()
    return Reply(view.sheet(table.campaign, shown), controls, audience(table, shown, public=public))
