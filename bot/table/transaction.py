"""One command's changes, from the campaign it found to the rows it writes. Only `bot.table` sees this."""

import time
from collections.abc import Awaitable, Callable
from dataclasses import replace

from bot.rules import names, spotlight, turns, upkeep
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal
from bot.rules.values import one_line
from bot.storage import schema
from bot.storage.housekeeping import DAY
from bot.storage.queries import Listing
from bot.storage.writes import Row, Write
from bot.table import again, changes, documents
from bot.table.cache import Cache, LoadedCampaign, Server
from bot.table.changes import Change
from bot.table.location import no_campaign
from bot.table.request import Request
from bot.views.reply import Audience, Reply


class Transaction:
    def __init__(self, cache: Cache, request: Request, server: Server, loaded: LoadedCampaign | None) -> None:
        self.request = request
        self.server = server
        self.at = time.time()
        """The time on its journal entry, by which a control can name that entry."""
        self.loaded = loaded
        """As the command found it."""
        self.campaign = loaded.campaign if loaded else None
        """As the command has left it so far."""
        self.absence: Callable[[], Refusal] = no_campaign
        self.write = Write(server.id, server.solo)
        self.looked_up: set[str] = set()
        """The ids of the sheets that the command asked for."""
        self.undoable = True
        self.afterwards: list[Callable[[], Awaitable[None]]] = []
        """Slow work to do after the commit, with the server's lock let go."""
        self.changes: list[Change] = []
        """Known once it is closed."""
        self.deleted: LoadedCampaign | None = None
        self._cache = cache
        self._in_the_open = False
        self._bindings: dict[int, str | None] = {}
        self._visits: dict[tuple[int, str], float] = {}
        self._members: dict[int, bool] = {}
        self._weights: dict[str, int] = {}
        self._chosen: str | None = None

    @property
    def away(self) -> bool:
        """Whether the reply stays in a DM, out of sight of the server whose campaign this is."""
        place = self.request.place
        return place.server is None and not self.server.solo and self.request.origin in (None, place.channel)

    @property
    def unbound(self) -> bool:
        """Whether this is a server's channel that no campaign is bound to."""
        place = self.request.place
        return place.server is not None and not (self.bound(place.channel) or self.bound(place.parent or 0))

    async def enter(self, campaign_id: str) -> Campaign:
        """Move to another campaign of this server, before changing anything. Needs the server's lock."""
        self.loaded = await self._cache.load(self.server, campaign_id)
        self.campaign = self.loaded.campaign
        return self.campaign

    def create_campaign(self, campaign: Campaign, *, stored: LoadedCampaign | None = None) -> None:
        """`stored` is what an import has written already: the campaign's row and its sheets."""
        self.loaded = stored or LoadedCampaign(Campaign(campaign.id, campaign.game))
        self.campaign = campaign
        self.undoable = False
        if not stored:
            self.write.add(schema.campaigns, [documents.campaign_row(campaign)])

    def delete_campaign(self, campaign: Campaign) -> None:
        self.write.detach(campaign.id)
        self.deleted = self.loaded
        self.loaded = self.campaign = None

    def bound(self, channel: int) -> str | None:
        return self._bindings.get(channel, self.server.channels.get(channel))

    def bind(self, channel: int, campaign_id: str | None) -> None:
        is_new = self.campaign is not None and self.campaign.id == campaign_id
        self._bindings[channel] = campaign_id if is_new or campaign_id in self.server.campaigns else None

    def forget_visits(self, channel: int) -> None:
        self._visits |= {visit: 0 for visit in self.server.visits if visit[0] == channel}

    def invite(self, user: int) -> None:
        """Let someone reach this campaign from a DM. The bot still sends them none until they act."""
        if self.loaded and user not in self.loaded.members:
            self._members.setdefault(user, False)

    def choose(self, campaign_id: str) -> None:
        """Make a campaign the one that the caller's DMs are about."""
        self._chosen = campaign_id

    def rewrite(self, campaign: Campaign) -> None:
        """Store a campaign as given, outside the journal."""
        if self.loaded:
            self._write_campaign(self.loaded.campaign, campaign)
            self.campaign = campaign
            self._in_the_open = True
            self.write.revision = self.server.revision

    def spend(self, claim: str, expires_at: float | None = None) -> None:
        campaign_id = self.campaign.id if self.campaign else None
        self.write.add(schema.claims, [{"token": claim, "campaign_id": campaign_id, "expires_at": expires_at}])

    def members(self) -> dict[int, bool]:
        loaded = self.loaded or self.deleted
        known = loaded.members if loaded else {}
        return known | self._members if self._members else known

    def close(self, reply: Reply, dice: Dice, *, repeats: bool = False) -> bool:
        """Turn all that the action did into rows. Returns whether it rolled or changed anything."""
        logged = False
        if self.loaded and self.campaign:
            logged = self._close_campaign(self.loaded, self.campaign, reply, dice)
        if logged and repeats and dice.rolled:
            self.write.entries[-1]["again"] = again.recipe(self.request, reply)
        if self._chosen:
            self.write.set_member(self._chosen, self.request.actor.id, chosen_at=time.time())
        rewritten = self.loaded is not None and self.campaign is not self.loaded.campaign
        if rewritten or self.deleted or self._members or self._bindings or self._visits:
            self.write.revision = self.server.revision
        return logged or bool(self.deleted or dice.rolled)

    def _close_campaign(self, loaded: LoadedCampaign, campaign: Campaign, reply: Reply, dice: Dice) -> bool:
        before = loaded.campaign
        actor = self.request.actor.id
        by_gm = actor in before.gms
        secret = reply.audience is not Audience.PUBLIC or (by_gm and self.away)
        if campaign is not before:
            campaign = upkeep.settle(campaign)
            upkeep.check_roster(campaign)
            upkeep.check_share(before, campaign, actor)
            campaign = spotlight.without_new_names(before, campaign)
        self.changes = changes.between(before, campaign) + changes.of_channels(self.server.channels, self._bindings)
        if dice.rolled and reply.audience is not Audience.BY_DM:
            campaign = turns.rolled(campaign, reply.subjects())
        if not secret:
            self._in_the_open = bool(self.changes)
            campaign = spotlight.shown(campaign, [*reply.shows, *(reply.after.shows if reply.after else ())])
        self.campaign = campaign
        if campaign is not before:
            self._write_campaign(before, campaign)
            documents.check_growth(loaded, campaign, self._weights, actor)
        if not loaded.members.get(actor):
            self._members[actor] = True
        self._write_members(loaded)
        logged = bool(self.changes or dice.rolled or reply.log)
        if logged:
            self._note_visit(campaign.id)
            self.write.entries.append(self._entry(campaign.id, reply, dice, by_gm=by_gm, secret=secret))
        self._write_places()
        return logged

    def _entry(self, campaign_id: str, reply: Reply, dice: Dice, *, by_gm: bool, secret: bool) -> Row:
        return {
            "campaign_id": campaign_id,
            "at": self.at,
            "actor_id": self.request.actor.id,
            "actor_name": one_line(self.request.actor.name),
            "by_gm": by_gm,
            "secret": secret,
            "text": reply.log if isinstance(reply.log, str) else reply.text,
            "aside": reply.aside.text if reply.aside else "",
            "dice": " ".join(f"{face}/{sides}" for sides, face in dice.rolled),
            "changes": self.changes if self.changes and self.undoable else None,
            "undone": False,
            "again": None,
        }

    def _note_visit(self, campaign_id: str) -> None:
        """Remember, to the day, that the campaign is played in this channel without being bound to it."""
        visit = (self.request.place.channel, campaign_id)
        if self.unbound and time.time() - self.server.visits.get(visit, 0) > DAY:
            self._visits[visit] = time.time()

    def _write_places(self) -> None:
        for channel, campaign_id in self._bindings.items():
            self.write.bind(channel, campaign_id)
        for (channel, campaign_id), at in self._visits.items():
            self.write.set_rows(schema.visits, campaign_id, "channel_id", {channel: {"at": at} if at else None})

    def _write_campaign(self, before: Campaign, after: Campaign) -> None:
        is_new = not before.records
        if is_new:
            arrival = {"realm_id": self.server.id, "creator_id": self.request.actor.id, "created_at": time.time()}
        else:
            arrival = {}
        if is_new or after.name != before.name:
            self._check_name(after)
            self.write.set_campaign(after.id, name=after.name, name_key=names.identity(after.name), **arrival)
        self._weights |= documents.write_changed(self.write, before, after)

    def _write_members(self, loaded: LoadedCampaign) -> None:
        for user, acted in self._members.items():
            if user in loaded.members:
                self.write.set_member(loaded.campaign.id, user, acted=acted)
            else:
                self.write.add(schema.members, [{"campaign_id": loaded.campaign.id, "user_id": user, "acted": acted}])

    def _check_name(self, campaign: Campaign) -> None:
        twin = names.same(campaign.name, self.server.campaigns.values())
        if twin and twin.id != campaign.id:
            raise Refusal(f"There is already a campaign called {twin.name} here. Choose another name.")

    async def commit(self) -> None:
        """Needs the server's lock."""
        try:
            await self._cache.database.commit(self.write)
        except BaseException:
            self._cache.drop(self.server.id)
            raise
        self._update_cache()
        if self.campaign and self._in_the_open:
            for watcher in self._cache.watchers:
                watcher(self.campaign)

    def _update_cache(self) -> None:
        server = self.server
        server.revision += 1
        if self.deleted:
            del server.campaigns[self.deleted.campaign.id]
            server.loaded.pop(self.deleted.campaign.id, None)
        if self.loaded and self.campaign:
            campaign = self.campaign
            server.changed_at[campaign.id] = server.revision
            listed = server.campaigns.get(campaign.id)
            creator = listed.creator if listed else self.request.actor.id
            server.campaigns[campaign.id] = Listing(campaign.id, campaign.name, campaign.game, creator)
            weights = {key: weight for key, weight in (self.loaded.weights | self._weights).items() if weight}
            server.loaded[campaign.id] = replace(
                self.loaded, campaign=campaign, members=self.members(), weights=weights
            )
        bindings = server.channels | self._bindings
        server.channels = {channel: key for channel, key in bindings.items() if key and key in server.campaigns}
        server.visits |= self._visits
        self._cache.keep(server)
