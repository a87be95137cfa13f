"""An .xlsx, or values with separators between them, as rows for the outline."""

import csv
import datetime as dt
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any

from bot.rules.refusal import Refusal
from bot.sheets.outline import MAX_LINES, as_row
from bot.sheets.tables import MAX_COLUMNS

MAX_CELLS = 200_000
MAX_CHARACTERS = 1 << 20

_SEPARATORS = ",;\t"
_TOO_LARGE = (
    f"That spreadsheet is too large for a sheet: I read up to {MAX_LINES:,} rows, {MAX_COLUMNS} columns and "
    f"{MAX_CELLS:,} cells. Copy the character alone into a new one."
)
_TICKS = {"TRUE": "[x]", "FALSE": "[ ]"}
_UNNAMED_TAB = re.compile(r"\D{1,12}\d{1,3}")


def workbook_text(content: bytes) -> str:
    import openpyxl

    workbook = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    tabs = [tab for tab in workbook.worksheets if tab.sheet_state == "visible"]
    lines: list[str] = []
    cells = characters = 0
    for at, tab in enumerate(tabs):
        if at and not _UNNAMED_TAB.fullmatch(tab.title):
            lines += ["", f"## {tab.title}"]
        for row in _rows(tab):
            cells += len(row)
            characters += sum(map(len, row))
            if cells > MAX_CELLS or characters > MAX_CHARACTERS or len(row) > MAX_COLUMNS:
                raise Refusal(_TOO_LARGE)
            lines.append(as_row(row))
        lines.append("")
    return "\n".join(lines)


def _rows(tab: Any) -> Iterator[list[str]]:
    """Without the empty cells and rows at the end, of which a formatted tab has any number."""
    # The size that a tab states for itself is often wrong.
    tab.reset_dimensions()
    blank = 0
    for number, values in enumerate(tab.iter_rows(values_only=True, max_col=MAX_COLUMNS + 1)):
        row = [_shown(value) for value in values] if any(value is not None for value in values) else []
        while row and not row[-1]:
            row.pop()
        if number >= MAX_LINES and (row or blank > MAX_LINES):
            if row:
                raise Refusal(_TOO_LARGE)
            return
        if row:
            yield from [[]] * blank
            yield row
        blank = 0 if row else blank + 1


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return _TICKS[str(value).upper()]
    if isinstance(value, dt.date):
        return value.isoformat()[:10]
    if isinstance(value, float):
        return f"{value:.10g}"
    return "" if value is None else str(value).strip()


def separated(text: str) -> str:
    """The text as rows, if it is CSV with any usual separator. Other text is left as it is."""
    stated = re.match(r'"?sep=([,;\t|])"?\n', text)
    body = text[stated.end() :] if stated else text
    separator = stated[1] if stated else max(_SEPARATORS, key=lambda each: _fit(body, each))
    if not stated and not _fit(body, separator):
        return text
    rows = _records(body, separator, MAX_LINES + 1)
    return "\n".join(as_row(_TICKS.get(cell, cell) for cell in row) for row in rows) or text


def _records(text: str, separator: str, most: int) -> list[list[str]]:
    try:
        return list(
            islice(csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != "\t"), most)
        )
    except csv.Error:
        return []


def _fit(text: str, separator: str) -> float:
    """The share of the first records that look like a table's, or 0 if it is too small."""
    records = [row for row in _records(text, separator, 200) if row]
    if len(records) < 3 or sum(row[0].lstrip().startswith(("|", "#")) for row in records) > len(records) / 5:
        return 0
    width, times = Counter(map(len, records)).most_common(1)[0]
    if width > 1 and times >= 0.9 * len(records):
        return times / len(records) + 1
    # Prose has a space after its commas, and a figure may have one between its digits.
    tight = re.compile(rf"\D{separator}(?! )|\d{separator}(?![ \d])")
    share = sum(len(row) > 1 for row in records) / len(records)
    lines = text[:20_000].split("\n")
    is_tight = sum(bool(tight.search(line)) for line in lines) >= 0.4 * sum(map(bool, lines))
    return share if separator != "\t" and is_tight and share >= 0.4 else 0
