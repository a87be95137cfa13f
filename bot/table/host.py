"""Running an action: options → table → rule → commit → view. The reply is sent by whoever asked."""

import inspect
from collections import Counter
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from pydantic import ValidationError

from bot.rules import names
from bot.rules.dice import Dice, fair_die
from bot.rules.game import games
from bot.rules.refusal import Refusal, Way
from bot.rules.values import explain
from bot.storage import queries
from bot.storage.database import Conflict, Database, Unavailable
from bot.storage.queries import Membership
from bot.storage.writes import Write
from bot.table import suggest
from bot.table.actions import ACTIONS, Action, Then
from bot.table.controls import STALE, Wiring
from bot.table.realms import Realm, Realms
from bot.table.refusals import refuse
from bot.table.request import Outcome, Request
from bot.table.table import Table
from bot.table.transaction import Transaction, no_campaign
from bot.views.reply import Form, Reply

ATTEMPTS = 8


@dataclass(frozen=True, slots=True)
class Whereabouts:
    realm: int
    solo: bool
    campaign: str | None = None
    """In a DM, the one settled on. On a server, the channel decides unless a control has."""
    absence: Callable[[], Refusal] = no_campaign


class Host:
    def __init__(
        self,
        database: Database,
        on_server: Callable[[int, int], Awaitable[bool]],
        offered: Sequence[str],
        memory: int,
        die: Callable[[int], int] = fair_die,
    ) -> None:
        self.database, self.games, self.die = database, offered, die
        self.on_server = on_server
        """Whether (server, user) is still a member."""
        self.server_name: Callable[[int], str] = lambda _: ""
        """Empty where it is not known, as for a server on another process's shards."""
        self.realms = Realms(database, memory)

    async def perform(self, request: Request) -> Outcome:
        """Run an action. What it did is on disk when this returns. If this raises, it did nothing."""
        if request.action not in ACTIONS:
            return Outcome(refuse(request, Refusal(STALE)))
        try:
            where = await self._locate(request, ACTIONS[request.action])
        except Refusal as refusal:
            return Outcome(refuse(request, refusal))
        for _ in range(ATTEMPTS):
            with suppress(Conflict):
                outcome = await self._attempt(request, ACTIONS[request.action], where)
                if isinstance(outcome, Then):
                    return await self.perform(replace(request, action=outcome.action, args=outcome.args))
                return outcome
        raise Unavailable("other processes kept changing the same campaign")

    async def suggest(self, request: Request, option: str, typed: str) -> list[tuple[str, str]]:
        action = ACTIONS[request.action]
        declared = action.parameters[option].option
        if declared is None or declared.suggest is None:
            return []
        try:
            table = Table(request, await self._peek(request, await self._locate(request, action)), Dice())
            self._check_game(table, action)
            found = declared.suggest(table, request.args)
            return suggest.narrow(await found if inspect.isawaitable(found) else found, typed, declared)
        except Refusal:
            return []

    async def memberships(self, user: int) -> list[Membership]:
        """The campaigns that someone can play from a DM: their own, and those on servers they are still on."""
        found = await queries.memberships(self.database, user)
        servers = {each.realm for each in found if not each.solo}
        still_on = {server for server in servers if await self.on_server(server, user)}
        return self._told_apart([each for each in found if each.realm == user or each.realm in still_on])

    def _told_apart(self, found: list[Membership]) -> list[Membership]:
        """Campaigns of one name each get their server's after it."""
        uses, found = Counter(names.key(each.campaign.name) for each in found), list(found)
        for at, each in enumerate(found):
            if uses[names.key(each.campaign.name)] > 1:
                where = f"{each.campaign.name} ({'solo' if each.solo else self.server_name(each.realm) or at + 1})"
                name = names.unused(where, (earlier.campaign for earlier in found[:at]))
                found[at] = replace(each, campaign=replace(each.campaign, name=name))
        return found

    async def _locate(self, request: Request, action: Action) -> Whereabouts:
        user = request.actor.id
        if request.place.server is not None:
            return Whereabouts(request.place.server, False, None if action.home else request.campaign)
        if action.home:
            return Whereabouts(user, True)
        found = await self.memberships(user)
        if request.campaign:
            found = [each for each in found if each.campaign.id == request.campaign]
            if not found:
                raise Refusal("That is out of date: its campaign is gone, or you are no longer on its server.")
        chosen = sorted((each for each in found if each.chosen_at), key=lambda each: each.chosen_at or 0)[-1:]
        candidates = chosen or [each for each in found if each.acted] or found
        if len(candidates) == 1:
            return Whereabouts(candidates[0].realm, candidates[0].solo, candidates[0].campaign.id)
        return Whereabouts(user, True, absence=partial(_which_campaign, found) if found else no_campaign)

    def _choose(self, request: Request, where: Whereabouts, realm: Realm) -> str | None:
        if where.campaign is not None and where.campaign not in realm.campaigns:
            raise Refusal(STALE)
        if where.campaign is not None or request.place.server is None:
            return where.campaign
        place = request.place
        bound = realm.channels.get(place.channel) or realm.channels.get(place.parent or 0)
        return bound or next(iter(realm.campaigns), None)

    async def _begin(self, request: Request, where: Whereabouts) -> Transaction:
        """Needs the realm's lock."""
        realm = await self.realms.get(where.realm, solo=where.solo)
        chosen = self._choose(request, where, realm)
        transaction = Transaction(self, request, realm, await self.realms.seat(realm, chosen) if chosen else None)
        transaction.absence = where.absence
        return transaction

    async def _peek(self, request: Request, where: Whereabouts) -> Transaction:
        """Begin without waiting for anyone, if the campaign is in memory."""
        realm = await self.realms.held(where.realm)
        if realm and (chosen := self._choose(request, where, realm)) in realm.seated:
            return Transaction(self, request, realm, realm.seated[chosen or ""])
        async with self.realms.lock(where.realm):
            return await self._begin(request, where)

    async def _attempt(self, request: Request, action: Action, where: Whereabouts) -> Outcome | Then:
        transaction = None
        try:
            if action.reads:
                transaction = await self._peek(request, where)
                outcome = await self._play(transaction, action)
                await self._append(transaction.write)
                return outcome
            async with self.realms.lock(where.realm):
                transaction = await self._begin(request, where)
                outcome = await self._play(transaction, action)
                # A plain roll changes no document, so the next command need not wait for its commit.
                appending = self._append(transaction.write) if transaction.write.revision is None else None
                if appending is None:
                    await self.commit(transaction)
        except (Refusal, ValidationError) as error:
            refusal = error if isinstance(error, Refusal) else Refusal(explain(error))
            return await self._refuse(request, where, transaction, refusal)
        if appending is not None:
            await appending
        for chore in transaction.afterwards:
            with suppress(Unavailable):
                await chore()
        return outcome

    async def commit(self, transaction: Transaction) -> None:
        """Needs the realm's lock."""
        try:
            await self.database.commit(transaction.write)
        except BaseException:
            self.realms.drop(transaction.realm.id)
            raise
        transaction.landed()

    def _append(self, write: Write) -> Awaitable[None]:
        return self.database.commit(write) if write.steps or write.entries else _nothing()

    async def _play(self, transaction: Transaction, action: Action) -> Outcome | Then:
        request = transaction.request
        table = Table(request, transaction, Dice(self.die))
        self._check_game(table, action)
        if request.claim and await queries.claimed(self.database, [request.claim]):
            raise Refusal("That has already been used, so nothing more was done.")
        answer = action.run(table, **action.convert(request.args))
        answer = await answer if inspect.iscoroutine(answer) else answer
        if isinstance(answer, Then):
            return answer
        landed = isinstance(answer, Reply) and not action.reads and transaction.close(answer, table.dice)
        leads_on = isinstance(answer, Form) or action.reads or (not landed and bool(answer.controls))
        spent = "" if leads_on else request.claim
        if spent:
            transaction.spend(spent)
        campaign = transaction.campaign
        gms = campaign.gms if campaign else ()
        wiring = Wiring(
            request, campaign.id if campaign else None, transaction.write, request.claim if leads_on else ""
        )
        return Outcome(
            wiring.answer(answer, gm=request.actor.id in gms),
            landed,
            spent,
            campaign.name if campaign else "",
            None if transaction.realm.solo else transaction.realm.id,
            gms,
            transaction.members(),
            request.origin,
        )

    async def _refuse(
        self, request: Request, where: Whereabouts, transaction: Transaction | None, refusal: Refusal
    ) -> Outcome:
        write = Write(where.realm, where.solo)
        seated = transaction.seated if transaction else None
        exists = transaction and seated and seated.campaign.id in transaction.realm.campaigns
        wiring = Wiring(request, seated.campaign.id if seated and exists else None, write, request.claim)
        reply = wiring.answer(refuse(request, refusal), gm=False)
        await self._append(write)
        return Outcome(reply)

    def _check_game(self, table: Table, action: Action) -> None:
        if action.always or not table.has_campaign:
            return
        game = table.game
        if game.key not in self.games:
            raise Refusal(
                f"{table.campaign.name} plays {game.title}, which this bot's host has switched off. Its data is "
                "safe: ask the host to add it to GAMES, or take it with you by /campaign export."
            )
        if action.game not in (None, game.key):
            instead = game.instead.get(action.name) or game.instead.get(action.name.partition(" ")[0])
            raise Refusal(
                f"That belongs to {games()[action.game or game.key].title}, and {table.campaign.name} plays "
                f"{game.title}. Use {instead or game.roll_command} here, or see /help."
            )


async def _nothing() -> None:
    """Stands in for a commit when there is nothing to write."""


def _which_campaign(found: Sequence[Membership]) -> Refusal:
    ways = (Way(each.campaign.name, {"name": each.campaign.id}, "campaign use") for each in found[:10])
    return Refusal("You are in several campaigns. Choose one for your DMs here, or with /campaign use.", *ways)
