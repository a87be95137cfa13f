"""Making plain tables of what apps leave: tables side by side, with one cell a line, or lined up with spaces."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from bot.sheets.outline import NEW_LINE, Block, Shape, with_cells
from bot.sheets.vocabulary import FIGURE_START, STORY, Vocabulary

MAX_COLUMNS = 100
_MAX_CUTS = 6
_NUMBER = re.compile(r"[-+]?[\d.,]+")
_PIECE = re.compile(r"\S+(?: \S+)*")

_Grid = list[tuple[Block, list[str]]]


def straightened(blocks: list[Block], words: Vocabulary) -> list[Block]:
    plain: list[Block] = []
    for is_row, run in groupby(_rejoined(blocks, words), lambda block: block.shape is Shape.ROW):
        rows = list(run)
        cells = [block.cells for block in rows] if is_row else []
        width = max(map(len, cells), default=0)
        if 0 < width <= MAX_COLUMNS:
            grid = [(block, each + [""] * (width - len(each))) for block, each in zip(rows, cells, strict=True)]
            plain += _cut(grid, words, _MAX_CUTS)
        else:
            plain += rows
    return plain


def _cut(grid: _Grid, words: Vocabulary, cuts: int) -> Iterator[Block]:
    """Part a spreadsheet at its empty columns and rows, until each piece is one table."""
    bands = [list(band) for filled, band in groupby(grid, lambda row: any(row[1])) if filled]
    edges = _edges_after_gaps(grid, words) if cuts else []
    if not edges and cuts and len(bands) == 1:
        edges = _edges_at_titles(bands[0][0][1], words)
    if edges:
        for left, right in zip([0, *edges], [*edges, None], strict=True):
            yield from _cut([(block, cells[left:right]) for block, cells in grid], words, cuts - 1)
    elif len(bands) > 1 and cuts:
        for band in bands:
            yield from _cut(band, words, cuts - 1)
    else:
        for band in bands:
            used = [at for at in range(len(band[0][1])) if any(cells[at] for _, cells in band)]
            is_a_list = len(used) == 1 and words.section(band[0][1][used[0]]) not in ("", STORY)
            for block, cells in band:
                if is_a_list:
                    yield from (_row(block, [line.strip()]) for line in cells[used[0]].split(NEW_LINE) if line.strip())
                else:
                    yield _row(block, [cells[at] for at in used])
            yield replace(band[-1][0], shape=Shape.BLANK, text="", source="", depth=0)


def _row(block: Block, cells: list[str]) -> Block:
    row = with_cells(block, cells)
    return replace(row, shape=Shape.TEXT, text=cells[0]) if len(cells) == 1 else row


def _edges_after_gaps(grid: _Grid, words: Vocabulary) -> list[int]:
    """An empty column parts two tables only if a known word tops the second: a merged cell leaves such a gap too."""
    tops = [next((cells[at] for _, cells in grid if cells[at]), "") for at in range(len(grid[0][1]))]
    if any(
        words.is_header(cells) and words.column(tops[-1]) and tops[-1] in cells and _one_name(cells, words)
        for _, cells in grid
    ):
        return []
    return [at for at in range(2, len(tops)) if not tops[at - 1] and any(tops[:at]) and _opens(tops[at], words)]


def _one_name(header: list[str], words: Vocabulary) -> bool:
    return sum(words.column(cell) == "name" for cell in header) < 2


def _opens(cell: str, words: Vocabulary) -> bool:
    return bool(words.section(cell) or words.field_of(cell.partition(":")[0]) or words.column(cell) == "name")


def _edges_at_titles(top: list[str], words: Vocabulary) -> list[int]:
    filled = [at for at, cell in enumerate(top) if cell]
    if len(filled) < 2 or not all(words.section(top[at]) for at in filled):
        return []
    # "Feats | Aspects | Notes" is one table, since each later title can head a column of the first.
    return filled[1:] if any(words.column(top[at]) in ("", "name") for at in filled[1:]) else []


def _rejoined(blocks: list[Block], words: Vocabulary) -> Iterator[Block]:
    at = 0
    while at < len(blocks):
        rows, end = _lined_up(blocks, at, words)
        if not rows:
            rows, end = _cell_by_cell(blocks, at, words)
        yield from rows or [blocks[at]]
        at = end if rows else at + 1


def _lined_up(blocks: list[Block], start: int, words: Vocabulary) -> tuple[list[Block], int]:
    """The table that begins here with its columns lined up by spaces, if one does, and where it ends."""
    top = blocks[start]
    if top.shape is not Shape.TEXT or "  " not in top.text:
        return [], start
    header = list(_PIECE.finditer(top.text))
    titles = [piece[0] for piece in header]
    if len(titles) > MAX_COLUMNS or not (words.is_header(titles) or all(map(words.field_of, titles))):
        return [], start
    edges = [top.depth + piece.start() for piece in header]
    rows = [with_cells(top, titles)]
    end = start + 1
    while end < len(blocks) and blocks[end].shape in (Shape.TEXT, Shape.BLANK):
        block = blocks[end]
        if block.shape is Shape.BLANK:
            if "  " not in "".join(below.text for below in blocks[end + 1 : end + 2]):
                break
        elif "  " not in block.text and block.depth <= top.depth and words.begins_something(block):
            break
        else:
            cells = _under(edges, block)
            rows.append(with_cells(block, cells))
        end += 1
    return rows, end


def _under(edges: list[int], line: Block) -> list[str]:
    """A line's pieces as cells, each in the column that begins nearest to it."""
    pieces = list(_PIECE.finditer(line.text))
    if len(pieces) == len(edges):
        return [piece[0] for piece in pieces]
    cells = [""] * len(edges)
    for piece in pieces:
        distances = [abs(edge - line.depth - piece.start()) for edge in edges]
        at = distances.index(min(distances))
        cells[at] = f"{cells[at]} {piece[0]}".strip()
    return cells


