"""Atomic D20's sheet, as its book lays it out."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from bot.rules import names
from bot.rules.atomic_d20 import bonuses, planning
from bot.rules.atomic_d20.character import (
    LARGE_BOON,
    MAX_BONUS,
    MAX_PRACTICED,
    SMALL_BOON,
    Aspect,
    Boon,
    Character,
    Maneuver,
    Save,
)
from bot.rules.atomic_d20.game import GAME
from bot.rules.atomic_d20.maneuver import is_a_save
from bot.rules.clock import Span
from bot.rules.values import MAX_LINE, Json
from bot.sheets import terms
from bot.sheets.entries import Entry, distinct, entries, named
from bot.sheets.layout import LabelledLayout, Outline
from bot.sheets.layouts import atomic_d20_health as health
from bot.sheets.layouts import books
from bot.sheets.outline import Block, Shape, plain
from bot.sheets.page import Page
from bot.sheets.pairs import labelled, paired
from bot.sheets.reading import Reading
from bot.sheets.terms import HINDERS, SIGNED
from bot.sheets.vocabulary import ITEMS, Vocabulary, meaning
from bot.sheets.writing import Pen, escaped, underlined

_CONCEPT = "high concept"
"""A key of its own, since here a figure may follow the words."""

WORDS = Vocabulary(
    titles={
        **meaning("saves", "saves", "saving throws"),
        **meaning("aspects", "aspects"),
        **meaning("maneuvers", "practiced maneuvers", "maneuvers", "practised manoeuvres", "manoeuvres", "practiced"),
        **meaning("spells", "spells", "practiced spells"),
        **meaning("boons", "boons held"),
        **meaning(health.WOUNDS, "wounds"),
    },
    labels={
        **meaning(_CONCEPT, "concept", "character concept", "high concept"),
        **meaning("lineage", "lineage", "ancestry", "race"),
        **meaning("expertise", "expertise"),
        **meaning("state", "state"),
    },
    figures={
        **meaning("physical", "physical", "physical health"),
        **meaning("mental", "mental", "mental health", "brains"),
        **meaning("stamina", "stamina"),
        **meaning("hearts", "hearts"),
        **{save.lower(): save.lower() for save in Save},
        "fort": "fortitude",
        "ref": "reflex",
        "reflexes": "reflex",
        "will": "willpower",
        "armour": "armor",
    },
    columns={"severity": "severity", "location": "location", "score": "figure"},
    tables={"save": "saves", "aspect": "aspects", "maneuver": "maneuvers", "wound": health.WOUNDS, "item": ITEMS},
)

_PEN = Pen(WORDS)
_SPANS = {span.lower(): span for span in Span}
_ASPECT_TERMS = terms.by_patterns(
    *books.BONUS,
    HINDERS,
    r"for (?P<beats>[1-9][0-9]?|100) beats?",
    rf"(?:for this )?(?P<lasts>{'|'.join(_SPANS)})",
)
_MANEUVER_TERMS = terms.by_patterns(r"(?P<spell>spell)", rf"(?P<bonus>{SIGNED})")
_FIGURED = re.compile(rf"(.*?)[\s,]?(?:\(({SIGNED}|[0-9])\)|(?<!\S)([-+−–][0-9]{{1,9}}))")
_RANKS = {"(apprentice)": 1, "(journeyman)": 2, "(master)": 3}


class D20Layout(LabelledLayout[Character]):
    game = GAME
    words = WORDS
    signs = ("lineage", "physical", "mental", "saves", "fortitude", "practiced maneuvers")
    advice = "A sheet has lines such as “Concept: Hedge Witch” and “Reflex: 2”, and lists under Aspects and Equipment."

    def read(self, found: Outline) -> Reading:
        reading = super().read(replace(found, blocks=_saves_apart(found.blocks)))
        if found.version or not isinstance(reading.sheet, Character):
            return reading
        return replace(reading, notes=[*reading.notes, *_armor_notes(reading.sheet)])

    def fields(self, page: Page) -> Json:
        return {
            **_identity(page, _CONCEPT, "concept", SMALL_BOON),
            **_identity(page, "lineage", "lineage", 0),
            **_identity(page, "expertise", "expertise", 0),
            "description": page.story(),
            "saves": _saves(page),
            **health.read(page),
            "aspects": _aspects(page),
            "practiced": _practiced(page),
            "boons": _boons(page),
            "items": books.read_items(entries(page, ITEMS), page),
        }

    def lines(self, sheet: Character) -> Iterable[str]:
        top = [("Name", escaped(sheet.name)), *_identity_lines(sheet), *health.labelled(sheet)]
        yield from (*(f"{label + ':':15} {words}".rstrip() for label, words in top), "")
        if sheet.wounds:
            yield from _section("Wounds", [(health.wound_line(_PEN, wound), "") for wound in sheet.wounds])
        yield from (*underlined("Saves")[:2], *(_save_line(sheet, save) for save in Save), "")
        yield from _section("Aspects", [_aspect_line(aspect) for aspect in sheet.aspects])
        practiced = [(_maneuver_line(maneuver), "") for maneuver in sheet.practiced]
        yield from _section(f"Practiced Maneuvers ({len(practiced)})", practiced)
        if sheet.boons:
            yield from _section("Boons held", [(_PEN.line(boon.name), "") for boon in sheet.boons])
        yield from _section("Equipment", [books.item_line(_PEN, item) for item in sheet.items])
        if sheet.description:
            yield from (*underlined("Description")[:2], *_PEN.prose(sheet.description), "")


def _saves_apart(blocks: list[Block]) -> list[Block]:
    """On a sheet that has a title for its saves, "Armor +2" under Equipment is an item."""
    placed = list(books.under_titles(blocks, WORDS))
    if all(section != "saves" for section, _ in placed):
        return blocks
    return [books.as_an_entry(block) if _is_named_as_a_save(section, block) else block for section, block in placed]


def _is_named_as_a_save(section: str, block: Block) -> bool:
    if section not in (ITEMS, "aspects", "maneuvers") or block.shape is Shape.ROW or ":" in block.words:
        return False
    pair = labelled(block.words, WORDS)
    return is_a_save(pair[0] if pair else WORDS.field_of(block.words))


def _armor_notes(sheet: Character) -> list[str]:
    """The book's example sums its armor and its shield into the save."""
    armor = sheet.saves.get(Save.ARMOR, 0)
    worn = [item for item in sheet.items if bonuses.item_bonus(item) > 0 and not item.helps]
    rolled = planning.usual(sheet, Save.ARMOR.value).bonus
    if armor and rolled != armor:
        return [f"Armor is written as {armor:+}, and rolls {rolled:+} with what helps or hinders it."]
    if not (armor and worn):
        return []
    return [f"Armor rolls {armor:+}, as written. If that already counts your gear, don't add the gear to the roll."]


