"""Registering the commands, but only when Discord holds different ones, and linking to them."""

import logging
import re
from collections.abc import Iterable, Mapping
from typing import Any

from discord.ext import commands

from bot.table.actions import ACTIONS

log = logging.getLogger(__name__)

_FIELDS = (
    *("name", "description", "type", "required", "autocomplete", "value", "contexts", "integration_types"),
    *("min_value", "max_value", "min_length", "max_length", "default_member_permissions", "nsfw"),
)
_ENTRY_POINT = 4
_LINK = re.compile(r"(?<!\\)`/([a-z0-9 ]+)`")


def _essence(node: Mapping[str, Any]) -> dict[str, Any]:
    """What we set, without what Discord adds and without the defaults that it leaves out."""
    kept = {name: node[name] for name in _FIELDS if node.get(name) is not None and node[name] is not False}
    return kept | {name: [_essence(child) for child in node.get(name) or []] for name in ("options", "choices")}


def same(ours: Iterable[Mapping[str, Any]], theirs: Iterable[Mapping[str, Any]]) -> bool:
    registered = {command["name"]: _essence(command) for command in theirs if not _is_entry_point(command)}
    return bool(registered) and {command["name"]: _essence(command) for command in ours} == registered


def _is_entry_point(command: Mapping[str, Any]) -> bool:
    """Discord adds this to an application that has Activities switched on, and will not have it removed."""
    return command.get("type") == _ENTRY_POINT


def payload(bot: commands.AutoShardedBot) -> list[dict[str, Any]]:
    return [command.to_dict(bot.tree) for command in bot.tree.get_commands()]


async def register(bot: commands.AutoShardedBot) -> dict[str, int]:
    """Returns each command's id."""
    application = bot.application_id or 0
    registered = await bot.http.get_global_commands(application)
    wanted: list[Any] = payload(bot)
    if not same(wanted, registered):
        log.info("Registering the commands with Discord.")
        wanted += filter(_is_entry_point, registered)
        registered = await bot.http.bulk_upsert_global_commands(application, wanted)
    return {command["name"]: int(command["id"]) for command in registered if not _is_entry_point(command)}


def link(text: str, ids: Mapping[str, int]) -> str:
    """Make each `/command` in backticks one that can be tapped."""

    def mention(found: re.Match[str]) -> str:
        command_id = ids.get(found[1].partition(" ")[0])
        return f"</{found[1]}:{command_id}>" if command_id and found[1] in ACTIONS else found[0]

    return _LINK.sub(mention, text) if "`/" in text else text
