"""Reading a character or a Domain from the rulebook's layout."""

import re
from dataclasses import replace

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Spell
from bot.rules.atomic_d6.domain import Domain, Member
from bot.rules.atomic_d6.game import GAME
from bot.rules.atomic_d6.traits import Aspect, Roller, with_feat
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_LINE, Json, dump, load
from bot.sheets import details
from bot.sheets.entries import Entry, distinct, items, named
from bot.sheets.feat_table import FeatTable, standing
from bot.sheets.layout import Outline, no_sheet
from bot.sheets.outline import Block, Shape, plain
from bot.sheets.page import reported
from bot.sheets.reading import NO_ID, Reading
from bot.sheets.sections import ADVICE, FIGURE, WORDS, Part, Sections, bracketed, part_called, sort, titled
from bot.sheets.tracks import Tracks

NO_CONCEPT = "No Concept yet"

_BLANK = re.compile(r"\{\{[^{}]*\}\}")
_SIGNED_AT_THE_END = re.compile(r"(?<=\w),? \+(\d\d?(?:\.\d)?)$")
_TRACKS_ROW = re.compile(r"\| (Stamina|Fuel): +\| Mana: ")


def read(text: str) -> Reading:
    return read_outline(Outline.of(text))


def read_outline(written: Outline) -> Reading:
    blocks = written.blocks
    unfilled = [block for block in blocks if _BLANK.search(block.text) and not block.source.startswith("- ")]
    if unfilled and unfilled[0] is next(block for block in blocks if block.words):
        raise Refusal("That is the blank template. Fill in the {{ parts in braces }} first, or use /character create.")
    left = {block.number for block in unfilled}
    blocks = [_of_layout_1(block) if written.version == 1 else block for block in blocks if block.number not in left]
    found = sort(replace(written, blocks=blocks).in_terms_of(WORDS))
    notes = found.page.notes
    is_domain = bool({Part.HOLDINGS, Part.MEMBERS} & found.lists.keys()) and not found.tracks
    has_figures = (
        is_domain or found.tracks or found.feats or titled(found.title)[1] is not None or "bonus" in found.figures
    )
    has_entries = found.tracks or found.feats or found.lists
    if not (has_figures and has_entries):
        raise no_sheet(GAME, ADVICE)
    data = _common(found, notes, is_domain=is_domain)
    table = FeatTable(data["bonus"], data["concept"], _aspects(found), notes)
    found.unplaced += [block for block in found.feats if not table.read(block)]
    data |= {"feats": tuple(table.feats.values()), "aspects": tuple(table.aspects.values())}
    sheet: Roller = (
        load(Domain, data | _domain(found)) if is_domain else load(Character, data | _character(found, notes))
    )
    sheet = _detailed(sheet, found, table)
    return Reading(
        GAME,
        sheet,
        [*notes, *reported([*written.chat, *found.page.left(), *unfilled])],
        () if found.figures.get("tech") else ("tech",),
    )


def _of_layout_1(block: Block) -> Block:
    """Exports of layout 1 guard only these titles and figures. All else in them is words, whatever it looks like."""
    is_structure = part_called(block.text) or FIGURE.fullmatch(block.words) or _TRACKS_ROW.match(block.text)
    is_title = block.shape is Shape.HEADING and block.depth == 1
    return block if (is_structure and not is_title) or block.shape is Shape.BLANK else replace(block, exact=True)


def _common(found: Sections, notes: list[str], *, is_domain: bool) -> Json:
    name, level = titled(found.title)
    concept, again = titled(_SIGNED_AT_THE_END.sub(r" (\1)", found.concept or ""))
    if level is None:
        level = Bonus.parse(found.figures.get("bonus", ""))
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
        "description": found.page.story(*found.about),
        "bonus": Bonus().shifted(level) if level.in_range and level.in_pips >= 0 else level,
        "wealth": wealth,
        "items": items(goods, found.page),
    }
    if found.figures.get("tech"):
        data["tech"] = found.figures["tech"]
    return data


def _aspects(found: Sections) -> dict[str, Aspect]:
    described = (named(entry, found.page) for entry in distinct(found.lists.get(Part.ASPECTS, []), found.page))
    return {names.identity(name): Aspect(name=name, description=description) for name, description in described}


def _character(found: Sections, notes: list[str]) -> Json:
    tracks = Tracks()
    spells = []
    found.unplaced += [block for block in found.tracks if not tracks.read(block)]
    found.unplaced += [entry.opened_by for entry in found.lists.get(Part.MEMBERS, [])]
    if not tracks.boxes["stamina"]:
        notes.append("I found no Stamina boxes, so Stamina is the usual 3.")
    for entry in distinct(found.lists.get(Part.GRIMOIRE, []), found.page):
        if spell := _spell(entry, found):
            spells.append(spell)
        else:
            notes.append(f"The spell “{plain(entry.name)[:MAX_LINE]}” has no difficulty in brackets, so I left it out.")
    fields = tracks.fields()
    notes += tracks.notes
    return fields | {"spells": tuple(spells)}


def _spell(entry: Entry, found: Sections) -> Spell | None:
    name, figure = bracketed(entry.name)
    if not figure:
        figure = entry.cells.pop("figure", "") or entry.cells.pop("count", "")
    difficulty = re.fullmatch(r"(?:diff(?:iculty|\.)?:? )?(\d{1,3})", figure, re.IGNORECASE | re.ASCII)
    if difficulty is None:
        return None
    name, description = named(replace(entry, name=name), found.page)
    return Spell(name=name, difficulty=int(difficulty[1]), description=description)


def _domain(found: Sections) -> Json:
    members: list[Member] = []
    found.unplaced += [entry.opened_by for entry in found.lists.get(Part.GRIMOIRE, [])]
    for entry in distinct(found.lists.get(Part.MEMBERS, []), found.page):
        name, role = bracketed(entry.name)
        role = role or entry.cells.pop("role", "")
        name, description = named(replace(entry, name=name or entry.name), found.page)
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
