"""A person erasing their own data."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from bot.rules import upkeep
from bot.rules.campaign import Campaign, Charter, Seats
from bot.storage import housekeeping, portraits, tallies
from bot.storage.queries import Listing
from bot.table import changes, retention
from bot.table.cache import Cache
from bot.table.changes import CHANNEL, RECORD, Change
from bot.table.request import Request
from bot.table.transaction import Transaction


async def erase(cache: Cache, request: Request) -> int:
    """Remove the caller from every campaign, and those that were theirs alone. Returns how many were touched."""
    user = request.actor.id
    traces = await housekeeping.traces(cache.database, user)
    for server_id, campaign_id in traces:
        if server_id == user:
            continue
        async with cache.lock(server_id):
            server = await cache.get(server_id, solo=False)
            if campaign_id in server.campaigns:
                await _leave(cache, Transaction(cache, request, server, None), server.campaigns[campaign_id])
                cache.drop(server_id)
    await retention.delete_server(cache, user)
    await housekeeping.forget_controls(cache.database, user)
    await housekeeping.sweep(cache.database)
    return len(traces)


async def _leave(cache: Cache, transaction: Transaction, listing: Listing) -> None:
    user = transaction.request.actor.id
    campaign = await transaction.enter(listing.id)
    remains = _without(campaign, user)
    transaction.rewrite(remains)
    if listing.creator == user and transaction.members().keys() <= {user} and not remains.gms:
        transaction.delete_campaign(remains)
    else:
        theirs = campaign.sheets.keys() - remains.sheets.keys()
        async for entry in housekeeping.undoable_entries(cache.database, campaign.id):
            made = changes.read(entry.changes)
            kept = _others_changes(made, str(user), theirs)
            if kept != made:
                housekeeping.set_changes(transaction.write, entry.id, kept)
        portraits.forget(transaction.write, campaign.id, user, [campaign.sheets[key].portrait for key in theirs])
        housekeeping.forget(transaction.write, campaign.id, user)
        await tallies.forget(cache.database, transaction.write, campaign.id, user)
    await transaction.commit()


def _without(campaign: Campaign, user: int) -> Campaign:
    for sheet in campaign.sheets.values():
        if sheet.owner == user:
            campaign = campaign.lacking(sheet.id)
    charter = campaign.record(Charter)
    seats = Seats(active={other: key for other, key in campaign.record(Seats).active.items() if other != user})
    return upkeep.settle(campaign.having(replace(charter, gms=tuple(gm for gm in charter.gms if gm != user)), seats))


def _others_changes(made: list[Change], user: str, sheets: Collection[str]) -> list[Change]:
    """An entry's changes, less all that is of this person and their sheets. The rest can still be undone."""
    kept = []
    for change in made:
        owners = [side.get("owner") for side in (change.before, change.after) if side]
        if change.space == CHANNEL:
            kept.append(change)
        elif change.space == RECORD:
            gone = {user, *sheets}
            scrubbed = change._replace(before=_scrubbed(change.before, gone), after=_scrubbed(change.after, gone))
            if scrubbed.before != scrubbed.after:
                kept.append(scrubbed)
        elif user not in owners:
            kept.append(change)
    return kept


def _scrubbed(data: Any, ids: Collection[str]) -> Any:
    """A record without the entries that are, or belong to, any of these ids."""
    if isinstance(data, dict):
        return {key: _scrubbed(part, ids) for key, part in data.items() if key not in ids}
    if isinstance(data, list):
        return [_scrubbed(part, ids) for part in data if str(_identifier(part)) not in ids]
    return data


def _identifier(entry: object) -> object:
    return entry.get("sheet") if isinstance(entry, dict) else entry
