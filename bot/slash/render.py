"""Pages as discord.py's messages and views."""

import io
import re
from collections.abc import Awaitable, Callable, Iterator, Sequence
from typing import Any, Self

import discord
from discord import ui

from bot.slash.pages import Page
from bot.table.controls import menu_values, redraws_a_panel
from bot.views.card import Tone
from bot.views.drawn import FOLD, GLYPHS
from bot.views.reply import Button, Control, File, Menu
from bot.views.text import clip

ACCENTS = {Tone.SUCCESS: 0x2FA866, Tone.FAILURE: 0xDA373C, Tone.MIXED: 0xF0A232, Tone.NEUTRAL: 0x80848E}
_PORTRAIT = "portrait.webp"
_BESIDE_THE_PORTRAIT = 4
"""Lines, which is about its height."""


class Pressed(ui.DynamicItem[ui.Item[Any]], template=r"[is]:.*"):
    """Every button and menu that the bot has ever posted. Its `custom_id` says what it does."""

    @classmethod
    async def from_custom_id(cls, interaction: discord.Interaction, item: ui.Item[Any], _: re.Match[str], /) -> Self:
        return cls(item)

    async def callback(self, interaction: discord.Interaction[Any]) -> None:
        press: Callable[[discord.Interaction], Awaitable[None]] = interaction.client.dispatcher.press
        await press(interaction)


def message(page: Page, *, over_card: bool = False) -> dict[str, Any]:
    """The keyword arguments that send a page. Made anew for each try, since a file can be read only once."""
    options: dict[str, Any] = {}
    files = [*page.files, File(_PORTRAIT, page.portrait)] if page.portrait else page.files
    if files:
        options["files"] = [discord.File(io.BytesIO(file.content), file.name) for file in files]
    if page.tone or page.bare or over_card:
        return options | {"view": _layout(page)}
    options["content"] = page.text
    if page.controls:
        options["view"] = view(page.controls)
    if page.ping:
        users = [discord.Object(page.ping)]
        options["allowed_mentions"] = discord.AllowedMentions(everyone=False, roles=False, users=users)
    return options


def edit(page: Page, *, over_card: bool = False) -> dict[str, Any]:
    """As `message`, for an edit. A message that was a card once can only be given components, even for plain text."""
    options = message(page, over_card=over_card)
    options["attachments"] = options.pop("files", [])
    return {"content": None, "view": None, "allowed_mentions": discord.AllowedMentions.none()} | options


def _layout(page: Page) -> ui.LayoutView:
    items = [*_texts(page), *(ui.File[Any](f"attachment://{file.name}") for file in page.files), *_rows(page.controls)]
    built = ui.LayoutView(timeout=None)
    for item in [ui.Container[Any](*items, accent_colour=ACCENTS[page.tone])] if page.tone else items:
        built.add_item(item)
    built.stop()
    return built


def _texts(page: Page) -> Iterator[ui.Item[Any]]:
    main, _, details = page.text.partition(FOLD)
    main = main.strip()
    details = details.replace(FOLD, "").strip()
    if page.portrait and main:
        head, main = _head(main)
        yield ui.Section(head, accessory=ui.Thumbnail(f"attachment://{_PORTRAIT}", description="Portrait"))
    if main:
        yield ui.TextDisplay(main)
    if details:
        yield ui.Separator()
        yield ui.TextDisplay(details)


def _head(text: str) -> tuple[str, str]:
    """Text beside a portrait is narrower, so only the first few lines go there. Tracks stay together."""
    rows = text.split("\n")
    end = 1
    while end < min(len(rows), _BESIDE_THE_PORTRAIT) and not rows[end].startswith(("-", "```")):
        end += 1
    while end < len(rows) and rows[end].startswith(GLYPHS):
        end += 1
    return "\n".join(rows[:end]).strip(), "\n".join(rows[end:]).strip()


def _rows(controls: Sequence[Control]) -> Iterator[ui.ActionRow[Any]]:
    yield from (ui.ActionRow(_menu(control)) for control in controls if isinstance(control, Menu))
    buttons = [_button(control) for control in controls if isinstance(control, Button)]
    yield from (ui.ActionRow(*buttons[at : at + 5]) for at in range(0, len(buttons), 5))


def view(controls: Sequence[Control]) -> ui.View:
    built = ui.View(timeout=None)
    for control in controls:
        built.add_item(Pressed(_menu(control) if isinstance(control, Menu) else _button(control)))
    # A stopped view is not kept in memory. `Pressed` answers for it.
    built.stop()
    return built


def _button(button: Button) -> ui.Button[Any]:
    style = discord.ButtonStyle[button.style]
    return ui.Button(label=clip(button.label, 80), custom_id=button.custom_id, style=style)


def _menu(menu: Menu) -> ui.Select[Any]:
    options = [discord.SelectOption(label=clip(label, 100), value=value) for label, value in menu_values(menu)]
    return ui.Select(custom_id=menu.custom_id, placeholder=clip(menu.label, 150), options=options)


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
