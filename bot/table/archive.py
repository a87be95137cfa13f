"""Exporting and importing a campaign without holding up other tables."""

import asyncio
import time
from collections.abc import AsyncIterator
from dataclasses import asdict, dataclass
from typing import Any

from bot.rules.campaign import Campaign
from bot.rules.values import load, new_id
from bot.sheets import campaign_file, files
from bot.sheets.campaign_file import LogEntry
from bot.storage import portraits, queries, schema
from bot.storage.database import Database
from bot.storage.writes import Write
from bot.table.documents import campaign_row

_SLICE_SECONDS = 0.003
_MOST_PEOPLE = 5000


@dataclass(frozen=True)
class Staged:
    """A campaign whose log is stored, but which has no server yet, so that nobody can reach it."""

    campaign: Campaign
    people: list[int]


async def pack(database: Database, campaign: Campaign, *, log: bool) -> tuple[bytes, str]:
    packer = files.Packer("json")
    first = True
    for piece in campaign_file.opening(campaign, await _pictures(database, campaign)):
        packer.write(piece)
        await asyncio.sleep(0)
    if log:
        async for rows in queries.all_entries(database, campaign.id, secrets=True):
            packer.write("".join(campaign_file.entry(row, first=first and not at) for at, row in enumerate(rows)))
            first = False
    packer.write(campaign_file.END)
    return packer.finish("Set log to False to leave the log out.")


async def _pictures(database: Database, campaign: Campaign) -> dict[str, bytes]:
    named = dict.fromkeys(sheet.portrait for sheet in campaign.sheets.values() if sheet.portrait)
    return {key: picture for key in named if (picture := await portraits.picture(database, campaign.id, key))}


async def _pieces(content: bytes) -> AsyncIterator[tuple[str, Any]]:
    due = time.monotonic() + _SLICE_SECONDS
    for piece in campaign_file.pieces(content):
        yield piece
        if time.monotonic() > due:
            await asyncio.sleep(0)
            due = time.monotonic() + _SLICE_SECONDS


async def stage(database: Database, content: bytes, user: int) -> Staged:
    """Check the whole file, and only then store its log and its portraits."""
    fields: dict[str, Any] = {}
    documents: list[Any] = []
    people: set[int] = set()
    async for name, piece in _pieces(content):
        if name == "journal":
            people.add(load(LogEntry, piece).actor_id)
        elif name == "sheets":
            documents.append(piece)
        else:
            fields[name] = piece
    campaign = await asyncio.to_thread(campaign_file.assemble, new_id(), fields, documents)
    write = Write()
    write.add(schema.campaigns, [campaign_row(campaign)])
    players = {sheet.portrait: sheet.owner for sheet in campaign.sheets.values()}
    for key, picture in campaign_file.pictures(campaign, fields).items():
        portraits.add(write, campaign.id, key, picture, user=players[key] or user, owner=players[key])
    async for name, piece in _pieces(content):
        if name == "journal":
            write.entries.append(
                {"campaign_id": campaign.id, "changes": None, "again": None, **asdict(load(LogEntry, piece))}
            )
        if len(write.entries) >= queries.PAGE:
            await database.commit(write)
            write = Write()
    await database.commit(write)
    owners = {sheet.owner for sheet in campaign.sheets.values() if sheet.owner}
    return Staged(campaign, [*owners, *(people - owners)][:_MOST_PEOPLE])
