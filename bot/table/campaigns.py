"""A server's campaigns: making and deleting them, and which channel plays which."""

import time
from functools import partial

from bot.rules.campaign import Campaign
from bot.rules.refusal import NotAllowed, Refusal
from bot.storage import housekeeping
from bot.storage.queries import Listing
from bot.table import archive
from bot.table.services import Services
from bot.table.transaction import Transaction

__all__ = ["Campaigns", "Listing"]

MAX_CAMPAIGNS = 100
MAX_CAMPAIGNS_EACH = 25
RECLAIM_DAYS = 30


class Campaigns:
    def __init__(self, services: Services, transaction: Transaction) -> None:
        self._services = services
        self._transaction = transaction
        self._server = transaction.server
        self._actor = transaction.request.actor
        self._place = transaction.request.place

    @property
    def here(self) -> list[Listing]:
        """This server's, or in a DM those of the server that it is about."""
        return list(self._server.campaigns.values())

    @property
    def channels(self) -> dict[int, str]:
        return {} if self._place.server is None else self._server.channels

    async def listed(self) -> list[Listing]:
        """This server's, or in a DM all that the caller can reach."""
        if self._place.server is not None:
            return self.here
        return [each.campaign for each in await self._services.members.reachable(self._actor.id)]

    def require_room(self) -> None:
        if len(self._server.campaigns) >= MAX_CAMPAIGNS:
            raise Refusal(f"There are {MAX_CAMPAIGNS} campaigns here already. Make room with /campaign delete.")
        if self._server.solo or self._actor.manages_server:
            return
        if sum(each.creator == self._actor.id for each in self.here) >= MAX_CAMPAIGNS_EACH:
            raise Refusal(
                f"You have started {MAX_CAMPAIGNS_EACH} campaigns on this server, which is as many as one member "
                "can. Make room with /campaign delete, or ask someone with Manage Server to start it."
            )

    def create(self, campaign: Campaign, *, staged: archive.Staged | None = None) -> bool:
        """Returns whether it is now the one played here, which it is unless this place belongs to another."""
        self.require_room()
        self._transaction.create_campaign(campaign, stored=staged.stored if staged else None)
        if self._place.server is None:
            self._transaction.choose(campaign.id)
            return True
        if not self._transaction.unbound:
            return False
        self._transaction.bind(self._place.channel, campaign.id)
        return True

    def delete(self, campaign: Campaign) -> None:
        self._transaction.delete_campaign(campaign)
        self._transaction.afterwards.append(partial(housekeeping.purge, self._services.database, campaign.id))

    async def look_at(self, campaign_id: str) -> None:
        """Put another of this server's campaigns on the table, in an action that only reads."""
        async with self._services.cache.lock(self._server.id):
            await self._transaction.enter(campaign_id)

    def choose_for_dms(self, campaign_id: str) -> None:
        self._transaction.choose(campaign_id)

    async def play_here(self, campaign_id: str, *, whole_forum: bool = False) -> None:
        """Bind this place to a campaign, and put that on the table. It takes a GM of both it and any that it ousts."""
        channel = self._place.parent if whole_forum and self._place.parent else self._place.channel
        ousted = self._server.channels.get(channel) if whole_forum else self._server.bound_at(self._place)
        if ousted and not self._was_played(channel, campaign_id):
            await self._enter_as_steward(ousted)
        await self._enter_as_steward(campaign_id)
        self._transaction.bind(channel, campaign_id)
        if self._actor.manages_server:
            self._transaction.forget_visits(channel)

    def displaced(self, campaign_id: str) -> Listing | None:
        """Another campaign that was lately played in this channel, and whose GM can have the channel back."""
        others = (each for each in self.here if each.id != campaign_id)
        return next((each for each in others if self._was_played(self._place.channel, each.id)), None)

    def forum_is_free(self) -> bool:
        return self._place.in_forum and not self._transaction.bound(self._place.parent or 0)

    def _was_played(self, channel: int, campaign_id: str) -> bool:
        return time.time() - self._server.visits.get((channel, campaign_id), 0) < RECLAIM_DAYS * housekeeping.DAY

    async def _enter_as_steward(self, campaign_id: str) -> None:
        campaign = await self._transaction.enter(campaign_id)
        if not (self._actor.id in campaign.gms or self._actor.manages_server):
            raise NotAllowed(
                f"Only a GM of {campaign.name}, or someone with Manage Server, can change what is played here."
            )

    async def pack(self, campaign: Campaign, *, log: bool, latest: int | None = None) -> tuple[bytes, str]:
        """An export's content and its extension."""
        return await archive.pack(self._services.database, campaign, log=log, latest=latest)

    async def stage(self, content: bytes) -> archive.Staged:
        self.require_room()
        return await archive.stage(self._services.database, content, self._actor.id)
