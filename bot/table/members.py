"""Who is still on which server, and so which campaigns each person can reach from a DM."""

import time
from collections import Counter
from collections.abc import Awaitable, Callable
from dataclasses import replace

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.storage import queries
from bot.storage.database import Database
from bot.storage.queries import Membership

REMEMBERED_SECONDS = 30

Lookup = Callable[[int, int], Awaitable[bool | None]]
"""Whether (server, user) is a member, or None when Discord cannot say."""


class Members:
    def __init__(self, database: Database, look_up: Lookup, server_name: Callable[[int], str] = lambda _: "") -> None:
        """`server_name` is empty where it is not known, as for a server on another process's shards."""
        self._database = database
        self._look_up = look_up
        self._server_name = server_name
        self._answers: dict[tuple[int, int], bool] = {}
        self._since = time.monotonic()

    def forget(self) -> None:
        self._answers = {}
        self._since = time.monotonic()

    async def on_server(self, server: int, user: int) -> bool | None:
        """Discord's answer is remembered briefly, since each keystroke in a DM asks."""
        if time.monotonic() - self._since > REMEMBERED_SECONDS:
            self.forget()
        if (server, user) in self._answers:
            return self._answers[server, user]
        answer = await self._look_up(server, user)
        if answer is not None:
            self._answers[server, user] = answer
        return answer

    async def can_reach(self, user: int, membership: Membership) -> bool:
        """Refuses when Discord cannot say: a guess could send a command to another campaign."""
        if membership.solo:
            return membership.realm == user
        answer = await self.on_server(membership.realm, user)
        if answer is None:
            raise Refusal(
                f"Discord can't tell me just now whether you are still on the server of {membership.campaign.name}, "
                "so nothing was done. Try again in a moment, or play in its channel."
            )
        return answer

    async def reachable(self, user: int) -> list[Membership]:
        """The campaigns that someone can play from a DM: their own, and those on servers they are still on."""
        known = await queries.memberships(self._database, user)
        return self._told_apart([each for each in known if await self.can_reach(user, each)])

    def _told_apart(self, memberships: list[Membership]) -> list[Membership]:
        """Campaigns of one name each get their server's after it."""
        uses = Counter(names.identity(each.campaign.name) for each in memberships)
        distinct: list[Membership] = []
        for number, membership in enumerate(memberships, 1):
            campaign = membership.campaign
            if uses[names.identity(campaign.name)] > 1:
                where = "solo" if membership.solo else self._server_name(membership.realm) or number
                name = names.unused(f"{campaign.name} ({where})", (earlier.campaign for earlier in distinct))
                campaign = replace(campaign, name=name)
            distinct.append(replace(membership, campaign=campaign))
        return distinct
