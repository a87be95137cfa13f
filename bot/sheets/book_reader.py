"""Reading a character or a Domain from the rulebook's layout."""

import re
from collections.abc import Iterator
from dataclasses import replace

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Spell
from bot.rules.atomic_d6.domain import Domain, Member
from bot.rules.atomic_d6.game import GAME
from bot.rules.atomic_d6.traits import Aspect, Roller, with_feat
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item
from bot.rules.values import MAX_LINE, Json, dump, load, paragraphs
from bot.sheets import details
from bot.sheets.feat_table import FeatTable, standing
from bot.sheets.outline import Block, outline, plain
from bot.sheets.reading import NO_ID, Reading
from bot.sheets.sections import Entry, Part, Sections, bracketed, sort, titled
from bot.sheets.tracks import Tracks

NO_CONCEPT = "No Concept yet"

_BLANK = re.compile(r"\{\{[^{}]*\}\}")
_COUNTED = re.compile(r"(.*\S) ×([1-9]\d{0,3})")


def read(text: str) -> Reading:
    blocks, chat = outline(text)
    unfilled = [block for block in blocks if _BLANK.search(block.text) and not block.source.startswith("- ")]
    if unfilled and unfilled[0] is next(block for block in blocks if block.text):
        raise Refusal("That is the blank template. Fill in the {{ parts in braces }} first, or use /character create.")
    left = {block.number for block in unfilled}
    found = sort([block for block in blocks if block.number not in left])
    notes: list[str] = []
    is_domain = bool({Part.HOLDINGS, Part.MEMBERS} & found.lists.keys()) and not found.tracks
    has_figures = is_domain or found.tracks or found.feats or titled(found.title)[1] is not None
    has_entries = found.tracks or found.feats or found.lists
    if not (has_figures and has_entries):
        raise Refusal(
            "I can't find a sheet in that: it has no tracks, Feats or Aspects. /character export shows the layout."
        )
    data = _common(found, notes, is_domain=is_domain)
    table = FeatTable(data["bonus"], data["concept"], _aspects(found, notes), notes)
    found.unplaced += [block for block in found.feats if not table.read(block)]
    data |= {"feats": tuple(table.feats.values()), "aspects": tuple(table.aspects.values())}
    sheet: Roller = (
        load(Domain, data | _domain(found, notes)) if is_domain else load(Character, data | _character(found, notes))
    )
    sheet = _detailed(sheet, found, table)
    return Reading(
        GAME,
        sheet,
        [*notes, *_unplaced([*chat, *found.unplaced, *unfilled])],
        () if found.figures.get("tech") else ("tech",),
    )


def _common(found: Sections, notes: list[str], *, is_domain: bool) -> Json:
    name, level = titled(found.title)
    concept, again = titled(found.concept or "")
    if level is None and again is None:
        notes.append("There is no Concept Bonus in brackets after the name, so I used 2.")
    elif level is not None and again not in (None, level):
        notes.append(f"The name has a bonus of {level} and the Concept {again}. I used {level}.")
    level = next(each for each in (level, again, Bonus(2)) if each is not None)
    if found.concept is None:
        notes.append("I found no Concept. Give one with /character edit.")
    wealth = Bonus.parse(found.figures.get("wealth", ""))
    if wealth is None:
        wealth = level if is_domain else Bonus(2)
        notes.append(f"I found no Wealth Level, so I used {wealth}.")
    goods = [*found.lists.get(Part.INVENTORY, []), *found.lists.get(Part.HOLDINGS, [])]
    data: Json = {
        "id": NO_ID,
        "name": plain(name),
        "concept": "" if concept == NO_CONCEPT else plain(concept),
        "description": "\n".join(found.about),
        "bonus": Bonus().shifted(level) if level.in_range and level.in_pips >= 0 else level,
        "wealth": wealth,
        "items": _items(goods, notes),
    }
    if found.figures.get("tech"):
        data["tech"] = found.figures["tech"]
    return data


