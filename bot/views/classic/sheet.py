"""The sheet, and the controls that fill it in."""

from bot.rules import names
from bot.rules.classic import skills
from bot.rules.classic.character import BLANKS, Aspect, Character, Skill
from bot.rules.sheet import Item, Kind
from bot.views.campaign import kind_name
from bot.views.game import item_name
from bot.views.reply import Button
from bot.views.text import bold, dots, escape, inline, lines, section, small


def tracks(sheet: Character) -> str:
    return dots(
        f"Stamina {sheet.stamina}/{sheet.max_stamina}",
        f"Wounds {len(sheet.wounds)}/{sheet.wound_slots}",
        "" if sheet.standing else f"**{sheet.state}**",
    )


def blank(sheet: Character, key: str) -> str:
    return f"**{BLANKS[key]}:** {inline(getattr(sheet, key)) or 'none'}"


def skill_line(skill: Skill) -> str:
    return escape(skills.starred(skill)) + " (set by a GM)" * skill.awarded


def skill_list(sheet: Character, title: str = "Skills") -> str:
    return section(title, [skill_line(skill) for skill in sorted(sheet.skills, key=lambda skill: -skill.stars)])


def picks_left(sheet: Character) -> str:
    """Empty once a spread is filled."""
    left = [skills.in_words(spread) for spread in skills.picks_left(sheet.skills)]
    return small(f"Skills left to pick: {'; or '.join(left)}") if sheet.kind is Kind.PLAYER and any(left) else ""


def _described(name: str, entry: Aspect | Item) -> str:
    return f"{name}: {inline(entry.description)}" if entry.description else name


def _gear(sheet: Character) -> str:
    equipped, carried = [], []
    for item in sheet.items:
        if gear := names.same(item.name, sheet.equipped):
            equipped.append(_described(f"{item_name(item)} {skills.in_stars(gear.stars)}".rstrip(), item))
        else:
            carried.append(_described(item_name(item), item))
    return lines(section("Equipped", equipped), section("Carrying", carried))


def character(sheet: Character) -> str:
    """It leaves out the count of defences, which would give away a hidden one."""
    return lines(
        dots(bold(sheet.name), escape(sheet.concept), kind_name(sheet)),
        tracks(sheet),
        *(f"- {escape(wound.name)}" for wound in sheet.wounds),
        *(blank(sheet, key) for key in BLANKS if getattr(sheet, key)),
        skill_list(sheet),
        picks_left(sheet),
        section("Traits", [_described(escape(trait.name), trait) for trait in sheet.traits]),
        section("Practiced Maneuvers", [_described(escape(each.name), each) for each in sheet.maneuvers]),
        _gear(sheet),
    )


def describe_button(sheet: Character) -> Button:
    return Button("Fill in the blanks", "classic describe", {"character": sheet.id}, repeat=True)


def skills_button(sheet: Character) -> Button:
    return Button("Pick Skills", "classic skill pick", {"character": sheet.id}, repeat=True)
