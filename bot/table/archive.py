"""Exporting and importing a campaign without holding up other tables."""

import asyncio
import zlib
from collections.abc import AsyncIterator, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from bot.rules.campaign import MAX_SHEETS, Campaign
from bot.rules.refusal import Refusal, Way
from bot.rules.values import load, new_id
from bot.sheets import campaign_file, files
from bot.sheets.campaign_file import MAX_UNPACKED_BYTES, LogEntry
from bot.storage import portraits, queries, schema, tallies
from bot.storage.database import Database
from bot.storage.writes import Write
from bot.table import documents
from bot.table.cache import LoadedCampaign
from bot.table.pace import Pace

_MOST_PEOPLE = 5000
_SAMPLE = 2 * queries.PAGE
_WRITE_WEIGHT = 400_000
"""Of sheets in one commit, which other tables' rolls may have to wait for."""
_TOO_LARGE = "Its sheets are too large for one file. Use /character export for each, or ask the host for a backup."


@dataclass(frozen=True)
class Staged:
    """A campaign whose sheets and log are stored, but which has no server yet, so that nobody can reach it."""

    campaign: Campaign
    people: list[int]
    stored: LoadedCampaign


async def pack(database: Database, campaign: Campaign, *, log: bool, latest: int | None = None) -> tuple[bytes, str]:
    """`latest` cuts the log to so many entries. A file that could not be imported is refused."""
    pace = Pace()
    packer = files.Packer("json")
    if log and not latest:
        await _check_length(database, campaign, packer)
    for piece in campaign_file.opening(campaign, await _pictures(database, campaign)):
        packer.write(piece)
        await pace.pause()
        if _is_over(packer):
            raise Refusal(_TOO_LARGE)
    if log:
        if not latest:
            await _check_length(database, campaign, packer)
        await _pack_log(database, campaign, packer, latest)
    packer.write(campaign_file.END)
    return packer.finish("Set log to False to leave the log out.")


def _is_over(packer: files.Packer) -> bool:
    return packer.packed > files.MAX_UPLOAD_BYTES or packer.written + len(campaign_file.END) > MAX_UNPACKED_BYTES


def _as_text(rows: Sequence[Any], *, first: bool) -> str:
    return "".join(campaign_file.entry(row, first=first and not at) for at, row in enumerate(rows))


async def _pack_log(database: Database, campaign: Campaign, packer: files.Packer, latest: int | None) -> None:
    after = await queries.entry_before(database, campaign.id, latest) if latest else None
    written = 0
    async for rows in queries.all_entries(database, campaign.id, secrets=True, after=after or 0):
        await asyncio.to_thread(packer.write, _as_text(rows, first=not written))
        if _is_over(packer):
            raise _too_long(written // 2)
        written += len(rows)


async def _check_length(database: Database, campaign: Campaign, packer: files.Packer) -> None:
    """Refuse at once a log that, by the size of its latest entries, would not fit the room that is left."""
    sample = await queries.latest_entries(database, campaign.id, None, _SAMPLE, secrets=True)
    if len(sample) < _SAMPLE:
        return
    text = _as_text(sample, first=False).encode()
    packed = len(await asyncio.to_thread(zlib.compress, text, 4))
    samples = min((files.MAX_UPLOAD_BYTES - packer.packed) / packed, (MAX_UNPACKED_BYTES - packer.written) / len(text))
    room = int(samples * _SAMPLE)
    if await queries.entry_before(database, campaign.id, room):
        raise _too_long(min(room // 2, 100_000))


def _too_long(fitting: int) -> Refusal:
    ways = [Way("Sheets alone", {"log": False})]
    if latest := fitting // 1000 * 1000:
        ways.append(Way(f"With the latest {latest:,} entries", {"latest": latest}))
    return Refusal(
        "This campaign's log is too long for a file that Discord would take. I can export the sheets alone, and "
        "/log export gives the whole log in parts.",
        *ways,
    )


async def _pictures(database: Database, campaign: Campaign) -> dict[str, bytes]:
    named = dict.fromkeys(sheet.portrait for sheet in campaign.sheets.values() if sheet.portrait)
    return {key: picture for key in named if (picture := await portraits.picture(database, campaign.id, key))}


async def _pieces(content: bytes) -> AsyncIterator[tuple[str, Any]]:
    pace = Pace()
    for piece in campaign_file.pieces(content):
        yield piece
        await pace.pause()


async def stage(database: Database, content: bytes, user: int) -> Staged:
    """Check the whole file, and only then store its sheets, its portraits and its log."""
    fields: dict[str, Any] = {}
    sheets: list[Any] = []
    people: set[int] = set()
    async for name, piece in _pieces(content):
        if name == "journal":
            people.add(load(LogEntry, piece).actor_id)
        elif name != "sheets":
            fields[name] = piece
        elif len(sheets) <= MAX_SHEETS:
            # An export names its game first, so that each sheet can take its smaller form at once.
            is_known = fields.keys() >= {"format", "version", "game"}
            sheets.append(campaign_file.sheet_in(campaign_file.game_of(fields), piece) if is_known else piece)
    campaign = await asyncio.to_thread(campaign_file.assemble, new_id(), fields, sheets)
    pictures = campaign_file.pictures(campaign, fields)
    weights = await _store_sheets(database, campaign, pictures, user)
    if people:
        await _store_log(database, campaign, content)
    owners = {sheet.owner for sheet in campaign.sheets.values() if sheet.owner}
    stored = LoadedCampaign(replace(campaign, records={}), weights=weights)
    return Staged(campaign, [*owners, *(people - owners)][:_MOST_PEOPLE], stored)


async def _store_sheets(
    database: Database, campaign: Campaign, pictures: dict[str, bytes], user: int
) -> dict[str, int]:
    """Returns the weight of each."""
    pace = Pace()
    blank = Campaign(campaign.id, campaign.game)
    write = Write()
    write.add(schema.campaigns, [documents.campaign_row(campaign)])
    weights: dict[str, int] = {}
    waiting = 0
    for sheet in campaign.sheets.values():
        weights |= documents.write_changed(write, blank, blank.having(sheet))
        if picture := pictures.pop(sheet.portrait, None):
            portraits.add(write, campaign.id, sheet.portrait, picture, user=sheet.owner or user, owner=sheet.owner)
        waiting += weights[sheet.id] + 20_000
        if waiting > _WRITE_WEIGHT:
            await database.commit(write)
            write = Write()
            waiting = 0
        await pace.pause()
    await database.commit(write)
    return weights


async def _store_log(database: Database, campaign: Campaign, content: bytes) -> None:
    write = Write()
    async for name, piece in _pieces(content):
        if name == "journal":
            entry = asdict(load(LogEntry, piece))
            write.entries.append({"campaign_id": campaign.id, "changes": None, "again": None, **entry})
        if len(write.entries) >= queries.PAGE:
            await database.commit(write)
            write = Write()
    await database.commit(write)
    await tallies.counted(database, campaign.id)
