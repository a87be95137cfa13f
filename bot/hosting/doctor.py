"""`atomic-d6 doctor`: check each thing that the bot needs, change nothing, and say how to mend what is wrong."""

import os

from sqlalchemy import text

from bot.client import AtomicBot
from bot.hosting.diagnosis import ASK_FOR_ONE, CONNECTION_FAULTS, ENDPOINT, diagnose
from bot.settings import BadSettings, Settings, misnamed_file, read_settings
from bot.slash import sync
from bot.storage.database import Database, cannot_open
from bot.storage.engine import CannotOpen, describe, parse_url, sqlite_file, unused_options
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
    misnamed = misnamed_file()
    read = _report("Settings", misnamed or f"playing {', '.join(settings.games)}.", well=not misnamed)
    try:
        stored = _report("Database", await _database(settings), well=True)
    except CannotOpen as problem:
        stored = _report("Database", str(problem), well=False)
    return int(not (await _discord(settings) and stored and read))


async def _database(settings: Settings) -> str:
    """It takes no lock and runs no migration, so it is safe beside a running bot."""
    url = parse_url(settings.database_url.get_secret_value())
    name = describe(url)
    path = sqlite_file(url)
    if path and not os.access(path.resolve().parent, os.W_OK):
        raise CannotOpen(f"The folder of {name} is missing or read-only. Create it, or change DATABASE_URL.")
    if path and not path.exists():
        return f"{name} does not exist, so the next start makes a new, empty one."
    database = Database(url)
    try:
        async with database.engine.connect() as connection:
            revision = await connection.run_sync(stored_revision)
            if path and await connection.scalar(text("PRAGMA quick_check")) != "ok":
                raise CannotOpen(f"{name} is damaged. Stop the bot, and put a backup in its place.")
    except CannotOpen:
        raise
    except Exception as error:  # noqa: BLE001 - asyncpg's errors on connecting share no base with SQLAlchemy's.
        raise cannot_open(url, error) from None
    finally:
        await database.engine.dispose()
    state = "is up to date" if revision == revisions()[-1] else "will be migrated at the next start"
    return f"{name} {state}. {unused_options(url)}".strip()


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
        except CONNECTION_FAULTS as error:
            fault = diagnose(error)
            return _report("Discord" if fault.passing else "Token", fault.advice, well=False)
        _report("Token", f"Discord knows it as {user['username']}.", well=True)
        if application.get("interactions_endpoint_url"):
            return _report("Commands", ENDPOINT, well=False)
        wanted = sync.payload(bot)
        if sync.same(wanted, registered):
            return _report("Commands", f"all {len(wanted)} are registered.", well=True)
        advice = "Discord's differ from this release's. Start the bot, which registers them."
        return _report("Commands", advice, well=False)
