"""Taking back a change through the journal. No command has code of its own for this."""

from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from bot.rules import upkeep
from bot.rules.campaign import Campaign
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.rules.values import Json, dump, load
from bot.storage import queries
from bot.table.changes import CHANNEL, RECORD, Overtaken, builds_on, revert
from bot.table.table import Table

_OVERTAKEN = (
    "A later change builds on that one, and undoing would lose it. A GM's /undo takes changes back newest first."
)


@dataclass(frozen=True)
class Undone:
    text: str
    secret: bool
    rolled: bool
    sheets: list[Sheet]
    """Those it touched, as they now are."""


async def undo(table: Table) -> Undone:
    transaction, before, gm = table.transaction, table.campaign, table.is_gm
    entry = await queries.last_change(transaction.host.database, before.id, None if gm else table.actor.id)
    if entry is None:
        raise Refusal("There is no change left to undo." if gm else "You have no change left to undo.")
    try:
        if not gm:
            await _check_players_right(table, entry)
        for change in entry.changes:
            _take_back(table, *change)
    except (Overtaken, ValidationError):
        raise Refusal(_OVERTAKEN) from None
    if before.gms and not table.campaign.gms:
        raise Refusal("Undoing that would leave the campaign without a GM. Appoint another with /campaign gm add.")
    sheets = [table.campaign.sheets[key] for _, key, *_ in entry.changes if key in table.campaign.sheets]
    if not gm:
        _check_players_result(before, table.campaign, sheets)
    transaction.write.mark_undone(entry.id)
    transaction.undoable = False
    return Undone(entry.text, entry.secret, bool(entry.dice), sheets)


async def _check_players_right(table: Table, entry: Any) -> None:
    """A GM undoes the newest change. A player's may lie under others, which must all survive it."""
    if entry.dice:
        raise Refusal("Your last change came from a roll of the dice. Only a GM can undo that.")
    if entry.by_gm:
        raise Refusal("You made your last change as a GM. Only a GM can undo that.")
    since = await queries.changes_since(table.transaction.host.database, table.campaign.id, entry.id)
    later = [change for changes in since for change in changes]
    if len(since) == queries.PAGE or any(builds_on(theirs, ours) for ours in entry.changes for theirs in later):
        raise Overtaken
    changed_since = {key for _, key, *_ in later}
    for _, key, _, new in entry.changes:
        sheet = table.campaign.sheets.get(key)
        if sheet and new and key in changed_since and _passed_on(table, sheet, new):
            raise Overtaken


def _passed_on(table: Table, sheet: Sheet, then: Json) -> bool:
    return dump(sheet)["owner"] != then["owner"] or (sheet.shelf != Sheet.shelf and not table.controls(sheet))


def _check_players_result(before: Campaign, after: Campaign, sheets: list[Sheet]) -> None:
    if upkeep.settle(after) != after:
        raise Refusal(_OVERTAKEN)
    for sheet in sheets:
        if sheet.id not in before.sheets:
            upkeep.check_room(after, sheet)
        elif sheet.in_play and not before.sheets[sheet.id].in_play:
            raise Refusal(f"Only a GM can bring {sheet.name} back. Ask one to use /undo.")


def _take_back(table: Table, space: str, key: str, old: Any, new: Any) -> None:
    if space == CHANNEL:
        # A channel that another campaign has taken since is left to it.
        if table.transaction.bound(int(key)) == new["campaign"]:
            table.transaction.bind(int(key), old["campaign"])
    elif space == RECORD:
        cls = table.game.records[key]
        table.save(load(cls, revert(old, new, dump(table.record(cls)))))
    else:
        sheet = table.campaign.sheets.get(key)
        if restored := revert(old, new, dump(sheet) if sheet else None):
            table.save(load(table.game.shelves[space], restored))
        elif sheet:
            table.delete(sheet)
