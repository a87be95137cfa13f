"""Forms as discord.py's modals, and what comes back from one."""

from collections.abc import Mapping
from typing import Any

import discord
from discord import ui

from bot.table.forms import field_id
from bot.views.reply import Box, Form
from bot.views.text import clip

_MOST_IN_VIEW = 4
"""A few choices are laid out as radio buttons or checkboxes. More would fill a phone, and go in a menu."""


def modal(form: Form) -> ui.Modal:
    built = ui.Modal(title=clip(form.label, 45), custom_id=form.custom_id)
    for at, box in enumerate(form.boxes):
        hint = clip(box.hint, 100) if box.hint and box.kind != "text" else None
        built.add_item(ui.Label(text=clip(box.label, 45), description=hint, component=_field(box, field_id(form, at))))
    built.stop()
    return built


def _field(box: Box, key: str) -> ui.Item[Any]:
    if box.kind == "tick":
        return ui.Checkbox(custom_id=key, default="yes" in box.picked)
    if box.kind == "file":
        return ui.FileUpload(custom_id=key, required=box.required, max_values=1)
    if box.kind != "text":
        return _choice(box, key)
    return ui.TextInput(
        custom_id=key,
        style=discord.TextStyle.paragraph if box.long else discord.TextStyle.short,
        default=box.value or None,
        placeholder=clip(box.hint, 100) or None,
        required=box.required,
        max_length=box.limit,
    )


def _choice(box: Box, key: str) -> ui.Item[Any]:
    """Each choice sends its position, since a value may be too long for Discord."""
    options: list[dict[str, Any]] = [
        {"label": clip(label, 100), "value": str(at), "default": value in box.picked}
        for at, (label, value) in enumerate(box.choices)
    ]
    least = 1 if box.required else 0
    most = len(options) if box.kind == "many" else 1
    if box.kind == "many" and most <= _MOST_IN_VIEW:
        ticks = [discord.CheckboxGroupOption(**each) for each in options]
        return ui.CheckboxGroup(custom_id=key, options=ticks, required=box.required, min_values=least, max_values=most)
    if box.kind == "one" and box.required and 1 < len(options) <= _MOST_IN_VIEW:
        return ui.RadioGroup(custom_id=key, options=[discord.RadioGroupOption(**each) for each in options])
    entries = [discord.SelectOption(**each) for each in options]
    return ui.Select(custom_id=key, options=entries, required=box.required, min_values=least, max_values=most)


def submitted(data: Mapping[str, Any]) -> dict[str, Any]:
    """What a form holds, by field: text, a tick, one position or a list of them, or a file's id in a list."""
    rows = data["components"]
    fields = [field for row in rows for field in row.get("components") or [row.get("component", row)]]
    return {field["custom_id"]: field.get("values", field.get("value")) for field in fields if "custom_id" in field}


def attachment(interaction: discord.Interaction, key: str) -> discord.Attachment:
    data: Any = interaction.data
    return discord.Attachment(data=data["resolved"]["attachments"][key], state=interaction.client._connection)
