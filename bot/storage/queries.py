"""Everything that commands read."""

from collections.abc import AsyncIterator, Collection, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Select, Text, bindparam, cast, select

from bot.storage.database import Database
from bot.storage.schema import campaigns, channels, claims, controls, journal, members, realms, records, sheets, visits

PAGE = 500
SHEET_PAGE = 25


@dataclass(frozen=True, slots=True)
class Listing:
    """A campaign, as far as choosing one goes."""

    id: str
    name: str
    game: str
    creator: int | None = None


@dataclass(frozen=True)
class Membership:
    campaign: Listing
    realm: int
    solo: bool
    acted: bool
    chosen_at: float | None


_REVISIONS = select(realms.c.id, realms.c.revision).where(realms.c.id.in_(bindparam("ids", expanding=True)))


async def revisions(database: Database, ids: Collection[int]) -> dict[int, int]:
    """Each realm's, which is 0 for one that has nothing stored."""
    found = await database.rows(_REVISIONS, {"ids": list(ids)})
    return dict.fromkeys(ids, 0) | {row.id: row.revision for row in found}


async def directory(database: Database, realm: int) -> tuple[dict[str, Listing], dict[int, str]]:
    """A realm's campaigns, oldest first, and the campaign of each bound channel."""
    query = select(campaigns, channels.c.id.label("channel")).outerjoin(channels)
    rows = await database.rows(query.where(campaigns.c.realm_id == realm).order_by(campaigns.c.created_at))
    listings = {row.id: Listing(row.id, row.name, row.game, row.creator_id) for row in rows}
    return listings, {row.channel: row.id for row in rows if row.channel}


async def last_visits(database: Database, realm: int) -> dict[tuple[int, str], float]:
    rows = await database.rows(select(visits).join(campaigns).where(campaigns.c.realm_id == realm))
    return {(row.channel_id, row.campaign_id): row.at for row in rows}


async def stored_sheets(database: Database, campaign: str) -> AsyncIterator[Any]:
    """A few at a time, each with its `data` still as text, which leaves the parsing to the caller's pace."""
    query = select(sheets.c.id, sheets.c.shelf, sheets.c.format, cast(sheets.c.data, Text).label("data"))
    query = query.where(sheets.c.campaign_id == campaign).order_by(sheets.c.id).limit(SHEET_PAGE)
    after = ""
    while True:
        page = await database.rows(query.where(sheets.c.id > after))
        for row in page:
            yield row
        if len(page) < SHEET_PAGE:
            return
        after = page[-1].id


async def stored_records(database: Database, campaign: str) -> Sequence[Any]:
    query = select(records.c.key, records.c.format, cast(records.c.data, Text).label("data"))
    return await database.rows(query.where(records.c.campaign_id == campaign))


async def who_has_acted(database: Database, campaign: str) -> dict[int, bool]:
    rows = await database.rows(select(members.c.user_id, members.c.acted).where(members.c.campaign_id == campaign))
    return {row.user_id: row.acted for row in rows}


async def memberships(database: Database, user: int) -> list[Membership]:
    query = select(campaigns, realms.c.solo, members.c.acted, members.c.chosen_at)
    query = query.select_from(members.join(campaigns).join(realms))
    rows = await database.rows(
        query.where(members.c.user_id == user, realms.c.removed_at.is_(None)).order_by(campaigns.c.created_at)
    )
    return [Membership(Listing(r.id, r.name, r.game), r.realm_id, r.solo, r.acted, r.chosen_at) for r in rows]


async def control(database: Database, control_id: str) -> Any | None:
    found = await database.rows(select(controls).where(controls.c.id == control_id))
    return found[0] if found else None


async def claimed(database: Database, tokens: Collection[str]) -> set[str]:
    return {row.token for row in await database.rows(select(claims.c.token).where(claims.c.token.in_(tokens)))}


def _entries(campaign: str, *, secrets: bool) -> Select[*tuple[Any, ...]]:
    """The one place that keeps secret entries, and the GM's asides, from a player."""
    hidden = ("changes", "again") if secrets else ("changes", "again", "aside")
    query = select(*(c for c in journal.c if c.name not in hidden)).where(journal.c.campaign_id == campaign)
    return query if secrets else query.where(~journal.c.secret)


async def latest_entries(
    database: Database, campaign: str, before: int | None, limit: int, *, secrets: bool
) -> Sequence[Any]:
    query = _entries(campaign, secrets=secrets).order_by(journal.c.id.desc()).limit(limit)
    return await database.rows(query if before is None else query.where(journal.c.id < before))


async def all_entries(
    database: Database, campaign: str, *, secrets: bool, after: int = 0
) -> AsyncIterator[Sequence[Any]]:
    """Oldest first, a page at a time, so that other tables play on in between."""
    query = _entries(campaign, secrets=secrets).order_by(journal.c.id).limit(PAGE)
    while page := await database.rows(query.where(journal.c.id > after)):
        yield page
        after = page[-1].id


async def entry_before(database: Database, campaign: str, newer: int) -> int | None:
    """The id of the entry that has so many after it, if the log is that long."""
    query = select(journal.c.id).where(journal.c.campaign_id == campaign).order_by(journal.c.id.desc())
    found = await database.rows(query.offset(newer).limit(1))
    return int(found[0].id) if found else None


async def own_rolls(database: Database, campaign: str, user: int) -> Sequence[Any]:
    """Those of a person's rolls that can be made again, among the campaign's latest entries. Newest first."""
    query = select(journal.c.id, journal.c.actor_id, journal.c.again).where(journal.c.campaign_id == campaign)
    latest = query.order_by(journal.c.id.desc()).limit(PAGE).subquery()
    own = select(latest.c.id, latest.c.again).where(latest.c.actor_id == user, latest.c.again.is_not(None))
    return await database.rows(own.order_by(latest.c.id.desc()))


async def changes_since(database: Database, campaign: str, entry: int) -> list[Any]:
    """Each change that still stands, up to a page of entries."""
    query = select(journal.c.changes).where(journal.c.campaign_id == campaign, journal.c.changes.is_not(None))
    return [row.changes for row in await database.rows(query.where(journal.c.id > entry).limit(PAGE))]


async def last_change(database: Database, campaign: str, actor: int | None) -> Any | None:
    query = select(journal).where(journal.c.campaign_id == campaign, journal.c.changes.is_not(None))
    query = query if actor is None else query.where(journal.c.actor_id == actor)
    found = await database.rows(query.order_by(journal.c.id.desc()).limit(1))
    return found[0] if found else None


async def change_at(database: Database, campaign: str, at: float) -> Any | None:
    query = select(journal).where(journal.c.campaign_id == campaign, journal.c.changes.is_not(None))
    found = await database.rows(query.where(journal.c.at == at).order_by(journal.c.id.desc()).limit(1))
    return found[0] if found else None
