"""A sheet stores its entries in the order gained, and an export may list them by kind.

Where the two differ, a comment gives the stored order. Details would have to repeat the whole list, and would then
outrank any edit made by hand.
"""

import re
from collections.abc import Iterator, Sequence
from typing import TypeVar

from bot.rules import names
from bot.sheets.page import Page

T = TypeVar("T")

_COMMENT = re.compile(r"<!-- order of (\w+): ([0-9]{1,3}(?: [0-9]{1,3}){0,250}) -->")

Orders = dict[str, list[int]]


def comment(field: str, stored: Sequence[names.Named], written: Sequence[names.Named]) -> Iterator[str]:
    places = {names.identity(each.name): at for at, each in enumerate(written)}
    order = [places[key] for each in stored if (key := names.identity(each.name)) in places]
    if order != sorted(order):
        yield from (f"<!-- order of {field}: {' '.join(map(str, order))} -->", "")


def given(page: Page) -> Orders:
    comments = (_COMMENT.fullmatch(block.source) for lines in page.sections.values() for block in lines)
    return {found[1]: [int(at) for at in found[2].split()] for found in comments if found}


def restored(written: Sequence[T], order: list[int] | None) -> list[T]:
    """An order that no longer fits, after an edit, is ignored."""
    if order is None or sorted(order) != list(range(len(written))):
        return list(written)
    return [written[at] for at in order]
