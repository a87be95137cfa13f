"""The sheet, and the pieces of it that other replies show."""

from bot.rules.atomic_d20 import magic, planning
from bot.rules.atomic_d20.bonuses import Origin
from bot.rules.atomic_d20.character import (
    DAYS_TO_MEND,
    LARGE_BOON,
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
from bot.views.game import bonus_terms, inventory
from bot.views.text import bold, count, dots, escape, inline, lines, listed, mention, section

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
    return f"{bonus_terms(f'{wound.bonus:+}', (), '')} when named in `using`"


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
    return lines(*(dots(f"{title} **{bonus:+}**", escape(words)) for title, words, bonus in rows))


def _as_rolled(sheet: Character, name: str) -> str:
    """A save or a maneuver with the figure that it rolls, and whatever else went into that."""
    plan = planning.usual(sheet, name)
    others = [escape(source.name) for source in plan.sources if source.origin is not Origin.SAVE]
    kind = " (spell)" if plan.spell else ""
    figure = f"{escape(name)}{kind} **{plan.bonus:+}**"
    return f"{figure} (with {listed(others)})" if others else figure


def maneuver_name(maneuver: Maneuver) -> str:
    return f"{bold(maneuver.name)} (spell)" if maneuver.spell else bold(maneuver.name)


def _practice(sheet: Character) -> str:
    today = "today's practice is done" if sheet.practiced_today else "free to practice today"
    practiced = dots(*(_as_rolled(sheet, each.name) for each in sheet.practiced)) or "None yet"
    return lines(f"**Practiced Maneuvers** (+{LARGE_BOON}; {today})", practiced)


def character(campaign: Campaign, sheet: Character) -> list[Part]:
    return [
        row(Title(sheet), kind_name(sheet), mention(sheet.owner) if sheet.owner else ""),
        status(sheet),
        section("", (dots(wound_name(wound), wound_terms(wound), wound_age(wound)) for wound in sheet.wounds)),
        identity(sheet),
        lines("**Saves**", dots(*(_as_rolled(sheet, save.value) for save in Save))),
        _practice(sheet),
        section("Boons held", (f"{escape(boon.name)} **+{SMALL_BOON}**" for boon in sheet.boons)),
        Fold(),
        section("Aspects", map(aspect_line, sheet.aspects)),
        section("Paradox", (f"{escape(each.name)} **+{each.amount}**" for each in magic.paradoxes(campaign, sheet))),
        inventory(sheet, "**Equipment**"),
    ]
