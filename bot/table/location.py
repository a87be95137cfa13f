"""Which campaign a request is about."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from bot.rules.campaign import Campaign
from bot.rules.refusal import NotAllowed, Refusal, Way
from bot.storage import queries
from bot.storage.queries import Membership
from bot.table.actions import Action
from bot.table.cache import Server
from bot.table.request import Request
from bot.table.services import Services

STALE = "That is out of date: what it was for is gone. Use the command again."


def no_campaign() -> Refusal:
    return Refusal(
        "There is no campaign here yet. Whoever will be the GM starts one with /campaign create.",
        Way("Start a campaign", action="campaign.form"),
    )


def no_part(campaign: Campaign) -> Refusal:
    return NotAllowed(
        f"You have no character in {campaign.name}, and this is not its channel. Join it with a character, or start "
        "a campaign of your own here.",
        Way("Create a character", action="character create"),
        Way("Paste a sheet", action="character import"),
        Way("Start a campaign", action="campaign.form"),
    )


def _which_campaign(memberships: Sequence[Membership]) -> Refusal:
    ways = (Way(each.campaign.name, {"name": each.campaign.id}, "campaign use") for each in memberships[:10])
    return Refusal("You are in several campaigns. Choose one for your DMs here, or with /campaign use.", *ways)


@dataclass(slots=True)
class Location:
    server: int
    solo: bool
    campaign: str | None = None
    """In a DM, the one settled on. On a server, the channel decides unless a control has."""
    absence: Callable[[], Refusal] = no_campaign
    revision: int | None = None
    """The server's, if it has been read since the interaction arrived."""

    def campaign_on(self, server: Server, request: Request) -> str | None:
        """A channel that is bound to no campaign plays the server's first."""
        if self.campaign is not None and self.campaign not in server.campaigns:
            raise Refusal(STALE)
        if self.campaign is not None or request.place.server is None:
            return self.campaign
        return server.bound_at(request.place) or next(iter(server.campaigns), None)


async def locate(services: Services, request: Request, action: Action) -> Location:
    if request.place.server is not None:
        return Location(request.place.server, solo=False, campaign=None if action.home else request.campaign)
    if action.home:
        return Location(request.actor.id, solo=True)
    return await _locate_in_dm(services, request.actor.id, request.campaign)


async def _locate_in_dm(services: Services, user: int, wanted: str | None) -> Location:
    """A control's own campaign, else the one last chosen, else the only one."""
    known = await queries.memberships(services.database, user)
    if wanted:
        preferred = [each for each in known if each.campaign.id == wanted]
    else:
        chosen = [each for each in known if each.chosen_at]
        preferred = sorted(chosen, key=lambda each: each.chosen_at or 0, reverse=True)
    for membership in preferred:
        if await services.members.can_reach(user, membership):
            return _location_of(membership)
    if wanted:
        raise Refusal("That is out of date: its campaign is gone, or you are no longer on its server.")
    reachable = await services.members.reachable(user)
    candidates = [each for each in reachable if each.acted] or reachable
    if len(candidates) == 1:
        return _location_of(candidates[0])
    return Location(user, solo=True, absence=partial(_which_campaign, reachable) if reachable else no_campaign)


def _location_of(membership: Membership) -> Location:
    return Location(membership.realm, membership.solo, membership.campaign.id)
