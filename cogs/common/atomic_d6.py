"""The options of Atomic D6's own commands."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from bot.play import options as o
from bot.play.options import Extra, Inspired, Malus, Ruling, Suggest, from_sheet, plain
from bot.play.shared import AspectName, Hinders, Lasts
from bot.rules.atomic_d6 import implants, tiers
from bot.rules.atomic_d6.advancement import Figure, Size
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.game import KEY, tier_figures
from bot.rules.atomic_d6.traits import Relation, Roller
from bot.rules.refusal import Refusal
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.card import Part
from bot.views.reply import Audience, Control, Reply, told

__all__ = ["AspectName", "Extra", "Hinders", "Inspired", "Lasts", "Malus", "Ruling"]

GAME = KEY


def ladder(steps: tiers.Ladder) -> Suggest:
    return lambda *_: tier_figures(steps)


def my_domains(table: Table, _: Typed) -> Suggestions:
    return [(domain.name, domain.concept) for domain in table.mine(Domain)]


def wounds(sheet: Character) -> Suggestions:
    return [(wound.name, wound.severity.title()) for wound in sheet.wounds]


def acting(table: Table, character: str | None, domain: str | None) -> Roller:
    if character and domain:
        raise Refusal("Name a character or a Domain, not both.")
    return table.controlled(domain, Domain) if domain else table.controlled(character, Character)


def side_page(parts: Sequence[Part], controls: Sequence[Control], *, update: bool = False) -> Reply:
    """A private page beneath the panel, whose controls need not last."""
    return replace(told(*parts, controls=controls, audience=Audience.PRIVATE), panel=True, update=update)


own_implants = from_sheet(Character, lambda sheet: plain(implants.implants(sheet)))
_DIFFICULTY = Option("Successes needed: a number or a tier", ladder(tiers.FEATS))

FeatName = Annotated[str, Option("The Feat, such as Notice", o.rollable, otherwise="new Feat")]
Difficulty = Annotated[str, _DIFFICULTY]
AnyDifficulty = Annotated[str | None, _DIFFICULTY]
TechLevel = Annotated[int | None, Option("Its Tech Level, 0 (Stone Age) to 10", most=tiers.MAX_TECH)]
WhichDomain = Annotated[str | None, Option("Which Domain (default: the only one you act for)", my_domains)]
ForDomain = Annotated[str | None, Option("A Domain that does it instead of a character", my_domains)]
Related = Annotated[Relation, Option("How it relates to its Aspect: a full, half or third share")]
FixedBonus = Annotated[str | None, Option("A fixed bonus that it always gets, such as +1")]
HowLarge = Annotated[Size, Option("small moves it by pips, large by whole dice")]
What = Annotated[Figure, Option("The figure that moves (default: concept)")]
Lose = Annotated[bool, Option("Lower it instead")]
