"""Making sure that only one process acts on an interaction.

While a deploy overlaps, two processes hold the same shard, and Discord sends every event to both.
"""

import asyncio
import secrets
import time
from collections.abc import Collection

from sqlalchemy import delete, text

from bot.storage import schema
from bot.storage.database import Database, Unavailable

_KEPT_SECONDS = 900
_SWEEP_SECONDS = 60
# The update changes nothing. It makes the statement return the rows that were there already, with their takers.
_TAKE = text(
    "INSERT INTO interactions (id, process, at) SELECT unnest(CAST(:ids AS BIGINT[])), :process, :at "
    "ON CONFLICT (id) DO UPDATE SET process = interactions.process RETURNING id, process"
)


class Interactions:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._process = secrets.randbits(63)
        self._waiting: dict[int, asyncio.Future[bool]] = {}
        self._taker: asyncio.Task[None] | None = None
        self._swept_at = time.time()

    async def take(self, interaction_id: int) -> bool:
        """Whether this process is the one to act on it."""
        if self._database.exclusive:
            return True
        if interaction_id in self._waiting:
            return False
        taken: asyncio.Future[bool] = asyncio.get_running_loop().create_future()
        self._waiting[interaction_id] = taken
        if self._taker is None:
            self._taker = asyncio.create_task(self._take_all())
        return await taken

    async def _take_all(self) -> None:
        """Whatever arrives during one round trip shares the next."""
        try:
            while self._waiting:
                batch, self._waiting = self._waiting, {}
                try:
                    ours = await self._take_batch(batch)
                except Unavailable as error:
                    for taken in batch.values():
                        if not taken.done():
                            taken.set_exception(Unavailable(*error.args))
                    continue
                for interaction_id, taken in batch.items():
                    if not taken.done():
                        taken.set_result(interaction_id in ours)
        finally:
            self._taker = None

    async def _take_batch(self, ids: Collection[int]) -> set[int]:
        now = time.time()
        if now - self._swept_at > _SWEEP_SECONDS:
            self._swept_at = now
            table = schema.interactions
            await self._database.rows(delete(table).where(table.c.at < now - _KEPT_SECONDS).returning(table.c.id))
        # Sorted so that two processes lock rows in the same order.
        rows = await self._database.rows(_TAKE.bindparams(ids=sorted(ids), process=self._process, at=now))
        return {row.id for row in rows if row.process == self._process}
