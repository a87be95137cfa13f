"""A whole campaign as versioned JSON. Both ways go a piece at a time, since a log can be very long."""

import gzip
import io
import json
import zlib
from collections.abc import Iterator, Mapping
from itertools import chain, takewhile
from typing import IO, Annotated, Any

from pydantic import BeforeValidator, Field, model_validator

from bot.rules import upkeep
from bot.rules.campaign import MAX_SHEETS, Campaign
from bot.rules.game import Game, game_called
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind, Sheet
from bot.rules.values import Line, UserId, dump, load, printable, value
from bot.sheets import decode, portrait
from bot.sheets.json_sheet import CAMPAIGN_FORMAT, MAX_DEPTH, TOO_DEEP, VERSION, check_header

MAX_UNPACKED_BYTES = 200 << 20
MAX_VALUES = 500_000
"""In any one sheet, and in all that is neither a sheet nor the log."""
END = "\n]}\n"
_DAMAGED = "That campaign file is damaged: its records or sheets are not as an export writes them."

_Prose = Annotated[str, Field(max_length=1 << 20), BeforeValidator(lambda t: printable(t) if isinstance(t, str) else t)]


@value
class LogEntry:
    at: Annotated[float, Field(ge=0, le=10**11)]
    actor_id: UserId
    actor_name: Line
    by_gm: bool = False
    secret: bool = True
    text: _Prose
    aside: _Prose = ""
    dice: Annotated[str, Field(max_length=1 << 20, pattern=r"^([1-9][0-9]{0,3}/[1-9][0-9]{0,3} ?)*$")] = ""
    undone: bool = False

    @model_validator(mode="after")
    def _dice_stand_apart(self) -> "LogEntry":
        if self.dice.count("/") != len(self.dice.split()):
            raise ValueError("dice are written as face/sides, with spaces between")
        return self


def opening(campaign: Campaign, pictures: Mapping[str, bytes] | None = None) -> Iterator[str]:
    """Everything up to the log's first entry. `pictures` are the portraits, by id."""
    head = {"format": CAMPAIGN_FORMAT, "version": VERSION, "game": campaign.game}
    yield _json(head)[:-1] + ',\n"records": ' + _json({key: dump(r) for key, r in campaign.records.items()})
    if pictures:
        yield ',\n"portraits": {'
        for at, (key, picture) in enumerate(pictures.items()):
            yield f"{', ' if at else ''}{_json(key)}: {_json(portrait.as_text(picture))}"
        yield "}"
    yield ',\n"sheets": ['
    for at, sheet in enumerate(campaign.sheets.values()):
        yield _list_line({"shelf": sheet.shelf, "sheet": dump(sheet)}, first=at == 0)
    yield '\n],\n"journal": ['


def entry(row: Any, *, first: bool) -> str:
    fields = {name: getattr(row, name) for name in LogEntry.__dataclass_fields__} | {"actor_id": str(row.actor_id)}
    return _list_line(fields, first=first)


def _list_line(data: Any, *, first: bool) -> str:
    separator = "\n" if first else ",\n"
    return separator + _json(data)


def _json(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False)


def _stream(content: bytes) -> IO[bytes] | gzip.GzipFile:
    if content.startswith(b"\x1f\x8b"):
        if int.from_bytes(content[-4:], "little") > MAX_UNPACKED_BYTES:
            raise Refusal(f"That file unpacks to over {MAX_UNPACKED_BYTES >> 20} MB, which is the limit.")
        return _Bounded(fileobj=io.BytesIO(content))
    return io.BytesIO(content if content.startswith(b'{"') else decode.decode(content)[0].encode())


class _Bounded(gzip.GzipFile):
    def read(self, size: int | None = -1) -> bytes:
        if self.tell() > MAX_UNPACKED_BYTES:
            raise Refusal(f"That file unpacks to over {MAX_UNPACKED_BYTES >> 20} MB, which is the limit.")
        return super().read(size or 0)

    def readinto(self, buffer: Any) -> int:
        chunk = self.read(len(buffer))
        buffer[: len(chunk)] = chunk
        return len(chunk)


