"""Simple D6 characters. The book has no sheet, so this follows its steps for making one."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind
from bot.rules.simple_d6 import powers, transports
from bot.rules.simple_d6.character import COMBAT, MOST, SOCIAL, Character, Effect, Gear, Track, Trait, TraitKind
from bot.rules.simple_d6.examples import EXAMPLES
from bot.rules.simple_d6.game import GAME
from bot.rules.simple_d6.powers import Power
from bot.rules.simple_d6.progress import FREE_QUALITIES, FREE_SKILLS
from bot.rules.values import MAX_NAME, Json
from bot.sheets import stored_order, terms
from bot.sheets.entries import Entry
from bot.sheets.layout import LabelledLayout, Outline
from bot.sheets.layouts import ours
from bot.sheets.layouts import simple_d6_aspects as aspects
from bot.sheets.layouts import simple_d6_terms as sd6
from bot.sheets.outline import GUARD
from bot.sheets.page import Page
from bot.sheets.reading import Reading
from bot.sheets.vocabulary import ITEMS, Vocabulary, meaning
from bot.sheets.writing import Pen, escaped

WORDS = Vocabulary(
    titles={
        **meaning(aspects.ASPECTS, "aspects", "stats"),
        **meaning("qualities", "qualities", "quality"),
        **meaning("skills", "skills", "skill", "skills powers", "skills and powers"),
        **meaning("negative qualities", "negative qualities", "negative quality"),
        **meaning("powers", "powers", "power", "spells"),
        **meaning("effects", "active effects"),
        **meaning(ITEMS, "weapons"),
    },
    labels=meaning("kind", "kind") | meaning("concept", "profession"),
    figures={
        **meaning("xp", "xp", "exp", "experience"),
        **meaning("wealth", "wealth"),
        **meaning("income", "income"),
        **meaning("fate", "fate", "fate points", "destiny", "destiny points"),
        **meaning("karma", "karma", "karma points"),
        **meaning("training", "training"),
    },
    columns={
        **aspects.COLUMNS,
        **{word: word for word in ("quality", "type", "uses", "level", "cost", "effects", "when")},
        **meaning("level", "lvl"),
    },
    tables={"aspect": aspects.ASPECTS, "skill": "skills", "power": "powers", "item": ITEMS},
)
_PEN = Pen(WORDS)
_TITLES = {TraitKind.QUALITY: "Qualities", TraitKind.SKILL: "Skills", TraitKind.NEGATIVE: "Negative Qualities"}
_RANGES = {"xp": (0, MOST), "wealth": (0, MOST), "income": (0, MOST)}
_RANGES |= {"fate": (0, 100), "karma": (-100, 100), "training": (0, 20)}
_LEVELLED = re.compile(rf"(?i){sd6.LEVEL} (.+)|(.+?),? {sd6.LEVEL}( \(.*\))?")


class SimpleLayout(LabelledLayout[Character]):
    game = GAME
    words = WORDS
    signs = ("quality", "qualities", "negative qualities", "powers", "combat", "combat hp", "social", "social hp")
    advice = (
        "Put each part on a line of its own, such as “Name: Isa”, “Quality: Ranger”, “Skills: Archery, Tracking” "
        "and “Combat: 5 HP, 1 Def”."
    )

    def read(self, found: Outline) -> Reading:
        """Aspects need no title or known label, so a sheet that has only those is lent a title."""
        if any(map(aspects.gives_hp, found.blocks)):
            found = replace(found, blocks=[*found.blocks, *Outline.of("# Aspects").blocks])
        return super().read(found)

    def fields(self, page: Page) -> Json:
        orders = stored_order.given(page)
        kind = ours.kind_of(page, Kind)
        is_transport = kind in (Kind.MOUNT, Kind.VEHICLE)
        stated = aspects.tracks(page)
        tracks = stated or (transports.TRACKS if is_transport else (Track(name=COMBAT), Track(name=SOCIAL)))
        figures = {key: figure for key in _RANGES if (figure := page.number(key, *_RANGES[key])) is not None}
        usual = {"wealth": 0 if is_transport else 1, "fate": int(kind is Kind.PLAYER)}
        guesses = [] if stated else ["5 HP and 1 Def in each Aspect"]
        ours.note_guesses(page, guesses if "wealth" in figures else [*guesses, f"Wealth {usual['wealth']}"])
        items, fittings = ours.carried(page, partial(sd6.gear_term, tracks), partial(sd6.implied, tracks))
        gear = [_gear(page, name, fields, tracks) for name, fields in fittings.items()]
        return {
            "kind": kind,
            "tracks": tracks,
            "moved_hp": kind is Kind.PLAYER and any(track.most < Track(name=COMBAT).most for track in tracks),
            **usual,
            **figures,
            **_abilities(page, tracks, kind, orders.get("traits")),
            "effects": list(_effects(page, tracks)),
            "items": items,
            "gear": stored_order.restored(gear, orders.get("gear")),
            "description": page.story(),
        }

    def lines(self, sheet: Character) -> Iterable[str]:
        yield from _opening(sheet)
        listed = [(_aspect_line(track), "") for track in sheet.tracks]
        yield from ours.titled(_PEN, "Aspects", listed)
        for kind, title in _TITLES.items():
            traits = (each for each in sheet.traits if each.kind is kind)
            listed = [_entry(each.name, sd6.trait_terms(each), each.description) for each in traits]
            yield from ours.titled(_PEN, title, listed, always=kind is not TraitKind.NEGATIVE)
        yield from ours.titled(_PEN, "Powers", [_power_entry(each) for each in sheet.powers])
        listed = [_entry(each.name, sd6.effect_terms(each), "") for each in sheet.effects]
        yield from ours.titled(_PEN, "Active Effects", listed)
        yield from ours.titled(_PEN, "Items", list(_items(sheet)), always=True)
        yield from ours.orders(sheet.traits, TraitKind, sheet.gear, sheet.items)
        yield from ours.notes(_PEN, sheet.description)


def _abilities(page: Page, tracks: Sequence[Track], kind: Kind, order: list[int] | None) -> Json:
    """The traits and the Powers. They fill the starting places in order, but for those marked as earned."""
    taken: set[str] = set()
    listed: dict[TraitKind, list[Trait]] = {}
    for sort, title in _TITLES.items():
        found = [ours.termed(entry, sd6.trait_term) for entry in ours.listing(page, title.lower())]
        free: Json = {"free": sort is not TraitKind.NEGATIVE}
        listed[sort] = [
            Trait(name=name, kind=sort, description=description, **(free | fields))
            for name, description, fields in ours.short_entries(page, found, taken)
        ]
    found = [_termed_power(entry, tracks) for entry in ours.listing(page, "powers")]
    known = [_power(page, *each) for each in ours.short_entries(page, found, taken)]
    past = [each.name for each in listed[TraitKind.QUALITY] if each.free][FREE_QUALITIES:]
    past += [*(t.name for t in listed[TraitKind.SKILL] if t.free), *(p.name for p in known if p.free)][FREE_SKILLS:]
    if past and kind is Kind.PLAYER:
        page.notes.append(
            f"A new character has one Quality and five Skills or Powers, so I took as earned: {', '.join(past)}."
        )
    traits = [replace(t, free=t.free and t.name not in past) for of_a_kind in listed.values() for t in of_a_kind]
    return {
        "traits": stored_order.restored(traits, order),
        "powers": [replace(power, free=power.free and power.name not in past) for power in known],
    }


def _termed_power(entry: Entry, tracks: Sequence[Track]) -> ours.Termed:
    """The level may also stand beside the name, as in the book's `Lvl 1 Fireball (S-2/0)`."""
    found = ours.termed(entry, partial(sd6.power_term, tracks))
    levelled = _LEVELLED.fullmatch(found.entry.name[:300])
    if levelled and "level" not in found.terms.fields:
        level = int(levelled[1] or levelled[4])
        if 1 <= level <= powers.MAX_LEVEL:
            found.entry.name = levelled[2] or levelled[3] + (levelled[5] or "")
            found.terms.add({"level": level})
    return found


