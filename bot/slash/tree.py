"""Turning the `cogs` package into discord.py cogs, one for each module."""

import inspect
import pkgutil
from collections import defaultdict
from collections.abc import Collection, Iterator
from enum import Enum
from importlib import import_module
from typing import Any

import discord
from discord import app_commands
from discord.ext import commands

from bot.table.actions import ACTIONS, Action, Group, Option, Parameter, Person, Upload

Command = app_commands.Command[Any, ..., None]

_WHERE = app_commands.AppCommandContext(guild=True, dm_channel=True)
_INSTALLS = app_commands.AppInstallationType(guild=True)


def load_actions() -> None:
    """Import every module that can declare one. One that fails stops the start, so none is ever missing."""
    for name in ("bot.play", "cogs"):
        for module in pkgutil.walk_packages(import_module(name).__path__, f"{name}."):
            import_module(module.name)


def slash_actions(games: Collection[str]) -> list[Action]:
    load_actions()
    offered = (a for a in ACTIONS.values() if a.slash and (a.game is None or a.game in games))
    return sorted(offered, key=lambda action: action.name.partition(" ")[0])


def description(action: Action) -> str:
    return (inspect.getdoc(action.run) or "").partition("\n")[0]


def build_cogs(games: Collection[str]) -> Iterator[commands.Cog]:
    """Each command hands its interaction to the dispatcher of the client that got it."""
    groups: dict[Group, app_commands.Group] = {}
    modules: dict[str, dict[str, Command | app_commands.Group]] = defaultdict(dict)

    def group_for(group: Group) -> app_commands.Group:
        if group not in groups:
            parent = group_for(group.parent) if group.parent else None
            name = group.name.rpartition(" ")[2]
            groups[group] = app_commands.Group(name=name, description=group.description, parent=parent)
        return groups[group]

    for action in slash_actions(games):
        command = _command(action)
        top: Command | app_commands.Group = command
        if action.group:
            group_for(action.group).add_command(command)
            top = command.root_parent or command
        top.allowed_contexts, top.allowed_installs = _WHERE, _INSTALLS
        modules[top.name][f"command_{top.name}"] = top
    for name, members in modules.items():
        yield commands.CogMeta(name.title(), (commands.Cog,), members)()


def _command(action: Action) -> Command:
    async def callback(*bound: Any, **options: Any) -> None:
        # discord.py passes the cog first for a command that sits directly in one.
        interaction = bound[-1]
        await interaction.client.dispatcher.command(interaction, action, options)

    shown = {name: (p, p.option) for name, p in action.parameters.items() if p.option}
    first = inspect.Parameter("interaction", inspect.Parameter.POSITIONAL_OR_KEYWORD, annotation=discord.Interaction)
    declared = [
        first.replace(name=name, annotation=_annotation(p, o), default=p.default if p.default is first.empty else None)
        for name, (p, o) in shown.items()
    ]
    callback.__signature__ = inspect.Signature([first, *declared])  # type: ignore[attr-defined]
    callback.__qualname__ = "callback"
    choices = {name: found for name, (p, o) in shown.items() if (found := _choices(p, o))}
    app_commands.describe(**{name: option.description for name, (_, option) in shown.items()})(callback)
    app_commands.choices(**choices)(callback)
    name = action.name.rpartition(" ")[2]
    command: Command = app_commands.Command(name=name, description=description(action), callback=callback)
    for name, (_, option) in shown.items():
        if option.suggest:
            command.autocomplete(name)(_completer(action, name))
    return command


def _completer(action: Action, option: str) -> Any:
    async def completer(interaction: discord.Interaction[Any], typed: str) -> Any:
        return await interaction.client.dispatcher.complete(interaction, action, option, typed)

    return completer


def _annotation(parameter: Parameter, option: Option) -> Any:
    ranged: Any = app_commands.Range
    if _choices(parameter, option):
        return str
    if parameter.type is str:
        return ranged[str, None, option.most]
    if parameter.type is int:
        return ranged[int, option.least, option.most]
    return {Person: discord.User, Upload: discord.Attachment, bool: bool}[parameter.type]


def _choices(parameter: Parameter, option: Option) -> list[app_commands.Choice[str]]:
    labels = option.choices or {}
    if issubclass(parameter.type, Enum):
        labels = {member.value: labels.get(member.value, member.value) for member in parameter.type}
    return [app_commands.Choice(name=label, value=value) for value, label in labels.items()]
