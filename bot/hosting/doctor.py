"""`atomic-d6 doctor`: check each thing that the bot needs, change nothing, and say how to mend what is wrong."""

import os

import discord
from sqlalchemy import text

from bot.client import AtomicBot
from bot.hosting.serve import ASK_FOR_ONE, NO_DISCORD, REJECTED
from bot.settings import BadSettings, Settings, read_settings
from bot.slash import sync
from bot.slash.responder import FAILURES
from bot.storage.database import Database, cause
from bot.storage.engine import CannotOpen, describe, parse_url, sqlite_file
from bot.storage.migrate import revisions, stored_revision


def _report(what: str, finding: str, *, well: bool) -> bool:
    print(f"{'ok  ' if well else 'MEND'}  {what}: {finding}")
    return well


async def examine() -> int:
    """Returns the exit status."""
    try:
        settings = read_settings()
    except BadSettings as problem:
        return int(not _report("Settings", str(problem), well=False))
    _report("Settings", f"playing {', '.join(settings.games)}.", well=True)
    try:
        stored = _report("Database", await _database(settings), well=True)
    except CannotOpen as problem:
        stored = _report("Database", str(problem), well=False)
    return int(not (await _discord(settings) and stored))


async def _database(settings: Settings) -> str:
    """It takes no lock and runs no migration, so it is safe beside a running bot."""
    url = parse_url(settings.database_url.get_secret_value())
    name, path = describe(url), sqlite_file(url)
    if path and not os.access(path.resolve().parent, os.W_OK):
        raise CannotOpen(f"The folder of {name} is missing or read-only. Create it, or change DATABASE_URL.")
    if path and not path.exists():
        return f"{name} will be made at the first start."
    database = Database(url)
    try:
        async with database.engine.connect() as connection:
            revision = await connection.run_sync(stored_revision)
            if path and await connection.scalar(text("PRAGMA quick_check")) != "ok":
                raise CannotOpen(f"{name} is damaged. Stop the bot, and put a backup in its place.")
    except CannotOpen:
        raise
    except Exception as error:  # noqa: BLE001 - asyncpg's errors on connecting share no base with SQLAlchemy's.
        raise CannotOpen(f"{name} cannot be opened ({cause(error)}). Check DATABASE_URL.") from None
    finally:
        await database.engine.dispose()
    return f"{name} is up to date." if revision == revisions()[-1] else f"{name} will be migrated at the next start."


async def _discord(settings: Settings) -> bool:
    if settings.discord_token is None:
        return _report("Token", f"there is none. {ASK_FOR_ONE}", well=False)
    # The bot is built only for its command tree: it neither opens this database nor connects to the gateway.
    async with AtomicBot(settings, Database(parse_url("sqlite:///unopened"))) as bot:
        await bot.add_cogs()
        try:
            user = await bot.http.static_login(settings.discord_token.get_secret_value())
            application = await bot.http.application_info()
            registered = await bot.http.get_global_commands(application["id"])
        except discord.LoginFailure:
            return _report("Token", REJECTED, well=False)
        except FAILURES:
            return _report("Token", NO_DISCORD, well=False)
        _report("Token", f"Discord knows it as {user['username']}.", well=True)
        if sync.same(sync.payload(bot), registered):
            return _report("Commands", f"all {len(registered)} are registered.", well=True)
        return _report(
            "Commands", "Discord's differ from this release's. Start the bot, which registers them.", well=False
        )
