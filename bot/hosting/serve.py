"""`atomic-d6 run`: the bot's life from login to a clean stop."""

import asyncio
import gc
import logging
import signal
import time
from contextlib import suppress
from pathlib import Path

import aiohttp
import discord

from bot.client import AtomicBot
from bot.settings import BadSettings, Settings
from bot.storage.database import Database, Unavailable, Unconfirmed

log = logging.getLogger(__name__)

PULSE_SECONDS = 30
REVIEW_SECONDS = 6 * 3600

ASK_FOR_ONE = "Put your bot's token from the Discord Developer Portal in .env as DISCORD_TOKEN=..., then start again."
REJECTED = (
    "Discord rejected the token, so press Reset Token on your application's Bot page in the Developer Portal "
    "and put the new one in .env as DISCORD_TOKEN."
)
NO_DISCORD = "Discord could not be reached, so check this machine's internet connection and start again."
_FATAL_CLOSES = {
    4004: REJECTED,
    4010: "Discord rejected the shard settings, so check SHARD_COUNT and SHARD_IDS.",
    4011: "The bot is on too many servers for its shards, so raise SHARD_COUNT or leave it unset.",
}


def stop_on_signals() -> asyncio.Event:
    stop, loop = asyncio.Event(), asyncio.get_running_loop()
    for number in (signal.SIGINT, signal.SIGTERM):
        try:
            loop.add_signal_handler(number, stop.set)
        except NotImplementedError:  # Windows
            signal.signal(number, lambda *_: loop.call_soon_threadsafe(stop.set))
    return stop


async def serve(settings: Settings) -> None:
    if settings.discord_token is None:
        raise BadSettings(ASK_FOR_ONE)
    stop = stop_on_signals()
    database = await Database.open(settings.database_url.get_secret_value())
    try:
        async with AtomicBot(settings, database) as bot:
            playing = asyncio.create_task(_play(bot, settings.discord_token.get_secret_value()))
            others = [asyncio.create_task(job) for job in (stop.wait(), _keep_house(bot, settings.health_file))]
            done, _ = await asyncio.wait([playing, *others], return_when=asyncio.FIRST_COMPLETED)
            await bot.finish()
            for task in (playing, *others):
                task.cancel()
            for task in done:
                task.result()
    finally:
        await database.close()


async def _play(bot: AtomicBot, token: str) -> None:
    try:
        await bot.login(token)
        print(f"Invite the bot to a server: {bot.invite_link}", flush=True)
        # What has been built so far lives as long as the process, so the collector need not keep walking it.
        gc.collect()
        gc.freeze()
        gc.set_threshold(3000)
        await bot.connect()
    except discord.LoginFailure:
        raise BadSettings(REJECTED) from None
    except discord.ConnectionClosed as closed:
        advice = f"Discord closed the connection for good (code {closed.code}), so upgrade the bot and start again."
        raise BadSettings(_FATAL_CLOSES.get(closed.code, advice)) from None
    except (aiohttp.ClientError, discord.DiscordServerError, discord.GatewayNotFound, OSError):
        raise BadSettings(NO_DISCORD) from None


async def _keep_house(bot: AtomicBot, health_file: Path | None) -> None:
    await bot.wait_until_ready()
    log.info("Ready, on %d servers.", len(bot.guilds))
    review_at = 0.0
    while True:
        if bot.is_ready() and time.time() > review_at:
            with suppress(Unavailable, Unconfirmed):
                await bot.review_servers()
                review_at = time.time() + REVIEW_SECONDS
        if health_file and not any(shard.is_closed() for shard in bot.shards.values()):
            with suppress(Unavailable, OSError):
                await bot.host.database.ping()
                await asyncio.to_thread(health_file.touch)
        await asyncio.sleep(PULSE_SECONDS)
