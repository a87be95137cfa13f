"""Everything on a sheet that a roll can name in `using`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from bot.rules import gear, names
from bot.rules.atomic_d20.character import SMALL_BOON, Character, Gear, Save, Wound
from bot.rules.notation import whole_number
from bot.rules.refusal import Refusal, UnknownName, Way
from bot.rules.sheet import Item


class Origin(StrEnum):
    CONCEPT = "Concept"
    LINEAGE = "Lineage"
    EXPERTISE = "Expertise"
    SAVE = "save"
    ASPECT = "Aspect"
    GEAR = "gear"
    WOUND = "Wound"
    BOON = "boon"


@dataclass(frozen=True)
class Source:
    origin: Origin
    name: str
    """Unlike that of any other source on the sheet."""
    bonus: int
    entry: str = ""
    """Its own words on the sheet: an item's name, or what the Concept is."""
    aliases: tuple[str, ...] = ()
    helps: tuple[str, ...] = ()
    """What it always counts for."""
    when: str = ""

    @property
    def words(self) -> str:
        """What a Concept, a Lineage or an Expertise is."""
        return self.entry if self.origin in (Origin.CONCEPT, Origin.LINEAGE, Origin.EXPERTISE) else ""

    @property
    def full_name(self) -> str:
        return f"{self.name} ({self.words})" if self.words else self.name

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(filter(None, (self.name, self.entry, *self.aliases)))


def item_bonus(item: Item) -> int:
    """A figure such as +.2, which a name may have in it, means nothing in this game."""
    return whole_number(item.figure) or 0


def gear_bonus(sheet: Character, item: str) -> int:
    carried = names.same(item, sheet.items)
    if carried:
        return item_bonus(carried)
    waiting = names.same(item, sheet.gear)
    return waiting.bonus if waiting else 0


def with_gear(sheet: Character, item: str, bonus: int) -> Character:
    """Set an item's bonus. For one that is not carried yet, the figure waits in `gear`."""
    others = tuple(each for each in sheet.gear if names.identity(each.name) != names.identity(item))
    carried = names.same(item, sheet.items)
    if carried:
        return replace(sheet, gear=others, items=names.put(sheet.items, replace(carried, bonus=f"{bonus:+}")))
    return replace(sheet, gear=(*others, Gear(name=item, bonus=bonus)) if bonus else others)


def without_lost_gear(sheet: Character) -> Character:
    return gear.pruned(sheet, "gear")


def wound_sources(wounds: Sequence[Wound]) -> list[Source]:
    """The worst first, so that a location with two Wounds means the one that hinders more."""
    return [
        Source(
            Origin.WOUND,
            wound.name,
            wound.bonus,
            wound.name,
            (wound.location, f"{wound.severity} Wound"),
            wound.hinders,
        )
        for wound in sorted(wounds, key=lambda wound: wound.bonus)
    ]


def _listed(sheet: Character) -> Iterator[Source]:
    yield Source(Origin.CONCEPT, "Concept", sheet.concept_bonus, sheet.concept, ("High Concept",))
    yield Source(Origin.LINEAGE, "Lineage", sheet.lineage_bonus, sheet.lineage)
    yield Source(Origin.EXPERTISE, "Expertise", sheet.expertise_bonus, sheet.expertise)
    yield from (Source(Origin.SAVE, save.value, sheet.saves.get(save, 0), save.value) for save in Save)
    for aspect in sheet.aspects:
        yield Source(Origin.ASPECT, aspect.name, aspect.bonus, aspect.name, helps=aspect.helps, when=aspect.when)
    for item in sheet.items:
        yield Source(Origin.GEAR, item.name, item_bonus(item), item.name, helps=item.helps, when=item.when)
    yield from wound_sources(sheet.wounds)
    yield from (Source(Origin.BOON, boon.name, SMALL_BOON, boon.name, ("Boon",)) for boon in sheet.boons)


def sources(sheet: Character) -> list[Source]:
    """A later one that shares a name is told apart by its origin: the save Armor, then “Armor (gear)”."""
    found: dict[str, Source] = {}
    for source in _listed(sheet):
        name = source.name
        while names.identity(name) in found:
            name = f"{name} ({source.origin})"
        found[names.identity(name)] = source if name == source.name else replace(source, name=name)
    return list(found.values())


def exact(typed: str, among: Sequence[Source]) -> Source | None:
    """The source that has this for a whole name, or for another of its labels."""
    aliased = (source for source in among if names.key(typed) in map(names.key, source.labels))
    return names.exact(typed, among) or next(aliased, None)


def match(typed: str, among: Sequence[Source]) -> Source | None:
    """As `names.match`, but “Elf” also finds the Lineage, and “Head” a Wound there."""
    if not names.key(typed):
        return None
    if found := exact(typed, among):
        return found
    fitting = [source for source in among if any(names.starts_a_word(typed, label) for label in source.labels)]
    if len(fitting) > 1:
        near = [source.name for source in fitting[:10]]
        raise UnknownName(f"“{typed}” could be {' or '.join(near)}. Which one?", typed, near)
    return fitting[0] if fitting else names.match(typed, among)


def split(typed: str | None, among: Sequence[Source]) -> list[str]:
    return names.split(typed, [replace(source, name=label) for source in among for label in source.labels])


def named(sheet: Character, using: str | None) -> list[Source]:
    """Each source in a list with commas, once."""
    among = sources(sheet) if using else []
    add = Way("Add an Aspect", {"character": sheet.id}, "d20.aspect_form")
    found = (match(part, among) or names.find(part, among, "bonus on the sheet", add) for part in split(using, among))
    return list(dict.fromkeys(found))


def set_bonus(sheet: Character, source: Source, bonus: int) -> Character:
    match source.origin:
        case Origin.CONCEPT:
            return replace(sheet, concept_bonus=bonus)
        case Origin.LINEAGE:
            return replace(sheet, lineage_bonus=bonus)
        case Origin.EXPERTISE:
            return replace(sheet, expertise_bonus=bonus)
        case Origin.SAVE:
            return replace(sheet, saves={**sheet.saves, Save(source.entry): bonus})
        case Origin.ASPECT:
            aspect = names.find(source.entry, sheet.aspects, "Aspect")
            return replace(sheet, aspects=names.put(sheet.aspects, replace(aspect, bonus=bonus)))
        case Origin.GEAR:
            return with_gear(sheet, source.entry, bonus)
        case Origin.WOUND:
            if bonus > 0:
                raise Refusal(f"A Wound never helps. Give {source.name} an amount of 0 or below, such as -1.")
            wound = names.find(source.entry, sheet.wounds, "Wound")
            return replace(sheet, wounds=names.put(sheet.wounds, replace(wound, bonus=bonus)))
        case Origin.BOON:
            raise Refusal(f"A held boon is always +{SMALL_BOON}. For more, add the bonus option to the roll.")


def _starting_bonus(was: str, now: str, bonus: int) -> int:
    """A Lineage or an Expertise is a small boon once it is written, unless it has been given a figure already."""
    return SMALL_BOON if now and not was and not bonus else bonus


def described(sheet: Character, lineage: str, expertise: str) -> Character:
    return replace(
        sheet,
        lineage=lineage,
        lineage_bonus=_starting_bonus(sheet.lineage, lineage, sheet.lineage_bonus),
        expertise=expertise,
        expertise_bonus=_starting_bonus(sheet.expertise, expertise, sheet.expertise_bonus),
    )


def find_wound(typed: str, wounds: Sequence[Wound]) -> Wound:
    source = match(typed, wound_sources(wounds))
    return names.find(source.entry if source else typed, wounds, "Wound")
