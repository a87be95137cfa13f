"""The Discord client: the cogs, the dispatcher that serves them, and the upkeep of servers' data."""

import asyncio
import logging
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import discord
from discord.ext import commands

from bot.rules.dice import fair_die
from bot.settings import Settings
from bot.slash import sync
from bot.slash.botless import invite_link
from bot.slash.dispatcher import Dispatcher
from bot.slash.render import Pressed
from bot.slash.responder import FAILURES, summary
from bot.slash.tree import build_cogs
from bot.storage import housekeeping
from bot.storage.database import Database, Unavailable
from bot.table import retention
from bot.table.members import Members
from bot.table.runner import Runner

log = logging.getLogger(__name__)

_NO_SUCH_MEMBER = (10007, 10013)
_UNHEARD = frozenset({"socket_event_type", "interaction", "app_command_completion"})
"""The events that every command raises, and nothing listens for."""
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
        members = Members(database, self.has_member, lambda server: getattr(self.get_guild(server), "name", ""))
        self.runner = Runner(database, members, settings.games, settings.cache_mb << 20, die)
        self.dispatcher = Dispatcher(self, self.runner, settings.commands_per_minute)

    async def add_cogs(self) -> None:
        for cog in build_cogs(self.runner.services.games):
            await self.add_cog(cog)

    async def setup_hook(self) -> None:
        await self.add_cogs()
        self.add_dynamic_items(Pressed)
        self.dispatcher.painter.command_ids = await sync.register(self)

    @property
    def invite_link(self) -> str:
        return invite_link(self.application_id or 0)

    async def has_member(self, server: int, user: int) -> bool | None:
        """None when Discord cannot say."""
        try:
            await self.http.get_member(server, user)
        except FAILURES as error:
            if isinstance(error, discord.NotFound) and error.code in _NO_SUCH_MEMBER:
                return False
            log.info("Discord could not say whether someone is still on a server: %s", summary(error))
            return None
        return True

    def dispatch(self, event_name: str, /, *args: Any, **kwargs: Any) -> None:
        # A listener for every interaction would cost each roll a task.
        if event_name == "interaction" and args[0].type is discord.InteractionType.modal_submit:
            super().dispatch("form", *args)
        elif event_name not in _UNHEARD:
            super().dispatch(event_name, *args, **kwargs)

    async def on_form(self, interaction: discord.Interaction) -> None:
        """discord.py keeps a modal's handler in memory. Ours are found by their id, so they outlive a restart."""
        await self.dispatcher.press(interaction)

    # If either of these is missed, the next review sees to it.
    async def on_guild_join(self, guild: discord.Guild) -> None:
        with suppress(Unavailable):
            await housekeeping.mark_present(self.runner.database, [guild.id])

    async def on_guild_remove(self, guild: discord.Guild) -> None:
        with suppress(Unavailable):
            await housekeeping.mark_absent(self.runner.database, [guild.id], time.time())

    async def review_servers(self) -> None:
        """Only a connected shard knows its servers. Those that are down stay in its list."""
        connected = {number for number, shard in self.shards.items() if not shard.is_closed()}
        count = self.shard_count or 1
        present = {guild.id for guild in self.guilds}
        await retention.review_servers(self.runner.cache, present, lambda server: (server >> 22) % count in connected)

    async def finish(self) -> None:
        """Wait for the commands in hand, and for any that have only just arrived."""
        with suppress(TimeoutError):
            async with asyncio.timeout(DRAIN_SECONDS):
                await asyncio.sleep(0.05)
                while self.dispatcher.in_hand:  # noqa: ASYNC110 - an event would cost every command something.
                    await asyncio.sleep(0.05)
                await self.dispatcher.boards.finish()
