"""Writing a character or a Domain in the rulebook's layout.

The text is read straight back, and whatever differs goes under Details. So an export always comes back equal.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import zip_longest

from bot.rules.atomic_d6.character import Character, Severity, Wound
from bot.rules.atomic_d6.domain import Domain, Member
from bot.rules.atomic_d6.traits import Feat, Relation, Roller
from bot.rules.sheet import Item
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


def _heart(wound: Wound) -> str:
    heart = f"♡ {_safe(wound.name)}"
    return f"{heart} {TREATED}" if wound.treated else heart


def _member_heading(member: Member) -> str:
    name = _safe(member.name, last=True)
    return f"{name} ({_safe(member.role)})" if member.role else name


def _item_heading(item: Item) -> str:
    """A name with a × of its own is always given a count, so that none of it is read as one."""
    if item.count > 1 or "×" in item.name:
        return f"{_safe(item.name)} ×{item.count}"
    return _safe(item.name)


def _tracks(sheet: Character) -> list[str]:
    def boxes(left: int, most: int, box: str) -> list[str]:
        return [box.format("x" if at < most - left else " ") for at in range(most)]

    hearts = []
    for slot in Severity:
        hearts += [_heart(wound) for wound in sheet.wounds if wound.slot is slot]
        hearts += ["♡"] * sheet.free(slot)
    stamina = boxes(sheet.stamina, sheet.max_stamina, "[{}]")
    mana = boxes(sheet.mana, sheet.max_mana, "({})")
    rows = [list(row) for row in zip_longest(stamina, mana, hearts, fillvalue="")]
    return _table([[f"{sheet.stamina_name}:", "Mana:", "Wounds:"], *rows, ["---", "---", "💀"]])


def _feat(sheet: Roller, feat: Feat) -> list[str]:
    aspect = sheet.aspect(feat.aspect) if feat.aspect else None
    source = _safe(aspect.name, last=True) if aspect else ""
    if feat.malus and feat.malus_from:
        source += f" - {_safe(feat.malus_from, last=True)}"
    if feat.relation is Relation.TANGENTIAL:
        source += " (tangential)"
    return [_safe(feat.name), str(standing(sheet, feat)), source.strip()]


def _layout(sheet: Roller) -> Iterator[str]:
    yield from _underlined(f"{_safe(sheet.name)} ({sheet.bonus})", "=")
    if isinstance(sheet, Character):
        yield from _tracks(sheet)
    if sheet.feats:
        yield from _underlined("Feats")
        yield from _table([["Feat:", "Bonus:", "Relevant Aspect:"], *(_feat(sheet, feat) for feat in sheet.feats)])
    yield from _underlined(f"{_safe(sheet.concept) or book_reader.NO_CONCEPT} ({sheet.bonus})")
    if sheet.description:
        yield from (*_prose(sheet.description), "")
    yield from _entries(3, ((_safe(aspect.name), aspect.description) for aspect in sheet.aspects))
    if isinstance(sheet, Domain):
        yield from _underlined("Prominent Members")
        yield from _entries(4, ((_member_heading(member), member.description) for member in sheet.members))
    yield from _underlined("Holdings" if isinstance(sheet, Domain) else "Inventory")
    yield from (f"#### Wealth Level: {sheet.wealth}", f"#### Tech Level: {sheet.tech}", "")
    yield from _entries(4, ((_item_heading(item), item.description) for item in sheet.items))
    if isinstance(sheet, Character) and sheet.spells:
        yield from _underlined("Grimoire")
        yield from _entries(4, ((f"{_safe(s.name)} (difficulty {s.difficulty})", s.description) for s in sheet.spells))


def write(sheet: Roller) -> str:
    text = "\n".join(_layout(sheet))
    extra = list(details.write(dump(sheet), dump(book_reader.read(text).sheet)))
    parts = [text]
    if extra:
        parts += [*_underlined("Details"), *extra, ""]
    return "\n".join([*parts, MARK, ""])
