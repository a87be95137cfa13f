"""A person erasing their own data, and the data of servers that have removed the bot."""

import time
from collections.abc import Callable, Collection
from dataclasses import replace

from bot.rules import upkeep
from bot.rules.campaign import Campaign, Charter, Seats
from bot.storage import housekeeping
from bot.storage.writes import Write
from bot.table.host import Host
from bot.table.request import Request
from bot.table.transaction import Transaction


async def erase(host: Host, request: Request) -> int:
    """Remove the caller from every campaign, and their solo campaigns whole. Returns how many were touched."""
    user = request.actor.id
    traces = await housekeeping.traces(host.database, user)
    for realm_id, campaign_id in traces:
        if realm_id == user:
            continue
        async with host.realms.lock(realm_id):
            realm = await host.realms.get(realm_id, solo=False)
            if campaign_id in realm.campaigns:
                transaction = Transaction(host, request, realm, None)
                transaction.rewrite(_without(await transaction.enter(campaign_id), user))
                housekeeping.forget(transaction.write, campaign_id, user)
                await host.commit(transaction)
                host.realms.drop(realm_id)
    await _drop_realm(host, user)
    await housekeeping.forget_controls(host.database, user)
    await housekeeping.sweep(host.database)
    return len(traces)


def _without(campaign: Campaign, user: int) -> Campaign:
    for sheet in campaign.sheets.values():
        if sheet.owner == user:
            campaign = campaign.lacking(sheet.id)
    charter = campaign.record(Charter)
    seats = Seats(active={other: key for other, key in campaign.record(Seats).active.items() if other != user})
    return upkeep.settle(campaign.having(replace(charter, gms=tuple(gm for gm in charter.gms if gm != user)), seats))


async def _drop_realm(host: Host, realm_id: int) -> None:
    async with host.realms.lock(realm_id):
        write = Write(realm_id)
        housekeeping.drop_realm(write, realm_id)
        try:
            await host.database.commit(write)
        finally:
            host.realms.drop(realm_id)


async def review_servers(host: Host, present: Collection[int], ours: Callable[[int], bool]) -> None:
    """Start or stop each server's 30 days, and delete the data of those whose days are up.

    `present` must include servers that are down: an outage is no removal. `ours` picks this process's shards.
    """
    now = time.time()
    servers = {server: when for server, when in (await housekeeping.servers(host.database)).items() if ours(server)}
    absent = {server: when for server, when in servers.items() if server not in present}
    await housekeeping.mark_removed(host.database, [s for s, when in servers.items() if when and s in present], None)
    await housekeeping.mark_removed(host.database, [server for server, when in absent.items() if when is None], now)
    for server, when in absent.items():
        if when is not None and now - when > housekeeping.GRACE_DAYS * housekeeping.DAY and server not in present:
            await _drop_realm(host, server)
    await housekeeping.sweep(host.database)
