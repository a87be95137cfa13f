"""The sheet, and the controls that fill it in."""

from bot.rules import names
from bot.rules.classic import modifiers, skills
from bot.rules.classic.character import BLANKS, Aspect, Character, Skill, Wound
from bot.rules.classic.purpose import Purpose
from bot.rules.modifiers import weigh
from bot.rules.sheet import Kind
from bot.views.campaign import kind_name
from bot.views.card import Fold, Part, Row, Title, Track, row
from bot.views.game import bonus_terms, item_line
from bot.views.reply import Button
from bot.views.text import bold, escape, inline, lines, listed, section, small


def tracks(sheet: Character) -> Row:
    return row(
        Track("Stamina", sheet.stamina, sheet.max_stamina),
        Track("Wounds", len(sheet.wounds), sheet.wound_slots, hearts=True),
        "" if sheet.standing else f"**{sheet.state}**",
    )


def blank(sheet: Character, key: str) -> str:
    return f"**{BLANKS[key]}:** {inline(getattr(sheet, key)) or 'none'}"


def skill_line(sheet: Character, skill: Skill) -> str:
    """With whatever a roll of it always counts."""
    line = escape(skills.starred(skill))
    if skill.awarded:
        line += " (set by a GM)"
    counted = weigh(modifiers.bearing(sheet, Purpose.ROLL, skill.name), None).counted
    if counted:
        line += f" · {', '.join(escape(modifiers.with_figure(each)) for each in counted)}"
    return line


def skill_list(sheet: Character, title: str = "Skills") -> str:
    best_first = sorted(sheet.skills, key=lambda skill: -skill.stars)
    return section(title, [skill_line(sheet, skill) for skill in best_first])


def picks_left(sheet: Character) -> str:
    """Empty once a spread is filled."""
    left = [skills.in_words(spread) for spread in skills.picks_left(sheet.skills)]
    return small(f"Skills left to pick: {'; or '.join(left)}") if sheet.kind is Kind.PLAYER and any(left) else ""


def _hindrance(hinders: tuple[str, ...]) -> str:
    return f"hinders {listed(map(escape, hinders))}" if hinders else ""


def wound_line(wound: Wound) -> str:
    return f"{escape(wound.name)} ({_hindrance(wound.hinders)})" if wound.hinders else escape(wound.name)


def _figures(aspect: Aspect) -> str:
    """In brackets after a space, or nothing."""
    bonus = bonus_terms(f"{aspect.bonus:+}", aspect.helps, "") if aspect.bonus else ""
    figures = "; ".join(filter(None, (bonus, _hindrance(aspect.hinders), escape(aspect.when))))
    return f" ({figures})" if figures else ""


def aspect_line(aspect: Aspect) -> str:
    line = escape(aspect.name) + _figures(aspect)
    return f"{line}: {inline(aspect.description)}" if aspect.description else line


def gained(kind: str, aspect: Aspect) -> str:
    return f"the {kind} {bold(aspect.name)}{_figures(aspect)}."


def _gear(sheet: Character) -> str:
    equipped = []
    carried = []
    for item in sheet.items:
        if gear := names.same(item.name, sheet.equipped):
            equipped.append(item_line(item, skills.in_stars(gear.stars)))
        else:
            carried.append(item_line(item))
    return lines(section("Equipped", equipped), section("Carrying", carried))


def card(sheet: Character) -> list[Part]:
    """It leaves out the count of defences, which would give away a hidden one."""
    return [
        row(Title(sheet), escape(sheet.concept), kind_name(sheet)),
        tracks(sheet),
        section("", map(wound_line, sheet.wounds)),
        skill_list(sheet),
        picks_left(sheet),
        Fold(),
        *(blank(sheet, key) for key in BLANKS if getattr(sheet, key)),
        section("Traits", map(aspect_line, sheet.traits)),
        section("Practiced Maneuvers", map(aspect_line, sheet.maneuvers)),
        _gear(sheet),
    ]


def describe_button(sheet: Character) -> Button:
    return Button("Fill in the blanks", "classic describe", {"character": sheet.id}, repeat=True)


def skills_button(sheet: Character) -> Button:
    return Button("Pick Skills", "classic skill pick", {"character": sheet.id}, repeat=True)
