"""Servers and their campaigns, held in memory within a budget.

One process owns a SQLite file, so there the memory is the truth. On PostgreSQL each use checks a revision.
"""

import asyncio
import json
from collections import OrderedDict
from dataclasses import dataclass, field
from weakref import WeakValueDictionary

from bot.rules.campaign import Campaign
from bot.rules.game import game_called
from bot.rules.values import load
from bot.storage import queries
from bot.storage.database import Database
from bot.storage.queries import Listing

_OVERHEAD = 1500


def weigh(document: object) -> int:
    """Roughly the bytes that a document takes in memory."""
    return 2 * len(json.dumps(document))


@dataclass(slots=True)
class Seated:
    campaign: Campaign
    members: dict[int, bool] = field(default_factory=dict)
    """Whether each has acted."""
    weights: dict[str, int] = field(default_factory=dict)


@dataclass(slots=True)
class Realm:
    """A server, or one person's DMs."""

    id: int
    solo: bool
    revision: int
    campaigns: dict[str, Listing]
    channels: dict[int, str]
    seated: dict[str, Seated] = field(default_factory=dict)
    weight: int = 0


class Realms:
    def __init__(self, database: Database, budget: int) -> None:
        self._database, self._budget = database, budget
        self._held: OrderedDict[int, Realm] = OrderedDict()
        self._locks: WeakValueDictionary[int, asyncio.Lock] = WeakValueDictionary()
        self.weight = 0

    def lock(self, realm_id: int) -> asyncio.Lock:
        """Held by whoever loads or changes the realm."""
        lock = self._locks.get(realm_id)
        if lock is None:
            lock = self._locks[realm_id] = asyncio.Lock()
        return lock

    async def held(self, realm_id: int) -> Realm | None:
        """The realm, if it is in memory and up to date. This needs no lock."""
        realm = self._held.get(realm_id)
        if realm is None:
            return None
        self._held.move_to_end(realm_id)
        fresh = self._database.exclusive or realm.revision == await queries.revision(self._database, realm_id)
        return realm if fresh else None

    async def get(self, realm_id: int, *, solo: bool) -> Realm:
        realm = await self.held(realm_id)
        if realm is None:
            revision = await queries.revision(self._database, realm_id)
            campaigns, channels = await queries.directory(self._database, realm_id) if revision else ({}, {})
            realm = Realm(realm_id, solo, revision, campaigns, channels)
            self.keep(realm)
        return realm

    async def seat(self, realm: Realm, campaign_id: str) -> Seated:
        if campaign_id not in realm.seated:
            game = game_called(realm.campaigns[campaign_id].game)
            stored = await queries.contents(self._database, campaign_id)
            sheets = {data["id"]: load(game.shelves[shelf], data) for shelf, data in stored.sheets}
            records = {key: load(game.records[key], data) for key, data in stored.records}
            weights = {d["id"]: weigh(d) for _, d in stored.sheets} | {key: weigh(d) for key, d in stored.records}
            realm.seated[campaign_id] = Seated(
                Campaign(campaign_id, game.key, sheets, records), stored.members, weights
            )
            self.keep(realm)
        return realm.seated[campaign_id]

    def keep(self, realm: Realm) -> None:
        """Hold a realm as it now is, and let go of the longest unused until the budget is met."""
        self.drop(realm.id)
        parts = (_OVERHEAD + 100 * len(s.members) + sum(s.weights.values()) for s in realm.seated.values())
        realm.weight = _OVERHEAD + 300 * len(realm.campaigns) + sum(parts)
        self._held[realm.id] = realm
        self.weight += realm.weight
        while self.weight > self._budget and len(self._held) > 1:
            self.drop(next(iter(self._held)))

    def drop(self, realm_id: int) -> None:
        if realm := self._held.pop(realm_id, None):
            self.weight -= realm.weight
