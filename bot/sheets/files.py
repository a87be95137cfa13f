"""The one way in for a sheet's bytes, and the way out for any file."""

import gzip
import io
import re
import unicodedata
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from bot.rules.game import Game
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.rules.values import explain
from bot.sheets import decode, json_sheet, office, spreadsheet
from bot.sheets.layout import Outline, layout_for, likeliest
from bot.sheets.outline import EXPORTED
from bot.sheets.reading import NO_ID, Reading

MAX_SHEET_BYTES = 1 << 20
"""Of text that the bot did not export."""
MAX_UPLOAD_BYTES = 10_000_000
"""Just under what Discord lets anyone attach."""

_JSON = re.compile(r'\s*(?:```\w*\s*)?(\{\s*["}]|\[\s*[\[{"\d\]](?![^\W\d_]+[^"]))')


def read_sheet(content: bytes, game: Game[Any] | None = None) -> Reading:
    """`game` is the one that is expected. The reading says which it turned out to be."""
    if len(content) > MAX_UPLOAD_BYTES:
        raise Refusal(f"That file is too large for a sheet: the limit is {MAX_UPLOAD_BYTES // 10**6} MB.")
    text, notes = (office.text_of(content), []) if office.is_office(content) else decode.decode(content)
    try:
        if (found := _JSON.match(text)) and not EXPORTED.fullmatch(text.rstrip().rpartition("\n")[2]):
            reading = json_sheet.read(text[found.start(1) :].rstrip().removesuffix("```"))
        else:
            reading = _read_text(text, game, from_office=office.is_office(content))
    except ValidationError as error:
        raise Refusal(f"{explain(error)} Mend that on the sheet, and import it again.") from None
    return replace(reading, notes=notes + reading.notes)


def _read_text(text: str, game: Game[Any] | None, *, from_office: bool) -> Reading:
    mark = EXPORTED.search(text)
    notes: list[str] = []
    if len(text) > MAX_SHEET_BYTES and not mark:
        raise Refusal(f"That file is too large for a sheet: the limit is {MAX_SHEET_BYTES >> 10:,} KB of text.")
    if not (mark and "♡" in mark[0]):
        text, notes = decode.ungarble(text)
    found = Outline.of(text if mark or from_office else spreadsheet.separated(text))
    reading = likeliest(found, game).read(found)
    return replace(reading, notes=notes + reading.notes)


def has_layout(sheet: Sheet) -> bool:
    return layout_for(sheet) is not None


def write_sheet(game: Game[Any], sheet: Sheet, *, as_json: bool, picture: bytes | None = None) -> bytes:
    layout = None if as_json else layout_for(sheet)
    if layout is None:
        return json_sheet.write(game, sheet, picture).encode()
    return layout.write(json_sheet.with_id(replace(sheet, portrait=""), NO_ID)).encode()


def file_name(name: str, extension: str) -> str:
    """The name's letters and digits, in whatever script it is written."""
    kept = "".join(each if unicodedata.category(each)[0] in "LMN" else " " for each in name.lower())
    return f"{'-'.join(kept.split()) or 'export'}.{extension}"


class Packer:
    """Collects a file piece by piece. One too large for Discord comes out compressed."""

    def __init__(self, extension: str) -> None:
        self._extension = extension
        self._plain: io.BytesIO | None = io.BytesIO()
        self._packed = io.BytesIO()
        self._gzip = gzip.GzipFile(fileobj=self._packed, mode="wb", compresslevel=4)

    def write(self, text: str) -> None:
        content = text.encode()
        self._gzip.write(content)
        if self._plain:
            self._plain.write(content)
            if self._plain.tell() > MAX_UPLOAD_BYTES:
                self._plain = None

    @property
    def written(self) -> int:
        return self._gzip.tell()

    @property
    def packed(self) -> int:
        """The compressed bytes so far, less the little that is not yet flushed."""
        return self._packed.tell()

    def finish(self, advice: str) -> tuple[bytes, str]:
        """The content and its extension."""
        self._gzip.close()
        if self._plain:
            return self._plain.getvalue(), self._extension
        if self._packed.tell() > MAX_UPLOAD_BYTES:
            raise Refusal(f"That file would be too large for Discord, even compressed. {advice}")
        return self._packed.getvalue(), f"{self._extension}.gz"
