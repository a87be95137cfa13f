"""From what was asked to what is rolled. Every roll in the game, and every figure shown for one, is planned here."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.atomic_d20 import bearing, bonuses, death, magic
from bot.rules.atomic_d20.bonuses import Origin, Source
from bot.rules.atomic_d20.character import Character, Save
from bot.rules.atomic_d20.maneuver import Plan, full_name
from bot.rules.atomic_d20.numbers import read_bonus
from bot.rules.campaign import Campaign
from bot.rules.modifiers import weigh
from bot.rules.refusal import Refusal, UnknownName
from bot.rules.values import MAX_LINE

_ON_EVERY_SHEET = (Origin.CONCEPT, Origin.LINEAGE, Origin.EXPERTISE, Origin.SAVE)
_ANY_SPELL = ("Spells", "Spellcasting")
"""What a `helps` or `hinders` list calls every casting, as for the bane of heavy armor."""


@dataclass(frozen=True)
class Intent:
    """What a character sets out to do."""

    name: str
    """The maneuver. It is empty if only bonuses were named."""
    sources: tuple[Source, ...] = ()
    """Those that came with the name."""
    modified: bool = False
    spontaneous: bool = False
    spell: bool = False

    @property
    def rolled(self) -> list[str]:
        """The names that a `helps` list may know this roll by."""
        saves = [source.name for source in self.sources if source.origin is Origin.SAVE]
        rolled = [self.name, *saves] if self.name else saves
        return [*rolled, *_ANY_SPELL] if self.spell else rolled


def maneuver(sheet: Character, typed: str, *, modified: bool = False, spontaneous: bool = False) -> Intent:
    """One that is called after a save, or after anything else on the sheet, comes with that bonus."""
    name = full_name(typed, sheet.practiced, spontaneous=spontaneous)
    return Intent(name, _namesake(sheet, name), modified, spontaneous)


def save(sheet: Character, which: Save) -> Intent:
    return read_feat(sheet, which.value)


def spell(
    campaign: Campaign, sheet: Character, typed: str, *, modified: bool = False, spontaneous: bool = False
) -> Intent:
    name = full_name(typed, magic.known_spells(campaign, sheet), spontaneous=spontaneous)
    sources = _namesake(sheet, name) if sheet.has_spell(name) else ()
    return Intent(name, sources, modified, spontaneous, spell=True)


def as_marked(sheet: Character, intent: Intent) -> Intent:
    """What the sheet marks as a spell is one, whichever command rolls it."""
    return replace(intent, spell=True) if sheet.has_spell(intent.name) else intent


def struggle() -> Intent:
    """Nobody can practice a Miraculous Recovery."""
    return Intent(death.Choice.RECOVERY.value, spontaneous=True)


def read_feat(sheet: Character, typed: str, *, lenient: bool = False) -> Intent:
    """The `feat` of a shared command: a maneuver or a save, then any bonuses on the sheet, with commas between.

    A `lenient` reading is for a name that was given to several sheets, and passes over what this one lacks.
    """
    among = bonuses.sources(sheet)
    sources: list[Source] = []
    maneuvers: list[str] = []
    for place, part in enumerate(bonuses.split(typed, among)):
        try:
            found = _read_part(sheet, part, among, first=place == 0)
        except UnknownName:
            if not lenient:
                raise
            found = part
        if isinstance(found, Source):
            sources.append(found)
        elif names.key(found):
            maneuvers.append(found[:MAX_LINE])
    if len(maneuvers) > 1 and not lenient:
        raise Refusal(
            f"One roll is one maneuver, and {' and '.join(maneuvers)} are not bonuses on the sheet of {sheet.name}. "
            "Name one maneuver, then its bonuses: Feint, Concept."
        )
    if maneuvers:
        return Intent(maneuvers[0], (*_namesake(sheet, maneuvers[0]), *sources))
    if sources and sources[0].origin is Origin.SAVE:
        return Intent(f"{sources[0].name} save", tuple(sources))
    return Intent("", tuple(sources))


def require_readable(sheets: Sequence[Character], typed: str) -> None:
    """Each bonus in a `feat` that is given to several characters must be on one of their sheets."""
    among = list({source.name: source for sheet in sheets for source in bonuses.sources(sheet)}.values())
    labels = [label for sheet in sheets for source in bonuses.sources(sheet) for label in source.labels]
    unknown = [part for part in bonuses.split(typed, among) if not any(_fits(part, label) for label in labels)]
    if len(unknown) > 1:
        raise Refusal(
            f"One roll is one maneuver, and {' and '.join(unknown)} are not bonuses on any of their sheets. "
            "Name one maneuver, then its bonuses: Feint, Concept."
        )


def _fits(typed: str, label: str) -> bool:
    return names.key(typed) == names.key(label) or names.starts_a_word(typed, label)


def _read_part(sheet: Character, part: str, among: Sequence[Source], *, first: bool) -> Source | str:
    """A bonus on the sheet, or else a maneuver's name."""
    practiced = names.exact(part, sheet.practiced)
    if practiced:
        return practiced.name
    if not first:
        return bonuses.match(part, among) or full_name(part, sheet.practiced)
    source = bonuses.exact(part, among)
    if source:
        return source
    # Anything may be attempted, so "Run" in first place must not be taken for the start of "Rune Blade".
    usual_names = [names.Word(each.name) for each in among if each.origin in _ON_EVERY_SHEET]
    known: list[names.Named] = [*sheet.practiced, *usual_names]
    name = full_name(part, known)
    if names.same(name, sheet.practiced):
        return name
    return names.exact(name, among) or bonuses.match(part, _having_the_words(part, among)) or name


