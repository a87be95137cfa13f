"""Making sure that only one process acts on an interaction.

While a deploy overlaps, two processes hold the same shard, and Discord sends every event to both.
"""

import secrets
import time
from collections.abc import Collection
from typing import NamedTuple

from sqlalchemy import delete, text

from bot.storage import schema
from bot.storage.database import Database
from bot.storage.trips import SharedTrips

_KEPT_SECONDS = 900
_SWEEP_SECONDS = 60
# The update changes nothing. It makes the statement return the rows that were there already, with their takers.
_TAKE = text("""
    WITH taken AS (
        INSERT INTO interactions (id, process, at) SELECT unnest(CAST(:ids AS BIGINT[])), :process, :at
        ON CONFLICT (id) DO UPDATE SET process = interactions.process RETURNING id, process
    )
    SELECT
        ARRAY(SELECT id FROM taken WHERE process = :process),
        ARRAY(SELECT ARRAY[id, revision] FROM realms WHERE id = ANY(CAST(:realms AS BIGINT[])))
""")

Arrival = tuple[int, int]
"""An interaction's id, and its server's or 0."""


class Taking(NamedTuple):
    ours: bool
    """Whether this process is the one to act on it."""
    revision: int | None = None
    """Its server's, read on the same trip."""


_ALONE = Taking(ours=True)


class Interactions:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._process = secrets.randbits(63)
        self._trips = SharedTrips(self._take_batch)
        self._swept_at = time.time()

    async def take(self, interaction_id: int, server: int | None = None) -> Taking:
        if self._database.exclusive:
            return _ALONE
        arrival = (interaction_id, server or 0)
        if self._trips.is_waiting(arrival):
            return Taking(ours=False)
        return await self._trips.ask(arrival)

    async def _take_batch(self, arrivals: Collection[Arrival]) -> dict[Arrival, Taking]:
        now = time.time()
        if now - self._swept_at > _SWEEP_SECONDS:
            self._swept_at = now
            table = schema.interactions
            await self._database.rows(delete(table).where(table.c.at < now - _KEPT_SECONDS).returning(table.c.id))
        # Sorted so that two processes lock rows in the same order.
        ids = sorted(interaction for interaction, _ in arrivals)
        realms = [server for _, server in arrivals]
        values = {"ids": ids, "realms": realms, "process": self._process, "at": now}
        [(ours, pairs)] = await self._database.rows(_TAKE, values)
        revisions = dict(pairs)
        return {(key, server): Taking(key in ours, revisions.get(server)) for key, server in arrivals}
