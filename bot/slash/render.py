"""Pages as discord.py's messages and views."""

import io
import re
from collections.abc import Awaitable, Callable
from typing import Any, Self

import discord
from discord import ui

from bot.slash import components
from bot.slash.components import PORTRAIT, Component
from bot.slash.pages import Page
from bot.table.controls import redraws_a_panel
from bot.views.reply import File


class Pressed(ui.DynamicItem[ui.Item[Any]], template=r"[is]:.*"):
    """Every button and menu that the bot has ever posted. Its `custom_id` says what it does."""

    @classmethod
    async def from_custom_id(cls, interaction: discord.Interaction, item: ui.Item[Any], _: re.Match[str], /) -> Self:
        return cls(item)

    async def callback(self, interaction: discord.Interaction[Any]) -> None:
        press: Callable[[discord.Interaction], Awaitable[None]] = interaction.client.dispatcher.press
        await press(interaction)


class _Drawn(ui.LayoutView):
    """Hands discord.py components that are JSON already. It is stopped, so `Pressed` answers for them."""

    def __init__(self, drawn: list[Component], *, card: bool) -> None:
        super().__init__(timeout=None)
        self._drawn = drawn
        self._card = card
        self.stop()

    def to_components(self) -> list[Component]:
        return self._drawn

    def has_components_v2(self) -> bool:
        return self._card


def message(page: Page, *, over_card: bool = False) -> dict[str, Any]:
    """The keyword arguments that send a page. Made anew for each try, since a file can be read only once."""
    options: dict[str, Any] = {}
    files = [*page.files, File(PORTRAIT, page.portrait)] if page.portrait else page.files
    if files:
        options["files"] = [discord.File(io.BytesIO(file.content), file.name) for file in files]
    if page.tone or page.bare or over_card:
        return options | {"view": _Drawn(components.layout(page), card=True)}
    options["content"] = page.text
    if page.controls:
        options["view"] = _Drawn(components.rows(page.controls), card=False)
    if page.ping:
        users = [discord.Object(page.ping)]
        options["allowed_mentions"] = discord.AllowedMentions(everyone=False, roles=False, users=users)
    return options


def edit(page: Page, *, over_card: bool = False) -> dict[str, Any]:
    """As `message`, for an edit. A message that was a card once can only be given components, even for plain text."""
    options = message(page, over_card=over_card)
    options["attachments"] = options.pop("files", [])
    return {"content": None, "view": None, "allowed_mentions": discord.AllowedMentions.none()} | options


def controls_of(posted: discord.Message) -> Any:
    """A posted message's components, as a view that can be sent back."""
    kind = ui.LayoutView if posted.flags.components_v2 else ui.View
    found = kind.from_message(posted, timeout=None)
    found.stop()
    return found


def without_spent(posted: discord.Message, claim: str) -> Any | None:
    """A message's components less the controls of a spent claim, or None if it has none of those."""
    remaining = controls_of(posted)
    spent = [item for item in remaining.walk_children() if str(getattr(item, "custom_id", "")).endswith(f":{claim}")]
    for item in spent:
        row = item.parent
        (row or remaining).remove_item(item)
        if row and not row.children:
            (row.parent or remaining).remove_item(row)
    return remaining if spent else None


def panel_redraw(posted: discord.Message | None) -> str | None:
    """If a message is a panel, the id of the button that redraws it: its Refresh, or on a page with none its Back."""
    if posted is None:
        return None
    buttons = (item for item in controls_of(posted).walk_children() if isinstance(item, ui.Button))
    turning = {each.label: each.custom_id for each in buttons if redraws_a_panel(each.custom_id or "")}
    return turning.get("Refresh") or next(iter(turning.values()), None)
