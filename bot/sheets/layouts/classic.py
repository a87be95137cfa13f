"""The 2024 edition's sheet, as its book lays it out."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from bot.rules import names
from bot.rules.classic.character import BLANKS, TRACK, Aspect, Character, Equipped, Skill, State, Wound
from bot.rules.classic.game import GAME
from bot.rules.classic.skills import ACTIONS, full_name
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_LINE, Json
from bot.rules.wounds import UNNAMED
from bot.sheets import marks, stored_order, terms
from bot.sheets.entries import Entry, distinct, entries, named
from bot.sheets.layout import LabelledLayout, Outline
from bot.sheets.layouts import books
from bot.sheets.layouts.classic_stars import EQUIPPED, SKILLS, could_be_ranked, take_stars, with_stars
from bot.sheets.marks import HEART, LUNG, Mark, Track
from bot.sheets.outline import GUARD, plain
from bot.sheets.page import Page
from bot.sheets.reading import Reading
from bot.sheets.terms import HINDERS
from bot.sheets.vocabulary import ITEMS, Vocabulary, bare, meaning
from bot.sheets.writing import Pen, escaped

WORDS = Vocabulary(
    titles={
        **meaning("actions", "actions"),
        **meaning("maneuvers", "practiced maneuvers", "maneuvers", "practised manoeuvres", "manoeuvres"),
        **meaning("traits", "traits", "aspects"),
        **meaning(SKILLS, "skills"),
        **meaning(EQUIPPED, "equipped", "worn", "wearing", "wielding"),
        **meaning(ITEMS, "carrying", "carried"),
    },
    labels={
        **meaning("heritage", "heritage", "ancestry"),
        **meaning("bond", "bond", "bonds"),
        **meaning("attribute", "strong attribute", "attribute"),
        **meaning("flaw", "flaw", "flaws"),
        **meaning("state", "state"),
    },
    figures=meaning("stamina", "stamina") | meaning("wounds", "wounds"),
    listed=("wounds",),
    columns=meaning("stars", "stars", "rank", "level", "rating"),
    tables={"skill": SKILLS, "trait": "traits", "maneuver": "maneuvers", "item": ITEMS},
)

_PEN = Pen(WORDS)
_BOOKS_HEADING = ("example characer sheet", "example character sheet")
"""As the book spells it, and as it meant to."""
_LINES = ("heritage", "bond", "attribute", "flaw")
_ASPECT_TERMS = terms.by_patterns(*books.BONUS, HINDERS)
_SKILL_TERMS = terms.by_patterns(r"(?P<awarded>set by a GM)", r"picked at (?P<picked>[0-3])")
_WOUND_TERMS = terms.by_patterns(HINDERS)
_SLOTS = re.compile(r"([0-9]{1,2}|100) slots?", re.IGNORECASE)
_NO_WOUND = ("none", "n a", "empty", "nothing")


class ClassicLayout(LabelledLayout[Character]):
    game = GAME
    words = WORDS
    signs = ("equipped", "carrying", "actions", "traits", "heritage", "strong attribute", "practiced maneuvers")
    advice = "A sheet has lines such as “Name: Wren” and “Stamina: 3/3”, and lists under Skills, Traits and Carrying."

    def read(self, found: Outline) -> Reading:
        blocks = [block for block in found.blocks if bare(block.text) not in _BOOKS_HEADING]
        chat = [block for block in found.chat if bare(block.text) not in _BOOKS_HEADING]
        return super().read(replace(found, blocks=with_stars(blocks, WORDS, exported=bool(found.version)), chat=chat))

    def fields(self, page: Page) -> Json:
        stamina = marks.read_track(page, "stamina", TRACK)
        return {
            **{key: page.text(key) for key in _LINES},
            "backstory": page.story(),
            "stamina": stamina.left,
            "max_stamina": stamina.most,
            **_wounds(page),
            "state": _state(page),
            "skills": _skills(page),
            "traits": _aspects(_unranked(page, "traits"), page),
            "maneuvers": _aspects([*_unranked(page, "maneuvers"), *_own_actions(page)], page),
            **_gear(page),
        }

    def lines(self, sheet: Character) -> Iterable[str]:
        labelled = [("Name", sheet.name), ("Concept", sheet.concept)]
        labelled += [(BLANKS[key], getattr(sheet, key)) for key in _LINES if getattr(sheet, key)]
        labelled += [] if sheet.standing else [("State", sheet.state.value)]
        yield from (f"{label + ':':12} {escaped(words)}".rstrip() for label, words in labelled)
        yield from ("", "Stamina:", Track(sheet.stamina, sheet.max_stamina).drawn(LUNG, "✗"))
        yield from ("Wounds:", *_hearts(sheet), "")
        yield from ("Actions:", *ACTIONS, "")
        yield from ("Practiced Maneuvers:", *_PEN.listed(map(_aspect_line, sheet.maneuvers), "* "))
        yield from ("Traits:", *_PEN.listed(map(_aspect_line, sheet.traits), "* "))
        yield from ("Skills:", *_PEN.listed((_skill_line(skill), "") for skill in sheet.skills))
        yield from _gear_lines(sheet)
        if sheet.backstory:
            yield from ("Backstory:", *_PEN.prose(sheet.backstory), "")


def _state(page: Page) -> State:
    block = page.value("state")
    state = next((each for each in State if block and bare(block.text) == each.value), None)
    if block and state is None:
        page.unplaced.append(block)
    return state or State.STANDING


def _wounds(page: Page) -> Json:
    """Words or a spent mark are a Wound, and a bare heart is a free slot."""
    found = marks.marks(page, "wounds")
    lengths = [(mark, length) for mark in found if not mark.is_drawn and (length := _SLOTS.fullmatch(mark.words))]
    found = [mark for mark in found if all(mark is not each for each, _ in lengths)]
    taken = [words for mark in found for words in _wounds_at(mark, page)]
    free = sum(mark.is_drawn and mark.left and not mark.words for mark in found)
    slots = free if free and not taken else max(len(taken) + free, TRACK)
    if figures := [mark for mark in found if mark.is_figure]:
        counted = _counted(figures[0], page)
        taken += [UNNAMED] * (counted.left - len(taken))
        slots = counted.most
    if lengths:
        slots = max(int(lengths[0][1][1]), len(taken) + free)
    if max(slots, len(taken)) > marks.MOST:
        raise Refusal(f"That sheet has too many lines under Wounds: {marks.MOST} is the most.")
    wounds: list[Wound] = []
    for words in taken:
        name, stated = terms.split(words, _WOUND_TERMS)
        name = f"{name} ({', '.join(stated.remarks)})" if stated.remarks else name
        name = page.cut(plain(name), MAX_LINE, "name of a Wound")
        name = names.unused(name[: MAX_LINE - 4], wounds) if names.same(name, wounds) else name
        wounds.append(Wound(name=name, hinders=stated.fields.get("hinders", ())))
    return {"wounds": wounds, "wound_slots": max(slots, len(wounds))}


def _wounds_at(mark: Mark, page: Page) -> list[str]:
    if mark.is_drawn and mark.words:
        return [mark.words] if names.key(plain(mark.words)) else []
    if mark.is_drawn:
        return [] if mark.left else [UNNAMED]
    if re.fullmatch(r"[^\w]*\d[\W\d]*", mark.words):
        page.unplaced.append(mark.block)
        return []
    listed = (part.strip() for part in re.split(r"[,;](?![^()]{0,200}\))", mark.words))
    return [part for part in listed if names.key(plain(part)) and bare(part) not in _NO_WOUND]


def _counted(figure: Mark, page: Page) -> Track:
    """Unlike Stamina's, this figure counts what is taken, as /sheet shows it."""
    taken, slots = figure.left, figure.most
    if figure.track == HEART and slots in (None, taken) and taken <= marks.MOST:
        return Track(0, taken)
    if slots is None:
        taken, slots = (taken, TRACK) if taken < TRACK else (0, taken)
    if taken > slots or slots > marks.MOST:
        page.unplaced.append(figure.block)
        return Track(0, TRACK)
    if figure.left and not figure.words:
        page.notes.append(f"I took “{plain(figure.block.text)}” under Wounds to be {taken} taken, of {slots} slots.")
    return Track(taken, slots)


