"""From a DATABASE_URL as people paste it to an engine."""

from pathlib import Path
from typing import Any

from sqlalchemy import URL, event, make_url
from sqlalchemy.exc import ArgumentError
from sqlalchemy.ext.asyncio import AsyncEngine, create_async_engine

BUSY_SECONDS = 20
"""How long a write waits for someone else's lock on a SQLite file."""


class CannotOpen(Exception):
    """The database cannot be used. The message tells a host what to do."""


def parse_url(text: str) -> URL:
    forms = "DATABASE_URL must look like sqlite:///atomic-d6.db or postgresql://user:password@host/database."
    try:
        url = make_url(text.strip())
    except (ArgumentError, ValueError):
        raise CannotOpen(forms) from None
    if url.get_backend_name() == "sqlite" and url.database and url.database != ":memory:" and not url.host:
        return url.set(drivername="sqlite+aiosqlite", database=str(Path(url.database).expanduser()))
    if url.get_backend_name() in ("postgres", "postgresql"):
        # asyncpg has its own word for libpq's sslmode, and refuses libpq's other options.
        query = {"ssl" if k == "sslmode" else k: v for k, v in url.query.items() if k in ("sslmode", "ssl", "host")}
        return url.set(drivername="postgresql+asyncpg", query=query)
    raise CannotOpen(forms)


def sqlite_file(url: URL) -> Path | None:
    return Path(url.database or "") if url.get_backend_name() == "sqlite" else None


def describe(url: URL) -> str:
    """The database, without its password."""
    return str(sqlite_file(url) or url.set(drivername="postgresql", query={}).render_as_string(hide_password=True))


def make_engine(url: URL) -> AsyncEngine:
    # Parameters stay out of errors, and so out of the log: they hold secret rolls.
    if sqlite_file(url):
        # Each connection is a thread and a cache. One writes while the other reads, and more would only cost memory.
        pool = {"pool_size": 2, "max_overflow": 0, "connect_args": {"timeout": BUSY_SECONDS}}
        engine = create_async_engine(url, hide_parameters=True, **pool)
        event.listen(engine.sync_engine, "connect", _prepare_sqlite)
        return engine
    try:
        timeouts = {"timeout": 10, "command_timeout": 60}
        return create_async_engine(url, hide_parameters=True, pool_size=8, max_overflow=2, connect_args=timeouts)
    except ModuleNotFoundError:
        raise CannotOpen("PostgreSQL needs its driver: run pip install asyncpg, then start again.") from None


def _prepare_sqlite(connection: Any, _: object) -> None:
    cursor = connection.cursor()
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON", "secure_delete=ON", "cache_size=-1500"):
        cursor.execute(f"PRAGMA {pragma}")
    cursor.close()
