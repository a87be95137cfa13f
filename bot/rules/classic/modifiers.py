"""What on the sheets bears on a roll. Each effect is a number of rungs up or down the ladder."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bot.rules import gear, names
from bot.rules.classic.character import Aspect, Character
from bot.rules.classic.purpose import Purpose
from bot.rules.classic.skills import DEFENCES
from bot.rules.modifiers import Applies, Modifier, applies_to
from bot.rules.notation import whole_number

HINDRANCE = -1
"""What a Wound, a hindering Trait or a malus does to a chance."""


def bearing(sheet: Character, purpose: Purpose, skill: str) -> list[Modifier[int]]:
    """The roller's own. `skill` is the roll's label, and may be empty."""
    rolled = [name for name in (purpose.noun, skill, skill.partition("/")[0]) if name]
    own = list(_own(sheet, rolled))
    if purpose is not Purpose.DEFEND or skill:
        return own
    # A defence that does not say how it is made may be a Block, a Dodge or a Parry.
    any_way = _own(sheet, [*rolled, *DEFENCES])
    return [_possible(each, wider) for each, wider in zip(own, any_way, strict=True)]


def opposing(opponent: Character, purpose: Purpose, *, secret: bool) -> list[Modifier[int]]:
    """The other side does not roll, so what would help it hinders the roller. The GM's chance may allow for it."""
    answer = Purpose.ATTACK if purpose is Purpose.DEFEND else Purpose.DEFEND
    turned = []
    for each in bearing(opponent, answer, ""):
        applies = Applies.MAYBE if each.applies is Applies.ALWAYS else each.applies
        rungs = -each.effect
        turned.append(Modifier(each.name, f"{rungs:+}", applies, rungs, each.when, opponent.name, secret))
    return turned


def with_figure(modifier: Modifier[int]) -> str:
    """In plain text. A name such as "Coat +2" has its figure already."""
    figure = modifier.figure.replace("-", "−")
    if modifier.bearer:
        return f"{modifier.name} on {modifier.bearer} {figure}"
    if {figure, modifier.figure} & set(modifier.name.split()):
        return modifier.name
    return f"{modifier.name} {figure}"


def _possible(modifier: Modifier[int], wider: Modifier[int]) -> Modifier[int]:
    return modifier if modifier.applies is wider.applies else replace(modifier, applies=Applies.MAYBE)


def _own(sheet: Character, rolled: Sequence[str]) -> Iterator[Modifier[int]]:
    attack = names.key(Purpose.ATTACK.noun) in map(names.key, rolled)
    yield from gear.modifiers(sheet, rolled, whole_number, attack=attack)
    for wound in sheet.wounds:
        yield _modifier(wound.name, HINDRANCE, _listed_or_maybe(rolled, wound.hinders))
    for trait in sheet.traits:
        yield from _of_aspect(trait, rolled, _listed_or_maybe(rolled, trait.helps, trait.when))
    for maneuver in sheet.maneuvers:
        yield from _of_aspect(maneuver, rolled, applies_to(rolled, (maneuver.name, *maneuver.helps), maneuver.when))


def _of_aspect(aspect: Aspect, rolled: Sequence[str], bonus_applies: Applies) -> Iterator[Modifier[int]]:
    if aspect.bonus:
        yield _modifier(aspect.name, aspect.bonus, bonus_applies, aspect.when)
    if aspect.hinders:
        yield _modifier(aspect.name, HINDRANCE, applies_to(rolled, aspect.hinders, aspect.when), aspect.when)


def _listed_or_maybe(rolled: Sequence[str], listed: Sequence[str], when: str = "") -> Applies:
    return applies_to(rolled, listed, when) if listed else Applies.MAYBE


def _modifier(name: str, rungs: int, applies: Applies, when: str = "") -> Modifier[int]:
    return Modifier(name, f"{rungs:+}", applies, rungs, when)
