"""A bot process seated at the loopback Discord, and the things people do there."""

import asyncio
import os
import signal
import sys
from contextlib import asynccontextmanager
from copy import deepcopy
from pathlib import Path

from bot.settings import Settings
from tests.support import limits, typing
from tests.support.loopback import TOKEN, Discord
from tests.support.tables import written

COMMAND, COMPONENT, AUTOCOMPLETE = 2, 3, 4
PATIENCE = 60
"""Seconds before a wait counts as a hang."""


class Process:
    """`atomic-d6`, with its database and log in `folder`."""

    def __init__(self, discord, folder, entry_point="bot.cli:main", **settings):
        self.discord, self.folder, self.entry_point = discord, folder, entry_point
        self.settings = {"DISCORD_TOKEN": TOKEN, "DATABASE_URL": f"sqlite:///{folder}/bot.db"} | settings
        self.log, self.child = folder / "bot.log", None

    async def spawn(self, *arguments, output, **settings):
        inherited = {name: text for name, text in os.environ.items() if name.lower() not in Settings.model_fields}
        # Compiling the bot anew would double the time of each start.
        inherited.pop("PYTHONDONTWRITEBYTECODE", None)
        launcher = (
            sys.executable,
            "-P",
            Path(__file__).with_name("launch.py"),
            str(self.discord.port),
            self.entry_point,
        )
        environment = inherited | self.settings | settings
        return await asyncio.create_subprocess_exec(
            *launcher, *arguments, env=environment, cwd=self.folder, stdout=output, stderr=asyncio.subprocess.STDOUT
        )

    async def once(self, *arguments, **settings):
        """Run another command with the same settings. Returns its exit status and output."""
        child = await self.spawn(*arguments, output=asyncio.subprocess.PIPE, **settings)
        try:
            output, _ = await asyncio.wait_for(child.communicate(), PATIENCE)
        finally:
            if child.returncode is None:
                child.kill()
        return child.returncode, output.decode()

    async def start(self, *flags):
        shard = (int(self.settings.get("SHARD_IDS", 0)), int(self.settings.get("SHARD_COUNT", 1)))
        self.discord.shards.pop(shard, None)
        with self.log.open("a") as log:
            self.child = await self.spawn("run", *flags, output=log)
        await until(lambda: shard in self.discord.shards or self.child.returncode is not None)
        assert self.child.returncode is None, self.log.read_text()

    async def stop(self, how=signal.SIGTERM):
        if self.child and self.child.returncode is None:
            self.child.send_signal(how)
        return self.child and await asyncio.wait_for(self.child.wait(), PATIENCE)

    async def __aenter__(self):
        return self

    async def __aexit__(self, *_):
        await self.stop(signal.SIGKILL)


async def until(condition):
    async with asyncio.timeout(PATIENCE):
        while not condition():
            await asyncio.sleep(0.02)


class Table:
    def __init__(self, discord, bot):
        self.discord, self.bot = discord, bot
        self.channels = [channel for channel in discord.channels.values() if "guild_id" in channel]
        self.files = {"tamsin.md": written("tamsin").encode()}

    async def send(self, person, line, channel=None, *, completing=False):
        path, typed = typing.parse(self.discord.commands, line)
        options, attachments = [], {}
        for option, text in typed:
            value = typing.scalar(option, text)
            if option["type"] == typing.ATTACHMENT:
                upload = self.discord.upload(text, self.files[text])
                value, attachments[upload["id"]] = upload["id"], upload
            options.append({"name": option["name"], "type": option["type"], "value": value})
        if completing:
            options[-1]["focused"] = True
        for node in reversed(path[1:]):
            options = [{"name": node["name"], "type": node["type"], "options": options}]
        data = {"id": path[0]["id"], "name": path[0]["name"], "type": 1, "options": options}
        data["resolved"] = {"attachments": attachments} if attachments else {}
        return await self.discord.interact(
            person, channel or self.channels[0], AUTOCOMPLETE if completing else COMMAND, data
        )

    async def press(self, person, message, label):
        for control in limits.parts(message.body):
            values = [option["value"] for option in control.get("options", []) if label in option["label"]][:1]
            if values or label in control.get("label", ""):
                break
        else:
            raise AssertionError(f"no control is labelled {label}")
        data = {"custom_id": control["custom_id"], "component_type": control["type"], "id": control["id"]}
        if values:
            data["values"] = values
        return await self.discord.interact(person, message.channel, COMPONENT, data, deepcopy(message))

    async def finish(self, interaction):
        await asyncio.wait_for(asyncio.shield(interaction.finished), PATIENCE)
        return interaction.message

    async def do(self, person, line, channel=None):
        """Returns the first message of the reply."""
        return await self.finish(await self.send(person, line, channel))

    async def sheet(self, channel=None):
        return b"".join((await self.do("ana", "/character export format:json", channel)).files.values()).decode()

    def public(self, words):
        return [m for m in self.discord.messages.values() if m.reader is None and words in m.text]


@asynccontextmanager
async def empty_table(folder, servers=1, **settings):
    """The bot is not started yet."""
    async with Discord() as discord, Process(discord, folder, **settings) as bot:
        for number in range(servers):
            discord.add_channel(f"#{number}", f"server {number}")
        yield Table(discord, bot)


async def seat(table, channel=None):
    await table.do("gm", "/campaign create Eelgate", channel)
    await table.do("ana", "/character import tamsin.md", channel)
