"""What the two layouts of our own share: entries with their terms in brackets, as in `Grapnel (Fine, consumable)`."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Any, TypeVar

from bot.rules import names
from bot.rules.sheet import Item, Kind
from bot.rules.values import MAX_LINE, MAX_NAME, Json
from bot.sheets.entries import Entry, counted, entries, item, items, named
from bot.sheets.outline import GUARD, Block, Shape, plain
from bot.sheets.page import Page
from bot.sheets.vocabulary import ITEMS, bare
from bot.sheets.writing import Pen, escaped

Grammar = Callable[[str], Json | None]
"""The fields that one term sets, or None if the words are no term. A tuple adds to the one before."""
E = TypeVar("E", bound=StrEnum)

KINDS = {Kind.PLAYER: "Player character", Kind.NPC: "NPC", Kind.MOUNT: "Mount", Kind.VEHICLE: "Vehicle"}

_BRACKETS = re.compile(r"(.*\S) ?\(([^()]*)\)")
_SIGNED = re.compile(r"(?<!\S)[-+−]\d")
_LONGEST_BRACKET = 78


@dataclass
class Termed:
    """An entry, parted from its terms."""

    entry: Entry
    fields: Json = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    """What stood among the terms and was none. It is in the entry's description."""

    def add(self, fields: Json) -> None:
        for key, value in fields.items():
            self.fields[key] = (*self.fields.get(key, ()), *value) if isinstance(value, tuple) else value


def member(kind: type[E], text: str) -> E | None:
    return next((each for each in kind if bare(each) == bare(text)), None)


def after(label: str, term: str, most: int = MAX_LINE) -> str:
    """The words of a term such as `when: at night`."""
    found = re.fullmatch(rf"(?i){label}: ?(.{{1,{most}}})", term)
    return found[1] if found else ""


def pieces(text: str) -> list[str]:
    return [plain(piece) for piece in re.split(r"[,;·]", text) if plain(piece)]


def termed(entry: Entry, grammar: Grammar) -> Termed:
    """Terms stand in brackets after the name, in a table's cells, or alone on the first line of the description."""
    found = Termed(Entry(entry.name, entry.opened_by, list(entry.lines), dict(entry.cells)))
    entry = found.entry
    terms = []
    brackets = _BRACKETS.fullmatch(entry.name)
    if brackets and _has_a_term(brackets[2], grammar):
        entry.name = brackets[1]
        terms += pieces(brackets[2])
    for column in [column for column in entry.cells if column != "count"]:
        terms += _cell_terms(column, entry.cells.pop(column), grammar)
    first = next((line for line in entry.lines if line), "")
    listed = pieces(first.removeprefix("- ").removesuffix("."))
    if listed and all(grammar(each) is not None for each in listed):
        entry.lines.remove(first)
        terms += listed
    for term in terms:
        if (fields := grammar(term)) is not None:
            found.add(fields)
        elif "when" in found.fields and len(longer := f"{found.fields['when']}, {term}") <= MAX_LINE:
            found.add({"when": longer})
        else:
            found.remarks.append(term)
    if found.remarks:
        entry.lines.insert(0, ", ".join(found.remarks))
    return found


def _has_a_term(text: str, grammar: Grammar) -> bool:
    return any(grammar(each) is not None for each in pieces(text))


def _cell_terms(column: str, cell: str, grammar: Grammar) -> list[str]:
    """A cell may need the word at the top of its column, as a 2 does under Level."""
    if bare(cell) == "no":
        return []
    if bare(cell) in ("yes", "x") and grammar(column) is not None:
        return [column]
    whole = [term for term in (f"{column} {cell}", f"{column}: {cell}") if grammar(term) is not None]
    return whole[:1] or pieces(cell)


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
            yield name, description, each.fields


def item_term(term: str) -> Json | None:
    """The terms of an item in any game."""
    if found := re.fullmatch(r"(?i)(?:bonus|figure):? ([-+]?[0-9]{1,3})", term):
        return {"bonus": found[1]}
    if helps := after("helps", term):
        return {"helps": (helps,)}
    if when := after("when", term):
        return {"when": when}
    return None


def carried(page: Page, grammar: Grammar, implied: Grammar) -> tuple[tuple[Item, ...], dict[str, Json]]:
    """Take the items, and the game's figures for those that have any. `implied` gives those that a name suggests."""
    found = [_carried(entry, grammar) for entry in listing(page, ITEMS)]
    kept = {names.identity(each.name): each for each in items([each.entry for each in found], page)}
    figures: dict[str, Json] = {}
    for each in found:
        key = names.identity(item(each.entry, Page(page.words)).name)
        name = kept[key].name
        own: dict[str, Any] = {k: each.fields.pop(k) for k in ("bonus", "helps", "when") if k in each.fields}
        guessed = {} if each.entry.opened_by.exact else implied(name) or {}
        if guessed and not each.fields.keys() & guessed.keys():
            each.add(guessed)
            page.notes.append(f"I took the figures of {name} from its name.")
        if each.fields and "bonus" not in own and any(map(_SIGNED.search, each.remarks)):
            own["bonus"] = "0"
            page.notes.append(f"{name} has the book's figures, so “{', '.join(each.remarks)[:60]}” adds no more.")
        kept[key] = replace(kept[key], **own)
        if each.fields:
            figures[name] = each.fields | figures.get(name, {})
    return tuple(kept.values()), figures


def _carried(entry: Entry, grammar: Grammar) -> Termed:
    """The count may follow the brackets, as in `Arrows (Fine) x20`."""
    name, count = counted(entry.name, exact=entry.opened_by.exact)
    if count > 1 and name.endswith(")") and not entry.opened_by.exact:
        entry = Entry(name, entry.opened_by, entry.lines, entry.cells | {"count": str(count)})
    return termed(entry, lambda term: item_term(term) or grammar(term))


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


def words(text: str) -> str:
    """Someone's own words, as part of one term."""
    return re.sub(r"[(),;]", r"\\\g<0>", escaped(text))


def with_terms(line: str, terms: Iterable[str]) -> str:
    """`line` is safe already."""
    inside = ", ".join(filter(None, terms))
    if not inside:
        return line
    guard = GUARD if len(inside) > _LONGEST_BRACKET and not line.startswith(GUARD) else ""
    return f"{guard}{line} ({inside})"


def item_line(pen: Pen, carried: Item, terms: Iterable[str], grammar: Grammar, *, misleads: bool) -> str:
    """One whose name `misleads` suggests figures that it does not have."""
    line = pen.item(carried)
    brackets = _BRACKETS.fullmatch(carried.name)
    if brackets and _has_a_term(brackets[2], lambda term: item_term(term) or grammar(term)):
        line = "\\)".join(line.rsplit(")", 1))
    if misleads and not line.startswith(GUARD):
        line = GUARD + line
    own = [carried.bonus and f"bonus {carried.bonus}", *(f"helps: {words(each)}" for each in carried.helps)]
    return with_terms(line, [*terms, *own, carried.when and f"when: {words(carried.when)}"])


def titled(pen: Pen, title: str, listed: Sequence[tuple[str, str]], *, always: bool = False) -> Iterator[str]:
    """Each (line, description) as a bullet. A section that is `always` there invites a player to fill it."""
    if listed or always:
        yield f"## {title}"
        yield from pen.listed(listed, "- ")


def notes(pen: Pen, description: str) -> Iterator[str]:
    if description:
        yield from ("## Notes", *pen.prose(description), "")
