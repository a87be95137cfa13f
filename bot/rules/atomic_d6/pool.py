"""How many dice a Feat gets, and why."""

from dataclasses import dataclass
from enum import StrEnum

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus, half, third
from bot.rules.atomic_d6.traits import Aspect, Feat, R, Relation, Roller, with_feat

DEFENCES = ("Dodge", "Block", "Parry", "Cover", "Counterspell", "Judo Throw")
_DEFENCES = frozenset(map(names.key, DEFENCES))


class Share(StrEnum):
    FULL = "full"
    HALF = "half"
    THIRD = "third"

    def of(self, level: Bonus) -> Bonus:
        """Pips count at full share alone."""
        return level if self is Share.FULL else Bonus((half if self is Share.HALF else third)(level.dice))


def share_for(relation: Relation, *, malus: bool, broad: bool = False) -> Share:
    if relation is Relation.DIRECT:
        return Share.HALF if malus or broad else Share.FULL
    return Share.HALF if relation is Relation.TANGENTIAL and not malus else Share.THIRD


@dataclass(frozen=True, slots=True)
class Situation:
    """What bears on one roll, beyond the sheet."""

    bonus: Bonus = Bonus()
    malus: bool = False
    relation: Relation | None = None
    inspired: bool = False
    keep: bool = False
    """A `relation` given for a Feat that is not on the sheet is written there."""
    resisting: bool = False
    financial: bool = False
    extras: tuple[tuple[Bonus, str], ...] = ()
    """Further bonuses, each with its source."""
    maluses: tuple[str, ...] = ()
    """Further Maluses, by source."""
    aliases: tuple[str, ...] = ()
    """Other names under which a Wound can hinder this Feat."""


PLAIN = Situation()


@dataclass(frozen=True, slots=True)
class Pool:
    feat: str
    total: Bonus
    share: Share | None = None
    """None for a bare bonus, rolled without a sheet."""
    relation: Relation = Relation.UNRELATED
    aspect: str = ""
    lapse: str = ""
    """Why `aspect` gave nothing."""
    broad: bool = False
    financial: bool = False
    unlisted: bool = False
    kept: bool = False
    """It was not on the sheet, and now is."""
    overruled: bool = False
    """The sheet has another relation for it."""
    maluses: tuple[str, ...] = ()
    """By source. One that has no named source is an empty string."""
    extras: tuple[tuple[Bonus, str], ...] = ()
    floored: bool = False

    @property
    def passive(self) -> int:
        return half(max(self.total.dice, 0))


def bare(name: str, bonus: Bonus, situation: Situation = PLAIN) -> Pool:
    """With no sheet, the bonus stands in for a Concept Bonus."""
    relation = situation.relation or Relation.DIRECT
    share = share_for(relation, malus=situation.malus)
    if share is Share.FULL:
        return Pool(name, bonus)
    return Pool(name, share.of(bonus), share, relation, maluses=("",) * situation.malus)


def pool_for(sheet: Roller, feat: Feat, situation: Situation = PLAIN) -> Pool:
    relation, aspect, lapse = _footing(sheet, feat, situation.relation)
    maluses = (*_standing_maluses(sheet, feat, situation.aliases), *situation.maluses, *[""] * situation.malus)
    broad = bool(aspect and aspect.broad)
    share = share_for(relation, malus=bool(maluses), broad=broad)
    extras = tuple(e for e in ((feat.bonus, "fixed"), *situation.extras, (situation.bonus, "bonus")) if e[0])
    total = share.of(sheet.wealth if situation.financial else sheet.bonus)
    for bonus, _ in extras:
        total += bonus
    floor, unlisted = third(sheet.bonus.dice), not any(own is feat for own in sheet.feats)
    floored = total.dice < floor and (situation.resisting or names.key(feat.name) in _DEFENCES)
    return Pool(
        feat.name,
        Bonus(floor, total.pips) if floored else total,
        share,
        relation,
        aspect=aspect.name if aspect else feat.aspect * bool(lapse),
        lapse=lapse,
        broad=broad,
        financial=situation.financial,
        unlisted=unlisted,
        kept=unlisted and situation.keep and situation.relation is not None,
        overruled=not unlisted and situation.keep and situation.relation not in (None, feat.relation),
        maluses=tuple(dict.fromkeys(maluses)),
        extras=extras,
        floored=floored,
    )


def with_ruling(sheet: R, pool: Pool) -> R:
    return with_feat(sheet, Feat(name=pool.feat, relation=pool.relation)) if pool.kept else sheet


def _footing(sheet: Roller, feat: Feat, ruling: Relation | None) -> tuple[Relation, Aspect | None, str]:
    """The Feat's relation, and the Aspect behind it or why that has lapsed. A `ruling` outranks the sheet."""
    relation = ruling or feat.relation
    if not feat.aspect or relation is Relation.UNRELATED:
        return relation, None, ""
    aspect = sheet.aspect(feat.aspect)
    lapse = sheet.lapse(aspect) if aspect else "gone"
    if not lapse:
        return relation, aspect, ""
    return (ruling, None, "") if ruling else (Relation.UNRELATED, None, lapse)


def _standing_maluses(sheet: Roller, feat: Feat, aliases: tuple[str, ...]) -> list[str]:
    found = [feat.malus_from] if feat.malus else []
    if hindrances := sheet.hindrances():
        called = {names.key(name) for name in (feat.name, feat.aspect, "all", *aliases)}
        found += [source for source, feats in hindrances if not called.isdisjoint(map(names.key, feats))]
    return found
