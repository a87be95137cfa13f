"""Plain rolls into a SQLite journal, in one statement that commits itself.

SQLAlchemy would cross to the database's thread and back six times for that, which costs a roll a tenth of its time.
"""

import sqlite3
from functools import cache
from itertools import chain
from operator import itemgetter
from pathlib import Path

import aiosqlite
from sqlalchemy.exc import IntegrityError

from bot.storage import schema
from bot.storage.engine import BUSY_SECONDS, PRAGMAS
from bot.storage.writes import Row, Write

_COLUMNS = [column.name for column in schema.journal.c if column.name not in ("id", "changes")]
_VALUES = itemgetter(*_COLUMNS)


def is_plain(write: Write) -> bool:
    """Whether it is one entry and nothing else, whose values need none of SQLAlchemy's converting."""
    return write.revision is None and not write.steps and len(write.entries) == 1 and not write.entries[0]["changes"]


@cache
def _statement(rolls: int) -> str:
    one = f"({', '.join('?' * len(_COLUMNS))})"
    return f"INSERT INTO journal ({', '.join(_COLUMNS)}) VALUES {', '.join([one] * rolls)}"  # noqa: S608


class Rolls:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._connection: aiosqlite.Connection | None = None

    async def append(self, entries: list[Row]) -> None:
        connection = self._connection or await self._connect()
        statement = _statement(len(entries))
        try:
            await connection.execute(statement, tuple(chain.from_iterable(map(_VALUES, entries))))
        except sqlite3.IntegrityError as error:
            raise IntegrityError(None, None, error) from None

    async def _connect(self) -> aiosqlite.Connection:
        connection = await aiosqlite.connect(
            self._path, isolation_level=None, timeout=BUSY_SECONDS, cached_statements=16
        )
        try:
            for pragma in (*PRAGMAS, "cache_size=-200"):
                await connection.execute(f"PRAGMA {pragma}")
        except BaseException:
            await connection.close()
            raise
        self._connection = connection
        return connection

    async def close(self) -> None:
        if self._connection:
            await self._connection.close()
            self._connection = None
