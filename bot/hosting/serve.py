"""`atomic-d6 run`: the bot's life from login to a clean stop."""

import asyncio
import gc
import logging
import signal
import sys
import time
from contextlib import suppress
from pathlib import Path

from bot.client import AtomicBot
from bot.hosting import diagnosis
from bot.hosting.diagnosis import CONNECTION_FAULTS, Diagnosis, diagnose
from bot.settings import BadSettings, Settings, misnamed_file
from bot.storage.database import Database, Unavailable, Unconfirmed
from bot.storage.engine import CannotOpen

log = logging.getLogger(__name__)

PULSE_SECONDS = 30
REVIEW_SECONDS = 6 * 3600
EMOJI_RETRY_SECONDS = 900
FIRST_WAIT = 2
LONGEST_WAIT = 300
"""Seconds between logins at worst. Discord resets the token of a bot that logs in 1,000 times in a day."""


def new_loop() -> asyncio.AbstractEventLoop:
    """uvloop serves about a tenth more rolls. It has no build for Windows."""
    try:
        import uvloop
    except ModuleNotFoundError:
        return asyncio.new_event_loop()
    return uvloop.new_event_loop()


def stop_on_signals() -> asyncio.Event:
    stop = asyncio.Event()
    loop = asyncio.get_running_loop()
    for number in (signal.SIGINT, signal.SIGTERM):
        try:
            loop.add_signal_handler(number, stop.set)
        except NotImplementedError:  # Windows
            signal.signal(number, lambda *_: loop.call_soon_threadsafe(stop.set))
    return stop


async def serve(settings: Settings, *, stay: bool = False) -> None:
    """With `stay` it never exits by itself, so a supervisor that always restarts it makes no login loop."""
    stop = stop_on_signals()
    try:
        if settings.discord_token is None:
            raise BadSettings(misnamed_file() or diagnosis.ASK_FOR_ONE)
        if database := await _open(settings, stop, stay=stay):
            try:
                await _stay_connected(settings, settings.discord_token.get_secret_value(), database, stop, stay=stay)
            finally:
                await database.close()
    except BadSettings as problem:
        if not stay:
            raise
        log.error("%s The bot now waits to be stopped.", problem)
        await stop.wait()


async def _stopped_within(stop: asyncio.Event, seconds: float) -> bool:
    with suppress(TimeoutError):
        await asyncio.wait_for(stop.wait(), seconds)
    return stop.is_set()


async def _open(settings: Settings, stop: asyncio.Event, *, stay: bool) -> Database | None:
    """None if the bot was stopped while it waited. After a reboot, the database may come up later than the bot."""
    wait = FIRST_WAIT
    while True:
        try:
            return await Database.open(settings.database_url.get_secret_value())
        except CannotOpen as problem:
            if not stay:
                raise
            log.error("%s Trying again in %d seconds.", problem, wait)
        if await _stopped_within(stop, wait):
            return None
        wait = min(2 * wait, LONGEST_WAIT)


async def _stay_connected(
    settings: Settings, token: str, database: Database, stop: asyncio.Event, *, stay: bool
) -> None:
    """discord.py gives up on some outages and closes its client, so each try has a new one."""
    wait: float = FIRST_WAIT
    persist = stay
    while True:
        began = time.monotonic()
        bot = AtomicBot(settings, database)
        try:
            await _run(bot, token, settings.health_file, stop)
            fault = Diagnosis("Discord closed the connection.", passing=True)
        except CONNECTION_FAULTS as error:
            fault = diagnose(error)
        except Exception:
            if not stay:
                raise
            log.exception("The bot stopped on an unexpected error.")
            fault = Diagnosis("That is a fault in the bot.", passing=True, least_wait=LONGEST_WAIT)
        if stop.is_set():
            return
        # A host who has just started the bot is watching, and wants to be told. Later, nobody is.
        persist = persist or bool(bot.shards)
        if not (fault.passing and persist):
            raise BadSettings(fault.advice)
        if time.monotonic() - began > LONGEST_WAIT:
            wait = FIRST_WAIT
        pause = max(wait, fault.least_wait)
        log.warning("%s Trying again in %d seconds.", fault.advice, pause)
        if await _stopped_within(stop, pause):
            return
        wait = min(2 * wait, LONGEST_WAIT)


async def _run(bot: AtomicBot, token: str, health_file: Path | None, stop: asyncio.Event) -> None:
    async with bot:
        jobs = (_connect(bot, token), stop.wait(), _keep_house(bot, health_file), _keep_emoji(bot))
        tasks = [asyncio.create_task(job) for job in jobs]
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        await bot.finish()
        for task in tasks:
            task.cancel()
        for task in done:
            task.result()


async def _connect(bot: AtomicBot, token: str) -> None:
    await bot.login(token)
    print(f"Invite the bot to a server: {bot.invite_link}", flush=True)
    if bot.application and bot.application.interactions_endpoint_url:
        log.warning(diagnosis.ENDPOINT)
    # What has been built so far lives as long as the connection, so the collector need not keep walking it.
    gc.unfreeze()
    gc.collect()
    gc.freeze()
    gc.set_threshold(3000)
    # While a thread writes a large file, a roll waits this long at each of its steps.
    sys.setswitchinterval(0.001)
    await bot.connect()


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
                await bot.runner.database.ping()
                await asyncio.to_thread(health_file.touch)
        await asyncio.sleep(PULSE_SECONDS)


async def _keep_emoji(bot: AtomicBot) -> None:
    """A later look mends an upload that failed, or an emoji that the host has deleted."""
    await bot.wait_until_ready()
    emoji = bot.dispatcher.painter.emoji
    while True:
        await emoji.install(bot)
        await asyncio.sleep(REVIEW_SECONDS if emoji.markup else EMOJI_RETRY_SECONDS)
