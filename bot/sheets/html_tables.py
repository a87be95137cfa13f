"""Tables written as HTML inside Markdown, which converters do when a cell has several lines."""

import re

_TABLE_END = "</table>"
_CELL = re.compile(r"<t[dh](?: [^<>]{0,300})?>", re.IGNORECASE)
_NEW_LINE = re.compile(r"</?(?:p|li|br ?/?)>", re.IGNORECASE)
_FRAME = re.compile(r"</?(?:t[dh]|ul|ol|blockquote)(?: [^<>]{0,300})?>", re.IGNORECASE)


def as_rows(text: str) -> str:
    """The text with each such table as rows between bars. One that is never closed is left as it is."""
    before, *tables = re.split(r"(?m)^(?=<table[ >])", text)
    return before + "".join(map(_table, tables))


def _table(text: str) -> str:
    table, end, after = text.partition(_TABLE_END)
    if not end:
        return text
    rows = [_CELL.split(row)[1:] for row in table.split("</tr>")]
    return "".join(f"| {' | '.join(map(_cell, cells))} |\n" for cells in rows if cells) + after


def _cell(html: str) -> str:
    lines = (" ".join(_FRAME.sub("", line).split()) for line in _NEW_LINE.split(html))
    return "<br>".join(filter(None, lines)).replace("|", "&#124;")
