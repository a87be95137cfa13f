"""Servers and their campaigns, held in memory within a budget.

One process owns a SQLite file, so there the memory is the truth. On PostgreSQL each use checks a revision.
Large campaigns have room of their own, so that they push out no small one.
"""

import asyncio
import json
from collections import OrderedDict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any
from weakref import WeakValueDictionary

from bot.rules.campaign import Campaign
from bot.rules.game import game_called
from bot.rules.refusal import Refusal
from bot.rules.values import T, load
from bot.storage import queries, schema
from bot.storage.database import Database, Unavailable
from bot.storage.queries import Listing
from bot.storage.trips import SharedTrips
from bot.table.pace import Pace
from bot.table.request import Place

LARGE = 1 << 20
ROOM_FOR_LARGE = 4
"""Times the budget."""
WEIGHT_OF_A_BYTE = 2
"""The memory that a document takes, for each byte of its JSON."""
_OVERHEAD = 1500


def weigh(document: object) -> int:
    """Roughly the bytes that a document takes in memory."""
    return WEIGHT_OF_A_BYTE * len(json.dumps(document))


@dataclass(slots=True)
class LoadedCampaign:
    campaign: Campaign
    members: dict[int, bool] = field(default_factory=dict)
    """Whether each has acted."""
    weights: dict[str, int] = field(default_factory=dict)

    @property
    def weight(self) -> int:
        return _OVERHEAD + 100 * len(self.members) + sum(self.weights.values())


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
    changed_at: dict[str, int] = field(default_factory=dict)
    """The revision at which this process last changed each campaign."""
    reading: dict[str, asyncio.Task[None]] = field(default_factory=dict)
    """The campaigns that are on their way into memory."""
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
        self._revisions = SharedTrips(partial(queries.revisions, database))
        self._held: OrderedDict[int, Server] = OrderedDict()
        self._large: OrderedDict[tuple[int, str], int] = OrderedDict()
        """The weight of each large campaign, by (server, campaign), the longest unused first."""
        self._locks: WeakValueDictionary[int, asyncio.Lock] = WeakValueDictionary()

    def lock(self, server_id: int) -> asyncio.Lock:
        """Held by whoever loads or changes the server."""
        lock = self._locks.get(server_id)
        if lock is None:
            lock = self._locks[server_id] = asyncio.Lock()
        return lock

    async def held(self, server_id: int, revision: int | None = None) -> Server | None:
        """The server, if it is in memory and up to date. This needs no lock.

        A `revision` that was read since the command arrived spares it the question.
        """
        server = self._held.get(server_id)
        if server is None:
            return None
        self._held.move_to_end(server_id)
        if self.database.exclusive or server.revision == revision:
            return server
        return server if server.revision == await self._revisions.ask(server_id) else None

    async def get(self, server_id: int, *, solo: bool, revision: int | None = None) -> Server:
        if held := await self.held(server_id, revision):
            return held
        server = Server(server_id, solo, await self._revisions.ask(server_id))
        if server.revision:
            server.campaigns, server.channels = await queries.directory(self.database, server_id)
            server.visits = await queries.last_visits(self.database, server_id)
        self.keep(server)
        return server

    def loaded(self, server: Server, campaign_id: str) -> LoadedCampaign | None:
        """The campaign, if it is in memory. This needs no lock."""
        if (server.id, campaign_id) in self._large:
            self._large.move_to_end((server.id, campaign_id))
        return server.loaded.get(campaign_id)

    async def read_ahead(self, server: Server, campaign_id: str) -> None:
        """Load a campaign while the server's other tables play on. The caller must not hold the server's lock."""
        if campaign_id not in server.reading:
            listing = server.campaigns[campaign_id]
            server.reading[campaign_id] = asyncio.create_task(self._read_ahead(server, listing))
        # A keystroke gives up after two seconds, and the next should not have to begin again.
        await asyncio.shield(server.reading[campaign_id])

    async def _read_ahead(self, server: Server, listing: Listing) -> None:
        """What was changed or let go of meanwhile is left to `load`, as is saying why it cannot be read."""
        campaign_id = listing.id
        began_at = server.revision
        try:
            with suppress(Refusal, Unavailable):
                loaded = await _read(self.database, listing)
                async with self.lock(server.id):
                    is_current = self._held.get(server.id) is server and campaign_id in server.campaigns
                    if is_current and server.changed_at.get(campaign_id, 0) <= began_at:
                        server.loaded.setdefault(campaign_id, loaded)
                        self.keep(server)
        finally:
            del server.reading[campaign_id]

    async def load(self, server: Server, campaign_id: str) -> LoadedCampaign:
        """Needs the server's lock."""
        if loaded := self.loaded(server, campaign_id):
            return loaded
        loaded = server.loaded[campaign_id] = await _read(self.database, server.campaigns[campaign_id])
        self.keep(server)
        return loaded

    def keep(self, server: Server) -> None:
        """Hold a server as it now is, and let go of the longest unused until the budget is met."""
        if earlier := self._held.pop(server.id, None):
            self.weight -= earlier.weight
        weights = {key: each.weight for key, each in server.loaded.items()}
        self._note_large(server.id, {key: weight for key, weight in weights.items() if weight > LARGE})
        small = sum(weight for weight in weights.values() if weight <= LARGE)
        server.weight = _OVERHEAD + 300 * (len(server.campaigns) + len(server.visits)) + small
        self._held[server.id] = server
        self.weight += server.weight
        while self.weight > self._budget and len(self._held) > 1:
            self.drop(next(iter(self._held)))
        while len(self._large) > 1 and sum(self._large.values()) > ROOM_FOR_LARGE * self._budget:
            (server_id, campaign_id), _ = self._large.popitem(last=False)
            del self._held[server_id].loaded[campaign_id]

    def _note_large(self, server_id: int, weights: dict[str, int]) -> None:
        for key in [key for key in self._large if key[0] == server_id and key[1] not in weights]:
            del self._large[key]
        self._large.update({(server_id, campaign_id): weight for campaign_id, weight in weights.items()})

    def drop(self, server_id: int) -> None:
        if server := self._held.pop(server_id, None):
            self.weight -= server.weight
            self._note_large(server_id, {})


async def _read(database: Database, listing: Listing) -> LoadedCampaign:
    game = game_called(listing.game)
    pace = Pace()
    sheets = {}
    records = {}
    weights = {}
    async for row in queries.stored_sheets(database, listing.id):
        sheets[row.id] = _document(game.shelves.get(row.shelf), row)
        weights[row.id] = WEIGHT_OF_A_BYTE * len(row.data)
        await pace.pause()
    for row in await queries.stored_records(database, listing.id):
        records[row.key] = _document(game.records.get(row.key), row)
        weights[row.key] = WEIGHT_OF_A_BYTE * len(row.data)
    members = await queries.who_has_acted(database, listing.id)
    return LoadedCampaign(Campaign(listing.id, game.key, sheets, records), members, weights)


def _document(cls: type[T] | None, row: Any) -> T:
    if cls is None or row.format > schema.DOCUMENT_FORMAT:
        raise Refusal(
            "This campaign was saved by a newer release of the bot, so I have left it alone. Ask the bot's host to "
            "upgrade it."
        )
    return load(cls, json.loads(row.data))
