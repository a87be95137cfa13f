"""Aspects and Feats, and the sheet that has them, which a character and a Domain both are."""

from dataclasses import replace
from enum import StrEnum
from typing import Annotated, TypeVar

from pydantic import Field

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus, Level
from bot.rules.atomic_d6.tiers import MAX_DIFFICULTY, MAX_TECH
from bot.rules.clock import Span
from bot.rules.refusal import UnknownName, Way
from bot.rules.sheet import Sheet
from bot.rules.values import Count, Entries, Id, Line, Many, Name, Text, value

Difficulty = Annotated[int, Field(ge=0, le=MAX_DIFFICULTY)]
Tech = Annotated[int, Field(ge=0, le=MAX_TECH)]


class Relation(StrEnum):
    DIRECT = "direct"
    TANGENTIAL = "tangential"
    UNRELATED = "unrelated"


@value
class Feat:
    """It never stores its total, so it grows with the Concept."""

    name: Name
    relation: Relation = Relation.UNRELATED
    aspect: Line = ""
    malus: bool = False
    malus_from: Line = ""
    bonus: Bonus = Bonus()


@value
class Implant:
    disabled: bool = False
    powered: bool = True
    supplied: bool = True
    costs_stamina: bool = True
    costs_mana: bool = True


@value
class Binding:
    """What ties an Aspect to the spell that put it there."""

    spell: Name
    caster: Id | None = None
    base: Difficulty = 0
    grip: Count = 0
    """The caster's passive spellcasting score at the casting, for when the caster is gone."""
    sustained: bool = False
    tried: bool = False
    """An escape was tried in this Beat."""


@value
class Aspect:
    name: Name
    description: Text = ""
    school: Line = ""
    lasts: Span | None = None
    hinders: Many[Name] = ()
    broad: bool = False
    implant: Implant | None = None
    binding: Binding | None = None


@value
class Roller(Sheet):
    bonus: Level = Bonus(2)
    wealth: Level = Bonus(2)
    tech: Tech = 2
    description: Text = ""
    aspects: Entries[Aspect] = ()
    feats: Entries[Feat] = ()

    def aspect(self, name: str) -> Aspect | None:
        return next((each for each in self.aspects if each.name == name), None) or names.exact(name, self.aspects)

    def hindrances(self) -> list[tuple[str, tuple[str, ...]]]:
        """Each thing on the sheet that is a Malus, with the Feats that it is a Malus on."""
        return [(aspect.name, aspect.hinders) for aspect in self.aspects if aspect.hinders]

    def lapse(self, aspect: Aspect) -> str:
        """Why an Aspect does nothing at present, if it does nothing."""
        implant = aspect.implant
        return "" if not implant else "disabled" if implant.disabled else "" if implant.powered else "unpowered"


R = TypeVar("R", bound=Roller)


def ruled(sheet: Roller, typed: str, relation: Relation | None) -> Feat:
    """The sheet's Feat of that name. One that is not there needs a ruling: it is never rolled blind."""
    if feat := names.match(typed, sheet.feats):
        return feat
    if relation is None:
        raise needs_ruling(typed, [feat.name for feat in sheet.feats], f"the sheet of {sheet.name}")
    return Feat(name=typed, relation=relation)


def needs_ruling(typed: str, known: list[str], where: str) -> UnknownName:
    near = names.near(typed, known, 3)
    slip = f"Did you mean {' or '.join(near)}? If not, how" if near else "How"
    ways = (Way(relation.title(), {"relation": relation}) for relation in Relation)
    question = "does it relate to an Aspect? Direct rolls the full bonus, Tangential half and Unrelated a third."
    return UnknownName(f"“{typed}” is not on {where}. {slip} {question}", typed, near, *ways)


def feat_called(sheet: Roller, name: str) -> Feat:
    """The sheet's Feat of exactly that name, else an unrelated one."""
    return names.exact(name, sheet.feats) or Feat(name=name)


def with_feat(sheet: R, feat: Feat) -> R:
    return replace(sheet, feats=names.put(sheet.feats, feat))


def with_aspect(sheet: R, aspect: Aspect) -> R:
    return replace(sheet, aspects=names.put(sheet.aspects, aspect))


def without_aspect(sheet: R, aspect: Aspect) -> R:
    """Its Feats keep its name, so they count as unrelated until it returns. A Malus that came from it ends."""
    feats = (replace(f, malus=False, malus_from="") if f.malus_from == aspect.name else f for f in sheet.feats)
    return replace(sheet, aspects=names.without(sheet.aspects, aspect), feats=tuple(feats))


def reworded(sheet: R, old: Aspect, new: Aspect) -> R:
    """Edit an Aspect. The Feats that name it follow a new name."""

    def follow(name: str) -> str:
        return new.name if names.identity(name) == names.identity(old.name) else name

    feats = tuple(replace(f, aspect=follow(f.aspect), malus_from=follow(f.malus_from)) for f in sheet.feats)
    return replace(sheet, aspects=names.swap(sheet.aspects, old, new), feats=feats)


def hindered(sheet: Roller, typed: str | None) -> tuple[str, ...]:
    """A `hinders` list in the sheet's own spelling. It may name Feats that are not on the sheet yet."""
    if names.key(typed or "none") == "none":
        return ()
    listed = names.split(typed, sheet.feats)
    found = [None if names.key(name) == "all" else names.match(name, sheet.feats) for name in listed]
    return tuple(dict.fromkeys(feat.name if feat else name for name, feat in zip(listed, found, strict=True)))
