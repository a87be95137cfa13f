"""From a DATABASE_URL as people paste it to an engine."""

import re
from pathlib import Path
from typing import Any

from sqlalchemy import URL, event, make_url
from sqlalchemy.exc import ArgumentError
from sqlalchemy.ext.asyncio import AsyncEngine, create_async_engine

from bot.storage import postgres

_BARE_FILE = re.compile(r"(?!.*://).+\.(db|sqlite3?)", re.IGNORECASE)

PRAGMAS = ("synchronous=FULL", "foreign_keys=ON", "secure_delete=ON")
BUSY_SECONDS = 20
"""How long a write waits for someone else's lock on a SQLite file."""


class CannotOpen(Exception):
    """The database cannot be used. The message tells a host what to do."""


def parse_url(text: str) -> URL:
    forms = "DATABASE_URL must look like sqlite:///atomic-d6.db or postgresql://user:password@host/database."
    text = text.strip()
    try:
        url = URL.create("sqlite", database=text) if _BARE_FILE.fullmatch(text) else make_url(text)
        if url.get_backend_name() in ("postgres", "postgresql"):
            return postgres.normalised(url)
    except (ArgumentError, ValueError):
        raise CannotOpen(forms) from None
    if url.get_backend_name() == "sqlite" and url.database and url.database != ":memory:" and not url.host:
        return url.set(drivername="sqlite+aiosqlite", database=str(Path(url.database.strip("\"'")).expanduser()))
    raise CannotOpen(forms)


def sqlite_file(url: URL) -> Path | None:
    return Path(url.database or "") if url.get_backend_name() == "sqlite" else None


def describe(url: URL) -> str:
    """The database, without its password. A file has its whole path, since that depends on the bot's folder."""
    if path := sqlite_file(url):
        return str(path.absolute())
    return url.set(drivername="postgresql", query={}).render_as_string(hide_password=True)


def unused_options(url: URL) -> str:
    """A sentence that names the options in the address that have no effect, if there are any."""
    unused = sorted(url.query.keys() - postgres.OPTIONS) if sqlite_file(url) is None else []
    return f"The bot does not use {' or '.join(unused)} from DATABASE_URL." if unused else ""


def make_engine(url: URL) -> AsyncEngine:
    # Parameters stay out of errors, and so out of the log: they hold secret rolls.
    if sqlite_file(url):
        # Each connection is a thread and a cache. One writes while the other reads, and more would only cost memory.
        pool = {"pool_size": 2, "max_overflow": 0, "connect_args": {"timeout": BUSY_SECONDS}}
        engine = create_async_engine(url, hide_parameters=True, **pool)
        event.listen(engine.sync_engine, "connect", _prepare_sqlite)
        return engine
    try:
        return postgres.make_engine(url)
    except ModuleNotFoundError:
        raise CannotOpen("PostgreSQL needs its driver: run pip install asyncpg, then start again.") from None


def _prepare_sqlite(connection: Any, _: object) -> None:
    cursor = connection.cursor()
    for pragma in ("journal_mode=WAL", *PRAGMAS, "cache_size=-1000"):
        cursor.execute(f"PRAGMA {pragma}")
    cursor.close()