def _power(page: Page, name: str, description: str, fields: Json) -> Power:
    """What it acts on and what pays may be left empty, for the campaign to fill in."""
    fields = {"free": True, "description": description, **fields}
    if "effects" not in fields:
        if example := names.same(name, EXAMPLES):
            fields["effects"] = (example.effects,)
            fields.setdefault("label", example.label or "")
            page.notes.append(f"I gave {name} the effects that it has in the book: {example.effects}.")
        else:
            page.notes.append(f"{name} lists no effects, so it is free-form. /sd6 power build gives it some.")
    try:
        return powers.check(sd6.with_effects(name, fields))
    except Refusal as refusal:
        page.notes.append(f"I left {name} free-form, without {', '.join(fields['effects'])[:200]}. {refusal}")
        return sd6.with_effects(name, fields | {"effects": ()})


def _gear(page: Page, name: str, fields: Json, tracks: Sequence[Track]) -> Gear:
    workings = {key: fields.pop(key) for key in ("effects", "aspect", "label") if key in fields}
    gear = Gear(name=name, **fields)
    if not workings:
        return gear
    physical = names.same(COMBAT, tracks) or tracks[0]
    try:
        power = powers.check(sd6.with_effects(name[:MAX_NAME], {"aspect": physical.name} | workings))
    except Refusal as refusal:
        page.notes.append(f"I left {name} without {', '.join(workings['effects'])[:200]}. {refusal}")
        return gear
    return replace(gear, power=power)


