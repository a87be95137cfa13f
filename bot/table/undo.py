"""Taking back a change through the journal. No command has code of its own for this."""

from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from bot.rules import upkeep
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.rules.values import Json, dump, load
from bot.storage import queries
from bot.table.changes import CHANNEL, RECORD, Overtaken, revert
from bot.table.table import Table


@dataclass(frozen=True)
class Undone:
    text: str
    secret: bool
    rolled: bool
    sheets: list[Sheet]
    """Those it touched, as they now are."""


async def undo(table: Table) -> Undone:
    transaction, before = table.transaction, table.campaign
    entry = await queries.last_change(transaction.host.database, before.id, None if table.is_gm else table.actor.id)
    if entry is None:
        raise Refusal("There is no change left to undo." if table.is_gm else "You have no change left to undo.")
    if not table.is_gm and entry.dice:
        raise Refusal("Your last change came from a roll of the dice. Only a GM can undo that.")
    if not table.is_gm and entry.by_gm:
        raise Refusal("You made your last change as a GM. Only a GM can undo that.")
    try:
        gm = table.is_gm
        for space, key, old, new in entry.changes:
            _take_back(table, space, key, old, new, gm=gm)
    except (Overtaken, ValidationError):
        raise Refusal(
            "A later change builds on that one, and undoing would lose it. A GM's /undo takes changes back "
            "in order, newest first."
        ) from None
    if before.gms and not table.campaign.gms:
        raise Refusal("Undoing that would leave the campaign without a GM. Appoint another with /campaign gm add.")
    transaction.write.mark_undone(entry.id)
    transaction.undoable = False
    sheets = [table.campaign.sheets[key] for _, key, *_ in entry.changes if key in table.campaign.sheets]
    for sheet in () if gm else sheets:
        if sheet.id not in before.sheets:
            upkeep.check_room(table.campaign, sheet)
        elif sheet.in_play and not before.sheets[sheet.id].in_play:
            raise Refusal(f"Only a GM can bring {sheet.name} back. Ask one to use /undo.")
    return Undone(entry.text, entry.secret, bool(entry.dice), sheets)


def _take_back(table: Table, space: str, key: str, old: Any, new: Any, *, gm: bool) -> None:
    if space == CHANNEL:
        bound = table.transaction.bound(int(key))
        table.transaction.bind(int(key), revert(old["campaign"], new["campaign"], bound))
    elif space == RECORD:
        cls = table.game.records[key]
        table.save(load(cls, revert(old, new, dump(table.record(cls)))))
    else:
        sheet = table.campaign.sheets.get(key)
        now: Json | None = dump(sheet) if sheet else None
        changed_hands = now and new and now["owner"] != new["owner"]
        if not gm and (changed_hands or (sheet and sheet.shelf != Sheet.shelf and not table.controls(sheet))):
            raise Overtaken
        if restored := revert(old, new, now):
            table.save(load(table.game.shelves[space], restored))
        elif sheet:
            table.delete(sheet)
