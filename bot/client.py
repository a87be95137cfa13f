"""The Discord client: the cogs, the desk that serves them, and the upkeep of servers' data."""

import asyncio
import logging
import time
from collections.abc import Callable, Collection
from contextlib import suppress
from typing import Any

import discord
from discord.ext import commands

from bot.rules.dice import fair_die
from bot.settings import Settings
from bot.slash import sync
from bot.slash.desk import Desk
from bot.slash.render import Pressed
from bot.slash.responder import FAILURES
from bot.slash.tree import build_cogs
from bot.storage import housekeeping
from bot.storage.database import Database, Unavailable
from bot.table import erasure
from bot.table.host import Host

log = logging.getLogger(__name__)

PERMISSIONS = discord.Permissions(
    view_channel=True, send_messages=True, send_messages_in_threads=True, attach_files=True
)
DRAIN_SECONDS = 7


class AtomicBot(commands.AutoShardedBot):
    def __init__(self, settings: Settings, database: Database, die: Callable[[int], int] = fair_die) -> None:
        super().__init__(
            command_prefix=commands.when_mentioned,
            help_command=None,
            intents=discord.Intents(guilds=True),
            allowed_mentions=discord.AllowedMentions.none(),
            member_cache_flags=discord.MemberCacheFlags.none(),
            max_messages=None,
            shard_count=settings.shard_count,
            shard_ids=settings.shard_ids,  # type: ignore[arg-type]
        )
        self.host = Host(database, self.has_member, settings.games, settings.cache_mb << 20, die)
        self.host.server_name = lambda server: getattr(self.get_guild(server), "name", "")
        self.desk = Desk(self.host, settings.commands_per_minute)

    async def add_cogs(self) -> None:
        for cog in build_cogs(self.host.games, self.desk.command, self.desk.complete):
            await self.add_cog(cog)

    async def setup_hook(self) -> None:
        await self.add_cogs()
        self.add_dynamic_items(Pressed)
        self.desk.command_ids = await sync.register(self)

    @property
    def invite_link(self) -> str:
        return discord.utils.oauth_url(self.application_id or 0, permissions=PERMISSIONS)

    async def has_member(self, server: int, user: int) -> bool:
        try:
            await self.http.get_member(server, user)
        except (discord.NotFound, discord.Forbidden):
            return False
        except FAILURES:
            log.warning("Discord could not say whether someone is still on a server, so they count as gone for now.")
            return False
        return True

    def dispatch(self, event_name: str, /, *args: Any, **kwargs: Any) -> None:
        # A listener for every interaction would cost each roll a task.
        is_form = event_name == "interaction" and args[0].type is discord.InteractionType.modal_submit
        super().dispatch("form" if is_form else event_name, *args, **kwargs)

    async def on_form(self, interaction: discord.Interaction) -> None:
        """discord.py keeps a modal's handler in memory. Ours are found by their id, so they outlive a restart."""
        await self.desk.press(interaction)

    async def on_guild_join(self, guild: discord.Guild) -> None:
        await self._mark(guild, None)

    async def on_guild_remove(self, guild: discord.Guild) -> None:
        await self._mark(guild, time.time())

    async def _mark(self, guild: discord.Guild, removed_at: float | None) -> None:
        # If this is missed, the next review sees to it.
        with suppress(Unavailable):
            await housekeeping.mark_removed(self.host.database, [guild.id], removed_at)

    async def review_servers(self) -> None:
        """Only a connected shard knows its servers. Those that are down stay in its list."""
        connected = {number for number, shard in self.shards.items() if not shard.is_closed()}
        count = self.shard_count or 1
        await erasure.review_servers(self.host, self._servers(), lambda server: (server >> 22) % count in connected)

    def _servers(self) -> Collection[int]:
        return {guild.id for guild in self.guilds}

    async def finish(self) -> None:
        """Wait for the commands in hand, and for any that have only just arrived."""
        with suppress(TimeoutError):
            async with asyncio.timeout(DRAIN_SECONDS):
                await asyncio.sleep(0.05)
                while self.desk.in_hand:  # noqa: ASYNC110 - an event would cost every command something.
                    await asyncio.sleep(0.05)
