"""Servers that added the commands without the bot user. Discord lists none of them, so only play shows they exist."""

import time
from collections.abc import Mapping
from contextlib import suppress

import discord

from bot.slash.pages import paginate
from bot.slash.places import lacks_the_bot
from bot.slash.responder import Responder
from bot.storage import housekeeping
from bot.storage.database import Database, Unavailable, Unconfirmed
from bot.table.request import Outcome
from bot.views.campaign import without_the_bot
from bot.views.reply import Reply

PERMISSIONS = discord.Permissions(
    view_channel=True, send_messages=True, send_messages_in_threads=True, attach_files=True
)


def invite_link(application_id: int) -> str:
    return discord.utils.oauth_url(application_id, permissions=PERMISSIONS)


class BotlessServers:
    """Once a day, notes that such a server still plays, and tells each of its GMs what they are missing."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._since = time.time()
        self._noted: set[int] = set()
        self._told: set[tuple[int, int]] = set()

    async def attend(self, responder: Responder, outcome: Outcome, command_ids: Mapping[str, int]) -> None:
        interaction = responder.interaction
        if not lacks_the_bot(interaction):
            return
        if time.time() - self._since > housekeeping.DAY:
            self._since = time.time()
            self._noted.clear()
            self._told.clear()
        server = interaction.guild_id or 0
        if outcome.campaign and server not in self._noted:
            with suppress(Unavailable, Unconfirmed):
                await housekeeping.mark_played(self._database, server, time.time())
                self._noted.add(server)
        gm = (server, interaction.user.id)
        if interaction.user.id in outcome.gms and gm not in self._told and isinstance(outcome.answer, Reply):
            self._told.add(gm)
            [page] = paginate(without_the_bot(invite_link(interaction.application_id)), command_ids)
            await responder.send(page, private=True)