def _effects(page: Page, tracks: Sequence[Track]) -> Iterator[Effect]:
    found = [ours.termed(entry, partial(sd6.effect_term, tracks)) for entry in ours.listing(page, "effects")]
    for name, description, fields in ours.short_entries(page, found, set()):
        if description:
            page.notes.append(f"An effect has no description, so I left “{description[:200]}” off {name}.")
        yield Effect(name=name, **fields)


def _opening(sheet: Character) -> Iterator[str]:
    is_player = sheet.kind is Kind.PLAYER
    kind = "" if is_player else ours.KINDS[sheet.kind]
    yield from ours.labelled_lines({"Name": escaped(sheet.name), "Concept": escaped(sheet.concept), "Kind": kind})
    yield from ours.labelled_lines(
        {
            "XP": sheet.xp,
            "Wealth": sheet.wealth,
            "Income": sheet.income,
            "Fate": None if sheet.fate == int(is_player) else sheet.fate,
            "Karma": sheet.karma or None,
            "Training": sheet.training or None,
        }
    )


def _aspect_line(track: Track) -> str:
    return f"{_PEN.line(track.name)}: {track.hp}/{track.most} HP, {track.defense} Def"


def _entry(name: str, its_terms: Iterable[str], description: str) -> tuple[str, str]:
    return terms.with_terms(_PEN.line(name, last=True), its_terms), description


def _power_entry(power: Power) -> tuple[str, str]:
    """Its effects follow a colon, unless the line is one that would not be parted there."""
    line, description = _entry(power.name, sd6.power_terms(power), power.description)
    if line.startswith(GUARD) or line.count("(") > 1:
        return line, f"{sd6.effects_line(power)}\n{description}"
    return f"{line}: {sd6.effects_line(power)}", description


def _items(sheet: Character) -> Iterator[tuple[str, str]]:
    for item in sheet.items:
        gear = names.same(item.name, sheet.gear)
        its_terms = sd6.gear_terms(gear) if gear else ()
        misleads = not gear and bool(sd6.implied(sheet.tracks, item.name))
        yield (
            ours.item_line(_PEN, item, its_terms, partial(sd6.gear_term, sheet.tracks), misleads=misleads),
            item.description,
        )


LAYOUT = SimpleLayout()
