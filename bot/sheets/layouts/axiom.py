"""Axiom characters. The book has no sheet, so this follows its steps for making one."""

from collections.abc import Iterable, Iterator

from bot.rules import names
from bot.rules.axiom.attributes import SPREAD
from bot.rules.axiom.character import (
    MAX_POINTS,
    MAX_POWER,
    MAX_TRAITS,
    STARTING_POINTS,
    STARTING_TRAITS,
    Character,
    NpcType,
    TraitKind,
)
from bot.rules.axiom.game import GAME
from bot.rules.axiom.tables import signed
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind
from bot.rules.values import MAX_LINE, Json
from bot.sheets import stored_order, terms
from bot.sheets.layout import LabelledLayout
from bot.sheets.layouts import axiom_figures as figures
from bot.sheets.layouts import axiom_terms as axiom
from bot.sheets.layouts import ours
from bot.sheets.outline import plain
from bot.sheets.page import Page
from bot.sheets.vocabulary import ITEMS, Vocabulary, bare, meaning
from bot.sheets.writing import Pen, escaped

_STORY = ("conviction", "flaw", "relationship")

WORDS = Vocabulary(
    titles={
        **meaning("attributes", "attributes", "stats"),
        **meaning("talents", "talents", "talent"),
        **meaning("skillsets", "skillsets", "skillset", "skill sets", "skill set"),
        **meaning("conditions", "conditions", "condition"),
        **meaning("special traits", "special traits", "special trait"),
        **meaning(ITEMS, "weapons"),
        **meaning("conviction", "conviction", "convictions"),
        **meaning("flaw", "flaw", "flaws"),
        **meaning("relationship", "relationship", "relationships", "friendship", "friendships"),
    },
    labels={
        **{key: key for key in _STORY},
        **meaning("kind", "kind"),
        **meaning("npc type", "npc type"),
        **meaning("status", "status"),
        **meaning("to choose", "still to choose"),
    },
    figures={
        **{name.lower(): name.lower() for name in figures.ATTRIBUTES},
        **meaning("strain", "strain"),
        **meaning("scars", "scars", "scar"),
        **meaning("points", "axiom points", "axiom point", "points", "ap"),
        **meaning("power", "power level", "power"),
        **meaning("wealth", "wealth level", "wealth"),
        **meaning("upgrades", "upgrades to choose"),
        **meaning("earned talents", "earned talents"),
        **meaning("earned skillsets", "earned skillsets"),
    },
    listed=("strain", "scars"),
    columns={word: word for word in ("quality", "consumable", "depleted", "range", "guard", "when")},
    tables={"attribute": "attributes", "talent": "talents", "skillset": "skillsets", "condition": "conditions"}
    | meaning(ITEMS, "item"),
    rows_only=("attributes", *_STORY),
)
_PEN = Pen(WORDS)
_MOST_COUNTED = 100


class AxiomLayout(LabelledLayout[Character]):
    game = GAME
    words = WORDS
    signs = ("talents", "skillset", "skillsets", "strain", "scars", "axiom points", "conviction", "flaw", "presence")
    advice = "Put each part on a line of its own, such as “Name: Isa”, “Body: +2” and “Talents: Climbing, Haggling”."

    def fields(self, page: Page) -> Json:
        orders = stored_order.given(page)
        npc_type = _npc_type(page)
        kind = ours.kind_of(page, (Kind.PLAYER, Kind.NPC))
        is_npc = kind is Kind.NPC or npc_type is not None
        slots, health, harm = figures.health(page, npc_type, is_npc=is_npc)
        items, fittings = ours.carried(page, axiom.gear_term, axiom.implied)
        gear = [{"name": name, **fields} for name, fields in fittings.items()]
        return {
            "kind": Kind.NPC if is_npc else kind,
            "npc_type": npc_type,
            **_figures(page, is_npc=is_npc),
            "slots": slots,
            "health": health | {"conditions": _conditions(page)},
            **_traits(page, orders.get("traits"), is_npc=is_npc),
            **{key: _sentences(page, key) for key in _STORY},
            "items": items,
            "gear": stored_order.restored(gear, orders.get("gear")),
            "specials": _specials(page),
            "description": page.story(*harm),
        }

    def lines(self, sheet: Character) -> Iterable[str]:
        yield from _opening(sheet)
        for kind in TraitKind:
            listed = [_entry(each.name, axiom.trait_terms(each), each.description) for each in sheet.traits_of(kind)]
            yield from ours.titled(_PEN, f"{kind}s", listed, always=True)
        listed = [_entry(each.name, axiom.condition_terms(each), each.description) for each in sheet.health.conditions]
        yield from ours.titled(_PEN, "Conditions", listed)
        listed = [_entry(each.name, axiom.special_terms(each), each.description) for each in sheet.specials]
        yield from ours.titled(_PEN, "Special Traits", listed)
        yield from ours.titled(_PEN, "Items", list(_items(sheet)), always=True)
        yield from ours.orders(sheet.traits, TraitKind, sheet.gear, sheet.items)
        yield from ours.notes(_PEN, sheet.description)


def _npc_type(page: Page) -> NpcType | None:
    block = page.value("npc type")
    found = terms.member(NpcType, bare(block.text).removesuffix(" npc")) if block else None
    if block and not found:
        page.unplaced.append(block)
    return found


