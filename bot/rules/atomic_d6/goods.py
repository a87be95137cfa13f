"""Buying and crafting across Tech Levels, and large projects."""

from dataclasses import dataclass, replace
from typing import Annotated, ClassVar

from pydantic import Field

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.pool import Situation
from bot.rules.atomic_d6.traits import Difficulty, Roller, Tech
from bot.rules.campaign import Campaign, Record
from bot.rules.sheet import Item, carry
from bot.rules.values import Count, Entries, Id, Name, value

FURTHEST = 2
"""Tech Levels above a buyer that can still be bought, and the distance at which crafting suffers."""


@dataclass(frozen=True)
class Quote:
    listed: Bonus
    gap: int
    """Tech Levels that the item is above the buyer."""
    shift: int
    affordable: bool

    @property
    def price(self) -> Bonus | None:
        return None if self.gap > FURTHEST else self.listed.shifted(Bonus(self.shift))


def quote(buyer: Roller, price: Bonus, tech: int | None, *, antiquity: bool) -> Quote:
    gap = 0 if tech is None else tech - buyer.tech
    asked = Quote(price, gap, 2 * min(max(gap, 0 if antiquity else -FURTHEST), FURTHEST), affordable=False)
    return replace(asked, affordable=asked.price is not None and asked.price <= buyer.wealth)


def at_tech(situation: Situation, crafter: Roller, tech: int | None) -> Situation:
    distance = 0 if tech is None else abs(tech - crafter.tech)
    if distance < FURTHEST:
        return situation
    return replace(situation, maluses=(*situation.maluses, f"a gap of {distance} Tech Levels"))


@value
class Project:
    name: Name
    sheet: Id
    """Whose it will be."""
    needed: Annotated[int, Field(ge=1, le=100)]
    difficulty: Difficulty
    tech: Tech | None = None
    done: Count = 0


@value
class Projects(Record):
    key: ClassVar[str] = "projects"

    projects: Entries[Project] = ()


def progress(campaign: Campaign, project: Project) -> tuple[Campaign, Project]:
    """Count one successful Feat. The last one puts the thing on its owner's sheet."""
    further = replace(project, done=project.done + 1)
    projects = campaign.record(Projects).projects
    if further.done < further.needed:
        return campaign.having(Projects(projects=names.put(projects, further))), further
    owner = carry(campaign.sheets[project.sheet], Item(name=project.name))
    return campaign.having(Projects(projects=names.without(projects, project)), owner), further


def settle(campaign: Campaign) -> list[Projects]:
    """A project goes with the sheet that it was for."""
    projects = campaign.record(Projects).projects
    kept = tuple(project for project in projects if project.sheet in campaign.sheets)
    return [Projects(projects=kept)] if kept != projects else []
