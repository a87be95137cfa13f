"""Writing a character or a Domain in the rulebook's layout.

The text is read straight back, and whatever differs goes under Details. So an export always comes back equal.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import zip_longest

from bot.rules.atomic_d6.character import Character, Severity
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.traits import Feat, Relation, Roller
from bot.rules.values import dump
from bot.sheets import book_reader, details
from bot.sheets.feat_table import standing
from bot.sheets.sections import FIGURE, part_called
from bot.sheets.tracks import TREATED

MARK = "<!-- Atomic D6 sheet, layout 1 ♡ -->"
"""While its heart is whole the file has not been garbled, so its text is taken exactly as it stands."""

_MARKUP = re.compile(r"[\\*_`|<>#{}~]|&(?=#)|^[-+=:?]|(?<=\s)-(?=\s)|(?<=^\d)[.)]|(?<=^\d\d)[.)]|(?<=^\d{3})[.)]")
_OPENING = re.compile(r"(?i)[•◦▪·–—]|(character )?(name|concept)\s*:")


def _safe(text: str, *, last: bool = False) -> str:
    """Escaped, so that no text reads as structure. `last` marks a name whose brackets could pass for a figure."""
    safe = _MARKUP.sub(r"\\\g<0>", text)
    if part_called(text) or FIGURE.fullmatch(text) or _OPENING.match(text):
        safe = f"&#32;{safe}"
    return safe[:-1] + "\\)" if last and safe.endswith(")") else safe


def _prose(text: str) -> list[str]:
    return [f"- {_safe(line[2:])}" if line.startswith("- ") else _safe(line) for line in text.splitlines()]


def _underlined(title: str, rule: str = "-") -> list[str]:
    return [title, rule * 40, ""]


def _table(rows: list[list[str]]) -> list[str]:
    widths = [min(max(len(cell) for cell in column), 40) for column in zip(*rows, strict=True)]
    head, *body = ("| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows)
    return [head, "|" + "|".join(":" + "-" * (width + 1) for width in widths) + "|", *body, ""]


def _entries(level: int, entries: Iterable[tuple[str, str]]) -> Iterator[str]:
    for heading, description in entries:
        yield from (f"{'#' * level} {heading}", *_prose(description), "")


def _tracks(sheet: Character) -> list[str]:
    def boxes(left: int, most: int, box: str) -> list[str]:
        return [box.format("x" if at < most - left else " ") for at in range(most)]

    hearts = []
    for slot in Severity:
        wounds = (wound for wound in sheet.wounds if wound.slot is slot)
        hearts += [f"♡ {_safe(w.name)}" + f" {TREATED}" * w.treated for w in wounds] + ["♡"] * sheet.free(slot)
    columns = boxes(sheet.stamina, sheet.max_stamina, "[{}]"), boxes(sheet.mana, sheet.max_mana, "({})"), hearts
    rows = [list(row) for row in zip_longest(*columns, fillvalue="")]
    return _table([[f"{sheet.stamina_name}:", "Mana:", "Wounds:"], *rows, ["---", "---", "💀"]])


def _feat(sheet: Roller, feat: Feat) -> list[str]:
    aspect = sheet.aspect(feat.aspect) if feat.aspect else None
    source = _safe(aspect.name, last=True) if aspect else ""
    source += f" - {_safe(feat.malus_from, last=True)}" if feat.malus and feat.malus_from else ""
    source += " (tangential)" * (feat.relation is Relation.TANGENTIAL)
    return [_safe(feat.name), str(standing(sheet, feat)), source.strip()]


def _layout(sheet: Roller) -> Iterator[str]:
    yield from _underlined(f"{_safe(sheet.name)} ({sheet.bonus})", "=")
    if isinstance(sheet, Character):
        yield from _tracks(sheet)
    if sheet.feats:
        yield from _underlined("Feats")
        yield from _table([["Feat:", "Bonus:", "Relevant Aspect:"], *(_feat(sheet, feat) for feat in sheet.feats)])
    yield from _underlined(f"{_safe(sheet.concept) or book_reader.NO_CONCEPT} ({sheet.bonus})")
    yield from (*_prose(sheet.description), "") if sheet.description else ()
    yield from _entries(3, ((_safe(aspect.name), aspect.description) for aspect in sheet.aspects))
    if isinstance(sheet, Domain):
        yield from _underlined("Prominent Members")
        yield from _entries(
            4, ((_safe(m.name, last=True) + f" ({_safe(m.role)})" * bool(m.role), m.description) for m in sheet.members)
        )
    yield from _underlined("Holdings" if isinstance(sheet, Domain) else "Inventory")
    yield from (f"#### Wealth Level: {sheet.wealth}", f"#### Tech Level: {sheet.tech}", "")
    yield from _entries(
        4, ((_safe(i.name) + f" ×{i.count}" * (i.count > 1 or "×" in i.name), i.description) for i in sheet.items)
    )
    if isinstance(sheet, Character) and sheet.spells:
        yield from _underlined("Grimoire")
        yield from _entries(4, ((f"{_safe(s.name)} (difficulty {s.difficulty})", s.description) for s in sheet.spells))


def write(sheet: Roller) -> str:
    text = "\n".join(_layout(sheet))
    extra = list(details.write(dump(sheet), dump(book_reader.read(text).sheet)))
    return "\n".join([text, *([*_underlined("Details"), *extra, ""] if extra else []), MARK, ""])