def _unranked(page: Page, section: str) -> list[Entry]:
    """One star is only the book's bullet."""
    found = entries(page, section)
    for entry in found:
        if not entry.opened_by.exact:
            entry.name = re.sub(r"^(?:\* )+", lambda run: "★" * run[0].count("*"), entry.name)
            if take_stars(entry, page, numbers=False) + entry.opened_by.source.startswith("* *") > 1:
                page.notes.append(f"Only Skills and what is Equipped have stars, so {plain(entry.name)[:80]} has none.")
    return found


def _own_actions(page: Page) -> list[Entry]:
    """Everyone has the book's four."""
    own = []
    for entry in _unranked(page, "actions"):
        if names.key(plain(entry.name)) in map(names.key, ACTIONS):
            books.leave_description(entry, "An Action", page)
        else:
            own.append(entry)
    if own:
        listed = ", ".join(plain(entry.name) for entry in own)[:500]
        page.notes.append(f"The Actions are {', '.join(ACTIONS)}, so I put these under Practiced Maneuvers: {listed}.")
    return own


def _aspects(found: list[Entry], page: Page) -> list[Aspect]:
    read = {}
    for entry in found:
        stated = terms.take(entry, _ASPECT_TERMS).fields
        read[id(entry)] = stated, books.take_bonus(entry, stated, page)
    aspects = []
    for entry in distinct(found, page):
        stated, bonus = read[id(entry)]
        name, description = named(entry, page)
        helps = stated.get("helps", ())
        aspects.append(
            Aspect(
                name=name,
                description=description,
                bonus=int(bool(helps)) if bonus is None else bonus,
                helps=helps,
                when=stated.get("when", ""),
                hinders=stated.get("hinders", ()),
            )
        )
    return aspects


