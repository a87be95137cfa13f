"""The rows that hold a campaign's sheets and records."""

import time

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.rules.values import dump
from bot.sheets.campaign_file import MAX_VALUES, values_in
from bot.storage import schema
from bot.storage.writes import Row, Write
from bot.table.cache import WEIGHT_OF_A_BYTE, LoadedCampaign, weigh

MAX_CAMPAIGN_BYTES = 50 << 20
MAX_PLAYER_BYTES = 25 << 20
_SLIGHT = 20_000
"""Growth under this weight is play, and is never refused."""


def campaign_row(campaign: Campaign) -> Row:
    """A campaign's row before it has a server."""
    naming = {"name": campaign.name, "name_key": names.identity(campaign.name)}
    return {"id": campaign.id, "game": campaign.game, "created_at": time.time(), **naming}


def write_changed(write: Write, before: Campaign, after: Campaign) -> dict[str, int]:
    """Write the documents that differ. Returns the new weight of each, which is 0 for one that is gone."""
    sheets: dict[str, Row | None] = dict.fromkeys(before.sheets.keys() - after.sheets.keys())
    for key, sheet in after.sheets.items():
        if sheet is not before.sheets.get(key) and sheet != before.sheets.get(key):
            sheets[key] = _sheet_row(sheet)
    records: dict[str, Row | None] = {
        key: _document_row(record) for key, record in after.records.items() if record != before.records.get(key)
    }
    write.set_rows(schema.sheets, after.id, "id", sheets)
    write.set_rows(schema.records, after.id, "key", records)
    return {key: weigh(row["data"]) if row else 0 for key, row in (sheets | records).items()}


def check_growth(before: LoadedCampaign, after: Campaign, weights: dict[str, int], user: int) -> None:
    """Refuse a sheet that would take its campaign, or its player's share, past what can be held in memory."""
    for key, weight in weights.items():
        if key in after.sheets and weight > max(before.weights.get(key, 0), WEIGHT_OF_A_BYTE * MAX_VALUES):
            _check_values(after.sheets[key])
    if all(weight - before.weights.get(key, 0) < _SLIGHT for key, weight in weights.items()):
        return
    whole = before.weights | weights
    own = sum(whole.get(key, 0) for key, sheet in after.sheets.items() if after.player_of(sheet) == user)
    if sum(whole.values()) > WEIGHT_OF_A_BYTE * MAX_CAMPAIGN_BYTES:
        full = f"A campaign's sheets can come to {MAX_CAMPAIGN_BYTES >> 20} MB of text"
    elif own > WEIGHT_OF_A_BYTE * MAX_PLAYER_BYTES and user not in after.gms:
        full = f"One player's sheets can come to {MAX_PLAYER_BYTES >> 20} MB of text"
    else:
        return
    raise Refusal(f"{full}, and this would be more. Make room with /character delete.")


def _check_values(sheet: Sheet) -> None:
    """Or else its campaign's export would be refused on import."""
    if values_in({"shelf": sheet.shelf, "sheet": dump(sheet)}) > MAX_VALUES:
        raise Refusal(
            f"That would give {sheet.name} over {MAX_VALUES:,} values, which is the limit. Shorten its lists."
        )


def _document_row(document: object) -> Row:
    return {"format": schema.DOCUMENT_FORMAT, "data": dump(document)}


def _sheet_row(sheet: Sheet) -> Row:
    kind = sheet.kind.value if sheet.shelf == Sheet.shelf else sheet.shelf
    columns = {"shelf": sheet.shelf, "kind": kind, "owner_id": sheet.owner, "name_key": names.identity(sheet.name)}
    return columns | _document_row(sheet)
