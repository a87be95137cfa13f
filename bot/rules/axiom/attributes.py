"""The four Attributes. The book never names them, so a campaign keeps the names and a sheet only the figures."""

from dataclasses import dataclass
from typing import Annotated, ClassVar

from pydantic import Field, model_validator

from bot.rules import names
from bot.rules.axiom.tables import MAX_MODIFIER
from bot.rules.campaign import Campaign, Record
from bot.rules.values import ShortName, value

MAX_ATTRIBUTE_NAME = 20
SPREAD = (2, 1, 0, -1)
BODY, AGILITY, MIND, PRESENCE = range(4)

Modifier = Annotated[int, Field(ge=-MAX_MODIFIER, le=MAX_MODIFIER)]
Modifiers = Annotated[tuple[Modifier, ...], Field(min_length=4, max_length=4)]
Places = Annotated[tuple[Annotated[int, Field(ge=0, le=3)], ...], Field(max_length=4)]
"""Some Attributes, by their places, which a new name does not change."""


@dataclass(frozen=True)
class Attribute:
    name: str
    at: int
    """Its place among a sheet's four figures."""


@value
class AttributeNames(Record):
    key: ClassVar[str] = "attributes"

    called: Annotated[tuple[ShortName, ...], Field(min_length=4, max_length=4)] = (
        "Body",
        "Agility",
        "Mind",
        "Presence",
    )

    @model_validator(mode="after")
    def _can_be_typed_in_a_list(self) -> "AttributeNames":
        if len({names.identity(name) for name in self.called}) < len(self.called):
            raise ValueError("two Attributes cannot share a name")
        if any("," in name or len(name) > MAX_ATTRIBUTE_NAME for name in self.called):
            raise ValueError(f"an Attribute's name has no comma, and {MAX_ATTRIBUTE_NAME} characters at most")
        return self


def attributes(campaign: Campaign) -> list[Attribute]:
    return [Attribute(name, at) for at, name in enumerate(campaign.record(AttributeNames).called)]


def attribute_called(campaign: Campaign, typed: str | None, default: int = BODY) -> Attribute:
    every = attributes(campaign)
    return every[default] if typed is None else names.find(typed, every, "Attribute")


def places(campaign: Campaign, typed: str | None) -> tuple[int, ...]:
    """The Attributes in a list, which may be "all" or "none"."""
    every = attributes(campaign)
    match names.key(typed or "none"):
        case "none":
            return ()
        case "all":
            return tuple(each.at for each in every)
    return tuple(sorted(each.at for each in names.find_each(typed, every, "Attribute")))


def renamed(campaign: Campaign, attribute: Attribute, name: str) -> AttributeNames:
    return AttributeNames(called=tuple(name if each == attribute else each.name for each in attributes(campaign)))


def arranged(figures: tuple[int, ...], best: list[Attribute]) -> tuple[int, ...]:
    """The same figures, with the highest going to `best` in order. The others keep their rank."""
    chosen = [attribute.at for attribute in best]
    ranking = chosen + sorted(set(range(len(figures))) - set(chosen), key=lambda at: (-figures[at], at))
    given = dict(zip(ranking, sorted(figures, reverse=True), strict=True))
    return tuple(given[at] for at in range(len(figures)))
