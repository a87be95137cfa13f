"""An open database: reads on a pool, and writes in shared commits."""

import asyncio
import logging
import ssl
from collections.abc import Mapping, Sequence
from typing import Any, Self

from filelock import Timeout
from sqlalchemy import URL, Executable, Row, func, insert, select, text
from sqlalchemy.exc import DBAPIError, IntegrityError, SQLAlchemyError
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage import rolls, schema
from bot.storage.backups import lock_for
from bot.storage.engine import CannotOpen, describe, make_engine, parse_url, sqlite_file, unused_options
from bot.storage.migrate import migrate
from bot.storage.writes import Write, apply

log = logging.getLogger(__name__)

BATCH = 64
"""Writes in one commit. So many rolls fit the 999 values that any SQLite takes in a statement."""
_APPEND = insert(schema.journal)
_ASK_AGAIN = (0.1, 0.5, 1, 2, 4)
"""The pauses, in seconds, before each attempt to learn the fate of a commit."""


class Unavailable(Exception):
    """The database did not do it. Nothing was changed."""


class Unconfirmed(Exception):
    """The connection was lost during a commit, and the database cannot be asked how that ended."""


class Conflict(Exception):
    """Another process changed the realm first. Nothing was changed: read it anew and try again."""


def cause(error: BaseException) -> str:
    """The driver's own first line. The lines after it may quote a row."""
    original = error.orig if isinstance(error, DBAPIError) else error
    return str(original).partition("\n")[0] or type(original).__name__


def cannot_open(url: URL, error: Exception) -> CannotOpen:
    if isinstance(error, ssl.SSLCertVerificationError):
        return CannotOpen(
            f"The certificate of the database {describe(url)} could not be verified ({error.verify_message}). Point "
            "sslrootcert in DATABASE_URL at the root certificate from whoever hosts it."
        )
    return CannotOpen(f"The database {describe(url)} cannot be opened ({cause(error)}). Check DATABASE_URL.")


class Database:
    def __init__(self, url: URL) -> None:
        self.engine = make_engine(url)
        path = sqlite_file(url)
        self.exclusive = path is not None
        """Whether this process is the only writer, so that what it remembers is the truth."""
        self._lock = lock_for(path) if path else None
        self._rolls = rolls.Rolls(path) if path else None
        self._queue: list[tuple[Write, asyncio.Future[None]]] = []
        self._writer: asyncio.Task[None] | None = None

    @classmethod
    async def open(cls, address: str) -> Self:
        """Take the database for this process, and migrate it."""
        url = parse_url(address)
        database = cls(url)
        try:
            await database._prepare(url)
        except BaseException:
            await database.close()
            raise
        return database

    async def _prepare(self, url: URL) -> None:
        name = describe(url)
        if unused := unused_options(url):
            log.warning(unused)
        try:
            if self._lock:
                self._lock.acquire(timeout=0)
            is_new = await migrate(self.engine)
        except Timeout:
            raise CannotOpen(
                f"Another atomic-d6 process is already using {name}. Stop that one first: a SQLite file serves one "
                "process, and several need PostgreSQL."
            ) from None
        except CannotOpen:
            raise
        except Exception as error:  # noqa: BLE001 - asyncpg's errors on connecting share no base with SQLAlchemy's.
            raise cannot_open(url, error) from None
        if is_new:
            log.warning(
                "Started a new, empty database: %s. If the bot has campaigns already, stop it, and start it from "
                "the folder that holds them or set DATABASE_URL.",
                name,
            )
        else:
            log.info("Using the database %s.", name)

    async def close(self) -> None:
        if self._writer:
            await asyncio.wait([self._writer], timeout=2)
        if self._rolls:
            await self._rolls.close()
        await self.engine.dispose()
        if self._lock:
            self._lock.release(force=True)

    async def rows(self, query: Executable, values: Mapping[str, Any] | None = None) -> Sequence[Row[*tuple[Any, ...]]]:
        try:
            try:
                return await self._fetch(query, values)
            except DBAPIError as error:
                if not error.connection_invalidated:
                    raise
                # The server went away since this connection was pooled. The pool is now fresh.
                return await self._fetch(query, values)
        except Exception as error:  # noqa: BLE001 - as in _prepare.
            raise Unavailable(cause(error)) from None

    async def ping(self) -> None:
        await self.rows(select(1))

    async def _fetch(self, query: Executable, values: Mapping[str, Any] | None) -> Sequence[Row[*tuple[Any, ...]]]:
        async with self.engine.connect() as connection:
            if not self.exclusive:
                await connection.execution_options(isolation_level="AUTOCOMMIT")
            return (await connection.execute(query, values)).all()

    def commit(self, write: Write) -> asyncio.Future[None]:
        """Queue a write. The future is done when it is on disk. A realm's writes land in the order queued."""
        done: asyncio.Future[None] = asyncio.get_running_loop().create_future()
        self._queue.append((write, done))
        if self._writer is None:
            self._writer = asyncio.create_task(self._drain())
        return done

    async def _drain(self) -> None:
        """Whatever arrives during one commit shares the next, so one wait for the disk serves many commands."""
        try:
            while self._queue:
                # Sorted so that two processes lock realms in the same order.
                batch = sorted(self._queue[:BATCH], key=lambda queued: queued[0].realm)
                del self._queue[:BATCH]
                outcomes = await self._attempt([write for write, _ in batch])
                for (_, done), outcome in zip(batch, outcomes, strict=True):
                    if done.done():
                        continue
                    if outcome:
                        done.set_exception(outcome)
                    else:
                        done.set_result(None)
        finally:
            self._writer = None

    async def _attempt(self, writes: list[Write], *, again: bool = True) -> list[Exception | None]:
        try:
            return await self._transact(writes)
        except IntegrityError as error:
            if len(writes) > 1:
                return [(await self._attempt([write]))[0] for write in writes]
            return [Conflict(cause(error))]
        except (Unavailable, Unconfirmed) as error:
            return [type(error)(*error.args) for _ in writes]
        except Exception as error:  # noqa: BLE001 - every waiting command must hear how its write ended.
            if again and isinstance(error, DBAPIError) and error.connection_invalidated:
                return await self._attempt(writes, again=False)
            return [Unavailable(cause(error)) for _ in writes]

    async def _transact(self, writes: list[Write]) -> list[Exception | None]:
        if self._rolls and all(map(rolls.is_plain, writes)):
            await self._rolls.append([write.entries[0] for write in writes])
            return [None] * len(writes)
        async with self.engine.connect() as connection:
            landed = [(w.revision is None and not w.steps) or await apply(connection, w) for w in writes]
            if entries := [entry for write, ok in zip(writes, landed, strict=True) if ok for entry in write.entries]:
                await connection.execute(_APPEND, entries)
            await (connection.commit() if self.exclusive else self._commit_over_network(connection))
        return [None if ok else Conflict("the realm has changed") for ok in landed]

    async def _commit_over_network(self, connection: AsyncConnection) -> None:
        """Commit, and if the answer is lost on the way, ask PostgreSQL how that transaction ended."""
        transaction = await connection.scalar(select(func.txid_current()))
        try:
            await connection.commit()
        except (SQLAlchemyError, OSError) as error:
            await connection.invalidate()
            for pause in _ASK_AGAIN:
                await asyncio.sleep(pause)
                try:
                    [(status,)] = await self.rows(text("SELECT txid_status(:id)").bindparams(id=transaction))
                except Unavailable:
                    continue
                if status == "committed":
                    return
                if status == "aborted":
                    raise Unavailable(cause(error)) from None
            raise Unconfirmed(cause(error)) from None
