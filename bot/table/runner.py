"""Running an action: options → table → rule → commit → view. The reply is sent by whoever asked."""

import inspect
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from dataclasses import replace

from pydantic import ValidationError

from bot.rules.campaign import LOOK
from bot.rules.dice import Dice, fair_die
from bot.rules.refusal import Refusal
from bot.rules.values import explain
from bot.storage import queries
from bot.storage.database import Conflict, Database, Unavailable
from bot.storage.writes import Write
from bot.table import forms, offered, refusals, suggest
from bot.table.actions import ACTIONS, Action, Then
from bot.table.cache import Cache, LoadedCampaign, Server
from bot.table.controls import ControlWriter, claim_expiry
from bot.table.location import STALE, Location, locate, no_part
from bot.table.members import Members
from bot.table.request import Outcome, Request
from bot.table.services import Services
from bot.table.table import Table
from bot.table.transaction import Transaction
from bot.views import campaign as views
from bot.views.game import view_of
from bot.views.reply import Audience, Form, Reply, private

ATTEMPTS = 8


class Runner:
    def __init__(
        self,
        database: Database,
        members: Members,
        games: Sequence[str],
        memory: int,
        die: Callable[[int], int] = fair_die,
    ) -> None:
        self.database = database
        self.cache = Cache(database, memory)
        self.services = Services(database, self.cache, members, games)
        self._die = die

    async def perform(self, request: Request, revision: int | None = None) -> Outcome:
        """Run an action. What it did is on disk when this returns. If this raises, it did nothing.

        `revision` is that of the request's server, if it has been read since the request arrived.
        """
        try:
            if request.action not in ACTIONS:
                raise Refusal(STALE)
            action = ACTIONS[request.action]
            where = await locate(self.services, request, action)
        except Refusal as refusal:
            return Outcome(refusals.refuse(request, refusal), refusal=refusal)
        where.revision = revision
        for _ in range(ATTEMPTS):
            try:
                outcome = await self._attempt(request, action, where)
            except Conflict:
                where.revision = None
                continue
            if isinstance(outcome, Then):
                return await self.perform(replace(request, action=outcome.action, args=outcome.args))
            return outcome
        raise Unavailable("other processes kept changing the same campaign")

    async def suggest(self, request: Request, option: str, typed: str) -> list[tuple[str, str]]:
        action = ACTIONS[request.action]
        try:
            where = await locate(self.services, request, action)
            await self._warm(request, where)
            table = Table(self.services, await self._peek(request, action, where), Dice())
            offered.check_command(table, action)
            return await suggest.complete(table, action, {**request.args, option: typed}, option)
        except Refusal:
            return []

    async def _warm(self, request: Request, where: Location) -> None:
        """Bring the campaign into memory before taking the lock, which the server's other tables need too."""
        server = await self.cache.held(where.server, where.revision)
        if server is None:
            async with self.cache.lock(where.server):
                server = await self.cache.get(where.server, solo=where.solo)
        where.revision = server.revision
        chosen = where.campaign_on(server, request)
        if chosen and chosen not in server.loaded:
            await self.cache.read_ahead(server, chosen)

    async def _begin(self, request: Request, action: Action, where: Location) -> Transaction:
        """Needs the server's lock."""
        server = await self.cache.get(where.server, solo=where.solo, revision=where.revision)
        chosen = where.campaign_on(server, request)
        loaded = await self.cache.load(server, chosen) if chosen else None
        return self._transaction(request, action, where, server, loaded)

    async def _peek(self, request: Request, action: Action, where: Location) -> Transaction:
        """Begin without waiting for anyone, if the campaign is in memory."""
        server = await self.cache.held(where.server, where.revision)
        if server and (loaded := self.cache.loaded(server, where.campaign_on(server, request) or "")):
            return self._transaction(request, action, where, server, loaded)
        async with self.cache.lock(where.server):
            return await self._begin(request, action, where)

    def _transaction(
        self, request: Request, action: Action, where: Location, server: Server, loaded: LoadedCampaign | None
    ) -> Transaction:
        """Outside its own channels, a campaign is not there for someone who has no part in it."""
        if loaded and not action.newcomers and _is_outsider(request, server, loaded):
            transaction = Transaction(self.cache, request, server, None)
            transaction.absence = lambda: no_part(loaded.campaign)
        else:
            transaction = Transaction(self.cache, request, server, loaded)
            transaction.absence = where.absence
        return transaction

    async def _attempt(self, request: Request, action: Action, where: Location) -> Outcome | Then:
        transaction = None
        try:
            await self._warm(request, where)
            if action.reads or action.unlocked:
                transaction = await self._peek(request, action, where)
                outcome = await self._play(transaction, action)
                await self._append(transaction.write)
                return outcome
            async with self.cache.lock(where.server):
                transaction = await self._begin(request, action, where)
                outcome = await self._play(transaction, action)
                if transaction.write.revision is None:
                    # A plain roll changes no document, so the next command need not wait for its commit.
                    appending = self._append(transaction.write)
                else:
                    await transaction.commit()
                    appending = _nothing()
        except Refusal as refusal:
            return await self._refuse(request, where, transaction, refusal)
        except ValidationError as error:
            return await self._refuse(request, where, transaction, Refusal(explain(error)))
        await appending
        for chore in transaction.afterwards:
            with suppress(Unavailable):
                await chore()
        return outcome

    def _append(self, write: Write) -> Awaitable[None]:
        return self.database.commit(write) if write.steps or write.entries else _nothing()

    async def _play(self, transaction: Transaction, action: Action) -> Outcome | Then:
        request = transaction.request
        table = Table(self.services, transaction, Dice(self._die))
        offered.check_command(table, action)
        offered.check_options(table, action, request.args)
        if request.claim and await queries.claimed(self.database, [request.claim]):
            used = Refusal("That has already been used, so nothing more was done.")
            return Outcome(private(str(used)), spent=request.claim, refusal=used)
        if request.form and request.form.action == action.name:
            forms.require_answers(request.form, action, request.args)
        args = await suggest.without_labels(table, action, request.args)
        if args is not request.args:
            transaction.request = replace(request, args=args)
        answer = action.run(table, **action.convert(args))
        if inspect.iscoroutine(answer):
            answer = await answer
        if isinstance(answer, Then):
            return answer
        saved = False
        if isinstance(answer, Reply) and not (action.reads or action.unlocked):
            answer = _with_follow_up(transaction, answer)
            saved = transaction.close(answer, table.dice, repeats=action.repeats)
        return self._outcome(transaction, action, answer, saved=saved)

    def _outcome(self, transaction: Transaction, action: Action, answer: Reply | Form, *, saved: bool) -> Outcome:
        request = transaction.request
        # A control that only led to more controls is not used up. They inherit its claim.
        leads_on = isinstance(answer, Form) or action.reads or (not saved and bool(answer.controls))
        spent = "" if leads_on else request.claim
        if spent:
            transaction.spend(spent, claim_expiry(spent))
        campaign = transaction.campaign
        writer = ControlWriter(
            request, campaign.id if campaign else None, transaction.write, request.claim if leads_on else ""
        )
        if transaction.deleted:
            campaign = transaction.deleted.campaign
        gms = campaign.gms if campaign else ()
        return Outcome(
            writer.answer(answer, gm=request.actor.id in gms),
            saved,
            spent,
            campaign.name if campaign else "",
            None if transaction.server.solo else transaction.server.id,
            gms,
            transaction.members(),
            request.origin,
            _notice(transaction, answer) if transaction.changes and request.actor.id not in gms else None,
            campaign_id=campaign.id if campaign else "",
            plain=campaign is not None and campaign.rule(LOOK) == "plain",
        )

    async def _refuse(
        self, request: Request, where: Location, transaction: Transaction | None, refusal: Refusal
    ) -> Outcome:
        campaign_id = None
        if transaction:
            request = transaction.request
        if transaction and transaction.loaded and transaction.loaded.campaign.id in transaction.server.campaigns:
            campaign_id = transaction.loaded.campaign.id
            refusal = refusals.discreet(refusal, transaction.loaded.campaign, request.actor.id, transaction.looked_up)
        write = Write(where.server, where.solo)
        writer = ControlWriter(request, campaign_id, write, request.claim)
        reply = writer.answer(refusals.refuse(request, refusal), gm=False)
        await self._append(write)
        return Outcome(reply, refusal=refusal)


