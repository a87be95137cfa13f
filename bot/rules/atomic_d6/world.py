"""Worldbuilding: a timeline of Atomic Elements, and the Primordial Aeons in which it is made."""

from dataclasses import replace
from enum import StrEnum
from typing import Annotated, ClassVar

from pydantic import Field

from bot.rules import names
from bot.rules.campaign import Campaign, Record
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.rules.values import Entries, Id, Line, Many, Name, Text, value


class Element(StrEnum):
    COSMOLOGY = "cosmology"
    LAW = "law"
    DEITY = "lesser deity"
    PLANETOLOGY = "planetology"
    GEOGRAPHY = "geography"
    SPECIES = "species"
    HISTORY = "history"
    DOMAIN = "domain"
    CULTURE = "culture"
    NATION = "nation"
    FACTION = "faction"
    RELIGION = "religion"
    CHARACTER = "character"
    MOTIVATION = "motivation"
    CONFLICT = "conflict"
    PERIOD = "period"
    EVENT = "event"


@value
class Creation:
    name: Name
    kind: Element
    description: Text = ""
    destroyed_by: Line = ""


@value
class World(Record):
    key: ClassVar[str] = "world"

    timeline: Entries[Creation] = ()
    aeon: Annotated[int, Field(ge=0, le=10**9)] = 0
    deities: Many[Id] = ()
    """In the order of their turns, the one whose Aeon it is first. Empty outside the Aeons."""
    shaped: bool = False
    """This Aeon's one element has been made or changed."""


def add(world: World, creation: Creation, before: Creation | None, after: Creation | None) -> World:
    timeline = list(names.add(world.timeline, creation, "an element")[:-1])
    earliest = timeline.index(after) + 1 if after else 0
    latest = timeline.index(before) if before else len(timeline)
    if before and after and earliest > latest:
        raise Refusal(f"Nothing can come after {after.name} and before {before.name}. See /world timeline.")
    timeline.insert(earliest if after else latest, creation)
    return replace(world, timeline=tuple(timeline))


def edit(world: World, old: Creation, new: Creation) -> World:
    timeline = names.swap(world.timeline, old, new)
    followed = (replace(each, destroyed_by=new.name) if each.destroyed_by == old.name else each for each in timeline)
    return replace(world, timeline=tuple(followed))


def destroy(world: World, creation: Creation, by: Creation) -> World:
    if creation.destroyed_by:
        raise Refusal(f"{creation.name} has already met its end, in {creation.destroyed_by}.")
    if by.kind is not Element.EVENT:
        raise Refusal(f"Only an event can destroy an element, and {by.name} is not one. Add one with /world add.")
    if world.timeline.index(by) <= world.timeline.index(creation):
        raise Refusal(f"{by.name} does not come after {creation.name}. Only a later event can destroy it.")
    return edit(world, creation, replace(creation, destroyed_by=by.name))


def deities(campaign: Campaign) -> list[Sheet]:
    return [campaign.sheets[key] for key in campaign.record(World).deities if key in campaign.sheets]


def next_aeon(world: World, order: list[Sheet]) -> World:
    return replace(world, aeon=world.aeon + 1, deities=tuple(sheet.id for sheet in order), shaped=False)