def _having_the_words(typed: str, among: Sequence[Source]) -> list[Source]:
    words = f" {names.fold(typed)} "
    return [source for source in among if any(words in f" {names.fold(label)} " for label in source.labels)]


def _namesake(sheet: Character, name: str) -> tuple[Source, ...]:
    """A held boon is spent only on purpose."""
    lasting = [source for source in bonuses.sources(sheet) if source.origin is not Origin.BOON]
    source = names.exact(names.fold(name).removesuffix(" save"), lasting)
    return (source,) if source else ()


def plan(sheet: Character, ask: Ask, intent: Intent) -> Plan:
    intent = as_marked(sheet, intent)
    named = [*intent.sources, *_used(sheet, ask)]
    if ask.inspired:
        named.append(_inspiration(sheet, named))
    found = bearing.modifiers(sheet, replace(intent, sources=tuple(named)).rolled)
    # A source also answers to its other labels, which `weigh` does not know, so it is handed their proper names.
    weighed = weigh(found, ", ".join(source.name for source in named))
    return Plan(
        intent.name,
        practiced=not intent.spontaneous and names.same(intent.name, sheet.practiced) is not None,
        modified=intent.modified,
        sources=tuple(dict.fromkeys([*named, *(each.effect for each in weighed.counted)])),
        extra=read_bonus(ask.bonus),
        malus=ask.malus,
        not_counted=tuple(weighed.not_counted),
        spell=intent.spell,
    )


def plan_struggle(sheet: Character, ask: Ask) -> Plan:
    """The `bonus` that was asked for is on the sheet by now, as its care."""
    planned = plan(sheet, replace(ask, bonus=None), struggle())
    return replace(planned, care=sheet.care)


def _used(sheet: Character, ask: Ask) -> list[Source]:
    """A GM's `using` goes by proper names alone, as it did when it was checked, and counts for whoever has it."""
    if not ask.called:
        return bonuses.named(sheet, ask.using)
    among = bonuses.sources(sheet)
    found = (names.match(part, among) for part in names.split(ask.using, among))
    return [source for source in found if source]


def plan_feat(sheet: Character, ask: Ask) -> Plan:
    """A held boon is for its holder to spend, so a roll that they never learn of leaves it out."""
    if ask.unseen:
        sheet = replace(sheet, boons=())
    return plan(sheet, ask, read_feat(sheet, ask.feat, lenient=ask.called))


def usual(sheet: Character, name: str) -> Plan:
    """What a save or a practiced maneuver rolls with nothing added."""
    return plan(sheet, Ask(), Intent(name, _namesake(sheet, name)))


def _inspiration(sheet: Character, named: Sequence[Source]) -> Source:
    """The boon that `inspired` spends: the one already named, else the oldest."""
    held = {boon.name for boon in death.inspirations(sheet)}
    for source in (*named, *bonuses.sources(sheet)):
        if source.origin is Origin.BOON and source.entry in held:
            return source
    raise Refusal(f"{sheet.name} holds no boon from anyone's last words. Roll without inspired.")
