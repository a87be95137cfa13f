"""What on a sheet bears on a Feat: gear, Aspects' own bonuses, Wounds and Conditions."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import lru_cache

from bot.rules import gear, names
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.traits import Aspect, Feat, Roller
from bot.rules.modifiers import Applies, Modifier, applies_to


@dataclass(frozen=True)
class Bearing:
    """What a modifier does."""

    bonus: Bonus = Bonus()
    malus: bool = False
    on_opponent: bool = False
    """The Malus is the other side's."""


MALUS = Bearing(malus=True)


@lru_cache(maxsize=256)
def _read(figure: str) -> Bearing | None:
    bonus = Bonus.parse(figure)
    return Bearing(bonus) if bonus and bonus.in_range else None


def bonuses(sheet: Roller, feat: Feat, rolled: Collection[str], *, attack: bool = False) -> Iterator[Modifier[Bearing]]:
    """`rolled` holds each name that the roll goes by."""
    yield from gear.modifiers(sheet, rolled, _read, attack=attack)
    for aspect in sheet.aspects:
        if aspect.bonus and not sheet.lapse(aspect):
            applies = _bonus_applies(sheet, aspect, feat, rolled)
            yield Modifier(aspect.name, aspect.bonus.signed, applies, Bearing(aspect.bonus), aspect.when)


def _bonus_applies(sheet: Roller, aspect: Aspect, feat: Feat, rolled: Collection[str]) -> Applies:
    """An Aspect's bonus goes with the Feats that it helps, or if it is a penalty with those that it hinders."""
    linked = [each.name for each in (feat, *sheet.feats) if any(link.name == aspect.name for link in each.links)]
    named = [*aspect.helps, *linked] if aspect.bonus.in_pips > 0 else [*aspect.helps, *aspect.hinders]
    return applies_to(rolled, named, aspect.when) if named else Applies.MAYBE


def maluses(sheet: Roller, rolled: Collection[str]) -> Iterator[Modifier[Bearing]]:
    for name, hinders in sheet.hindrances():
        yield Modifier(name, "Malus", applies_to(rolled, hinders), MALUS)
    for name in unplaced(sheet):
        yield Modifier(name, "Malus", Applies.MAYBE, MALUS)


def unplaced(sheet: Roller) -> Iterator[str]:
    """The Wounds and Conditions that name no Feats, so that only people can say what they hinder."""
    if isinstance(sheet, Character):
        yield from (wound.name for wound in sheet.wounds if not wound.hinders)
    for aspect in sheet.aspects:
        if aspect.is_condition and not (aspect.hinders or aspect.bonus or aspect.school or _helps(sheet, aspect)):
            yield aspect.name


def _helps(sheet: Roller, aspect: Aspect) -> bool:
    return any(link.name == aspect.name for feat in sheet.feats for link in feat.links)


def of_opponent(opponent: Roller, *, secret: bool) -> Iterator[Modifier[Bearing]]:
    """Naming one of these puts its Malus on the other side. The table has seen what a spell laid on."""
    for name in unplaced(opponent):
        aspect = names.same(name, opponent.aspects)
        seen = aspect is not None and aspect.binding is not None and aspect.binding.seen
        bearing = Bearing(on_opponent=True)
        yield Modifier(name, "Malus", Applies.MAYBE, bearing, bearer=opponent.name, secret=secret and not seen)
