"""What one command writes, and the statements that write it."""

from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import Executable, Table, delete, insert, null, update
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage import schema

Row = dict[str, Any]


@dataclass(slots=True)
class Write:
    """All of it lands, or none."""

    realm: int = 0
    solo: bool = False
    revision: int | None = None
    """The realm's revision as the command saw it, 0 for a new realm. None for a write that only appends."""
    steps: list[Executable | tuple[Executable, list[Row]]] = field(default_factory=list)
    entries: list[Row] = field(default_factory=list)
    """Journal rows. Those of every write in a batch share one statement."""

    def add(self, table: Table, rows: list[Row]) -> None:
        if rows:
            self.steps.append((insert(table), rows))

    def set_rows(self, table: Table, campaign: str, column: str, rows: dict[Any, Row | None]) -> None:
        """Replace a campaign's rows by key. None removes one."""
        if rows:
            self.steps.append(delete(table).where(table.c.campaign_id == campaign, table.c[column].in_(rows)))
            self.add(table, [{"campaign_id": campaign, column: key, **row} for key, row in rows.items() if row])

    def set_campaign(self, campaign: str, **columns: object) -> None:
        self.steps.append(update(schema.campaigns).where(schema.campaigns.c.id == campaign).values(columns))

    def bind(self, channel: int, campaign: str | None) -> None:
        self.steps.append(delete(schema.channels).where(schema.channels.c.id == channel))
        self.add(schema.channels, [{"id": channel, "campaign_id": campaign}] if campaign else [])

    def set_member(self, campaign: str, user: int, **columns: object) -> None:
        members = schema.members
        self.steps.append(
            update(members).where(members.c.campaign_id == campaign, members.c.user_id == user).values(columns)
        )

    def mark_undone(self, entry: int) -> None:
        self.steps.append(
            update(schema.journal).where(schema.journal.c.id == entry).values(undone=True, changes=null())
        )

    def detach(self, campaign: str) -> None:
        """Put a campaign out of reach at once. `housekeeping.purge` then removes its rows at leisure."""
        self.steps.append(delete(schema.channels).where(schema.channels.c.campaign_id == campaign))
        self.set_campaign(campaign, realm_id=None, created_at=0)


async def apply(connection: AsyncConnection, write: Write) -> bool:
    """Run a write's steps. False, with nothing done, if another process has changed its realm meanwhile."""
    realms = schema.realms
    if write.revision == 0:
        await connection.execute(insert(realms), {"id": write.realm, "solo": write.solo, "revision": 1})
    elif write.revision is not None:
        bump = update(realms).where(realms.c.id == write.realm, realms.c.revision == write.revision)
        if not (await connection.execute(bump.values(revision=write.revision + 1))).rowcount:
            return False
    for step in write.steps:
        await (connection.execute(*step) if isinstance(step, tuple) else connection.execute(step))
    return True
