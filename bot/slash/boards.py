"""Keeping each campaign's board up to date."""

import asyncio
import logging
from contextlib import suppress
from dataclasses import replace
from weakref import WeakValueDictionary

import discord

from bot.rules.campaign import LOOK, Campaign
from bot.slash import render
from bot.slash.pages import Page
from bot.slash.painter import Painter
from bot.slash.responder import FAILURES, Responder, summary
from bot.storage import boards
from bot.storage.boards import Board
from bot.storage.database import Conflict, Database, Unavailable, Unconfirmed
from bot.table.controls import inline
from bot.table.request import Outcome
from bot.views import board as views
from bot.views.reply import PLAY

log = logging.getLogger(__name__)

BETWEEN_EDITS = 1.1
"""Seconds. Discord allows about five edits in five seconds in a channel."""
TRIES = 3
_STORAGE_FAULTS = (Unavailable, Unconfirmed, Conflict)


class Boards:
    def __init__(self, client: discord.Client, database: Database, painter: Painter) -> None:
        self._client = client
        self._database = database
        self._painter = painter
        self._due: dict[str, Campaign] = {}
        self._tasks: dict[str, asyncio.Task[None]] = {}
        self._locks: WeakValueDictionary[str, asyncio.Lock] = WeakValueDictionary()

    def stir(self, campaign: Campaign) -> None:
        """Called with each change that the table saw. The board is drawn from that, so no later secret gets in."""
        self._due[campaign.id] = campaign
        if campaign.id not in self._tasks:
            self._tasks[campaign.id] = asyncio.create_task(self._follow(campaign.id))

    async def finish(self) -> None:
        await asyncio.gather(*self._tasks.values())

    async def adopt(self, responder: Responder, outcome: Outcome) -> None:
        """Make the board that has just been sent the live one, and retire the one before."""
        source = responder.interaction.message
        message_id = responder.posted or (source.id if source and responder.source_replaced else None)
        if message_id is None:
            return
        was_card = bool(source and source.id == message_id and source.flags.components_v2)
        channel_id = responder.interaction.channel_id or 0
        board = Board(outcome.campaign_id, channel_id, message_id, was_card or not outcome.plain)
        with suppress(*_STORAGE_FAULTS):
            async with self._lock(board.campaign_id):
                older = await boards.find(self._database, board.campaign_id)
                await boards.keep(self._database, board)
                if older and older.message_id != message_id:
                    with suppress(*FAILURES):
                        await self._edit(older, self._painter.plain(views.retired(channel_id))[0])

    def _lock(self, campaign_id: str) -> asyncio.Lock:
        return self._locks.setdefault(campaign_id, asyncio.Lock())

    async def _follow(self, key: str) -> None:
        """Changes that come while one edit is cooling off share the next."""
        failures = 0
        try:
            while campaign := self._due.pop(key, None):
                try:
                    edited = await self._redraw(campaign)
                except (*FAILURES, *_STORAGE_FAULTS) as error:
                    log.info("Could not redraw a board: %s", summary(error))
                    failures += 1
                    if failures < TRIES:
                        self._due.setdefault(key, campaign)
                    edited = True
                if edited:
                    await asyncio.sleep(BETWEEN_EDITS)
        finally:
            del self._tasks[key]

    async def _redraw(self, campaign: Campaign) -> bool:
        """Returns whether there was anything to edit. A board that is gone, or out of reach, is given up."""
        async with self._lock(campaign.id):
            board = await boards.find(self._database, campaign.id)
            if board is None:
                return False
            page = await self._page(campaign)
            try:
                await self._edit(board, page)
            except (discord.NotFound, discord.Forbidden):
                await boards.forget(self._database, board)
                return False
            if page.tone and not board.is_card:
                await boards.keep(self._database, replace(board, is_card=True))
            return True

    async def _page(self, campaign: Campaign) -> Page:
        reply = views.board(campaign)
        reply = replace(
            reply, controls=[inline(control, campaign.id) for control in (*reply.controls, PLAY)], update=True
        )
        if campaign.rule(LOOK) == "plain":
            return self._painter.plain(reply)[0]
        return (await self._painter.cards(reply, campaign.id))[0]

    async def _edit(self, board: Board, page: Page) -> None:
        message = self._client.get_partial_messageable(board.channel_id).get_partial_message(board.message_id)
        await message.edit(**render.edit(page, over_card=board.is_card))
