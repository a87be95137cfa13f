"""The options of Atomic D6's commands, and the step from those options to an attempt."""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.attempt import Attempt, attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import BLANK_FEATS, Character, require_able
from bot.rules.atomic_d6.contest import COMMON_FEATS
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.game import KEY, feat_figures, tier_figures
from bot.rules.atomic_d6.pool import PLAIN, Situation
from bot.rules.atomic_d6.traits import R, Relation, ruled
from bot.rules.clock import Span
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from cogs.common.options import MAX_LIST, Suggest, from_sheet, plain

GAME = KEY


def ladder(steps: tiers.Ladder) -> Suggest:
    return lambda *_: tier_figures(steps)


def my_feats(table: Table, typed: Typed) -> Suggestions:
    if not table.has_campaign or not (typed.get("character") or table.active(Character)):
        return [(name, "") for name in BLANK_FEATS]
    return feat_figures(table.controlled(typed.get("character"), Character))


def party_feats(table: Table, _: Typed) -> Suggestions:
    return plain(feat for sheet in table.campaign.party(Character) for feat in sheet.feats)


def feats_of(option: str, cls: type[Character] | type[Domain]) -> Suggest:
    """The Feats of the sheet that another option names, or only the usual ones if that sheet is a secret."""

    def suggest(table: Table, typed: Typed) -> Suggestions:
        sheet = names.match(typed.get(option) or "", table.known(cls))
        own = feat_figures(sheet) if sheet and table.reads(sheet) else []
        return [*own, *((feat.name, "") for feat in COMMON_FEATS if cls is Character and feat.name not in dict(own))]

    return suggest


def my_domains(table: Table, _: Typed) -> Suggestions:
    return [(domain.name, domain.concept) for domain in table.mine(Domain)]


_DIFFICULTY = Option("Successes needed: a number or a tier", ladder(tiers.FEATS))

FeatName = Annotated[str, Option("The Feat, such as Notice", my_feats, otherwise="new Feat")]
PartyFeat = Annotated[str, Option("The Feat, such as Notice", party_feats, otherwise="on no sheet")]
Difficulty = Annotated[str, _DIFFICULTY]
AnyDifficulty = Annotated[str | None, _DIFFICULTY]
Extra = Annotated[str | None, Option("Dice and pips to add: +1, -1, .2, 1.1")]
Malus = Annotated[bool, Option("Something hinders this roll, which lowers its share")]
Ruling = Annotated[Relation | None, Option("How it relates to an Aspect: a full, half or third share")]
Inspired = Annotated[bool, Option("Spend a +1 held from someone's last words")]
Lasts = Annotated[Span | None, Option("How long it lasts (default: until removed)")]
Hinders = Annotated[
    str | None, Option("Feats it is a Malus on, with commas; or all, or none", my_feats, many=True, most=MAX_LIST)
]
TechLevel = Annotated[int | None, Option("Its Tech Level, 0 (Stone Age) to 10", most=tiers.MAX_TECH)]
WhichDomain = Annotated[str | None, Option("Which Domain (default: the only one you act for)", my_domains)]
AspectName = Annotated[str, Option("Which Aspect", from_sheet(Character, lambda sheet: plain(sheet.aspects)))]


def situation(bonus: str | None, malus: bool, relation: Relation | None, inspired: bool = False) -> Situation:
    if not (bonus or malus or relation or inspired):
        return PLAIN
    return Situation(Bonus.read(bonus), malus, relation, inspired)


def try_feat(
    table: Table, sheet: R, typed: str, bearing: Situation, difficulty: int | None, *, keep: bool = True
) -> Attempt[R]:
    """Roll a typed Feat, and save what that does to the sheet. A hidden roll must not `keep` its ruling there."""
    require_able(sheet)
    feat = ruled(sheet, typed, bearing.relation)
    bearing = replace(bearing, keep=keep) if bearing.relation else bearing
    rolled = attempt(table.campaign, sheet, feat, bearing, table.dice, difficulty)
    table.save(rolled.sheet)
    return rolled
