"""`atomic-d6 copy`: everything in a SQLite file, into an empty PostgreSQL database."""

from sqlalchemy import func, insert, select, text
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage import schema
from bot.storage.database import Database, cause
from bot.storage.engine import CannotOpen, parse_url, sqlite_file

_ROWS_AT_ONCE = 2000


async def copy(source_url: str, target_url: str) -> int:
    """All or nothing. Returns the number of rows. Opening the source takes its lock, so no bot plays on meanwhile."""
    path = sqlite_file(parse_url(source_url))
    if path is None or sqlite_file(parse_url(target_url)):
        raise CannotOpen("This copies from SQLite to PostgreSQL: give a SQLite file first, then a postgresql:// URL.")
    if not path.is_file():
        raise CannotOpen(f"There is no database at {path}. Check the name, and the folder you are in.")
    source = await Database.open(source_url)
    try:
        target = await Database.open(target_url)
        try:
            async with source.engine.connect() as reading, target.engine.begin() as writing:
                return await _copy_tables(reading, writing)
        except (SQLAlchemyError, OSError) as error:
            raise CannotOpen(f"The copy stopped, and nothing was copied: {cause(error)}.") from None
        finally:
            await target.close()
    finally:
        await source.close()


async def _copy_tables(reading: AsyncConnection, writing: AsyncConnection) -> int:
    copied = 0
    for table in schema.metadata.sorted_tables:
        if await writing.scalar(select(func.count()).select_from(table)):
            raise CannotOpen("That PostgreSQL database already holds the bot's data. Copy into an empty one.")
        async for rows in (await reading.stream(select(table))).mappings().partitions(_ROWS_AT_ONCE):
            await writing.execute(insert(table), [dict(row) for row in rows])
            copied += len(rows)
    # The journal's ids came with their rows, so its sequence has yet to move.
    await writing.execute(text("SELECT setval(pg_get_serial_sequence('journal', 'id'), MAX(id)) FROM journal"))
    return copied
