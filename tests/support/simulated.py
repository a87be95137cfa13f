"""The real bot and a real database behind simcord. No other test module touches simcord."""

from contextlib import asynccontextmanager
from copy import deepcopy
from dataclasses import dataclass, field
from importlib.resources import files

import discord
import simcord

from bot.client import AtomicBot
from bot.rules.dice import fair_die
from bot.settings import Settings
from bot.slash import sync
from bot.storage.database import Database
from tests.support import limits, typing


@dataclass
class Message:
    id: int
    channel: int
    reader: str | None
    """The one person who sees it, or None for the channel."""
    by_dm: bool
    text: str
    components: list
    files: dict
    stored: object = field(compare=False, repr=False)

    def parts(self, kind):
        return [part for part in limits.parts({"components": self.components}) if part["type"] == kind]

    @property
    def controls(self):
        """(label, custom_id, a menu entry's value)"""
        for control in limits.parts({"components": self.components}):
            if control["type"] == limits.BUTTON:
                yield control["label"], control["custom_id"], None
            elif control["type"] == limits.MENU:
                yield from ((option["label"], control["custom_id"], option["value"]) for option in control["options"])


class Simulated:
    """One server has #table, #other and a thread under each, and #post-1 and #post-2 in a forum.

    A second has #away. `admin` has Manage Server."""

    def __init__(self, address, **settings):
        self.address, self.settings = address, settings
        self.faces, self.rolled, self.outcome = [], [], None
        self.files = {f.name: f.read_bytes() for f in files("bot.demo").iterdir() if f.name.endswith(".md")}
        self.users, self._members, self._recency = {}, {}, {}

    def _die(self, sides):
        self.rolled.append(self.faces.pop(0) if self.faces else fair_die(sides))
        assert self.rolled[-1] <= sides
        return self.rolled[-1]

    async def _new_bot(self):
        self.database = await Database.open(self.address)
        settings = Settings.model_construct(shard_count=1, **{"commands_per_minute": 0} | self.settings)
        self.bot = AtomicBot(settings, self.database, self._die)
        perform = self.bot.dispatcher.perform

        async def watched(*arguments):
            self.outcome = await perform(*arguments)
            return self.outcome

        self.bot.dispatcher.perform = watched
        return self.bot

    @asynccontextmanager
    async def running(self):
        try:
            async with simcord.run(await self._new_bot(), shard_count=1) as self.env:
                self.guilds = {name: self.env.create_guild(name) for name in ("home", "away")}
                self.channels = {"#away": self.guilds["away"].create_text_channel("away")}
                for name in ("#table", "#other"):
                    parent = self.channels[name] = self.guilds["home"].create_text_channel(name[1:])
                    self.env.backend.create_thread(parent.id, "thread", self.bot.user.id)
                    self.channels[f"{name}-thread"] = parent.threads[0]
                forum = self.guilds["home"].create_forum_channel("forum")
                for name in ("#post-1", "#post-2"):
                    self.env.backend.create_thread(forum.id, name[1:], self.bot.user.id)
                    self.channels[name] = forum.threads[-1]
                await self.env.settle()
                self.commands = sync.payload(self.bot)
                yield self
        finally:
            await self.database.close()

    async def restart(self, **settings):
        await self.database.close()
        self.settings |= settings
        await self.env.restart_bot(await self._new_bot())
        self.commands = sync.payload(self.bot)

    def user(self, name):
        if name not in self.users:
            self.users[name] = self.env.create_user(name, bot=name == "robot")
        return self.users[name]

    def member(self, name, server="home"):
        if (name, server) not in self._members:
            guild = self.guilds[server]
            roles = [guild.create_role("Admin", permissions=discord.Permissions(manage_guild=True))] * (name == "admin")
            self._members[name, server] = guild.add_member(self.user(name), roles=roles)
        return self._members[name, server]

    def leave(self, name):
        self.guilds["home"].remove_member(self.member(name))
        self.bot.runner.services.members.forget()

    def close_dms(self, name):
        path = f"/channels/{self.user(name).dm_channel.id}/messages"
        self.env.inject_error("POST", path, status=403, code=50007, times=None)

    def _actor(self, name, channel):
        guild = self.env.backend.channels[channel].guild_id
        return self.member(name, "away" if guild == self.guilds["away"].id else "home") if guild else self.user(name)

    def _channel(self, name, place):
        return self.user(name).dm_channel if place == "dm" else self.channels[place]

    async def type(self, name, place, line, *, completing=False):
        path, typed = typing.parse(self.commands, line)
        channel, options = self._channel(name, place), {}
        for option, text in typed:
            if option["type"] == typing.USER:
                options[option["name"]] = self.member(text.removeprefix("@"))
            elif option["type"] == typing.ATTACHMENT:
                options[option["name"]] = (text, self.files[text])
            else:
                options[option["name"]] = typing.scalar(option, text)
        actor = self._actor(name, channel.id)
        where = [*([] if place == "dm" else [channel]), " ".join(node["name"] for node in path)]
        if completing:
            focused, text = options.popitem()
            return await actor.autocomplete(*where, focused, text, **options)
        return actor, await actor.slash(*where, **options)

    async def press(self, name, message, custom_id, value):
        """As from a screen that still shows `message`, even if its controls have since been taken off."""
        actor, stored = self._actor(name, message.channel), message.stored
        shown, stale = stored.components, deepcopy(message.components)
        stored.components = stale
        handle = simcord.ResponseMessage(self.env, stored)
        try:
            if value is None:
                return actor, await actor.click(handle, custom_id=custom_id)
            return actor, await actor.select(handle, [value], custom_id=custom_id)
        finally:
            stored.components = shown if stored.components is stale else stored.components

    def messages(self):
        """Everything that the bot has posted, the most lately touched last."""
        backend, found = self.env.backend, []
        owners = {backend.dm_channels.get(user.id): name for name, user in self.users.items()}
        for stored in (message for channel in backend.messages.values() for message in channel.values()):
            if stored.author_id == self.bot.user.id:
                alone = (
                    None
                    if stored.visible_to(None)
                    else next(n for n, u in self.users.items() if stored.visible_to(u.id))
                )
                owner = owners.get(stored.channel_id)
                attached = {each["filename"]: backend.cdn.get(each["url"]) for each in stored.attachments}
                controls = deepcopy(stored.components)
                found.append(
                    Message(
                        stored.id,
                        stored.channel_id,
                        owner or alone,
                        bool(owner),
                        limits.text_of({"content": stored.content, "components": controls}),
                        controls,
                        attached,
                        stored,
                    )
                )
        for message in sorted(found, key=lambda message: message.id):
            self._recency.setdefault((message.id, message.text), len(self._recency))
        return sorted(found, key=lambda message: self._recency[message.id, message.text])

    def campaigns(self, server):
        """Those that are in memory."""
        held = self.bot.runner.cache._held.get(server)
        return [loaded.campaign for loaded in held.loaded.values()] if held else []

    def requests(self, since=0):
        return self.env.http_requests[since:]
