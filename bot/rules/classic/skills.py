"""Skills, their specialities and stars, and the two creation spreads."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.classic.character import MAX_STARS, Character, Skill
from bot.rules.names import Word
from bot.rules.notation import whole_number
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind
from bot.rules.values import one_line

DEFAULT_SKILLS = ("Athletics", "Logic", "Lore", "Notice", "Social", "Stealth", "Wealth", "Will")
SUGGESTED = (
    *DEFAULT_SKILLS,
    *("Alchemy", "Archery", "Armizare", "Armizare / Axes", "Armizare / Longsword", "Armizare / Shields"),
    *("Armor / Heavy", "Firearms", "Intimidation", "Lore / Arcana", "Necromancy", "Transmutation"),
)
"""The default Skills, then others from the book's examples."""
DEFENCES = ("Block", "Dodge", "Parry")
ACTIONS = ("Attack", *DEFENCES)
SPREADS: tuple[Mapping[int, int], ...] = ({3: 1, 2: 2, 1: 4}, {3: 0, 2: 4, 1: 4})
"""How many Skills may have each number of stars."""

_STARS_AT_THE_END = re.compile(r"\s([0-9])$|[*★]+$")
_TOO_GENERAL = {"magic": "Necromancy", "combat": "Archery"}


def in_stars(stars: int) -> str:
    return "★" * stars


def starred(skill: Skill) -> str:
    return f"{skill.name} {in_stars(skill.stars)}".rstrip()


def in_words(spread: Mapping[int, int]) -> str:
    return ", ".join(f"{number} × {in_stars(stars)}" for stars, number in spread.items() if number)


def field_of(name: str) -> str:
    return names.key(name.partition("/")[0])


def full_name(typed: str, speciality: str | None = None) -> str:
    """A Skill's name as the sheet writes it."""
    parts = [one_line(part) for part in (*typed.split("/"), speciality or "")]
    if not parts[0]:
        raise Refusal("A Skill needs a name, such as Notice, or Lore / Tides with its speciality.")
    field, *special = filter(None, parts)
    if names.key(field) == "wealth" and special:
        raise Refusal("Wealth is always general. Leave out the speciality.")
    if names.key(field) in _TOO_GENERAL and not special:
        raise Refusal(f"There is no general {field} Skill. Name one art, such as {_TOO_GENERAL[names.key(field)]}.")
    return " / ".join([field, *special])


def read_pick(typed: str) -> tuple[str, int]:
    """The name and the stars in "Swimming 2" or "Swimming **". A name alone has none."""
    found = _STARS_AT_THE_END.search(typed)
    if not found:
        return full_name(typed), 0
    stars = int(found[1]) if found[1] else len(found[0])
    if stars > MAX_STARS:
        raise Refusal(f"A Skill has {MAX_STARS} stars at most. Write it as in Swimming 2.")
    return full_name(typed[: found.start()]), stars


def picks_left(skills: Iterable[Skill]) -> list[dict[int, int]]:
    """What is still to be picked, for each spread that these Skills fit."""
    taken = Counter(skill.picked for skill in skills)
    left = ({stars: number - taken[stars] for stars, number in spread.items()} for spread in SPREADS)
    return [each for each in left if min(each.values()) >= 0]


def require_spread(sheet: Character) -> Character:
    """NPCs are whatever the GM says."""
    if sheet.kind is Kind.PLAYER and not picks_left(sheet.skills):
        taken = Counter(skill.picked for skill in sheet.skills)
        raise Refusal(
            f"That gives {sheet.name} {in_words({stars: taken[stars] for stars in SPREADS[0]})}, which fits neither "
            f"spread.\nPick up to {in_words(SPREADS[0])}; or {in_words(SPREADS[1])}.\n"
            "Lower another Skill first, or ask a GM for /classic skill award."
        )
    return sheet


def pick(sheet: Character, name: str, stars: int) -> Character:
    twin = names.same(name, sheet.skills)
    skill = Skill(name=twin.name if twin else name, stars=stars, picked=stars)
    return require_spread(replace(sheet, skills=names.put(sheet.skills, skill)))


def pick_all(sheet: Character, picks: Sequence[tuple[str, int]]) -> Character:
    """Replace every Skill but those that a GM has set."""
    skills = tuple(skill for skill in sheet.skills if skill.awarded)
    for name, stars in picks:
        if twin := names.same(name, skills):
            why = "was set by a GM, and stays as it is. Leave it out" if twin.awarded else "is there twice. Keep one"
            raise Refusal(f"{twin.name} {why}.")
        skills = (*skills, Skill(name=name, stars=stars, picked=stars))
    return require_spread(replace(sheet, skills=skills))


def award(sheet: Character, name: str, stars: int) -> Character:
    """Set stars outside the spread. The pick that the Skill began with stays spent."""
    skill = names.same(name, sheet.skills) or Skill(name=name)
    return replace(sheet, skills=names.put(sheet.skills, replace(skill, stars=stars)))


def grant(sheet: Character, name: str, stars: int) -> Character:
    """A GM sets stars. An NPC has no spread for them to stand outside."""
    return award(sheet, name, stars) if sheet.kind is Kind.PLAYER else pick(sheet, name, stars)


def read_stars(typed: str) -> int:
    stars = whole_number(typed)
    if stars is None or not 0 <= stars <= MAX_STARS:
        raise Refusal(f"In this game Wealth is a Skill, with 0 to {MAX_STARS} stars. Give a number.")
    return stars


def keep_awards(old: Character, new: Character) -> tuple[Character, list[Skill]]:
    """`new` with the stars that a GM set on `old`, and the Skills that had to be put back."""
    lost = [skill for skill in old.skills if skill.awarded and skill not in new.skills]
    for skill in lost:
        new = replace(new, skills=names.put(new.skills, skill))
    return new, lost


@dataclass(frozen=True)
class Label:
    """What a roll is called. Its stars never change the dice."""

    name: str = ""
    skills: tuple[Skill, ...] = ()
    """The Skill of that name, or else those of the same field, which a GM may count as related."""


def label(sheet: Character | None, typed: str | None) -> Label:
    """Any words will do. They are completed only when one entry of the sheet fits them."""
    name = one_line((typed or "").partition(names.FIGURE)[0])
    if not (sheet and names.key(name)):
        return Label(name)
    own = [Word(entry.name) for entries in (sheet.skills, sheet.maneuvers) for entry in entries]
    whole = names.exact(name, [*own, *map(Word, DEFAULT_SKILLS + ACTIONS)])
    fitting = [whole] if whole else [word for word in own if names.starts_a_word(name, word.name)]
    name = fitting[0].name if len(fitting) == 1 else name
    if skill := names.same(name, sheet.skills):
        return Label(name, (skill,))
    return Label(name, tuple(skill for skill in sheet.skills if field_of(skill.name) == field_of(name)))


def label_figures(sheet: Character | None) -> list[tuple[str, str]]:
    """Each (name, figure) that a roll might be called."""
    figures: dict[str, str] = {}
    if sheet:
        figures = {skill.name: in_stars(skill.stars) for skill in sorted(sheet.skills, key=lambda s: -s.stars)}
        figures |= {maneuver.name: "Maneuver" for maneuver in sheet.maneuvers if maneuver.name not in figures}
    taken = set(map(names.key, figures))
    return [*figures.items(), *((name, "") for name in ACTIONS + DEFAULT_SKILLS if names.identity(name) not in taken)]
