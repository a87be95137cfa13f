"""Taking back a change through the journal. No command has code of its own for this."""

from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from bot.rules import upkeep
from bot.rules.campaign import Campaign
from bot.rules.game import games
from bot.rules.refusal import NotAllowed, Refusal
from bot.rules.sheet import Sheet
from bot.rules.values import Json, dump, load, with_defaults
from bot.storage import queries
from bot.storage.database import Database
from bot.table import changes
from bot.table.changes import CHANNEL, RECORD, Change, Overtaken, builds_on, revert
from bot.table.transaction import Transaction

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


async def undo(database: Database, transaction: Transaction, before: Campaign, at: float | None = None) -> Undone:
    """`at` names one change by its time. Otherwise it is a player's last, or for a GM the campaign's."""
    user = transaction.request.actor.id
    gm = user in before.gms
    if at is None:
        entry = await queries.last_change(database, before.id, None if gm else user)
    else:
        entry = await queries.change_at(database, before.id, at)
    if entry is None and at is not None:
        raise Refusal("That has been undone already.")
    if entry is None:
        raise Refusal("There is no change left to undo." if gm else "You have no change left to undo.")
    if not gm and entry.actor_id != user:
        raise NotAllowed("Only whoever did that, or a GM, can undo it.")
    made = changes.read(entry.changes)
    after = before
    try:
        if not gm:
            _check_players_right(entry)
        if not gm or at is not None:
            await _check_later_changes(database, before, entry)
        for change in made:
            if change.space == CHANNEL:
                _give_back(transaction, change)
            else:
                after = _without(after, change)
    except (Overtaken, ValidationError):
        raise Refusal(_OVERTAKEN) from None
    if before.gms and not after.gms:
        raise Refusal("Undoing that would leave the campaign without a GM. Appoint another with /campaign gm add.")
    sheets = [after.sheets[change.key] for change in made if change.key in after.sheets]
    if not gm:
        _check_players_result(before, after, sheets)
    transaction.campaign = after
    transaction.write.mark_undone(entry.id)
    transaction.undoable = False
    return Undone(entry.text, entry.secret, bool(entry.dice), sheets)


def _check_players_right(entry: Any) -> None:
    if entry.dice:
        raise NotAllowed("Your last change came from a roll of the dice. Only a GM can undo that.")
    if entry.by_gm:
        raise NotAllowed("You made your last change as a GM. Only a GM can undo that.")


async def _check_later_changes(database: Database, campaign: Campaign, entry: Any) -> None:
    """A change that is not the newest lies under others, which must all survive it."""
    since = await queries.changes_since(database, campaign.id, entry.id)
    if len(since) == queries.PAGE:
        raise Overtaken
    later = [change for stored in since for change in changes.read(stored)]
    for own in changes.read(entry.changes):
        if any(builds_on(theirs, own) for theirs in later):
            raise Overtaken
        if later and not entry.by_gm and _changed_hands(campaign, entry.actor_id, own):
            raise Overtaken


def _changed_hands(campaign: Campaign, user: int, change: Change) -> bool:
    sheet = campaign.sheets.get(change.key)
    if sheet is None or change.after is None:
        return False
    if sheet.shelf != Sheet.shelf:
        return not campaign.plays(user, sheet)
    return bool(dump(sheet)["owner"] != change.after["owner"])


def _check_players_result(before: Campaign, after: Campaign, sheets: list[Sheet]) -> None:
    if upkeep.settle(after) != after:
        raise Refusal(_OVERTAKEN)
    for sheet in sheets:
        if sheet.id not in before.sheets:
            upkeep.check_room(after, sheet)
        elif sheet.in_play and not before.sheets[sheet.id].in_play:
            raise NotAllowed(f"Only a GM can bring {sheet.name} back. Ask one to use /undo.")


def _give_back(transaction: Transaction, change: Change) -> None:
    """A channel that another campaign has taken since is left to it."""
    channel = int(change.key)
    if change.before and change.after and transaction.bound(channel) == change.after["campaign"]:
        transaction.bind(channel, change.before["campaign"])


def _without(campaign: Campaign, change: Change) -> Campaign:
    game = games()[campaign.game]
    if change.space == RECORD:
        cls = game.records[change.key]
        return campaign.having(load(cls, revert(*_as_stored_now(cls, change), dump(campaign.record(cls)))))
    sheet = campaign.sheets.get(change.key)
    restored = revert(*_as_stored_now(game.shelves[change.space], change), dump(sheet) if sheet else None)
    if not restored:
        return campaign.lacking(change.key)
    return campaign.having(load(game.shelves[change.space], restored))


def _as_stored_now(cls: type[Any], change: Change) -> tuple[Json | None, Json | None]:
    """A change that an earlier release logged lacks the fields added since, which would read as a later change."""
    if change.before is None or change.after is None:
        return change.before and dump(load(cls, change.before)), change.after and dump(load(cls, change.after))
    return with_defaults(cls, change.before), with_defaults(cls, change.after)
