"""The pictures that sheets name."""

import time
from collections.abc import Collection

from sqlalchemy import delete, or_, select

from bot.storage.database import Database
from bot.storage.schema import portraits
from bot.storage.writes import Write

SPARES = 25
"""How many that no sheet uses are kept in a campaign, for `/undo` to bring back."""


async def picture(database: Database, campaign: str, portrait: str) -> bytes | None:
    query = select(portraits.c.picture).where(portraits.c.campaign_id == campaign, portraits.c.id == portrait)
    rows = await database.rows(query)
    return rows[0].picture if rows else None


def add(write: Write, campaign: str, portrait: str, content: bytes, *, user: int, owner: int | None) -> None:
    """`user` brought it, and `owner` plays the character. It goes when either erases their data."""
    whose = {"user_id": user, "owner_id": owner}
    row = {"campaign_id": campaign, "id": portrait, "created_at": time.time(), "picture": content}
    write.add(portraits, [row | whose])


def prune(write: Write, campaign: str, used: Collection[str]) -> None:
    unused = (portraits.c.campaign_id == campaign) & portraits.c.id.not_in(used)
    spares = select(portraits.c.id).where(unused).order_by(portraits.c.created_at.desc()).limit(SPARES)
    write.steps.append(delete(portraits).where(unused, portraits.c.id.not_in(spares)))


def forget(write: Write, campaign: str, user: int, on_their_sheets: Collection[str]) -> None:
    theirs = or_(portraits.c.user_id == user, portraits.c.owner_id == user, portraits.c.id.in_(on_their_sheets))
    write.steps.append(delete(portraits).where(portraits.c.campaign_id == campaign, theirs))