def _identity(page: Page, key: str, field: str, when_blank: int) -> Json:
    """A Concept, a Lineage or an Expertise is a small boon, unless a figure or a rank follows it."""
    block = page.value(key)
    words = block.text if block else ""
    bonus = None
    if figured := _FIGURED.fullmatch(words):
        words = figured[1]
        bonus = books.bonus_of(figured[2] or figured[3], f"the {field.title()}", page)
    words = page.cut(plain(words), MAX_LINE, field.title())
    if bonus is None:
        bonus = _RANKS.get(words.lower().rpartition(" ")[2], SMALL_BOON) if words else when_blank
    return {field: words, f"{field}_bonus": bonus}


def _saves(page: Page) -> dict[Save, int]:
    # Those on the title's own line have not been paired yet.
    for block in paired(page.lines("saves"), WORDS):
        if block.shape is Shape.PAIR and is_a_save(block.label):
            page.pairs.setdefault(block.label, []).append(block)
        elif block.text and not WORDS.is_header(block.cells):
            page.unplaced.append(block)
    figures = {save: page.number(save.lower(), -MAX_BONUS, MAX_BONUS) for save in Save}
    return {save: figure for save, figure in figures.items() if figure is not None}


def _aspects(page: Page) -> list[Aspect]:
    aspects: list[Aspect] = []
    for entry in entries(page, "aspects"):
        aspect = _aspect(entry, terms.take(entry, _ASPECT_TERMS).fields, page)
        if names.same(aspect.name, aspects):
            page.unplaced.append(entry.opened_by)
        else:
            aspects.append(aspect)
    return aspects