async def _nothing() -> None:
    """Stands in for a commit when there is nothing to write."""


def _is_outsider(request: Request, server: Server, loaded: LoadedCampaign) -> bool:
    return server.bound_at(request.place) != loaded.campaign.id and not loaded.campaign.has_part(request.actor.id)


def _with_follow_up(transaction: Transaction, reply: Reply) -> Reply:
    after = transaction.campaign
    if after is None or transaction.loaded is None or after is transaction.loaded.campaign:
        return reply
    text, controls = view_of(after.game).for_the_gm(transaction.loaded.campaign, after)
    if not text:
        return reply
    return replace(reply, aside=(reply.aside or private("")).plus(text, controls=controls))


def _notice(transaction: Transaction, answer: Reply | Form) -> Reply | None:
    """What the GMs are told of a player's change that they could not have seen. A hidden roll reaches them anyway."""
    request = transaction.request
    if isinstance(answer, Form) or answer.audience is Audience.HIDDEN or not transaction.loaded:
        return None
    if transaction.away:
        return views.changed_unseen(request.actor.id, "a DM with me", answer)
    joined = not transaction.loaded.campaign.has_part(request.actor.id) and not request.actor.manages_server
    if joined and transaction.unbound:
        return views.changed_unseen(request.actor.id, f"<#{request.place.channel}>", answer)
    return None
