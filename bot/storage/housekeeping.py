"""Removing data: deleted campaigns, departed servers, and a person's own."""

import time
from collections.abc import Collection

from sqlalchemy import delete, func, null, select, union, update

from bot.storage.database import Database
from bot.storage.queries import PAGE
from bot.storage.schema import campaigns, controls, journal, members, realms, sheets
from bot.storage.writes import Write

DAY = 86400
GRACE_DAYS = 30


async def purge(database: Database, campaign: str) -> None:
    """Remove a campaign that has no realm, a page at a time, so that other tables' writes get their turn."""
    page = select(journal.c.id).where(journal.c.campaign_id == campaign).limit(4 * PAGE)
    while await database.rows(page.limit(1)):
        await database.commit(Write(steps=[delete(journal).where(journal.c.id.in_(page))]))
    gone = delete(campaigns).where(campaigns.c.id == campaign, campaigns.c.realm_id.is_(None))
    await database.commit(Write(steps=[gone]))


async def servers(database: Database) -> dict[int, float | None]:
    """When the bot was removed from each server that has data, or None while it is there."""
    return {r.id: r.removed_at for r in await database.rows(select(realms).where(~realms.c.solo))}


async def mark_removed(database: Database, server_ids: Collection[int], when: float | None) -> None:
    steps = [update(realms).where(realms.c.id == server).values(removed_at=when) for server in server_ids]
    if steps:
        await database.commit(Write(steps=[*steps]))


def drop_realm(write: Write, realm: int) -> None:
    write.steps += [
        update(campaigns).where(campaigns.c.realm_id == realm).values(realm_id=None, created_at=0),
        delete(controls).where(controls.c.realm_id == realm),
        delete(realms).where(realms.c.id == realm),
    ]


async def sweep(database: Database) -> None:
    """Finish deletions, clear away imports that a crash cut short, and drop old controls of no campaign."""
    now = time.time()
    abandoned = select(campaigns.c.id).where(campaigns.c.realm_id.is_(None), campaigns.c.created_at < now - DAY)
    for row in await database.rows(abandoned):
        await purge(database, row.id)
    old = delete(controls).where(controls.c.campaign_id.is_(None), controls.c.created_at < now - 365 * DAY)
    await database.commit(Write(steps=[old]))


async def traces(database: Database, user: int) -> list[tuple[int, str]]:
    """Each (realm, campaign) that holds something of a person's."""
    known = union(
        select(members.c.campaign_id).where(members.c.user_id == user),
        select(sheets.c.campaign_id).where(sheets.c.owner_id == user),
    )
    query = select(campaigns.c.realm_id, campaigns.c.id).where(campaigns.c.id.in_(known))
    return [(row.realm_id, row.id) for row in await database.rows(query.where(campaigns.c.realm_id.is_not(None)))]


def forget(write: Write, campaign: str, user: int) -> None:
    """Take a person out of a campaign's journal. Its undo history goes too, as that holds copies of their sheets."""
    here, mention = journal.c.campaign_id == campaign, f"<@{user}>"
    unnamed = {column: func.replace(journal.c[column], mention, "someone") for column in ("text", "aside")}
    write.steps += [
        delete(journal).where(here, journal.c.actor_id == user),
        update(journal).where(here, journal.c.changes.is_not(None)).values(changes=null()),
        update(journal).where(here, (journal.c.text + journal.c.aside).contains(mention)).values(unnamed),
        delete(members).where(members.c.campaign_id == campaign, members.c.user_id == user),
    ]


async def forget_controls(database: Database, user: int) -> None:
    await database.commit(Write(steps=[delete(controls).where(controls.c.user_id == user)]))
