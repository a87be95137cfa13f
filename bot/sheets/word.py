"""A .docx as text for the outline."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import docx
from docx.oxml.ns import qn

from bot.sheets.outline import as_row

_PARAGRAPH, _TABLE, _ROW, _CELL, _RUN = map(qn, ("w:p", "w:tbl", "w:tr", "w:tc", "w:r"))
_TEXT_BOX = qn("w:txbxContent")
_VALUE = qn("w:val")
_CHARACTERS = {qn("w:tab"): "\t", qn("w:br"): "\n", qn("w:cr"): "\n", qn("w:noBreakHyphen"): "-"}
_WINGDINGS = {"F0A8": "☐", "F06F": "☐", "F071": "☐", "F0FE": "☒", "F0FD": "☒", "F078": "☒", "F0A9": "♡"}
_UNSEEN = (qn("w:del"), qn("w:moveFrom"), "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback")


def document_text(content: bytes) -> str:
    document = docx.Document(io.BytesIO(content))
    styles = {style.style_id: (style.name or "").lower() for style in document.styles}
    reader = _Reader(styles)
    header = document.sections[0].header if len(document.sections) else None
    top = [] if header is None or header.is_linked_to_previous else reader.lines(header.part.element)
    return "\n".join([*top, *reader.lines(document.element.body)])


def _within(element: Any, *tags: str) -> Iterator[Any]:
    """The nearest descendants with these tags, through content controls, links and tracked changes."""
    for child in element:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNSEEN:
            yield from _within(child, *tags)


def _setting(element: Any, *path: str) -> str | None:
    found = element.find("/".join(map(qn, path)))
    return None if found is None else str(found.get(_VALUE, "true"))


def _run_text(run: Any) -> str:
    pieces = []
    for child in run:
        if child.tag == qn("w:t"):
            pieces.append(child.text or "")
        elif child.tag == qn("w:sym"):
            pieces.append(_WINGDINGS.get(child.get(qn("w:char"), "").upper(), ""))
        else:
            pieces.append(_CHARACTERS.get(child.tag, ""))
    return "".join(pieces)


def _is_set(run: Any, style: str) -> bool:
    return _setting(run, "w:rPr", style) in ("true", "1", "on")


def _is_bold(run: Any) -> bool:
    return _is_set(run, "w:b") or "strong" in str(_setting(run, "w:rPr", "w:rStyle")).lower()


def _text(paragraph: Any) -> str:
    pieces = []
    shown = [run for run in _within(paragraph, _RUN) if _run_text(run)]
    for bold, runs in groupby(shown, _is_bold):
        text = "".join(map(_run_text, runs))
        pieces.append(re.sub(r"[^\s*]+(?: +[^\s*]+)*", r"**\g<0>**", text) if bold else text)
    whole = "".join(pieces)
    worded = [run for run in shown if _run_text(run).strip()]
    is_struck = worded and all(_is_set(run, "w:strike") for run in worded)
    return f"~~{whole.strip()}~~" if is_struck else whole


@dataclass(frozen=True)
class _Reader:
    styles: dict[str, str]
    """Each style's name, which unlike its id is the same in every language."""

    def lines(self, container: Any) -> list[str]:
        lines = []
        for element in _within(container, _PARAGRAPH, _TABLE):
            if element.tag == _TABLE:
                lines += [*self._table(element), ""]
                continue
            lines += self._paragraph(element).split("\n")
            for box in _within(element, _TEXT_BOX):
                lines += self.lines(box)
        return lines

    def _paragraph(self, paragraph: Any) -> str:
        text = _text(paragraph)
        style = self.styles.get(_setting(paragraph, "w:pPr", "w:pStyle") or "", "")
        if not text.strip():
            return ""
        if heading := re.fullmatch(r"title|heading ([1-9])", style):
            return f"{'#' * min(int(heading[1] or 1), 6)} {text.strip()}"
        numbered = _setting(paragraph, "w:pPr", "w:numPr", "w:numId") not in (None, "0")
        if numbered or style.startswith(("list bullet", "list number")):
            level = int(_setting(paragraph, "w:pPr", "w:numPr", "w:ilvl") or 0)
            indent = "    " * min(level, 9)
            return f"{indent}- {text.strip()}".replace("\n", f"\n{indent}    ")
        return text

    def _table(self, table: Any) -> Iterator[str]:
        for row in _within(table, _ROW):
            cells = [(cell, self.lines(cell)) for cell in _within(row, _CELL)]
            if any(_holds_sections(lines) for _, lines in cells):
                for _, lines in cells:
                    yield from (*lines, "")
                continue
            texts = []
            for cell, lines in cells:
                span = min(int(_setting(cell, "w:tcPr", "w:gridSpan") or 1), 20)
                texts += ["\n".join(line.lstrip("#") for line in lines), *[""] * (span - 1)]
            yield as_row(texts)


def _holds_sections(lines: list[str]) -> bool:
    """Whether a cell is a piece of the page, in a table that only lays the page out."""
    filled = [line for line in lines if line.strip()]
    return len(filled) > 1 and (
        any(line.startswith(("#", "|")) for line in filled) or (len(filled) > 2 and filled[0].startswith("**"))
    )
