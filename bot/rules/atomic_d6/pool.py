"""How many dice a Feat gets, and why."""

from collections.abc import Collection
from dataclasses import dataclass
from enum import StrEnum

from bot.rules import names
from bot.rules.atomic_d6 import modifiers
from bot.rules.atomic_d6.bonus import Bonus, half, third
from bot.rules.atomic_d6.modifiers import Bearing
from bot.rules.atomic_d6.traits import Aspect, Feat, R, Relation, Roller, with_feat
from bot.rules.modifiers import Applies, Modifier, applies_to, weigh

DEFENCES = ("Dodge", "Block", "Parry", "Cover", "Counterspell", "Judo Throw")
_DEFENCES = frozenset(map(names.key, DEFENCES))


class Share(StrEnum):
    FULL = "full"
    HALF = "half"
    THIRD = "third"

    def of(self, level: Bonus) -> Bonus:
        """Pips count at full share alone."""
        if self is Share.FULL:
            return level
        return Bonus(half(level.dice) if self is Share.HALF else third(level.dice))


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
    using: str | None = None
    attack: bool = False
    others: tuple[Modifier[Bearing], ...] = ()
    """Modifiers from other sheets: an opponent's, or a vehicle's."""
    secrets: bool = False
    """`using` may name an opposing NPC's hidden modifiers."""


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
    not_counted: tuple[Modifier[Bearing], ...] = ()
    exploited: tuple[Modifier[Bearing], ...] = ()
    """The opponent's Wounds and Conditions that were named, each a Malus on their side."""

    @property
    def counted(self) -> list[str]:
        """What on the sheets reached the dice, in plain text."""
        bonuses = [f"{bonus.signed} {source}" for bonus, source in self.extras if source != "bonus"]
        return [*bonuses, *(f"Malus from {source}" for source in self.maluses if source)]

    @property
    def passive(self) -> int:
        return half(max(self.total.dice, 0))


def in_dice(total: Bonus) -> str:
    """A pool in words: "4 dice", "1 die, +2 pips"."""
    dice = max(total.dice, 1)
    words = "1 die" if dice == 1 else f"{dice} dice"
    if total.pips:
        words += f", {total.pips:+} {'pip' if abs(total.pips) == 1 else 'pips'}"
    return words


def bare(name: str, bonus: Bonus, situation: Situation = PLAIN) -> Pool:
    """With no sheet, the bonus stands in for a Concept Bonus."""
    relation = situation.relation or Relation.DIRECT
    share = share_for(relation, malus=situation.malus)
    if share is Share.FULL:
        return Pool(name, bonus)
    return Pool(name, share.of(bonus), share, relation, maluses=("",) if situation.malus else ())


@dataclass(frozen=True, slots=True)
class _Footing:
    """One way that a Feat can stand: on one of its Aspects, or on a ruling alone."""

    relation: Relation
    aspect: Aspect | None = None
    maluses: tuple[str, ...] = ()
    """Those that come of standing on this Aspect."""

    def share(self, *, malus: bool) -> Share:
        return share_for(
            self.relation, malus=malus or bool(self.maluses), broad=bool(self.aspect and self.aspect.broad)
        )

    def rank(self, *, malus: bool) -> tuple[int, bool, bool, bool]:
        """Lower is better. Among equals, an Aspect that costs nothing comes first."""
        share = list(Share).index(self.share(malus=malus))
        return share, self.relation is Relation.UNRELATED, bool(self.aspect and self.aspect.implant), not self.aspect


def modifiers_for(sheet: Roller, feat: Feat, situation: Situation = PLAIN) -> list[Modifier[Bearing]]:
    rolled = (feat.name, *situation.aliases)
    own = [*modifiers.bonuses(sheet, feat, rolled, attack=situation.attack), *modifiers.maluses(sheet, rolled)]
    return [*own, *situation.others]


def pool_for(sheet: Roller, feat: Feat, situation: Situation = PLAIN) -> Pool:
    weighed = weigh(modifiers_for(sheet, feat, situation), situation.using, secrets=situation.secrets)
    maluses = [feat.malus_from] if feat.malus else []
    maluses += ["" if each.secret else each.name for each in weighed.counted if each.effect.malus]
    maluses += situation.maluses
    if situation.malus:
        maluses.append("")
    footing, lapsed = _footing(sheet, feat, situation.relation, malus=bool(maluses))
    share = footing.share(malus=bool(maluses))
    from_sheet = [(each.effect.bonus, each.name) for each in weighed.counted]
    bonuses = [(feat.bonus, "fixed"), *from_sheet, *situation.extras, (situation.bonus, "bonus")]
    extras = tuple((bonus, source) for bonus, source in bonuses if bonus)
    total = share.of(sheet.wealth if situation.financial else sheet.bonus)
    for bonus, _ in extras:
        total += bonus
    floor = third(sheet.bonus.dice)
    floored = total.dice < floor and (situation.resisting or names.key(feat.name) in _DEFENCES)
    unlisted = not any(own is feat for own in sheet.feats)
    ruled = situation.keep and situation.relation is not None
    return Pool(
        feat.name,
        Bonus(floor, total.pips) if floored else total,
        share,
        footing.relation,
        aspect=footing.aspect.name if footing.aspect else lapsed,
        lapse=_lapse(sheet, lapsed) if lapsed else "",
        broad=bool(footing.aspect and footing.aspect.broad),
        financial=situation.financial,
        unlisted=unlisted,
        kept=ruled and unlisted,
        overruled=ruled and not unlisted and situation.relation not in [link.relation for link in feat.links],
        maluses=tuple(dict.fromkeys((*maluses, *footing.maluses))),
        extras=extras,
        floored=floored,
        not_counted=tuple(weighed.not_counted),
        exploited=tuple(each for each in weighed.counted if each.effect.on_opponent),
    )


def with_ruling(sheet: R, pool: Pool) -> R:
    if not pool.kept:
        return sheet
    return with_feat(sheet, Feat(name=pool.feat, relation=pool.relation, aspect=pool.aspect))


def _footing(sheet: Roller, feat: Feat, ruling: Relation | None, *, malus: bool) -> tuple[_Footing, str]:
    """The best footing in force, or with none the name of the Aspect that has lapsed. A `ruling` outranks the sheet."""
    if ruling is Relation.UNRELATED:
        return _Footing(ruling), ""
    footings = []
    for link in feat.links:
        relation = ruling or link.relation
        if not link.name or relation is Relation.UNRELATED:
            footings.append(_Footing(relation))
        elif not _lapse(sheet, link.name):
            footings.append(_Footing(relation, sheet.aspect(link.name), _hindering(sheet, [link.name])))
    if len(footings) == 1:
        return footings[0], ""
    if footings:
        return min(footings, key=lambda footing: footing.rank(malus=malus)), ""
    return (_Footing(ruling), "") if ruling else (_Footing(Relation.UNRELATED), feat.aspect)


def _lapse(sheet: Roller, name: str) -> str:
    aspect = sheet.aspect(name)
    return sheet.lapse(aspect) if aspect else "gone"


def _hindering(sheet: Roller, rolled: Collection[str]) -> tuple[str, ...]:
    return tuple(name for name, hinders in sheet.hindrances() if applies_to(rolled, hinders) is Applies.ALWAYS)