def _aspect(entry: Entry, stated: Json, page: Page) -> Aspect:
    """With no figure it has the one that `/aspect add` would give it."""
    bonus = books.take_bonus(entry, stated, page)
    name, description = named(entry, page)
    helps = stated.get("helps", ())
    hinders = stated.get("hinders", ())
    when = stated.get("when", "")
    if hinders and (helps or (bonus or 0) > 0):
        page.notes.append(f"An Aspect helps or it hinders, so I left out what {name} hinders. Add a second for that.")
        hinders = ()
    if bonus is None:
        bonus = -SMALL_BOON if hinders else SMALL_BOON * bool(helps or when)
    return Aspect(
        name=name,
        bonus=bonus,
        description=description,
        helps=helps or hinders,
        when=when,
        lasts=Span.BEAT if "beats" in stated else _SPANS.get(stated.get("lasts", "").lower()),
        beats=int(stated.get("beats", 1)),
    )


def _practiced(page: Page) -> list[Maneuver]:
    maneuvers: tuple[Maneuver, ...] = ()
    for section in ("maneuvers", "spells"):
        for entry in entries(page, section):
            new = _maneuver(entry, page, spell=section == "spells")
            twin = names.same(new.name, maneuvers)
            maneuvers = names.put(maneuvers, replace(twin, spell=twin.spell or new.spell) if twin else new)
    if rest := maneuvers[MAX_PRACTICED:]:
        listed = ", ".join(maneuver.name for maneuver in rest)
        page.notes.append(
            f"Five maneuvers can be practiced at once, so I left out {listed}. They can still be rolled, without the "
            f"{LARGE_BOON:+}. Pick another five with /d20 practice."
        )
    return list(maneuvers[:MAX_PRACTICED])


def _maneuver(entry: Entry, page: Page, *, spell: bool) -> Maneuver:
    stated = terms.take(entry, _MANEUVER_TERMS).fields
    bonus = None if entry.opened_by.exact else books.take_bonus(entry, stated, page)
    name = named(entry, page)[0]
    books.leave_description(entry, "A maneuver", page)
    if bonus not in (None, LARGE_BOON):
        page.notes.append(f"Practice is always {LARGE_BOON:+}, so I left out the {bonus:+} of {name}.")
    spell = spell or "spell" in stated
    if spell and is_a_save(name):
        page.notes.append(f"{name} is a save, so I did not mark it as a spell. Give the spell a name of its own.")
    return Maneuver(name=name, spell=spell and not is_a_save(name))


def _boons(page: Page) -> list[Boon]:
    found = distinct(entries(page, "boons"), page)
    for entry in found:
        books.leave_description(entry, "A boon", page)
    return [Boon(name=named(entry, page)[0]) for entry in found]


def _identity_lines(sheet: Character) -> Iterator[tuple[str, str]]:
    rows = (
        ("Concept", sheet.concept, sheet.concept_bonus),
        ("Lineage", sheet.lineage, sheet.lineage_bonus),
        ("Expertise", sheet.expertise, sheet.expertise_bonus),
    )
    for label, words, bonus in rows:
        if words or bonus or label == "Concept":
            yield label, f"{escaped(words)} ({bonus:+})".strip()
        elif label == "Lineage":
            yield label, ""


def _save_line(sheet: Character, save: Save) -> str:
    """One that has yet to be decided is blank."""
    if save not in sheet.saves:
        return f"{save}:"
    is_all = planning.usual(sheet, save.value).bonus == sheet.saves[save]
    return f"{save + ':':11} {sheet.saves[save]}{'' if is_all else ' (before what helps or hinders it)'}"


def _section(title: str, lines: list[tuple[str, str]]) -> list[str]:
    marker = "- " if any(books.needs_a_bullet(line) for line, _ in lines) else ""
    return [*underlined(title)[:2], *_PEN.listed(lines, marker)]


def _aspect_line(aspect: Aspect) -> tuple[str, str]:
    figure = books.stated_bonus(aspect.name, aspect.description, aspect.bonus, needed=bool(aspect.helps or aspect.when))
    stated = terms.bonus_terms(figure, aspect.helps, aspect.when)
    if aspect.lasts is Span.BEAT:
        stated.append(f"for {aspect.beats} Beat{'' if aspect.beats == 1 else 's'}")
    elif aspect.lasts:
        stated.append("permanent" if aspect.lasts is Span.PERMANENT else f"for this {aspect.lasts}")
    return terms.with_terms(_PEN.line(aspect.name), stated, _ASPECT_TERMS), aspect.description


def _maneuver_line(maneuver: Maneuver) -> str:
    name = _PEN.line(maneuver.name)
    name = terms.guarded(name) if books.stated_bonus(maneuver.name, "", 0) else name
    return terms.with_terms(name, ["spell" if maneuver.spell else ""], _MANEUVER_TERMS)


LAYOUT = D20Layout()
