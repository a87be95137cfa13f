"""`atomic-d6 demo`. This is the only part of the product that touches simcord."""

import asyncio
import logging
import tempfile
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.resources import files
from pathlib import Path
from typing import Any

import simcord

from bot.client import AtomicBot
from bot.hosting.serve import stop_on_signals
from bot.rules.game import DEFAULT_GAME, games
from bot.settings import BadSettings, Settings
from bot.slash import emoji, render
from bot.slash.pages import Page
from bot.storage.database import Database
from bot.table.controls import inline
from bot.table.request import Actor, Place, Request
from bot.views.reply import PLAY

WELCOME = """\
**Welcome to the offline table.** This is the real bot behind a simulated Discord, and nothing leaves your machine.
Change who you are with the viewer menu: **Ana** plays Tamsin Reed, **Bo** plays Oriel Vance, and **GM** runs the game.
Type `/play` in the box below, or tap **Play**, and go on by tapping. Or try:
- As Ana: `/feat` Fencing, or `/sheet`
- As Ana: `/contest` Fencing against Smuggler, then pick its defence as GM
- As Bo: `/cast` Marsh Light
- As GM: `/passive` Notice at difficulty 2. DMs count as closed here, so it shows privately in place.
- As anyone: `/help`"""
_CANNOT_DM = 50007
_EMOJI_ADDRESS = "https://cdn.simcord.invalid/emojis/{}.png"


async def _set_the_scene(bot: AtomicBot, place: Place, people: list[Actor], game: str) -> None:
    """Straight to the table, so that the channel opens with one message in it."""
    gm, ana, bo = people
    steps: list[tuple[Actor, str, dict[str, Any]]] = [(gm, "campaign create", {"name": "Eelgate", "game": game})]
    if game == DEFAULT_GAME:
        steps += [
            (ana, "character import", {"text": _sheet("tamsin")}),
            (bo, "character import", {"text": _sheet("oriel")}),
            (gm, "domain import", {"text": _sheet("saltmarsh")}),
        ]
    else:
        steps += [
            (ana, "character create", {"name": "Tamsin Reed", "concept": "Hired blade"}),
            (bo, "character create", {"name": "Oriel Vance", "concept": "Runaway clerk"}),
        ]
    steps.append((gm, "character create", {"name": "Smuggler", "concept": "Knife in the reeds", "kind": "npc"}))
    for actor, name in ((ana, "Tamsin"), (bo, "Oriel"), (gm, "Smuggler")):
        picture = (files("bot.demo") / f"{name.lower()}.webp").read_bytes()
        steps.append((actor, "character.picture", {"character": name, "picture": picture}))
    for actor, action, args in steps:
        await bot.runner.perform(Request(actor, place, action, args))


async def _dice(bot: AtomicBot) -> dict[str, tuple[str, bytes]]:
    """Upload the dice, and return the pictures that the page shows for them, by address."""
    await bot.dispatcher.painter.emoji.install(bot)
    uploaded = await bot.fetch_application_emojis()
    return {_EMOJI_ADDRESS.format(each.id): (f"{each.name}.png", emoji.picture(each.name)) for each in uploaded}


def _sheet(name: str) -> str:
    return (files("bot.demo") / f"{name}.md").read_text(encoding="utf-8")


@asynccontextmanager
async def serve_table(path: Path, port: int | None, game: str = DEFAULT_GAME) -> AsyncIterator[str]:
    """Yields the table's address, which is on loopback."""
    database = await Database.open(f"sqlite:///{path}")
    bot = AtomicBot(Settings.model_construct(shard_count=1), database)
    try:
        async with simcord.run(bot, shard_count=1) as env:
            env.backend.bot_user.name = "Atomic D6"
            guild = env.create_guild("Offline table")
            channel = guild.create_text_channel("table")
            gm, ana, bo = people = [guild.add_member(env.create_user(name)) for name in ("GM", "Ana", "Bo")]
            env.inject_error("POST", "/users/@me/channels", status=403, code=_CANNOT_DM, times=None)
            await _set_the_scene(bot, Place(guild.id, channel.id), [Actor(p.id, p.name) for p in people], game)
            welcome = WELCOME if game == DEFAULT_GAME else WELCOME.partition("Type")[0] + _other_game(game)
            greeting = render.message(Page(welcome, [inline(PLAY, "")]))
            await bot.get_partial_messageable(channel.id).send(**greeting)
            assets = await _dice(bot)
            async with env.preview(
                channel, viewers=[ana, bo, gm], layout="channel", port=port, assets=assets
            ) as preview:
                yield preview.url
    finally:
        await database.close()


def _other_game(game: str) -> str:
    return f"This table plays {games()[game].title}. Type `/play` in the box below, or tap **Play**."


async def open_table(path: Path | None, port: int | None, game: str, *, browser: bool) -> None:
    logging.getLogger("discord").setLevel(logging.ERROR)
    stop = stop_on_signals()
    with tempfile.TemporaryDirectory() as folder:
        try:
            async with serve_table(path or Path(folder, "demo.db"), port, game) as address:
                print(f"The offline table is at {address}\nPress Ctrl+C to close it.", flush=True)
                if browser:
                    await asyncio.to_thread(webbrowser.open, address)
                await stop.wait()
        except (OSError, simcord.SetupError) as error:
            raise BadSettings(f"The offline table could not open ({error}). Try another --port.") from None
