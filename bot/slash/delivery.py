"""Getting each part of an outcome to those it is for, and to nobody else."""

import asyncio
import logging

import discord

from bot.slash import render
from bot.slash.pages import Page
from bot.slash.painter import Painter
from bot.slash.responder import FAILURES, Responder, summary, with_or_without_portrait
from bot.table.members import Members
from bot.table.request import Outcome
from bot.views.reply import Audience, Reply, private
from bot.views.text import escape, listed, mention, small

log = logging.getLogger(__name__)


class Delivery:
    def __init__(self, responder: Responder, outcome: Outcome, painter: Painter, members: Members) -> None:
        self._responder = responder
        self._outcome = outcome
        self._painter = painter
        self._members = members
        self._interaction = responder.interaction
        self._caller = self._interaction.user.id
        self._in_dm = self._interaction.guild_id is None

    async def deliver(self, reply: Reply) -> None:
        aside = reply.aside
        after = reply.after
        if reply.whispers:
            reply = await self._whisper(reply)
        if reply.audience is Audience.HIDDEN and not await self._tell_gms(reply):
            reply = _noting(reply, "I could not DM every GM. They will find this in `/log show`.")
        if reply.audience is Audience.BY_DM and not self._in_dm:
            sent = await self._dm(self._caller, reply)
            reply = private("I sent you the result by DM.") if sent else _noting(reply, "Shown here: I can't DM you.")
        await self._answer(reply)
        if after:
            await self._answer(after)
        if aside:
            await self._confide(aside)
        if self._outcome.notice:
            await self._tell_gms(self._outcome.notice)

    async def _confide(self, aside: Reply) -> None:
        """What a GM misses is still in the log, unless it is a file."""
        if self._caller in self._outcome.gms:
            await self._answer(aside)
        elif not await self._tell_gms(aside) and aside.file:
            await self._answer(private("I could not DM every GM their copy."))

    async def _whisper(self, reply: Reply) -> Reply:
        sent = await asyncio.gather(*(self._dm(user, private(text)) for user, text in reply.whispers))
        missed = dict.fromkeys(mention(user) for (user, _), ok in zip(reply.whispers, sent, strict=True) if not ok)
        return _noting(reply, f"I could not DM {listed(missed)}: tell them yourself.") if missed else reply

    async def _tell_gms(self, reply: Reply) -> bool:
        return all(await asyncio.gather(*(self._dm(gm, reply) for gm in self._outcome.gms if gm != self._caller)))

    async def _answer(self, reply: Reply) -> None:
        public = reply.audience is Audience.PUBLIC
        if public and self._in_dm:
            reply = await self._bring_to_the_table(reply)
        pages = await self._pages(reply)
        if await self._touch_source(reply, pages[0]):
            pages = pages[1:]
        for number, page in enumerate(pages):
            if not await self._responder.send(page, private=not public and not self._in_dm, noted=reply.live):
                await self._recover(reply, pages[number:])
                return

    async def _pages(self, reply: Reply) -> list[Page]:
        return await self._painter.pages(reply, self._outcome)

    async def _bring_to_the_table(self, reply: Reply) -> Reply:
        """A control may have gone to a GM by DM, but what it leads to belongs in the channel where it began."""
        origin = self._outcome.origin
        if not (self._outcome.server and origin) or origin == self._interaction.channel_id:
            return reply
        if await self._post(origin, await self._pages(reply)):
            return reply
        warning = (
            f"**I could not post this in <#{origin}>**, so the table has not seen it. It stands, and is in "
            "`/log show`. To mend that, let me view that channel and send messages there."
        )
        return reply.plus(warning)

    async def _touch_source(self, reply: Reply, page: Page) -> bool:
        """Update the message whose control was used, or take its spent controls off. True if that was the answer."""
        source = self._interaction.message
        if source is None or self._responder.answered or self._responder.source_replaced:
            return False
        public = reply.audience is Audience.PUBLIC
        shown_to_all = not (source.flags.ephemeral or self._in_dm)
        if self._responder.fresh and reply.update and (self._in_dm or shown_to_all == public):
            return await self._responder.replace_source(page)
        if not self._outcome.spent:
            await self._responder.clear_menu()
        # Even a button vanishing would tell the table that something secret has happened.
        elif self._responder.fresh and (public or not shown_to_all):
            remaining = render.without_spent(source, self._outcome.spent)
            if remaining is not None:
                await self._responder.first(self._interaction.response.edit_message(view=remaining))
        return False

    async def _recover(self, reply: Reply, pages: list[Page]) -> None:
        """The interaction is lost, but what happened stands, so say it another way."""
        if not self._outcome.saved:
            return
        public = reply.audience is Audience.PUBLIC or self._in_dm
        if not (public and await self._post(self._interaction.channel_id or 0, pages)):
            await self._dm(self._caller, _noting(reply, "Discord lost my reply, but this was done and saved."))

    async def _post(self, channel_id: int, pages: list[Page]) -> bool:
        channel = self._interaction.client.get_partial_messageable(channel_id)
        try:
            for page in pages:
                await with_or_without_portrait(page, lambda shown: channel.send(**render.message(shown)))
        except FAILURES as error:
            log.info("Could not post in a channel: %s", summary(error))
            return False
        return True

    async def _may_dm(self, user: int) -> bool:
        """Someone else must have acted in the campaign, and be known to be on its server still."""
        outcome = self._outcome
        if user == self._caller:
            return True
        if not outcome.acted.get(user):
            return False
        return outcome.server is None or await self._members.on_server(outcome.server, user) is True

    async def _dm(self, user: int, reply: Reply) -> bool:
        if not await self._may_dm(user):
            return False
        try:
            channel = await self._interaction.client.create_dm(discord.Object(user))
        except FAILURES:
            return False
        headed = reply.under(small(escape(self._outcome.campaign)))
        # A card's notification is blank, which only the caller can do without.
        pages = await self._pages(headed) if user == self._caller else self._painter.plain(headed)
        return await self._post(channel.id, pages)


def _noting(reply: Reply, note: str) -> Reply:
    return reply.plus(small(note))
