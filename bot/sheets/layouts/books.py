"""What the layouts of the 2024 edition and Atomic D20 share: entries that carry a bonus, under plain titles."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from bot.rules import names
from bot.rules.notation import whole_number
from bot.rules.sheet import Item
from bot.rules.values import Json
from bot.sheets import terms
from bot.sheets.entries import Entry, counted, items
from bot.sheets.marks import MOST
from bot.sheets.outline import GUARD, Block, Shape, plain
from bot.sheets.page import Page
from bot.sheets.terms import SIGNED
from bot.sheets.vocabulary import STORY, Vocabulary
from bot.sheets.writing import Pen

BONUS = (terms.BARE_BONUS, *terms.BONUS)
_ITEM_TERMS = terms.by_patterns(*BONUS)
_LAST_FIGURE = re.compile(rf"(.*[^\s,:]),? ({SIGNED.replace(' ?', '')})")
_RANKED = re.compile(r"[|\s]*(?:[★⭐*]+ [^:]*|\*+[^:*]+|[^:*]+[★⭐*][★⭐*☆\ufe0f|\s]*)")
"""Stars on one side only, so "* * History" is no title."""


def under_titles(blocks: Iterable[Block], words: Vocabulary) -> Iterator[tuple[str, Block]]:
    """Each line with the section of the last title, before any sorting. A title that stands alone is in none."""
    section = ""
    for block in blocks:
        could_be_one = not block.exact and block.depth < 4 and (block.shape is not Shape.BULLET or not section)
        title = words.section(block.words.partition(":")[0]) or words.section(block.words)
        is_ranked = title == STORY and block.shape is not Shape.HEADING and _RANKED.fullmatch(block.text)
        if title and (could_be_one or block.words.endswith(":")) and not is_ranked:
            section = title
            yield (section if block.words.partition(":")[2].strip() else ""), block
        else:
            yield section, block


def as_an_entry(block: Block) -> Block:
    """The line behind a held tab, which keeps it from being a title or a label. `plain` takes that off."""
    return replace(block, text=chr(0xD800 + ord("\t")) + block.text)


def take_bonus(entry: Entry, stated: Json, page: Page) -> int | None:
    """That of the terms, else a figure that ends the name, else one anywhere in the entry's words."""
    written = stated.get("bonus")
    if not written and entry.cells.get("count", "").isdecimal():
        # A spreadsheet drops the sign of +1.
        written = entry.cells.pop("count")
    if not written and (last := _LAST_FIGURE.fullmatch(entry.name)) and names.key(plain(last[1])):
        entry.name, written = last.groups()
    return bonus_of(written or _written_bonus(plain(f"{entry.name} {entry.description}")), entry.name, page)


def _written_bonus(words: str) -> str:
    figure = Item(name="it", description=words[:1000]).written_bonus
    return "" if "." in figure else figure


def bonus_of(written: str, name: str, page: Page) -> int | None:
    number = whole_number(terms.figure(written)) if written else None
    if written and (number is None or abs(number) > MOST):
        page.notes.append(f"A bonus is {MOST} at most either way, so I left out the {written} of {plain(name)[:80]}.")
        return None
    return number


def item_key(entry: Entry) -> str:
    """What tells the item that an entry makes from any other."""
    return names.identity(plain(counted(entry.name, exact=entry.opened_by.exact)[0]))


def read_items(found: list[Entry], page: Page) -> tuple[Item, ...]:
    """A figure in a name, as in "Mail +2", stays there: the item reads it for itself."""
    stated: dict[str, Json] = {}
    for entry in found:
        fields = terms.take(entry, _ITEM_TERMS).fields
        stated.setdefault(item_key(entry), {}).update(fields)
    return tuple(_with_terms(item, stated.get(names.identity(item.name), {}), page) for item in items(found, page))


def _with_terms(item: Item, stated: Json, page: Page) -> Item:
    bonus = bonus_of(stated.get("bonus", ""), item.name, page)
    figure = "" if bonus is None else f"{bonus:+}"
    return replace(item, bonus=figure, helps=stated.get("helps", ()), when=stated.get("when", ""))


def stated_bonus(name: str, description: str, bonus: int, *, needed: bool = False) -> str:
    """A bonus of 0 is written only where `take_bonus` would find another, or the game would give one."""
    implied = _LAST_FIGURE.fullmatch(name) or _written_bonus(f"{name} {description}")
    return f"{bonus:+}" if bonus or implied or needed else ""


def item_line(pen: Pen, item: Item) -> tuple[str, str]:
    """With its description."""
    figure = item.bonus if re.fullmatch(SIGNED, item.bonus) else ""
    its_terms = terms.bonus_terms(figure, item.helps, item.when)
    return terms.with_terms(pen.item(item), its_terms, _ITEM_TERMS), item.description


def needs_a_bullet(line: str) -> bool:
    """Whether a bare line could pass for a description of the entry above it."""
    return line.startswith(GUARD) or line[0].islower() or len(line.split()) > 12 or line.endswith((".)", "!)", "?)"))


def leave_description(entry: Entry, what: str, page: Page) -> None:
    """For an entry that has no room for one."""
    if words := plain(entry.description):
        page.notes.append(f"{what} has no description, so I left “{words[:200]}” off {plain(entry.name)[:80]}.")
