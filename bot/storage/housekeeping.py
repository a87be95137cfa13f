"""Removing data: deleted campaigns, departed servers, and a person's own."""

import time
from collections.abc import AsyncIterator, Collection, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Column, ColumnElement, delete, func, null, select, union, update

from bot.storage.database import Database
from bot.storage.queries import PAGE
from bot.storage.schema import campaigns, claims, controls, journal, members, realms, sheets
from bot.storage.writes import Write

DAY = 86400
ERASED = 1
"""Stands in the journal for the id of someone who has erased their data. Discord gives it to nobody."""


@dataclass(frozen=True)
class Presence:
    """What is known of the bot's place on a server that has data."""

    id: int
    removed_at: float | None
    """When the bot was found not to be on it."""
    played_at: float | None
    """When someone last played there without the bot being on it."""


async def purge(database: Database, campaign: str) -> None:
    """Remove a campaign that has no realm, a page at a time, so that other tables' writes get their turn."""
    page = select(journal.c.id).where(journal.c.campaign_id == campaign).limit(4 * PAGE)
    while await database.rows(page.limit(1)):
        await database.commit(Write(steps=[delete(journal).where(journal.c.id.in_(page))]))
    gone = delete(campaigns).where(campaigns.c.id == campaign, campaigns.c.realm_id.is_(None))
    await database.commit(Write(steps=[gone]))


async def servers(database: Database) -> list[Presence]:
    rows = await database.rows(select(realms).where(~realms.c.solo))
    return [Presence(row.id, row.removed_at, row.played_at) for row in rows]


async def mark_present(database: Database, server_ids: Collection[int]) -> None:
    await _mark(database, server_ids, removed_at=None, played_at=None)


async def mark_absent(database: Database, server_ids: Collection[int], when: float) -> None:
    await _mark(database, server_ids, removed_at=when)


async def mark_played(database: Database, server_id: int, when: float) -> None:
    await _mark(database, [server_id], removed_at=func.coalesce(realms.c.removed_at, when), played_at=when)


async def _mark(database: Database, server_ids: Collection[int], **columns: object) -> None:
    steps = [update(realms).where(realms.c.id == server).values(columns) for server in server_ids]
    if steps:
        await database.commit(Write(steps=[*steps]))


def drop_realm(write: Write, realm: int) -> None:
    write.steps += [
        update(campaigns).where(campaigns.c.realm_id == realm).values(realm_id=None, created_at=0),
        delete(controls).where(controls.c.realm_id == realm),
        delete(realms).where(realms.c.id == realm),
    ]


async def sweep(database: Database) -> None:
    """Finish deletions, clear away imports that a crash cut short, and drop the controls that have had their day."""
    now = time.time()
    abandoned = select(campaigns.c.id).where(campaigns.c.realm_id.is_(None), campaigns.c.created_at < now - DAY)
    for row in await database.rows(abandoned):
        await purge(database, row.id)
    homeless = controls.c.campaign_id.is_(None) & (controls.c.created_at < now - 365 * DAY)
    expired = claims.c.expires_at < now
    used_up = controls.c.claim.in_(select(claims.c.token).where(expired))
    # A claim goes only after its controls, or they could be used again.
    await _delete_all(database, controls.c.id, homeless | (controls.c.expires_at < now) | used_up)
    await _delete_all(database, claims.c.token, expired)


async def _delete_all(database: Database, key: Column[str], condition: ColumnElement[bool]) -> None:
    after = ""
    while page := await database.rows(select(key).where(condition, key > after).order_by(key).limit(PAGE)):
        await database.commit(Write(steps=[delete(key.table).where(key.in_([row[0] for row in page]))]))
        after = page[-1][0]


async def traces(database: Database, user: int) -> list[tuple[int, str]]:
    """Each (realm, campaign) that holds something of a person's."""
    known = union(
        select(members.c.campaign_id).where(members.c.user_id == user),
        select(sheets.c.campaign_id).where(sheets.c.owner_id == user),
    )
    query = select(campaigns.c.realm_id, campaigns.c.id).where(campaigns.c.id.in_(known))
    return [(row.realm_id, row.id) for row in await database.rows(query.where(campaigns.c.realm_id.is_not(None)))]


async def undoable_entries(database: Database, campaign: str) -> AsyncIterator[Any]:
    query = select(journal.c.id, journal.c.changes).where(journal.c.campaign_id == campaign)
    query = query.where(journal.c.changes.is_not(None)).order_by(journal.c.id).limit(PAGE)
    last = 0
    while page := await database.rows(query.where(journal.c.id > last)):
        for entry in page:
            yield entry
        last = page[-1].id


def set_changes(write: Write, entry: int, changes: Sequence[object]) -> None:
    write.steps.append(update(journal).where(journal.c.id == entry).values(changes=changes or null()))


def forget(write: Write, campaign: str, user: int) -> None:
    """Take a person out of a campaign. An entry of theirs that can still undo someone else's loss stays, unsigned."""
    here = journal.c.campaign_id == campaign
    theirs = here & (journal.c.actor_id == user)
    mention = f"<@{user}>"
    unsigned = {"actor_id": ERASED, "actor_name": "someone", "aside": "", "dice": "", "again": None}
    unnamed = {column: func.replace(journal.c[column], mention, "someone") for column in ("text", "aside")}
    write.steps += [
        delete(journal).where(theirs, journal.c.changes.is_(None)),
        update(journal).where(theirs).values(text="A change by someone who has erased their data.", **unsigned),
        update(journal).where(here, (journal.c.text + journal.c.aside).contains(mention)).values(unnamed),
        update(campaigns).where(campaigns.c.id == campaign, campaigns.c.creator_id == user).values(creator_id=None),
        delete(members).where(members.c.campaign_id == campaign, members.c.user_id == user),
    ]


async def forget_controls(database: Database, user: int) -> None:
    await database.commit(Write(steps=[delete(controls).where(controls.c.user_id == user)]))