def _cell_by_cell(blocks: list[Block], start: int, words: Vocabulary) -> tuple[list[Block], int]:
    """The table that begins here with one cell a line, if one does, and where it ends."""
    header: list[str] = []
    end = start
    step = 2 if start + 1 < len(blocks) and blocks[start + 1].shape is Shape.BLANK else 1
    while end < len(blocks) and _heads_a_column(blocks[end], header, words):
        header.append(blocks[end].words)
        end += step
    if len(header) < 2 or not (words.is_header(header) or words.is_labels(header)):
        return [], start
    tabbed = blocks[end - step].depth > blocks[start].depth and blocks[end - step].shape is Shape.TEXT
    rows = [with_cells(blocks[start], header)]
    while cells := _next_cells(blocks[end : end + step * (len(header) + 1) : step], header, words, tabbed=tabbed):
        rows.append(with_cells(blocks[end], cells + [""] * (len(header) - len(cells))))
        end += step * len(cells)
    return rows, end


def _heads_a_column(block: Block, before: list[str], words: Vocabulary) -> bool:
    if block.shape not in (Shape.TEXT, Shape.HEADING) or block.source.startswith("#") or block.words in before:
        return False
    if not before:
        return bool(words.column(block.words) == "name" or words.field_of(block.words))
    if len(before) == 1 and words.column(block.words) == "name" and words.section(before[0]):
        return False
    return bool(words.column(block.words) or (words.field_of(block.words) and words.field_of(before[0])))


def _next_cells(lines: list[Block], header: list[str], words: Vocabulary, *, tabbed: bool) -> list[str]:
    """One row from the top of `lines`, or nothing if the table has ended. `tabbed` says that cells are indented."""
    cells = ["---" if line.shape is Shape.RULE else line.words for line in lines[: len(header)]]
    if tabbed:
        whole = len(cells) == len(header) and all(
            line.depth or line.shape is Shape.RULE for line in lines[: len(header)]
        )
        return cells if whole else []
    if not cells or re.search(r"\w \([-+]?[\d.,]+\)$", cells[0]):
        return []
    numeric = [_is_numeric(title, words) for title in header]
    # History is a title, unless a figure follows it.
    has_figure = numeric[1] and bool(_NUMBER.fullmatch("".join(cells[1:2])))
    for at, (line, cell) in enumerate(zip(lines, cells, strict=False)):
        ends = line.shape is not Shape.RULE and words.begins_something(line) and not (has_figure and at == 0)
        if ends or (numeric[at] and cell and not FIGURE_START.match(cell)):
            return cells[:at] if at > 1 else []
    if not (cells[0] or (numeric[0] and any(cells))) or len(cells) < 2:
        return []
    following = "".join(line.words for line in lines[len(header) :])
    if len(cells) > 2 and numeric[1] and not numeric[0] and _NUMBER.fullmatch(following):
        # An empty cell was left out, so the last line is the next row's first.
        return cells[:-1]
    return cells


def _is_numeric(title: str, words: Vocabulary) -> bool:
    key = words.field_of(title)
    return words.column(title) in ("figure", "count") or (words.is_figure(key) and key not in words.listed)