def _figures(page: Page, *, is_npc: bool) -> Json:
    guesses = []
    attributes = figures.attributes(page)
    to_choose = page.value("to choose")
    if to_choose and bare(to_choose.text) != "attributes":
        page.unplaced.append(to_choose)
    if attributes is None:
        guesses += [f"{name} {signed(figure)}" for name, figure in zip(figures.ATTRIBUTES, SPREAD, strict=True)]
    points = page.number("points", 0, MAX_POINTS)
    if points is None and not is_npc:
        guesses.append(f"Axiom Points {STARTING_POINTS}")
    wealth = figures.wealth(page, guesses, is_npc=is_npc)
    ours.note_guesses(page, guesses)
    return {
        "attributes": attributes or SPREAD,
        "attributes_unpicked": not is_npc and (attributes is None or (attributes == SPREAD and bool(to_choose))),
        "points": STARTING_POINTS if points is None else points,
        "power": page.number("power", 0, MAX_POWER) or 0,
        "upgrades": page.number("upgrades", 0, _MOST_COUNTED) or 0,
        **wealth,
    }


def _sentences(page: Page, key: str) -> str:
    """Several, under a title or on lines of their own, are run together."""
    told = [plain(block.text) for block in page.values(key)]
    told += [plain(block.words or ": ".join(block.filled)) for block in ours.own_lines(page, key) if block.text]
    return page.cut("; ".join(dict.fromkeys(told)), MAX_LINE, key.title())


def _entries(page: Page, section: str, grammar: terms.Grammar, taken: set[str]) -> list[Json]:
    found = [ours.termed(entry, grammar) for entry in ours.listing(page, section)]
    listed = []
    for name, description, fields in ours.short_entries(page, found, taken):
        if "bears_on" in fields:
            fields["bears_on"] = sorted(set(fields["bears_on"]))
        listed.append({"name": name, "description": description, **fields})
    return listed


def _traits(page: Page, order: list[int] | None, *, is_npc: bool) -> Json:
    """Those past a new character's are taken as earned, so that each has a place."""
    traits: list[Json] = []
    earned = {}
    taken: set[str] = set()
    for kind, starting in STARTING_TRAITS.items():
        section = f"{kind.lower()}s"
        found = _entries(page, section, axiom.trait_term, taken)
        traits += [each | {"kind": kind} for each in found]
        stated = page.number(f"earned {section}", 0, _MOST_COUNTED)
        extra = 0 if is_npc else max(len(found) - starting, 0)
        if stated is None and extra:
            page.notes.append(f"Of the {len(found)} {kind}s, I counted {extra} as earned at a key moment.")
        earned[f"earned_{section}"] = extra if stated is None else stated
    if len(traits) > MAX_TRAITS:
        raise Refusal(f"That sheet has {len(traits)} Talents and Skillsets, and {MAX_TRAITS} is the most.")
    return {"traits": stored_order.restored(traits, order), **earned}


def _conditions(page: Page) -> list[Json]:
    found = _entries(page, "conditions", axiom.condition_term, set())
    if unmarked := [each["name"] for each in found if "positive" not in each]:
        page.notes.append(f"I took {', '.join(unmarked)} as negative. Write (positive) after a Condition that helps.")
    return found


def _specials(page: Page) -> list[Json]:
    found = _entries(page, "special traits", axiom.special_term, set())
    for each in found:
        each["description"] = page.cut(plain(each["description"]), MAX_LINE, f"description of {each['name']}")
    return found


def _opening(sheet: Character) -> Iterator[str]:
    who = {"Name": escaped(sheet.name), "Concept": escaped(sheet.concept)}
    kind = "" if sheet.kind is Kind.PLAYER or sheet.npc_type else ours.KINDS[sheet.kind]
    yield from ours.labelled_lines(who | {"Kind": kind, "NPC Type": sheet.npc_type})
    yield from ours.labelled_lines(dict(zip(figures.ATTRIBUTES, map(signed, sheet.attributes), strict=True)))
    states = {figures.INCAPACITATED: sheet.health.incapacitated, figures.REMOVED: sheet.health.removed}
    yield from ours.labelled_lines(
        {
            "Strain": f"{sheet.health.strain}/{sheet.slots}",
            "Scars": sheet.health.scars,
            "Status": ", ".join(state for state, holds in states.items() if holds),
            "Axiom Points": None if sheet.is_npc and sheet.points == STARTING_POINTS else sheet.points,
            "Power Level": sheet.power,
            "Wealth Level": _wealth(sheet),
        }
    )
    yield from ours.labelled_lines(dict(_growth(sheet)))
    yield from ours.labelled_lines({key.title(): escaped(getattr(sheet, key)) for key in _STORY})


def _wealth(sheet: Character) -> str:
    if not sheet.choosing_wealth:
        return str(sheet.wealth)
    return terms.with_terms(str(sheet.wealth), [figures.STARTING, figures.NOT_CHOSEN if sheet.wealth_unpicked else ""])


def _growth(sheet: Character) -> Iterator[tuple[str, object]]:
    for kind, starting in STARTING_TRAITS.items():
        earned = sheet.room_for(kind) - starting
        if earned or (len(sheet.traits_of(kind)) > starting and not sheet.is_npc):
            yield f"Earned {kind}s", earned
    yield "Upgrades to choose", sheet.upgrades or None
    yield "Still to choose", "Attributes" if sheet.attributes_unpicked else None


def _entry(name: str, its_terms: Iterable[str], description: str) -> tuple[str, str]:
    return terms.with_terms(_PEN.line(name, last=True), its_terms), description


def _items(sheet: Character) -> Iterator[tuple[str, str]]:
    for item in sheet.items:
        gear = names.same(item.name, sheet.gear)
        its_terms = axiom.gear_terms(gear) if gear else ()
        misleads = not gear and bool(axiom.implied(item.name))
        yield ours.item_line(_PEN, item, its_terms, axiom.gear_term, misleads=misleads), item.description


LAYOUT = AxiomLayout()
