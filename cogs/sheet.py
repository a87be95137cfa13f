"""/sheet"""

from typing import Annotated

from bot.play.sheets import Public, audience
from bot.rules.sheet import Sheet
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.game import view_of
from bot.views.reply import Reply, told
from cogs.common.options import readable_characters


@command(reads=True)
def sheet(
    table: Table,
    character: Annotated[str | None, Option("Whose (default: your active character)", readable_characters)] = None,
    public: Public = False,
) -> Reply:
    """Show a character's sheet."""
    shown = table.readable(character, Sheet)
    view = view_of(table.campaign.game)
    controls = view.sheet_controls(table.campaign, shown) if table.controls(shown) else ()
    return told(
        *view.sheet_card(table.campaign, shown), controls=controls, audience=audience(table, shown, public=public)
    )
