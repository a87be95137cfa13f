"""Contests, and groups acting as one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Generic

from bot.rules import names
from bot.rules.atomic_d6.attempt import Attempt, attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import BLANK_FEATS, Character, require_able
from bot.rules.atomic_d6.pool import DEFENCES, Pool, Situation, pool_for, with_ruling
from bot.rules.atomic_d6.traits import Feat, R, Roller, feat_called
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice

COUNTERSPELL = "Counterspell"
COMMON_FEATS = tuple(Feat(name=name) for name in dict.fromkeys((*DEFENCES, *BLANK_FEATS)))
OPEN_DEFENCES = tuple(Feat(name=name) for name in (*DEFENCES, "Notice", "Endure", "Resolve") if name != COUNTERSPELL)
"""Those that an attacker may name for someone else's passive defence. Any other could be a useless one."""


class Mode(StrEnum):
    ACTIVE_PASSIVE = "active-passive"
    ACTIVE_ACTIVE = "active-active"
    PASSIVE_PASSIVE = "passive-passive"


@dataclass(frozen=True)
class Stance(Generic[R]):
    """One side, before any dice."""

    sheet: R
    feat: Feat
    situation: Situation
    active: bool


@dataclass(frozen=True)
class Side(Generic[R]):
    sheet: R
    pool: Pool
    attempt: Attempt[R] | None = None

    @property
    def score(self) -> int:
        return self.attempt.roll.successes if self.attempt else self.pool.passive


@dataclass(frozen=True)
class Contest(Generic[R]):
    actor: Side[R]
    defender: Side[R]
    allies: Sequence[Side[R]] = ()
    """The rest of the actor's group."""
    foes: Sequence[Side[R]] = ()

    @property
    def actors(self) -> list[Side[R]]:
        return [self.actor, *self.allies]

    @property
    def defenders(self) -> list[Side[R]]:
        return [self.defender, *self.foes]

    @property
    def scores(self) -> tuple[int, int]:
        """A group's score is the rounded mean of its members'."""
        return mean([side.score for side in self.actors]), mean([side.score for side in self.defenders])

    @property
    def winner(self) -> Side[R] | None:
        """A passive score is a difficulty, so a lone roller wins a tie. A group is stood for by its first member."""
        ours, theirs = self.scores
        if ours == theirs:
            return self.actor if self.actor.attempt and not self.defender.attempt else None
        return self.actor if ours > theirs else self.defender

    @property
    def loser(self) -> Side[R] | None:
        return self.winner and (self.defender if self.winner is self.actor else self.actor)


def able_members(group: Sequence[R]) -> Sequence[R]:
    """A group goes on without those who cannot act. If that is all of them, it comes back whole, to be refused."""
    return [sheet for sheet in group if not (isinstance(sheet, Character) and sheet.incapacity)] or group


def take_side(campaign: Campaign, stance: Stance[R], dice: Dice) -> Side[R]:
    if not stance.active:
        require_able(stance.sheet)
        pool = pool_for(stance.sheet, stance.feat, stance.situation)
        return Side(with_ruling(stance.sheet, pool), pool)
    rolled = attempt(campaign, stance.sheet, stance.feat, stance.situation, dice)
    return Side(rolled.sheet, rolled.pool, rolled)


def resist(campaign: Campaign, stance: Stance[R], dice: Dice) -> Side[R]:
    return take_side(campaign, replace(stance, situation=replace(stance.situation, resisting=True)), dice)


def contest(campaign: Campaign, actor: Stance[R], defender: Stance[R], dice: Dice) -> Contest[R]:
    return clash(campaign, [actor], [defender], dice)


def clash(campaign: Campaign, actors: Sequence[Stance[R]], defenders: Sequence[Stance[R]], dice: Dice) -> Contest[R]:
    actor, *allies = [take_side(campaign, stance, dice) for stance in actors]
    defender, *foes = [resist(campaign, exposed(stance, actor.pool), dice) for stance in defenders]
    return Contest(actor, defender, allies, foes)


def exposed(stance: Stance[R], attack: Pool) -> Stance[R]:
    """A defence, under each Malus of its own that the attacker named."""
    named = [each.name for each in attack.exploited if each.bearer == stance.sheet.name]
    return replace(stance, situation=replace(stance.situation, maluses=(*stance.situation.maluses, *named)))


def mean(scores: Sequence[int]) -> int:
    """Halves round up."""
    return (2 * sum(scores) + len(scores)) // (2 * len(scores))


def to_pass(opposition: Sequence[int]) -> int:
    """The passive score that sees through a roll, or a group's rolls. The roller wins a tie."""
    return mean(opposition) + 1


def defence_named(sheet: Roller, typed: str, *, readable: bool) -> Feat:
    """A defence that is not on the sheet is unrelated. Part of a name is not matched against a secret sheet."""
    own = names.match(typed, sheet.feats) if readable else names.exact(typed, sheet.feats)
    return own or feat_called(sheet, (names.match(typed, COMMON_FEATS) or Feat(name=typed)).name)


def shared_feat(sheets: Sequence[Roller], typed: str) -> Feat | None:
    """What a typed name means across several sheets, so that it means the same Feat on each."""
    return names.match(typed, list({names.identity(f.name): f for sheet in sheets for f in sheet.feats}.values()))


def group_succeeds(attempts: Sequence[Attempt[R]]) -> bool:
    return 2 * sum(each.succeeded for each in attempts) > len(attempts)


def group_passive(pools: Sequence[Pool], size_bonus: Bonus) -> int:
    return max(mean([pool.passive for pool in pools]) + size_bonus.dice, 0)
