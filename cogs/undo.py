"""/undo"""

from dataclasses import replace

from bot.rules.sheet import Sheet
from bot.table.actions import action, command
from bot.table.table import Table
from bot.views.card import row
from bot.views.game import view_of
from bot.views.reply import Audience, Reply
from bot.views.text import bold, small


@command(newcomers=True)
async def undo(table: Table) -> Reply:
    """Take back your last change. For a GM, it is the campaign's last change."""
    return await undo_this(table)


@action("undo.this", newcomers=True)
async def undo_this(table: Table, moment: float | None = None) -> Reply:
    undone = await table.undo(moment)
    telling = table.telling()
    view = view_of(table.campaign.game)
    telling.say("**Undone:**", "> " + _summary(undone.text))
    for sheet in undone.sheets:
        if sheet.shelf == Sheet.shelf:
            telling.detail(sheet, row(bold(sheet.name), view.tracks(table.campaign, sheet)))
            telling.detail(sheet, controls=view.unfinished(sheet))
    if undone.rolled:
        telling.say(small("The dice stay in the log."))
    reply = telling.reply(log=True)
    if not undone.secret:
        return reply
    if reply.aside and table.is_gm:
        reply = replace(reply, aside=None).plus(*reply.aside.parts or [reply.aside.text], controls=reply.aside.controls)
    return replace(reply, audience=Audience.PRIVATE)


def _summary(text: str) -> str:
    """An entry's first line that is not small print."""
    rows = text.split("\n")
    return next((each for each in rows if not each.startswith("-# ")), rows[0])
