"""Replies as discord.py's messages, views and modals, within Discord's limits."""

import io
import re
from collections.abc import Awaitable, Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import discord
from discord import ui

from bot.slash.sync import link
from bot.table.controls import menu_values
from bot.views.reply import Button, Control, File, Form, Menu, Reply
from bot.views.text import MESSAGE_LIMIT, as_file, clip, pages, set_apart

MOST_MESSAGES = 3
_OVERFLOW = "\n-# That is too long for Discord, so the whole of it is in the file."


class Pressed(ui.DynamicItem[ui.Item[Any]], template=r"[is]:.*"):
    """Every button and menu that the bot has ever posted. Its `custom_id` says what it does."""

    @classmethod
    async def from_custom_id(cls, interaction: discord.Interaction, item: ui.Item[Any], _: re.Match[str], /) -> Self:
        return cls(item)

    async def callback(self, interaction: discord.Interaction[Any]) -> None:
        press: Callable[[discord.Interaction], Awaitable[None]] = interaction.client.dispatcher.press
        await press(interaction)


@dataclass(frozen=True, slots=True)
class Page:
    """One Discord message."""

    text: str
    controls: Sequence[Control] = ()
    files: Sequence[File] = ()
    ping: int | None = None

    def options(self) -> dict[str, Any]:
        """The keyword arguments that send it. Made anew for each try, since a file can be read only once."""
        options: dict[str, Any] = {"content": self.text}
        if self.controls:
            options["view"] = view(self.controls)
        if self.files:
            options["files"] = [discord.File(io.BytesIO(file.content), file.name) for file in self.files]
        if self.ping:
            users = [discord.Object(self.ping)]
            options["allowed_mentions"] = discord.AllowedMentions(everyone=False, roles=False, users=users)
        return options

    def as_edit(self) -> dict[str, Any]:
        options = {"view": None, "allowed_mentions": discord.AllowedMentions.none()} | self.options()
        return {"attachments" if name == "files" else name: given for name, given in options.items()}


def paginate(reply: Reply, ids: Mapping[str, int]) -> list[Page]:
    """A long reply runs on over a few messages, and a longer one becomes a file. Controls come last."""
    files = [reply.file] if reply.file else []
    texts = pages(set_apart(link(reply.text, ids)))
    if len(texts) > (1 if reply.update else MOST_MESSAGES):
        files.append(File("reply.md", as_file(reply.text).encode()))
        texts = [pages(texts[0], MESSAGE_LIMIT - len(_OVERFLOW))[0] + _OVERFLOW]
    *earlier, last = texts
    first, *more = _by_message(reply.controls)
    head = [*(Page(text, ping=reply.ping) for text in earlier), Page(last, first, files, reply.ping)]
    return [*head, *(Page("-# More choices", controls) for controls in more)]


def _by_message(controls: Sequence[Control]) -> list[list[Control]]:
    """A message has five rows, each of one menu or five buttons."""
    messages: list[list[Control]] = [[]]
    room = 25
    for control in sorted(controls, key=lambda control: isinstance(control, Button)):
        width = 1 if isinstance(control, Button) else 5
        if width > room:
            messages.append([])
            room = 25
        messages[-1].append(control)
        room -= width
    return messages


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


def controls_of(message: discord.Message) -> Any:
    """A posted message's controls, as a view that can be sent back."""
    found = ui.View.from_message(message, timeout=None)
    found.stop()
    return found


def without_spent(message: discord.Message, claim: str) -> Any | None:
    """A message's controls less those of a spent claim, or None if it has none of those."""
    remaining = controls_of(message)
    spent = [item for item in remaining.children if str(getattr(item, "custom_id", "")).endswith(f":{claim}")]
    for item in spent:
        remaining.remove_item(item)
    return remaining if spent else None


def modal(form: Form) -> ui.Modal:
    built = ui.Modal(title=clip(form.label, 45), custom_id=form.custom_id)
    for box in form.boxes:
        field: ui.TextInput[Any] = ui.TextInput(
            custom_id=box.option,
            style=discord.TextStyle.paragraph if box.long else discord.TextStyle.short,
            default=box.value or None,
            placeholder=box.hint or None,
            required=box.required,
            max_length=box.limit,
        )
        built.add_item(ui.Label(text=box.label, component=field))
    built.stop()
    return built


def typed_fields(components: Sequence[Any]) -> dict[str, str]:
    """What a submitted form holds, by field."""
    fields = [field for row in components for field in row.get("components") or [row.get("component", row)]]
    return {field["custom_id"]: field.get("value") or "" for field in fields if "custom_id" in field}
