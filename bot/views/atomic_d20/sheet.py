"""The sheet, and the pieces of it that other replies show."""

from bot.rules.atomic_d20 import magic
from bot.rules.atomic_d20.bonuses import gear_bonus
from bot.rules.atomic_d20.character import LARGE_BOON, SMALL_BOON, Aspect, Character, Life, Save, Wound
from bot.rules.campaign import Campaign
from bot.views.campaign import kind_name
from bot.views.game import item_name
from bot.views.text import bold, dots, escape, inline, lines, mention, section

_STAGES = {Life.CLINGING: ", rolling for a Miraculous Recovery", Life.ADRENALINE: ", on Adrenaline"}


def tracks(sheet: Character) -> str:
    return dots(
        f"Stamina {sheet.stamina}/{sheet.max_stamina}",
        f"Hearts {sheet.hearts}/{sheet.max_hearts}",
        f"Brains {sheet.brains}/{sheet.max_brains}",
    )


def status(sheet: Character) -> str:
    state = f"**{sheet.state}**{_STAGES.get(sheet.life, '')}"
    return dots(tracks(sheet), "" if sheet.life is Life.CONSCIOUS else state)


def _entry(name: str, bonus: int, description: str = "") -> str:
    return name + f" **{bonus:+}**" * bool(bonus) + (f": {inline(description)}" if description else "")


def wound_name(wound: Wound) -> str:
    """With its severity and place, unless its name says them."""
    kind = f"{wound.severity} Wound"
    told = wound.name.startswith(f"{kind} (")
    return bold(wound.name) + ("" if told else f" ({kind}, {escape(wound.location) or 'mind'})")


def aspect_line(aspect: Aspect) -> str:
    return _entry(escape(aspect.name), aspect.bonus, aspect.description)


def identity(sheet: Character) -> str:
    rows = (
        ("Concept", sheet.concept, sheet.concept_bonus),
        ("Lineage", sheet.lineage, sheet.lineage_bonus),
        ("Expertise", sheet.expertise, sheet.expertise_bonus),
    )
    return lines(*(dots(f"{title} **{bonus:+}**", escape(words)) for title, words, bonus in rows))


def _practice(sheet: Character) -> str:
    today = "today's practice is done" if sheet.practiced_today else "free to practice today"
    listed = dots(*(escape(each.name) for each in sheet.practiced)) or "None yet"
    return lines(f"**Practiced Maneuvers** (+{LARGE_BOON}; {today})", listed)


def character(campaign: Campaign, sheet: Character) -> str:
    return lines(
        dots(bold(sheet.name), kind_name(sheet), mention(sheet.owner) if sheet.owner else ""),
        identity(sheet),
        status(sheet),
        *(f"- {_entry(wound_name(wound), wound.bonus)}" for wound in sheet.wounds),
        "**Saves**",
        dots(*(f"{save} **{sheet.saves.get(save, 0):+}**" for save in Save)),
        section("Boons held", (_entry(escape(boon.name), SMALL_BOON) for boon in sheet.boons)),
        section("Aspects", map(aspect_line, sheet.aspects)),
        _practice(sheet),
        section("Paradox", (_entry(escape(each.name), each.amount) for each in magic.paradoxes(campaign, sheet))),
        section("Equipment", (_entry(item_name(i), gear_bonus(sheet, i.name), i.description) for i in sheet.items)),
    )
