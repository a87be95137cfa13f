"""Aspects and Feats, and the sheet that has them, which a character and a Domain both are."""

from collections.abc import Sequence
from dataclasses import replace
from enum import StrEnum
from functools import lru_cache
from typing import Annotated, TypeVar

from pydantic import Field

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus, Level
from bot.rules.atomic_d6.tiers import MAX_DIFFICULTY, MAX_TECH
from bot.rules.clock import Beats, Span
from bot.rules.refusal import UnknownName, Way
from bot.rules.sheet import Sheet
from bot.rules.values import Count, Entries, Id, Line, Many, Name, Text, value

Difficulty = Annotated[int, Field(ge=0, le=MAX_DIFFICULTY)]
Tech = Annotated[int, Field(ge=0, le=MAX_TECH)]

# The book's Conditions, and their usual neighbours.
_CONDITIONS = (
    "prone", "unconscious", "illness", "sick", "starv", "thirst", "poisoned", "poisoning", "weakness", "weakened",
    "cursed", "paraly", "amputat", "asleep", "bleeding", "blinded", "charmed", "confused", "dazed", "dazzled",
    "deafened", "drunk", "entangled", "exhausted", "frightened", "restrained", "slowed", "stunned", "terrified",
)  # fmt: skip


class Relation(StrEnum):
    DIRECT = "direct"
    TANGENTIAL = "tangential"
    UNRELATED = "unrelated"


@value
class Link:
    """One Aspect that helps a Feat."""

    name: Line
    """Empty for a ruling that stands alone."""
    relation: Relation


@value
class Feat:
    """It never stores its total, so it grows with the Concept."""

    name: Name
    relation: Relation = Relation.UNRELATED
    aspect: Line = ""
    malus: bool = False
    malus_from: Line = ""
    bonus: Bonus = Bonus()
    also: Many[Link] = ()
    """Further Aspects that help it. The best of all that are in force sets its share."""

    @property
    def links(self) -> tuple[Link, ...]:
        return (_link(self.aspect, self.relation), *self.also)


@lru_cache(maxsize=1024)
def _link(name: str, relation: Relation) -> Link:
    return Link(name=name, relation=relation)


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
    school: Line = ""
    seen: bool = False
    """The table saw it laid on."""
    willing: bool = False
    """Its bearer let it happen, and can drop it."""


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
    bonus: Bonus = Bonus()
    helps: Many[Name] = ()
    """What the bonus counts for, beside the Feats that are linked to this Aspect."""
    when: Line = ""
    beats: Beats = 1
    counting: bool = False

    @property
    def is_condition(self) -> bool:
        """Whether it is something that has befallen its bearer, and not part of who they are."""
        if self.binding:
            return not self.binding.willing
        return self.lasts not in (None, Span.PERMANENT) or sounds_like_a_condition(self.name)


@lru_cache(maxsize=1024)
def sounds_like_a_condition(name: str) -> bool:
    return len(name.split()) <= 2 and any(names.starts_a_word(word, name) for word in _CONDITIONS)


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
        if implant and implant.disabled:
            return "disabled"
        return "unpowered" if implant and not implant.powered else ""

    def own_aspects(self) -> list[Aspect]:
        """Those that a ruling can belong to."""
        return [aspect for aspect in self.aspects if not (aspect.is_condition or aspect.binding)]


R = TypeVar("R", bound=Roller)


def ruled(sheet: Roller, typed: str, relation: Relation | None) -> Feat:
    """The sheet's Feat of that name. One that is not there needs a ruling: it is never rolled blind."""
    if feat := names.match(typed, sheet.feats):
        return feat
    if relation is None:
        raise needs_ruling(typed, [feat.name for feat in sheet.feats], f"the sheet of {sheet.name}")
    return Feat(name=typed, relation=relation, aspect=ruling_aspect(sheet, relation))


def ruling_aspect(sheet: Roller, relation: Relation) -> str:
    """A direct or tangential ruling belongs to the sheet's only Aspect. With none or several, it stands alone."""
    own = sheet.own_aspects()
    return own[0].name if len(own) == 1 and relation is not Relation.UNRELATED else ""


def with_links(feat: Feat, links: Sequence[Link]) -> Feat:
    first, *others = [link for link in links if link.relation is not Relation.UNRELATED] or [
        _link("", Relation.UNRELATED)
    ]
    return replace(feat, aspect=first.name, relation=first.relation, also=tuple(others))


def linked(sheet: Roller, feat: Feat, aspect: Aspect, relation: Relation) -> Feat:
    """A Feat once `aspect` helps it too. The best lasting link comes first, which a written sheet shows."""
    links = [link for link in feat.links if names.identity(link.name) != names.identity(aspect.name)]
    links.append(Link(name=aspect.name, relation=relation))

    def rank(link: Link) -> tuple[bool, int]:
        source = sheet.aspect(link.name) if link.name else None
        passing = source.is_condition or bool(source.binding) if source else bool(link.name)
        return passing, list(Relation).index(link.relation)

    return with_links(feat, sorted(links, key=rank))


def unlinked(sheet: R, aspect: Aspect) -> R:
    """The sheet once an Aspect helps none of its Feats."""

    def freed(feat: Feat) -> Feat:
        others = [link for link in feat.links if link.name != aspect.name]
        return feat if len(others) == len(feat.links) else with_links(feat, others)

    return replace(sheet, feats=tuple(map(freed, sheet.feats)))


def overruled(sheet: Roller, feat: Feat, relation: Relation, aspect: str | None) -> Feat:
    """A Feat under a new ruling: for one Aspect, for none if `aspect` is empty, or with None for all that help it.

    Naming an Aspect takes the place of a ruling that stood alone.
    """
    if aspect == "":
        return with_links(feat, [Link(name="", relation=relation)])
    links = [link for link in feat.links if sheet.aspect(link.name)]
    if aspect:
        others = [link for link in links if link.name != aspect]
        return with_links(feat, [Link(name=aspect, relation=relation), *others])
    named = [link.name for link in links] or [ruling_aspect(sheet, relation)]
    return with_links(feat, [Link(name=name, relation=relation) for name in named])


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
    """A Feat falls back on its next Aspect. With none, it keeps this one's name, and is unrelated until that returns.

    A spell's effect leaves no such trace. A Malus that came from the Aspect ends.
    """
    feats = tuple(_released(feat, aspect) for feat in sheet.feats)
    return replace(sheet, aspects=names.without(sheet.aspects, aspect), feats=feats)


def _released(feat: Feat, aspect: Aspect) -> Feat:
    if feat.malus_from == aspect.name:
        feat = replace(feat, malus=False, malus_from="")
    if feat.also or (aspect.binding and feat.aspect == aspect.name):
        feat = with_links(feat, [link for link in feat.links if link.name != aspect.name])
    return feat


def reworded(sheet: R, old: Aspect, new: Aspect) -> R:
    """Edit an Aspect. The Feats that name it follow a new name."""

    def follow(name: str) -> str:
        return new.name if names.identity(name) == names.identity(old.name) else name

    def followed(feat: Feat) -> Feat:
        also = tuple(replace(link, name=follow(link.name)) for link in feat.also)
        return replace(feat, aspect=follow(feat.aspect), malus_from=follow(feat.malus_from), also=also)

    feats = tuple(map(followed, sheet.feats))
    return replace(sheet, aspects=names.swap(sheet.aspects, old, new), feats=feats)


def hindered(sheet: Roller, typed: str | None) -> tuple[str, ...]:
    """A `hinders` list in the sheet's own spelling. It may name Feats that are not on the sheet yet."""
    return names.spelt_as(typed, sheet.feats)
