"""A refusal as a private reply, with its ways out as buttons."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.refusal import Missing, NotAllowed, Refusal, UnknownName, Way
from bot.rules.sheet import Kind, Sheet
from bot.rules.values import paragraphs
from bot.table.actions import ACTIONS, Upload
from bot.table.request import Request
from bot.views.reply import Box, Button, Form, Menu, Reply, private
from bot.views.text import COMMAND, escape


def worded(refusal: Refusal) -> str:
    """As Markdown, with each command that it names made a link."""
    return COMMAND.sub(_as_command, escape(paragraphs(str(refusal))))


def refuse(request: Request, refusal: Refusal) -> Reply | Form:
    text = worded(refusal)
    if isinstance(refusal, Missing) and _can_rerun(request, [refusal.option]):
        return _question(request, refusal, text)
    return private(text, [*_retries(request, refusal), *_other_ways(request, refusal)])


def _can_rerun(request: Request, options: Collection[str]) -> bool:
    if request.action not in ACTIONS or any(isinstance(given, Upload) for given in request.args.values()):
        return False
    return bool(options) and ACTIONS[request.action].parameters.keys() >= set(options)


def _question(request: Request, missing: Missing, text: str) -> Reply | Form:
    args = {name: given for name, given in request.args.items() if name != missing.option}
    if missing.choices:
        return private(text, [Menu("Pick one", request.action, missing.option, missing.choices, args)])
    return Form(f"/{request.action}", request.action, [Box(missing.option, str(missing), hint=missing.hint)], args)


def discreet(refusal: Refusal, campaign: Campaign, user: int, looked_up: Iterable[str]) -> Refusal:
    """A rule's reason may give away a secret sheet's state, so a player is not told any reason that names one."""
    if isinstance(refusal, NotAllowed | UnknownName | Missing) or user in campaign.gms:
        return refusal
    for sheet in filter(None, map(campaign.sheets.get, looked_up)):
        named = re.search(rf"(?<!\w){re.escape(sheet.name)}(?!\w)", str(refusal))
        if named and campaign.is_secret(sheet) and not campaign.plays(user, sheet):
            return NotAllowed(f"Only the GM can settle that for {sheet.name}. Tell them what you are trying.")
    return refusal


def _as_command(found: Any) -> str:
    """Put a command's name in backticks, which is how every reply asks for a link."""
    words = found[1].split()
    for length in range(len(words), 0, -1):
        if (name := " ".join(words[:length])) in ACTIONS:
            return " ".join([f"`/{name}`", *words[length:]])
    return str(found[0])


def _retries(request: Request, refusal: Refusal) -> Iterator[Button]:
    retries = [(way.label, way.args) for way in refusal.ways if way.action is None]
    if isinstance(refusal, UnknownName):
        retries[:0] = [(name, _corrected(request.args, refusal.typed, name)) for name in refusal.near]
    for label, args in retries:
        if _can_rerun(request, args):
            yield Button(label, request.action, {**request.args, **args}, "primary", group="retry")


def _other_ways(request: Request, refusal: Refusal) -> Iterator[Button]:
    if request.form:
        yield Button("Back to the form", "controls.form", {"form": request.form}, "primary", repeat=True)
    for way in refusal.ways:
        if way.action is not None:
            yield Button(way.label, way.action, way.args, "primary", repeat=True)


def _corrected(args: Mapping[str, Any], typed: str, name: str) -> dict[str, Any]:
    """The first option that held a mistyped name, alone or in a list, with the right one in its place."""
    for option, given in args.items():
        if isinstance(given, str):
            parts = [given] if given == typed else names.split(given)
            if typed in parts:
                return {option: ", ".join(name if part == typed else part for part in parts)}
    return {}


def for_whom(shelf: str, mine: Sequence[Sheet]) -> Refusal:
    """For a command that names no sheet, when the caller has no obvious one."""
    if mine:
        players_first = sorted(mine, key=lambda sheet: sheet.kind is not Kind.PLAYER)
        ways = (Way(sheet.name, {shelf: sheet.id}) for sheet in players_first[:10])
        keep = " /character use keeps one as your default." if shelf == Sheet.shelf else ""
        return Refusal(f"For whom? Pick one here, or add the {shelf} option.{keep}", *ways)
    if shelf != Sheet.shelf:
        return Refusal(f"You act for no {shelf} yet. See /{shelf} list, or use /{shelf} create.")
    return Refusal(
        "You have no character in this campaign yet. Make one, or bring a sheet with /character import.",
        Way("Create a character", action="character create"),
        Way("Paste a sheet", action="character import"),
    )
