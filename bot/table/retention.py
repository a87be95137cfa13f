"""How long a server's data is kept once the bot is not on it."""

import logging
import time
from collections.abc import Callable, Collection

from bot.storage import housekeeping, tallies
from bot.storage.housekeeping import DAY, Presence
from bot.storage.writes import Write
from bot.table.cache import Cache

log = logging.getLogger(__name__)

GRACE_DAYS = 30
IDLE_DAYS = 365
"""For a server that has the commands without the bot. Discord never says when such a one removes them."""


async def review_servers(cache: Cache, present: Collection[int], ours: Callable[[int], bool]) -> None:
    """Start or stop each server's days, and delete the data of those whose days are up.

    `present` must include servers that are down: an outage is no removal. `ours` picks this process's shards.
    """
    now = time.time()
    servers = [server for server in await housekeeping.servers(cache.database) if ours(server.id)]
    back = [server.id for server in servers if server.id in present and server.removed_at]
    absent = [server for server in servers if server.id not in present]
    await housekeeping.mark_present(cache.database, back)
    await housekeeping.mark_absent(cache.database, [server.id for server in absent if not server.removed_at], now)
    for server in absent:
        if reason := _expiry(server, now):
            await delete_server(cache, server.id)
            log.warning("Deleted the campaigns of server %d: %s.", server.id, reason)
    await housekeeping.sweep(cache.database)
    await tallies.catch_up(cache.database)


def _expiry(server: Presence, now: float) -> str:
    """Why its data is due to go, if it is."""
    if server.removed_at is None or now - server.removed_at <= GRACE_DAYS * DAY:
        return ""
    if server.played_at is None:
        return f"the bot was removed from it over {GRACE_DAYS} days ago"
    if now - server.played_at > IDLE_DAYS * DAY:
        return f"the bot is not on it, and nobody has played there for {IDLE_DAYS} days"
    return ""


async def delete_server(cache: Cache, server_id: int) -> None:
    async with cache.lock(server_id):
        write = Write(server_id)
        housekeeping.drop_realm(write, server_id)
        try:
            await cache.database.commit(write)
        finally:
            cache.drop(server_id)
