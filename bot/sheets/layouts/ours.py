"""What the layouts of Simple D6 and Axiom share: labelled lines, then titled lists of entries with their terms."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from bot.rules import names
from bot.rules.sheet import Item, Kind
from bot.rules.values import MAX_NAME, Json
from bot.sheets import stored_order, terms
from bot.sheets.entries import Entry, counted, entries, item, items, named
from bot.sheets.outline import Block, Shape, plain
from bot.sheets.page import Page
from bot.sheets.terms import Grammar, Terms
from bot.sheets.vocabulary import ITEMS, bare
from bot.sheets.writing import Pen

KINDS = {Kind.PLAYER: "Player character", Kind.NPC: "NPC", Kind.MOUNT: "Mount", Kind.VEHICLE: "Vehicle"}

_SIGNED = re.compile(r"(?<!\S)[-+−]\d")
_BONUS = terms.by_patterns(*terms.BONUS)


@dataclass
class Termed:
    """An entry, parted from its terms."""

    entry: Entry
    terms: Terms


def termed(entry: Entry, grammar: Grammar) -> Termed:
    entry = Entry(entry.name, entry.opened_by, list(entry.lines), dict(entry.cells))
    return Termed(entry, terms.take(entry, grammar))


def listing(page: Page, section: str) -> list[Entry]:
    page.sections[section] = own_lines(page, section)
    return entries(page, section)


def own_lines(page: Page, section: str) -> list[Block]:
    """Take a section's lines. A list on its title's line ends there, so `Player: Ana` below it is reported."""
    kept: list[Block] = []
    inline: Block | None = None
    for block in page.lines(section):
        if block.shape is Shape.RULE:
            inline = None
        elif block.shape is Shape.TEXT and _follows_its_title(block, page, section):
            inline = block
        elif inline and block.text and _is_astray(block, kept[-1]):
            page.unplaced.append(block)
            continue
        kept.append(block)
    return kept


def _follows_its_title(block: Block, page: Page, section: str) -> bool:
    title = re.split(r"[:|]", block.source)[0]
    return page.words.section(title) == section and not block.exact and not block.depth


def _is_astray(block: Block, above: Block) -> bool:
    if block.depth or block.shape is Shape.BULLET:
        return False
    return block.shape is Shape.ROW or ":" in block.words or not above.text


def short_entries(page: Page, found: Iterable[Termed], taken: set[str]) -> Iterator[tuple[str, str, Json]]:
    """The name, description and fields of each. One whose name is `taken` is reported."""
    for each in found:
        name, description = named(each.entry, page)
        name = page.cut(name, MAX_NAME, "name of an entry")
        if names.identity(name) in taken or not names.key(name):
            page.notes.append(f"{name} is on the sheet twice, so I left out line {each.entry.opened_by.number}'s.")
        else:
            taken.add(names.identity(name))
            yield name, description, each.terms.fields


def _for_items(grammar: Grammar) -> Grammar:
    """A bare figure is no term here, since it is more often the book's damage than a bonus."""
    return lambda term: _BONUS(term) or grammar(term)


def carried(page: Page, grammar: Grammar, implied: Grammar) -> tuple[tuple[Item, ...], dict[str, Json]]:
    """Take the items, and the game's figures for those that have any. `implied` gives those that a name suggests."""
    found = [_carried(entry, grammar) for entry in listing(page, ITEMS)]
    kept = {names.identity(each.name): each for each in items([each.entry for each in found], page)}
    figures: dict[str, Json] = {}
    for entry, stated in ((each.entry, each.terms) for each in found):
        key = names.identity(item(entry, Page(page.words)).name)
        name = kept[key].name
        own: dict[str, Any] = {k: stated.fields.pop(k) for k in ("bonus", "helps", "when") if k in stated.fields}
        if "bonus" in own:
            own["bonus"] = terms.figure(own["bonus"])
        guessed = {} if entry.opened_by.exact else implied(name) or {}
        if guessed and not stated.fields.keys() & guessed.keys():
            stated.add(guessed)
            page.notes.append(f"I took the figures of {name} from its name.")
        if stated.fields and "bonus" not in own and any(map(_SIGNED.search, stated.remarks)):
            own["bonus"] = "0"
            page.notes.append(f"{name} has the book's figures, so “{', '.join(stated.remarks)[:60]}” adds no more.")
        kept[key] = replace(kept[key], **own)
        if stated.fields:
            figures[name] = stated.fields | figures.get(name, {})
    return tuple(kept.values()), figures


def _carried(entry: Entry, grammar: Grammar) -> Termed:
    """The count may follow the brackets, as in `Arrows (Fine) x20`."""
    name, count = counted(entry.name, exact=entry.opened_by.exact)
    if count > 1 and name.endswith(")") and not entry.opened_by.exact:
        entry = Entry(name, entry.opened_by, entry.lines, entry.cells | {"count": str(count)})
    return termed(entry, _for_items(grammar))


def kind_of(page: Page, allowed: Iterable[Kind]) -> Kind:
    block = page.value("kind")
    said = bare(plain(block.text)) if block else "player"
    kind = next((kind for kind in allowed if said in (kind.value, bare(KINDS[kind]))), None)
    if block and kind is None and said != "pc":
        page.unplaced.append(block)
    return kind or Kind.PLAYER


def note_guesses(page: Page, guesses: Sequence[str]) -> None:
    if guesses:
        page.notes.append(f"I filled in what a new character has: {', '.join(guesses)}.")


def labelled_lines(pairs: Mapping[str, object]) -> Iterator[str]:
    """A paragraph of those that have a value. Two spaces end a line in Markdown."""
    lines = [f"{label}: {value}" for label, value in pairs.items() if value not in ("", None)]
    if lines:
        yield from ("  \n".join(lines), "")


def item_line(pen: Pen, carried: Item, its_terms: Iterable[str], grammar: Grammar, *, misleads: bool) -> str:
    """One whose name `misleads` suggests figures that it does not have."""
    line = pen.item(carried)
    if terms.split(carried.name, _for_items(grammar))[1].fields:
        line = "\\)".join(line.rsplit(")", 1))
    own = terms.bonus_terms(carried.bonus and f"bonus {carried.bonus}", carried.helps, carried.when)
    return terms.with_terms(terms.guarded(line) if misleads else line, [*its_terms, *own])


def titled(pen: Pen, title: str, listed: Sequence[tuple[str, str]], *, always: bool = False) -> Iterator[str]:
    """Each (line, description) as a bullet. A section that is `always` there invites a player to fill it."""
    if listed or always:
        yield f"## {title}"
        yield from pen.listed(listed, "- ")


def notes(pen: Pen, description: str) -> Iterator[str]:
    if description:
        yield from ("## Notes", *pen.prose(description), "")


def orders(traits: Sequence[Any], kinds: Iterable[object], gear: Sequence[Any], held: Sequence[Item]) -> Iterator[str]:
    """Traits are written kind by kind, and gear with its items. These comments keep the order they had."""
    by_kind = [trait for kind in kinds for trait in traits if trait.kind is kind]
    yield from stored_order.comment("traits", traits, by_kind)
    with_figures = [each for each in held if names.same(each.name, gear)]
    yield from stored_order.comment("gear", gear, with_figures)
