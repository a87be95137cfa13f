"""Where every interaction arrives: commands, autocomplete, buttons, menus and forms, with one error reporter."""

import asyncio
import logging
import secrets
import time
import traceback
from collections import Counter
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

import discord
from discord import app_commands

from bot.rules.refusal import Refusal
from bot.slash import forms, render
from bot.slash.boards import Boards
from bot.slash.botless import BotlessServers
from bot.slash.delivery import Delivery
from bot.slash.painter import Painter
from bot.slash.places import who_and_where
from bot.slash.responder import FAILURES, Responder
from bot.storage.database import Unavailable, Unconfirmed
from bot.storage.interactions import Interactions
from bot.table import controls
from bot.table.actions import ACTIONS, Action, Person, Upload
from bot.table.refusals import refuse
from bot.table.request import Actor, Outcome, Place, Request
from bot.table.runner import Runner
from bot.views.reply import Button, Form, Reply, private

log = logging.getLogger(__name__)

SUGGESTION_SECONDS = 2


class Throttle:
    """Counts each person's commands on each server, a minute at a time."""

    def __init__(self, per_minute: int) -> None:
        self._per_minute = per_minute
        self._since = time.monotonic()
        self._counts: Counter[tuple[int | None, int]] = Counter()

    def admit(self, server: int | None, user: int) -> None:
        now = time.monotonic()
        if now - self._since >= 60:
            self._since = now
            self._counts.clear()
        self._counts[server, user] += 1
        if self._per_minute and self._counts[server, user] > self._per_minute:
            raise Refusal(
                f"Slow down a little: that is over {self._per_minute} commands in a minute, so this one was not "
                f"done. Try again in {int(self._since + 61 - now)} seconds."
            )