def _skills(page: Page) -> list[Skill]:
    skills: list[Skill] = []
    for entry in entries(page, SKILLS):
        entry.name, bracket = terms.split(entry.name, _SKILL_TERMS)
        entry.lines += bracket.remarks
        stars = take_stars(entry, page, numbers=True)
        name = named(entry, page)[0]
        try:
            name = name if entry.opened_by.exact else full_name(name)[:MAX_LINE]
        except Refusal as refusal:
            page.notes.append(f"I left out the Skill {name}. {refusal}")
            continue
        if names.same(name, skills):
            page.unplaced.append(entry.opened_by)
            continue
        books.leave_description(entry, "A Skill", page)
        picked = int(bracket.fields.get("picked", 0)) if bracket.fields else stars
        skills.append(Skill(name=name, stars=stars, picked=picked))
    return skills


def _gear(page: Page) -> Json:
    order = stored_order.given(page).get("items")
    worn = entries(page, EQUIPPED)
    stars = [take_stars(entry, page, numbers=False) for entry in worn]
    items = books.read_items([*worn, *_unranked(page, ITEMS)], page)
    ranks = dict(zip(map(books.item_key, worn), stars, strict=True))
    keys = [names.identity(item.name) for item in items]
    equipped = [Equipped(name=item.name, stars=ranks[k]) for item, k in zip(items, keys, strict=True) if k in ranks]
    return {"items": stored_order.restored(items, order), "equipped": equipped}


def _hearts(sheet: Character) -> Iterator[str]:
    if sheet.wound_slots < TRACK and (sheet.wounds or not sheet.wound_slots):
        yield f"{sheet.wound_slots} slot{'' if sheet.wound_slots == 1 else 's'}"
    for wound in sheet.wounds:
        name = terms.with_terms(escaped(wound.name), [terms.list_term("hinders", wound.hinders)], _WOUND_TERMS)
        line = f"{HEART} {name.removeprefix(GUARD)}"
        opening = re.split(r"[:\d]", wound.name)[0]
        is_plain = _PEN.line(wound.name)[0].isalnum() and not (WORDS.section(opening) or WORDS.field_of(opening))
        yield line if is_plain and not marks.has_marks(name) else GUARD + line
    yield from [HEART] * (sheet.wound_slots - len(sheet.wounds))


def _unless_ranked(line: str, name: str) -> str:
    return terms.guarded(line) if could_be_ranked(name) else line


def _aspect_line(aspect: Aspect) -> tuple[str, str]:
    figure = books.stated_bonus(aspect.name, aspect.description, aspect.bonus, needed=bool(aspect.helps))
    stated = [*terms.bonus_terms(figure, aspect.helps, aspect.when), terms.list_term("hinders", aspect.hinders)]
    line = terms.with_terms(_PEN.line(aspect.name), stated, _ASPECT_TERMS)
    return terms.guarded(line) if re.search("[★☆]", line) else line, aspect.description


def _ranked(line: str, stars: int) -> str:
    return ("* " * stars or ("- " if books.needs_a_bullet(line) else "")) + line


def _skill_line(skill: Skill) -> str:
    stated = ["set by a GM", f"picked at {skill.picked}" if skill.picked else ""] if skill.awarded else []
    line = _unless_ranked(terms.with_terms(_PEN.line(skill.name), stated, _SKILL_TERMS), skill.name)
    return _ranked(line, skill.stars)


def _gear_lines(sheet: Character) -> Iterator[str]:
    worn = [(item, gear.stars) for gear in sheet.equipped if (item := names.same(gear.name, sheet.items))]
    carried = [item for item in sheet.items if not names.same(item.name, sheet.equipped)]
    listed = [*(item for item, _ in worn), *carried]
    lines = {item.name: books.item_line(_PEN, item)[0] for item in listed}
    lines = {name: terms.guarded(line) if re.search("[★☆]", line) else line for name, line in lines.items()}
    yield from ("Equipped:", *_PEN.listed((_ranked(lines[item.name], stars), item.description) for item, stars in worn))
    yield from ("Carrying:", *_PEN.listed(((lines[item.name], item.description) for item in carried), "* "))
    yield from stored_order.comment("items", sheet.items, listed)


LAYOUT = ClassicLayout()
