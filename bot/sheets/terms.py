"""An entry's terms in brackets, as in `Grapnel (Fine, consumable)` or `Sure Feet (+1 on Climb, Jump; when: dry)`."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TypeVar

from bot.rules import names
from bot.rules.values import MAX_LINE, Json
from bot.sheets.entries import Entry
from bot.sheets.outline import GUARD, plain
from bot.sheets.vocabulary import bare
from bot.sheets.writing import escaped

Grammar = Callable[[str], Json | None]
"""The fields that one term sets, or None if the words are no term. A tuple adds to the one before."""
E = TypeVar("E", bound=StrEnum)

SIGNED = r"[-+−–] ?[0-9]{1,9}"
_SCOPE = rf"(?: (?:on|to) (?P<helps>.{{1,{MAX_LINE}}})| (?P<when>(?:when|while|if) .{{1,{MAX_LINE - 6}}}))"
BARE_BONUS = rf"(?P<bonus>{SIGNED})"
BONUS = (
    rf"(?:bonus|figure):? (?P<bonus>[-+]?[0-9]{{1,3}}){_SCOPE}?",
    BARE_BONUS + _SCOPE,
    rf"helps:? (?P<helps>.{{1,{MAX_LINE}}})",
    rf"when: ?(?P<when>.{{1,{MAX_LINE}}})",
)
HINDERS = rf"hinders:? (?P<hinders>.{{1,{MAX_LINE}}})"

_LISTS = ("helps", "hinders")
_BRACKETS = re.compile(r"(.*\S) ?\(([^()]*)\)")
_LONGEST_BRACKET = 70


@dataclass
class Terms:
    fields: Json = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    """What stood among the terms and was none."""

    def add(self, fields: Json) -> None:
        for key, value in fields.items():
            self.fields[key] = (*self.fields.get(key, ()), *value) if isinstance(value, tuple) else value

    def read(self, text: str, grammar: Grammar) -> None:
        """After a comma, words that are no term go on with the list or the condition before them."""
        for clause in re.split("[;·]", text):
            last: Json = {}
            for piece in pieces(clause):
                if (fields := grammar(piece)) is not None:
                    last = fields
                    self.add(fields)
                elif not self._go_on(last, piece):
                    self.remarks.append(piece)

    def _go_on(self, last: Json, piece: str) -> bool:
        if "when" in last and len(longer := f"{self.fields['when']}, {piece}") <= MAX_LINE:
            self.add({"when": longer})
            return True
        lists = [key for key in _LISTS if isinstance(last.get(key), tuple)]
        if lists and names.key(piece) and len(piece) <= MAX_LINE:
            self.add({lists[0]: (piece,)})
            return True
        return False


def by_patterns(*patterns: str) -> Grammar:
    """Each named group of the first pattern that fits is a field."""
    compiled = [re.compile(pattern, re.IGNORECASE) for pattern in patterns]

    def grammar(term: str) -> Json | None:
        found = next(filter(None, (pattern.fullmatch(term) for pattern in compiled)), None)
        if found is None:
            return None
        groups = {key: words for key, words in found.groupdict().items() if words}
        if not all(names.key(groups[key]) for key in _LISTS if key in groups):
            return None
        return {key: (words,) if key in _LISTS else words for key, words in groups.items()}

    return grammar


def member(kind: type[E], text: str) -> E | None:
    return next((each for each in kind if bare(each) == bare(text)), None)


def figure(written: str) -> str:
    """A bonus with a plain sign, however it was typed."""
    return re.sub("[−–]", "-", written).replace(" ", "")


def after(label: str, term: str, most: int = MAX_LINE) -> str:
    """The words of a term such as `when: at night`."""
    found = re.fullmatch(rf"(?i){label}: ?(.{{1,{most}}})", term)
    return found[1] if found else ""


def pieces(text: str) -> list[str]:
    return [plain(piece) for piece in re.split(r"[,;·]", text) if plain(piece)]


def split(text: str, grammar: Grammar) -> tuple[str, Terms]:
    """A name, and what its last bracket holds. A bracket with no term in it is part of the name."""
    terms = Terms()
    bracket = _BRACKETS.fullmatch(text)
    if not bracket or not names.key(plain(bracket[1])) or all(grammar(each) is None for each in pieces(bracket[2])):
        return text, terms
    terms.read(bracket[2], grammar)
    return bracket[1], terms


def take(entry: Entry, grammar: Grammar) -> Terms:
    """Terms stand in brackets after the name, in a table's cells, or alone on the first line of the description.

    The remarks among them go to the description.
    """
    entry.name, terms = split(entry.name, grammar)
    for column in [column for column in entry.cells if column != "count"]:
        terms.read(_cell_terms(column, entry.cells.pop(column), grammar), grammar)
    first = next((line for line in entry.lines if line and not entry.opened_by.exact), "")
    alone = Terms()
    alone.read(first.removeprefix("- ").removesuffix("."), grammar)
    if alone.fields and not alone.remarks:
        entry.lines.remove(first)
        terms.add(alone.fields)
    if terms.remarks:
        entry.lines.insert(0, ", ".join(terms.remarks))
    return terms


def _cell_terms(column: str, cell: str, grammar: Grammar) -> str:
    """A cell may need the word at the top of its column, as a 2 does under Level."""
    if bare(cell) == "no":
        return ""
    if bare(cell) in ("yes", "x") and grammar(column) is not None:
        return column
    return next((term for term in (f"{column} {cell}", f"{column}: {cell}") if grammar(term) is not None), cell)


def words(text: str) -> str:
    """Someone's own words, as part of one term."""
    return re.sub(r"[(),;]", r"\\\g<0>", escaped(text))


def list_term(verb: str, rolls: Iterable[str]) -> str:
    listed = ", ".join(map(words, rolls))
    return listed and f"{verb} {listed}"


def bonus_terms(figure: str, helps: Sequence[str], when: str) -> list[str]:
    counts = list_term(f"{figure} on" if figure else "helps", helps) or figure
    return [counts, when and f"when: {words(when)}"]


def guarded(line: str) -> str:
    return GUARD + line.removeprefix(GUARD)


def with_terms(line: str, terms: Iterable[str], grammar: Grammar | None = None) -> str:
    """`line` is safe already. With a `grammar`, a bracket of its own that could pass for terms is escaped."""
    if grammar and split(line, grammar)[1].fields:
        line = line[:-1] + "\\)"
    listed = [term for term in terms if term]
    if not listed:
        return line
    inside = ("; " if any(re.search(r"(?<!\\),", term) for term in listed) else ", ").join(listed)
    return guarded(f"{line} ({inside})") if len(inside) > _LONGEST_BRACKET else f"{line} ({inside})"
