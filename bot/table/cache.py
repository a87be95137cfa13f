"""Servers and their campaigns, held in memory within a budget.

One process owns a SQLite file, so there the memory is the truth. On PostgreSQL each use checks a revision.
"""

import asyncio
import json
from collections import OrderedDict
from collections.abc import Callable
from dataclasses import dataclass, field
from weakref import WeakValueDictionary

from bot.rules.campaign import Campaign
from bot.rules.game import game_called
from bot.rules.values import load
from bot.storage import queries
from bot.storage.database import Database
from bot.storage.queries import Listing
from bot.table.request import Place

_OVERHEAD = 1500


def weigh(document: object) -> int:
    """Roughly the bytes that a document takes in memory."""
    return 2 * len(json.dumps(document))


@dataclass(slots=True)
class LoadedCampaign:
    campaign: Campaign
    members: dict[int, bool] = field(default_factory=dict)
    """Whether each has acted."""
    weights: dict[str, int] = field(default_factory=dict)


@dataclass(slots=True)
class Server:
    """A server's campaigns, and where each is played. One person's DMs count as a `solo` server of their own."""

    id: int
    solo: bool
    revision: int
    campaigns: dict[str, Listing] = field(default_factory=dict)
    channels: dict[int, str] = field(default_factory=dict)
    visits: dict[tuple[int, str], float] = field(default_factory=dict)
    """When each campaign was last played in a channel that was bound to none, by (channel, campaign)."""
    loaded: dict[str, LoadedCampaign] = field(default_factory=dict)
    weight: int = 0

    def bound_at(self, place: Place) -> str | None:
        """The campaign that a place is bound to. A thread follows its channel, unless it has its own."""
        return self.channels.get(place.channel) or self.channels.get(place.parent or 0)


class Cache:
    def __init__(self, database: Database, budget: int) -> None:
        self.database = database
        self.weight = 0
        self.watchers: list[Callable[[Campaign], None]] = []
        """Each is told of a campaign once a change that the players may know of is on disk."""
        self._budget = budget
        self._held: OrderedDict[int, Server] = OrderedDict()
        self._locks: WeakValueDictionary[int, asyncio.Lock] = WeakValueDictionary()

    def lock(self, server_id: int) -> asyncio.Lock:
        """Held by whoever loads or changes the server."""
        lock = self._locks.get(server_id)
        if lock is None:
            lock = self._locks[server_id] = asyncio.Lock()
        return lock

    async def held(self, server_id: int) -> Server | None:
        """The server, if it is in memory and up to date. This needs no lock."""
        server = self._held.get(server_id)
        if server is None:
            return None
        self._held.move_to_end(server_id)
        fresh = self.database.exclusive or server.revision == await queries.revision(self.database, server_id)
        return server if fresh else None

    async def get(self, server_id: int, *, solo: bool) -> Server:
        if held := await self.held(server_id):
            return held
        server = Server(server_id, solo, await queries.revision(self.database, server_id))
        if server.revision:
            server.campaigns, server.channels = await queries.directory(self.database, server_id)
            server.visits = await queries.last_visits(self.database, server_id)
        self.keep(server)
        return server

    async def load(self, server: Server, campaign_id: str) -> LoadedCampaign:
        if campaign_id not in server.loaded:
            game = game_called(server.campaigns[campaign_id].game)
            stored = await queries.contents(self.database, campaign_id)
            sheets = {data["id"]: load(game.shelves[shelf], data) for shelf, data in stored.sheets}
            records = {key: load(game.records[key], data) for key, data in stored.records}
            weights = {data["id"]: weigh(data) for _, data in stored.sheets}
            weights |= {key: weigh(data) for key, data in stored.records}
            campaign = Campaign(campaign_id, game.key, sheets, records)
            server.loaded[campaign_id] = LoadedCampaign(campaign, stored.members, weights)
            self.keep(server)
        return server.loaded[campaign_id]

    def keep(self, server: Server) -> None:
        """Hold a server as it now is, and let go of the longest unused until the budget is met."""
        self.drop(server.id)
        parts = (_OVERHEAD + 100 * len(each.members) + sum(each.weights.values()) for each in server.loaded.values())
        server.weight = _OVERHEAD + 300 * (len(server.campaigns) + len(server.visits)) + sum(parts)
        self._held[server.id] = server
        self.weight += server.weight
        while self.weight > self._budget and len(self._held) > 1:
            self.drop(next(iter(self._held)))

    def drop(self, server_id: int) -> None:
        if server := self._held.pop(server_id, None):
            self.weight -= server.weight
