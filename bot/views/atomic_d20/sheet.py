"""The sheet, and the pieces of it that other replies show."""

from collections.abc import Sequence

from bot.rules.atomic_d20 import magic, planning
from bot.rules.atomic_d20.bonuses import Origin
from bot.rules.atomic_d20.character import (
    DAYS_TO_MEND,
    SMALL_BOON,
    Aspect,
    Character,
    Life,
    Maneuver,
    Save,
    Wound,
)
from bot.rules.campaign import Campaign
from bot.rules.clock import Span
from bot.views.campaign import kind_name
from bot.views.card import Fold, Part, Row, Title, Track, row
from bot.views.game import bonus_terms, item_line
from bot.views.text import bold, count, dots, escape, inline, lines, listed, mention, quote, section

_STAGES = {Life.CLINGING: ", rolling for a Miraculous Recovery", Life.ADRENALINE: ", on Adrenaline"}


def tracks(sheet: Character) -> Row:
    return row(
        Track("Stamina", sheet.stamina, sheet.max_stamina),
        Track("Hearts", sheet.hearts, sheet.max_hearts, hearts=True),
        Track("Brains", sheet.brains, sheet.max_brains),
    )


def status(sheet: Character) -> Row:
    state = f"**{sheet.state}**{_STAGES.get(sheet.life, '')}"
    care = f"{sheet.care:+} care" if sheet.care else ""
    return row(tracks(sheet), "" if sheet.life is Life.CONSCIOUS else state, care)


def wound_name(wound: Wound) -> str:
    """With its severity and place, unless its name says them."""
    if wound.is_unnamed:
        return bold(wound.name)
    return f"{bold(wound.name)} ({wound.severity} Wound, {escape(wound.location) or 'mind'})"


def wound_terms(wound: Wound) -> str:
    if not wound.bonus:
        return ""
    if wound.hinders:
        return bonus_terms(f"{wound.bonus:+}", wound.hinders, "")
    return f"{bonus_terms(f'{wound.bonus:+}', (), '')} when it is counted"


def wound_age(wound: Wound) -> str:
    return f"rested {wound.days} of {DAYS_TO_MEND} days" if wound.days else ""


def aspect_line(aspect: Aspect) -> str:
    line = f"{bold(aspect.name)} {aspect.bonus:+}"
    if aspect.helps:
        line += f" on {listed(map(escape, aspect.helps))}"
    if aspect.when:
        line += f", {escape(aspect.when)}"
    if aspect.lasts is Span.BEAT:
        line += f", for {count(aspect.beats, 'Beat')}"
    elif aspect.lasts not in (None, Span.PERMANENT):
        line += f", for this {aspect.lasts}"
    return f"{line}: {inline(aspect.description)}" if aspect.description else line


def identity(sheet: Character) -> str:
    rows = (
        ("Concept", sheet.concept, sheet.concept_bonus),
        ("Lineage", sheet.lineage, sheet.lineage_bonus),
        ("Expertise", sheet.expertise, sheet.expertise_bonus),
    )
    return lines(
        *(
            dots(f"{title} **{bonus:+}**", escape(words))
            for title, words, bonus in rows
            if words or bonus or title == "Concept"
        )
    )


def _as_rolled(sheet: Character, name: str) -> str:
    """A save or a maneuver with the figure that it rolls, and whatever else went into that."""
    plan = planning.usual(sheet, name)
    others = [escape(source.name) for source in plan.sources if source.origin is not Origin.SAVE]
    kind = " (spell)" if plan.spell else ""
    figure = f"{escape(name)}{kind} **{plan.bonus:+}**"
    return f"{figure} (with {listed(others)})" if others else figure


def maneuver_name(maneuver: Maneuver) -> str:
    return f"{bold(maneuver.name)} (spell)" if maneuver.spell else bold(maneuver.name)


def saves(sheet: Character) -> str:
    return _run_in("Saves", [_as_rolled(sheet, save.value) for save in Save])


def _run_in(title: str, entries: Sequence[str]) -> str:
    """A heading and its entries in one paragraph, which takes a phone far fewer lines than a list."""
    return f"**{title}:** {dots(*entries)}" if entries else ""


def _described(title: str, entries: Sequence[tuple[str, str]]) -> str:
    """Each entry is a line and its description. One that has a description keeps a line to itself."""
    brief = [line for line, description in entries if not description]
    long = [line for line, description in entries if description]
    return lines(_run_in(title, brief), section("" if brief else title, long))


def character(campaign: Campaign, sheet: Character) -> list[Part]:
    return [
        row(Title(sheet), kind_name(sheet), mention(sheet.owner) if sheet.owner else ""),
        status(sheet),
        section("", (dots(wound_name(wound), wound_terms(wound), wound_age(wound)) for wound in sheet.wounds)),
        identity(sheet),
        saves(sheet),
        _run_in("Practiced", [_as_rolled(sheet, each.name) for each in sheet.practiced]),
        _run_in("Boons held", [f"{escape(boon.name)} **+{SMALL_BOON}**" for boon in sheet.boons]),
        Fold(),
        quote(sheet.description),
        _described("Aspects", [(aspect_line(each), each.description) for each in sheet.aspects]),
        _run_in("Paradox", [f"{escape(each.name)} **+{each.amount}**" for each in magic.paradoxes(campaign, sheet)]),
        _described("Equipment", [(item_line(each), each.description) for each in sheet.items]),
    ]
