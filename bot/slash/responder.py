"""The three-second rule, in its one place."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

import aiohttp
import discord
from discord.http import Route
from discord.webhook.async_ import async_context

from bot.slash import components, render
from bot.slash.pages import Page

log = logging.getLogger(__name__)

PATIENCE = 1.5
"""Seconds before deferring. Discord allows three from when it sent the interaction, the trip both ways included."""
ALREADY_ANSWERED = 40060
FAILURES = (discord.HTTPException, aiohttp.ClientError, OSError)
_ANSWERED_PRIVATELY = Page("I have answered that privately.")
_CALLBACK = "/interactions/{webhook_id}/{webhook_token}/callback"
_CARD = discord.MessageFlags.components_v2.flag
_PRIVATE = discord.MessageFlags.ephemeral.flag


class Responder:
    """Answers directly when the answer is quick, and defers when it is not.

    A defer fixes who sees the reply before the reply is known, so it is private unless `in_public`. A reply for another
    audience is sent after it, and the defer is removed. No refusal or secret can fill a public defer.
    """

    def __init__(self, interaction: discord.Interaction, *, in_public: bool = False) -> None:
        self.interaction = interaction
        self._in_public = in_public
        self._timer = asyncio.get_running_loop().call_later(PATIENCE, self._defer)
        self._deferral: asyncio.Task[bool] | None = None
        self._thinking = False
        """Whether a defer has left a message that is still to be filled."""
        self.answered = False
        self.source_replaced = False
        self.posted: int | None = None
        """The id of the last `noted` message that was sent."""

    def _defer(self) -> None:
        # Only a defer that leaves no message of its own lets the pressed panel be edited later.
        self._thinking = render.panel_redraw(self.interaction.message) is None
        deferring = self.interaction.response.defer(ephemeral=not self._in_public, thinking=self._thinking)
        self._deferral = asyncio.create_task(self._try(deferring))

    def stop(self) -> None:
        self._timer.cancel()

    @property
    def fresh(self) -> bool:
        """Whether the first response is still to be made, as a form or an edit of the pressed message must be."""
        return self._deferral is None and not self.answered

    async def first(self, response: Awaitable[object]) -> bool:
        """Make the first response, while `fresh`. Returns whether Discord took it."""
        self.stop()
        self.answered = True
        return await self._try(response)

    async def clear_menu(self) -> None:
        """Discord keeps a menu's entry picked, and sends nothing for a second pick, until the message is edited."""
        interaction = self.interaction
        data: Any = interaction.data
        if interaction.message is None or data.get("component_type") != discord.ComponentType.select.value:
            return
        view = render.controls_of(interaction.message)
        if self.fresh:
            await self.first(interaction.response.edit_message(view=view))
            return
        if self._deferral:
            await self._deferral
        with suppress(*FAILURES):
            await interaction.followup.edit_message(interaction.message.id, view=view)

    async def replace_source(self, page: Page) -> bool:
        """Edit the message whose control was used: as the first response if there is time, and else after it."""
        interaction = self.interaction
        source = interaction.message
        if source is None:
            return False
        self.source_replaced = True

        def answer(shown: Page) -> Awaitable[object]:
            return interaction.response.edit_message(**render.edit(shown, over_card=source.flags.components_v2))

        def edit(shown: Page) -> Awaitable[object]:
            return interaction.followup.edit_message(
                source.id, **render.edit(shown, over_card=source.flags.components_v2)
            )

        if self.fresh:
            return await self.first(with_or_without_portrait(page, answer))
        if self._deferral:
            await self._deferral
        return await self._try(with_or_without_portrait(page, edit))

    async def send(self, page: Page, *, private: bool, noted: bool = False) -> bool:
        """Send one message, and if it is `noted` keep its id in `posted`. Returns whether it arrived."""
        if self.fresh and page.tone and not (page.files or page.portrait or noted):
            return await self.first(_answer_with_card(self.interaction, page, private=private))
        return await self._send(page, private=private)

    async def _send(self, page: Page, *, private: bool) -> bool:
        interaction = self.interaction

        async def answer(shown: Page) -> None:
            response = await interaction.response.send_message(**render.message(shown), ephemeral=private)
            self.posted = response.message_id

        async def fill(shown: Page) -> None:
            await interaction.edit_original_response(**render.edit(shown))

        async def follow(shown: Page) -> None:
            self.posted = (await interaction.followup.send(**render.message(shown), ephemeral=private, wait=True)).id

        if self.fresh:
            return await self.first(with_or_without_portrait(page, answer))
        self.answered = True
        if self._deferral:
            await self._deferral
        if self._thinking:
            self._thinking = False
            filling = _ANSWERED_PRIVATELY if private and self._in_public else page
            filled = await self._try(with_or_without_portrait(filling, fill))
            has_its_audience = private != self._in_public
            if has_its_audience or not filled:
                return filled
            posted = await self._try(with_or_without_portrait(page, follow))
            if posted:
                with suppress(*FAILURES):
                    await interaction.delete_original_response()
            return posted
        return await self._try(with_or_without_portrait(page, follow))

    async def _try(self, call: Awaitable[object]) -> bool:
        try:
            await call
        except FAILURES as error:
            # discord.py retries after a 500. If the first try landed after all, the second is told so.
            if isinstance(error, discord.HTTPException) and error.code == ALREADY_ANSWERED:
                return True
            log.warning("Discord did not take a reply: %s", summary(error))
            return False
        return True


def _answer_with_card(interaction: discord.Interaction, page: Page, *, private: bool) -> Awaitable[object]:
    """As `send_message`, by the same adapter with its retries, but without having the message sent back and parsed."""
    route = Route("POST", _CALLBACK, webhook_id=interaction.id, webhook_token=interaction.token)
    flags = _CARD | _PRIVATE if private else _CARD
    message = {"components": components.layout(page), "flags": flags, "allowed_mentions": {"parse": []}}
    payload = {"type": discord.InteractionResponseType.channel_message.value, "data": message}
    return async_context.get().request(route, interaction._session, payload=payload)


async def with_or_without_portrait(page: Page, send: Callable[[Page], Awaitable[object]]) -> None:
    """A picture that Discord will not take must not cost the result."""
    try:
        await send(page)
    except discord.HTTPException as error:
        if not page.portrait or error.code == ALREADY_ANSWERED or isinstance(error, discord.NotFound):
            raise
        log.info("Discord did not take a portrait: %s", summary(error))
        await send(replace(page, portrait=None))


def summary(error: BaseException) -> str:
    """Without the error's own text, which can quote the message or the interaction's token."""
    if isinstance(error, discord.HTTPException):
        return f"HTTP {error.status}, code {error.code}"
    return type(error).__name__
