"""Atomic D6 characters and Domains, as the rulebook lays them out."""

from collections.abc import Iterable, Iterator
from itertools import zip_longest

from bot.rules.atomic_d6.character import Character, Severity, Wound
from bot.rules.atomic_d6.domain import Domain, Member
from bot.rules.atomic_d6.game import GAME
from bot.rules.atomic_d6.traits import Feat, Relation, Roller
from bot.sheets import book_reader
from bot.sheets.feat_table import standing
from bot.sheets.layout import Layout, Outline
from bot.sheets.outline import GUARD
from bot.sheets.reading import Reading
from bot.sheets.sections import WORDS
from bot.sheets.tracks import TREATED
from bot.sheets.writing import Pen, escaped, table, underlined

_PEN = Pen(WORDS)


class BookLayout(Layout[Roller]):
    game = GAME
    words = WORDS
    signs = ("feats", "feat", "mana", "relevant aspect", "wealth level", "holdings", "prominent members", "grimoire")

    def read(self, found: Outline) -> Reading:
        return book_reader.read_outline(found)

    def lines(self, sheet: Roller) -> Iterable[str]:
        yield from underlined(f"{_PEN.safe(sheet.name)} ({sheet.bonus})", "=")
        if isinstance(sheet, Character):
            yield from _tracks(sheet)
        if sheet.feats:
            yield from underlined("Feats")
            yield from table([["Feat:", "Bonus:", "Relevant Aspect:"], *(_feat(sheet, feat) for feat in sheet.feats)])
        yield from underlined(f"{_PEN.safe(sheet.concept) or book_reader.NO_CONCEPT} ({sheet.bonus})")
        if sheet.description:
            yield from (*_PEN.prose(sheet.description), "")
            if not sheet.aspects:
                # Or else the description's lines could pass for Aspects.
                yield from underlined("Aspects")
        yield from _PEN.headed(3, ((_PEN.safe(aspect.name), aspect.description) for aspect in sheet.aspects))
        if isinstance(sheet, Domain):
            yield from underlined("Prominent Members")
            yield from _PEN.headed(4, ((_member(member), member.description) for member in sheet.members))
        yield from underlined("Holdings" if isinstance(sheet, Domain) else "Inventory")
        yield from (f"#### Wealth Level: {sheet.wealth}", f"#### Tech Level: {sheet.tech}", "")
        yield from _PEN.headed(4, ((_PEN.item(item, heading=True), item.description) for item in sheet.items))
        if isinstance(sheet, Character) and sheet.spells:
            yield from underlined("Grimoire")
            spells = ((f"{_PEN.safe(s.name)} (difficulty {s.difficulty})", s.description) for s in sheet.spells)
            yield from _PEN.headed(4, spells)


def _heart(wound: Wound) -> str:
    heart = f"♡ {escaped(wound.name, last=True)}"
    return f"{heart} {TREATED}" if wound.treated else heart


def _member(member: Member) -> str:
    name = _PEN.safe(member.name, last=True)
    heading = f"{name} ({escaped(member.role)})" if member.role else name
    return heading if name[0].isalnum() or name.startswith(GUARD) else GUARD + heading


def _tracks(sheet: Character) -> Iterator[str]:
    def boxes(left: int, most: int, box: str) -> list[str]:
        return [box.format("x" if at < most - left else " ") for at in range(most)]

    hearts = []
    for slot in Severity:
        hearts += [_heart(wound) for wound in sheet.wounds if wound.slot is slot]
        hearts += ["♡"] * sheet.free(slot)
    stamina = boxes(sheet.stamina, sheet.max_stamina, "[{}]")
    mana = boxes(sheet.mana, sheet.max_mana, "({})")
    rows = [list(row) for row in zip_longest(stamina, mana, hearts, fillvalue="")]
    yield from table([[f"{sheet.stamina_name}:", "Mana:", "Wounds:"], *rows, ["---", "---", "💀"]])


def _feat(sheet: Roller, feat: Feat) -> list[str]:
    aspect = sheet.aspect(feat.aspect) if feat.aspect else None
    source = _PEN.safe(aspect.name, last=True) if aspect else ""
    if feat.malus and feat.malus_from:
        source += f" - {escaped(feat.malus_from, last=True)}"
    if feat.relation is Relation.TANGENTIAL:
        source += " (tangential)"
    name = _PEN.safe(feat.name)
    guard = GUARD if WORDS.column(feat.name) and not name.startswith(GUARD) else ""
    return [guard + name, str(standing(sheet, feat)), source.strip()]


LAYOUT = BookLayout()