def _named(entry: Entry, name: str, notes: list[str]) -> tuple[str, str]:
    """An entry's name and description. A name too long to be one is cut, and kept whole in the description."""
    name = plain(name)
    if len(name) <= MAX_LINE:
        return name, paragraphs(entry.description)
    short = name[: MAX_LINE // 2].rsplit(" ", 1)[0] + "…"
    notes.append(f"“{short}” is too long for a name, so the whole of it is in its description.")
    return short, paragraphs(f"{name}\n{entry.description}")


def _distinct(entries: list[Entry], found: Sections) -> Iterator[Entry]:
    seen = {""}
    for entry in entries:
        key = names.identity(plain(entry.name))
        if key in seen:
            found.unplaced.append(entry.opened_by)
        else:
            seen.add(key)
            yield entry


def _items(entries: list[Entry], notes: list[str]) -> tuple[Item, ...]:
    items: dict[str, Item] = {}
    for entry in entries:
        counted = _COUNTED.fullmatch(entry.name)
        name, description = _named(entry, counted[1] if counted else entry.name, notes)
        item = Item(name=name, description=description, count=int(counted[2]) if counted else 1)
        if twin := items.get(names.identity(name)):
            described = "\n".join(dict.fromkeys((twin.description, description)))
            item = replace(twin, count=twin.count + item.count, description=described)
            notes.append(f"{name} is listed again, so I counted {item.count}.")
        items[names.identity(name)] = item
    return tuple(items.values())


def _aspects(found: Sections, notes: list[str]) -> dict[str, Aspect]:
    named = (_named(entry, entry.name, notes) for entry in _distinct(found.lists.get(Part.ASPECTS, []), found))
    return {names.identity(name): Aspect(name=name, description=description) for name, description in named}


def _character(found: Sections, notes: list[str]) -> Json:
    tracks = Tracks()
    spells = []
    found.unplaced += [block for block in found.tracks if not tracks.read(block)]
    found.unplaced += [entry.opened_by for entry in found.lists.get(Part.MEMBERS, [])]
    if not tracks.boxes["stamina"]:
        notes.append("I found no Stamina boxes, so Stamina is the usual 3.")
    for entry in _distinct(found.lists.get(Part.GRIMOIRE, []), found):
        name, inner = bracketed(entry.name)
        if difficulty := re.fullmatch(r"(?:difficulty:? )?(\d{1,3})", inner, re.IGNORECASE | re.ASCII):
            name, description = _named(entry, name, notes)
            spells.append(Spell(name=name, difficulty=int(difficulty[1]), description=description))
        else:
            notes.append(f"The spell “{plain(entry.name)[:MAX_LINE]}” has no difficulty in brackets, so I left it out.")
    return tracks.fields() | {"spells": tuple(spells)}


def _domain(found: Sections, notes: list[str]) -> Json:
    members: list[Member] = []
    found.unplaced += [entry.opened_by for entry in found.lists.get(Part.GRIMOIRE, [])]
    for entry in _distinct(found.lists.get(Part.MEMBERS, []), found):
        name, role = bracketed(entry.name)
        name, description = _named(entry, name or entry.name, notes)
        members.append(Member(name=names.unused(name, members), role=plain(role), description=description))
    return {"members": tuple(members)}


def _detailed(sheet: Roller, found: Sections, table: FeatTable) -> Roller:
    """Apply the Details. Where someone has since changed a Feat's number, the number wins."""
    if not found.details:
        return sheet
    data = dump(sheet)
    found.unplaced += [block for block in found.details if not details.apply(data, block.source)]
    sheet = load(type(sheet), data)
    for feat in sheet.feats:
        number = table.numbers.get(names.identity(feat.name))
        if number is not None and standing(sheet, feat).in_pips != number.in_pips:
            sheet = with_feat(sheet, replace(feat, bonus=feat.bonus + number + -standing(sheet, feat)))
            table.notes.append(f"{feat.name} {number} differs from its Details, so a fixed bonus makes it {number}.")
    return sheet


def _unplaced(blocks: list[Block]) -> list[str]:
    ordered = sorted((block for block in blocks if re.search(r"\w", block.source)), key=lambda block: block.number)
    return [f"I could not place line {block.number}: “{block.source[:MAX_LINE]}”" for block in ordered]