class Dispatcher:
    def __init__(self, client: discord.Client, runner: Runner, per_minute: int) -> None:
        self.runner = runner
        self.painter = Painter(runner.database)
        self.boards = Boards(client, runner.database, self.painter)
        runner.cache.watchers.append(self.boards.stir)
        self.in_hand = 0
        self._throttle = Throttle(per_minute)
        self._interactions = Interactions(runner.database)
        self._botless = BotlessServers(runner.database)

    async def command(self, interaction: discord.Interaction, action: Action, options: dict[str, Any]) -> None:
        async def request(actor: Actor, place: Place) -> Request:
            args = {name: given for name, given in options.items() if given is not None}
            for name, given in args.items():
                if isinstance(given, discord.Attachment):
                    args[name] = await _download(given, action, name)
                elif isinstance(given, discord.User | discord.Member):
                    args[name] = Person(given.id, given.bot)
            return Request(actor, place, action.name, args)

        await self._serve(Responder(interaction, in_public=action.awaited), action.name, request)

    async def press(self, interaction: discord.Interaction) -> None:
        """A button, a menu or a form."""
        data: Any = interaction.data
        choice = next(iter(data.get("values", [])), "")
        typed = forms.submitted(data) if "components" in data else None

        async def request(actor: Actor, place: Place) -> Request:
            asked = await controls.request_for(self.runner.database, actor, place, data["custom_id"], choice, typed)
            return await _with_uploads(interaction, asked)

        await self._serve(Responder(interaction), "a control", request)

    async def complete(
        self, interaction: discord.Interaction, action: Action, option: str, typed: str
    ) -> list[app_commands.Choice[str]]:
        request = Request(*who_and_where(interaction), action.name, dict(iter(interaction.namespace)))
        try:
            async with asyncio.timeout(SUGGESTION_SECONDS):
                found = await self.runner.suggest(request, option, typed)
        except (TimeoutError, Unavailable):
            return []
        except Exception as error:  # noqa: BLE001 - reported, and an empty list is the only answer there is.
            report(error, f"suggestions for {action.name}")
            return []
        return [app_commands.Choice(name=label, value=value) for label, value in found]

    async def _serve(self, responder: Responder, what: str, ask: Callable[[Actor, Place], Awaitable[Request]]) -> None:
        self.in_hand += 1
        try:
            outcome = await self.perform(responder.interaction, what, ask)
            if outcome is None:
                return
            try:
                await self._deliver(responder, outcome)
            except Exception as error:  # noqa: BLE001 - reported.
                fate = "It was done and saved: see `/log show`." if outcome.saved else "Nothing was changed."
                await self._deliver(responder, _apology(error, what, f"I could not show the reply. {fate}"))
            await self._botless.attend(responder, outcome, self.painter.command_ids)
        finally:
            responder.stop()
            self.in_hand -= 1

    async def perform(
        self, interaction: discord.Interaction, what: str, ask: Callable[[Actor, Place], Awaitable[Request]]
    ) -> Outcome | None:
        """None if another process has taken the interaction."""
        actor, place = who_and_where(interaction)
        try:
            ours, revision = await self._interactions.take(interaction.id, place.server)
            if not ours:
                return None
            self._throttle.admit(place.server, actor.id)
            return await self.runner.perform(await ask(actor, place), revision)
        except Refusal as refusal:
            return Outcome(refuse(Request(actor, place, what), refusal), refusal=refusal)
        except Unavailable as error:
            log.error("The database is unavailable, so %s was not done: %s", what, error)
            return Outcome(private(
                "Sorry, I could not use my database just now. Nothing was changed. Try again in a moment, and "
                "tell the bot's host if it goes on."
            ))  # fmt: skip
        except Unconfirmed as error:
            log.error("The database went away while %s was being saved: %s", what, error)
            return Outcome(private(
                "Sorry, my database went away just as I saved that, so I can't tell whether it was done. "
                "Look in `/log show` before you try again."
            ))  # fmt: skip
        except Exception as error:  # noqa: BLE001 - reported.
            return _apology(error, what, "something went wrong on my side. Nothing was changed.")

    async def _deliver(self, responder: Responder, outcome: Outcome) -> None:
        answer = outcome.answer
        interaction = responder.interaction
        if isinstance(answer, Form):
            if responder.fresh and interaction.type is not discord.InteractionType.modal_submit:
                await responder.first(interaction.response.send_modal(forms.modal(answer)))
                await responder.clear_menu()
                return
            # A form can only be a first response, and never answers another form.
            answer = private("Your form is ready.", [Button("Open the form", "", custom_id=answer.custom_id)])
        if not (answer.panel and answer.update):
            answer = await self._redraw_panel(responder, answer)
        await Delivery(responder, outcome, self.painter, self.runner.services.members).deliver(answer)
        if answer.live:
            await self.boards.adopt(responder, outcome)

    async def _redraw_panel(self, responder: Responder, answer: Reply) -> Reply:
        """If a panel's control was used, show the panel as things now stand. The answer then comes beneath it."""
        interaction = responder.interaction
        redraw = render.panel_redraw(interaction.message)
        if redraw is None:
            return answer
        actor, place = who_and_where(interaction)
        with suppress(Unavailable, Unconfirmed):
            request = await controls.request_for(self.runner.database, actor, place, redraw, "", None)
            outcome = await self.runner.perform(request)
            if isinstance(outcome.answer, Reply) and outcome.answer.panel:
                pages = await self.painter.pages(outcome.answer, outcome)
                await responder.replace_source(pages[0])
        return replace(answer, update=False)


async def _with_uploads(interaction: discord.Interaction, request: Request) -> Request:
    args = dict(request.args)
    for box in request.form.boxes if request.form else ():
        if box.kind == "file" and box.picked:
            attached = forms.attachment(interaction, box.picked[0])
            args[box.option] = await _download(attached, ACTIONS[request.action], box.option)
    return replace(request, args=args)


async def _download(attachment: discord.Attachment, action: Action, name: str) -> Upload:
    option = action.parameters[name].option
    if option and attachment.size > option.most:
        raise Refusal(
            f"{attachment.filename} is too large: {attachment.size / 1024:,.0f} KB, and the limit is "
            f"{option.most // 1024:,} KB. Check that it is the right file."
        )
    try:
        return Upload(attachment.filename, await attachment.read())
    except FAILURES:
        raise Refusal(f"Discord would not hand over {attachment.filename}. Attach it again.") from None


def report(error: BaseException, what: str) -> str:
    """Log an unexpected error's trace under a new reference, which is returned."""
    reference = secrets.token_hex(4)
    log.error("Unexpected error in %s, reference %s\n%s", what, reference, _trace(error))
    return reference


def _trace(error: BaseException) -> str:
    """The frames and types only: an error's message can quote a sheet or a hidden roll."""
    earlier = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
    frames = "".join(traceback.format_tb(error.__traceback__))
    return f"{_trace(earlier) if earlier else ''}Traceback (most recent call last):\n{frames}{type(error).__name__}\n"


def _apology(error: BaseException, what: str, problem: str) -> Outcome:
    return Outcome(private(f"Sorry, {problem} The bot's host can look it up by reference `{report(error, what)}`."))
