"""A running count of each campaign's dice, so that statistics read only the end of a log.

A roll does not touch it. It is brought up to date when it is read, after an import, and at each review of servers.
"""

from collections import Counter, defaultdict
from contextlib import suppress

from sqlalchemy import bindparam, func, select, update

from bot.storage.database import Conflict, Database
from bot.storage.queries import PAGE
from bot.storage.schema import campaigns, journal, tallies
from bot.storage.writes import Write

Counts = dict[tuple[int, bool], Counter[str]]
"""Each die, as "face/sides", by who rolled it and whether that was secret."""


async def counted(database: Database, campaign: str) -> Counts:
    stored = await database.rows(select(tallies).where(tallies.c.campaign_id == campaign))
    counts: Counts = defaultdict(Counter)
    for actor, secret, dice in stored[0].counts if stored else ():
        counts[actor, secret].update(dice)
    last = stored[0].last_entry if stored else 0
    # The newest entries stay out of the stored count, since two processes can commit them out of order.
    newest = select(journal.c.id).where(journal.c.campaign_id == campaign).order_by(journal.c.id.desc())
    settled = await database.rows(newest.offset(PAGE).limit(1))
    if settled and settled[0].id > last:
        if not stored:
            await _begin(database, campaign)
        await _count(database, campaign, counts, last, settled[0].id)
        last = settled[0].id
        await _store(database, campaign, counts, last, stored[0].version if stored else 0)
    await _count(database, campaign, counts, last, None)
    return counts


async def _begin(database: Database, campaign: str) -> None:
    write = Write()
    write.add(tallies, [{"campaign_id": campaign, "version": 0, "last_entry": 0, "counts": []}])
    with suppress(Conflict):
        await database.commit(write)


async def _count(database: Database, campaign: str, counts: Counts, after: int, last: int | None) -> None:
    query = select(journal.c.id, journal.c.actor_id, journal.c.secret, journal.c.dice)
    query = query.where(journal.c.campaign_id == campaign, journal.c.id > bindparam("after"))
    if last is not None:
        query = query.where(journal.c.id <= last)
    page = query.order_by(journal.c.id).limit(8 * PAGE).subquery().c
    # The database joins each person's dice, which is several times quicker than fetching the entries.
    joined = select(page.actor_id, page.secret, func.aggregate_strings(page.dice, " "), func.max(page.id))
    joined = joined.group_by(page.actor_id, page.secret)
    while groups := await database.rows(joined, {"after": after}):
        for actor, secret, dice, newest in groups:
            counts[actor, secret].update(dice.split())
            after = max(after, newest)


async def _store(database: Database, campaign: str, counts: Counts, last: int, version: int) -> None:
    """Unless someone has stored or forgotten it meanwhile."""
    unchanged = update(tallies).where(tallies.c.campaign_id == campaign, tallies.c.version == version)
    listed = [[actor, secret, dict(dice)] for (actor, secret), dice in counts.items()]
    await database.commit(Write(steps=[unchanged.values(version=version + 1, last_entry=last, counts=listed)]))


async def forget(database: Database, write: Write, campaign: str, user: int) -> None:
    """Take out the dice of someone whose entries `write` erases. If the tally moves meanwhile, it starts again."""
    stored = await database.rows(select(tallies).where(tallies.c.campaign_id == campaign))
    version = stored[0].version if stored else -1
    others = [each for each in stored[0].counts if each[0] != user] if stored else []
    its = update(tallies).where(tallies.c.campaign_id == campaign).values(version=tallies.c.version + 1)
    write.steps.append(its.where(tallies.c.version != version).values(last_entry=0, counts=[]))
    write.steps.append(its.where(tallies.c.version == version).values(counts=others))


async def catch_up(database: Database) -> None:
    """Count every log that has run far ahead of its tally."""
    uncounted = select(journal.c.id).where(
        journal.c.campaign_id == campaigns.c.id, journal.c.id > func.coalesce(tallies.c.last_entry, 0)
    )
    far_ahead = uncounted.order_by(journal.c.id).offset(4 * PAGE).limit(1).scalar_subquery()
    query = select(campaigns.c.id, far_ahead.label("ahead")).outerjoin(tallies).where(campaigns.c.realm_id.is_not(None))
    after = ""
    while page := await database.rows(query.where(campaigns.c.id > after).order_by(campaigns.c.id).limit(100)):
        for row in page:
            if row.ahead:
                await counted(database, row.id)
        after = page[-1].id