def pieces(content: bytes) -> Iterator[tuple[str, Any]]:
    """Each top-level field as (name, value). The sheets and the journal come one entry at a time."""
    import ijson

    events = ijson.basic_parse(_stream(content), use_float=True)
    room = MAX_VALUES
    try:
        if next(events)[0] != "start_map":
            return
        for _, name in takewhile(lambda event: event[0] == "map_key", events):
            first = next(events)
            listed = name in ("sheets", "journal") and first[0] == "start_array"
            starts = takewhile(lambda event: event[0] != "end_array", events) if listed else [first]
            for start in starts:
                built, used = _build(ijson.ObjectBuilder(), chain([start], events), MAX_VALUES if listed else room)
                if not listed:
                    room -= used
                yield name, built
    except (ijson.JSONError, ValueError, OSError, EOFError, zlib.error):
        raise Refusal("That file is damaged, or is not a campaign. Use one made by /campaign export.") from None


def _build(builder: Any, events: Iterator[tuple[str, Any]], room: int) -> tuple[Any, int]:
    """The value that `events` begins with, and how many events it took."""
    depth = used = 0
    for used, (event, given) in enumerate(events, 1):
        if event.startswith("start"):
            depth += 1
        elif event.startswith("end"):
            depth -= 1
        if depth > MAX_DEPTH or used > room:
            raise Refusal(TOO_DEEP if depth > MAX_DEPTH else "That file holds more than a campaign can.")
        builder.event(event, given)
        if not depth:
            break
    return builder.value, used


def values_in(data: object) -> int:
    """As `MAX_VALUES` counts them: each name and value, and both ends of each object and list."""
    if isinstance(data, dict):
        return 2 + len(data) + sum(map(values_in, data.values()))
    if isinstance(data, list):
        return 2 + sum(map(values_in, data))
    return 1


def game_of(fields: dict[str, Any]) -> Game[Any]:
    check_header(fields.get("format"), fields.get("version"), CAMPAIGN_FORMAT)
    return game_called(fields.get("game"))


def sheet_in(game: Game[Any], document: Any) -> Sheet:
    if not isinstance(document, dict) or str(document.get("shelf")) not in game.shelves:
        raise Refusal(_DAMAGED)
    return load(game.shelves[document["shelf"]], document.get("sheet"))


def assemble(key: str, fields: dict[str, Any], documents: list[Any]) -> Campaign:
    """A campaign under a new id. Nothing in a file can name another campaign. A document may be a `Sheet` already."""
    game = game_of(fields)
    records = fields.get("records")
    sound = isinstance(records, dict) and "charter" in records and records.keys() <= game.records.keys()
    if not sound:
        raise Refusal(_DAMAGED)
    sheets = [each if isinstance(each, Sheet) else sheet_in(game, each) for each in documents[: MAX_SHEETS + 1]]
    if len({sheet.id for sheet in sheets}) < len(sheets) or any(s.kind is Kind.PLAYER and not s.owner for s in sheets):
        raise Refusal("That campaign file is damaged: two sheets share an id, or a player character has no player.")
    campaign = Campaign(key, game.key).having(
        *sheets, *(load(game.records[k], d) for k, d in fields["records"].items())
    )
    upkeep.check_roster(campaign)
    upkeep.check_house_rules(campaign)
    return upkeep.settle(campaign)


def pictures(campaign: Campaign, fields: dict[str, Any]) -> dict[str, bytes]:
    """The portraits that the campaign's sheets name, by id."""
    given = fields.get("portraits", {})
    if not isinstance(given, dict):
        raise Refusal("That campaign file is damaged: its portraits are not as an export writes them.")
    named = {sheet.portrait for sheet in campaign.sheets.values()}
    return {key: portrait.from_text(text) for key, text in given.items() if key in named}
