"""What a sheet has in every game: a name, an owner, a Concept and things carried."""

import re
from dataclasses import replace
from enum import StrEnum
from functools import lru_cache
from typing import Annotated, ClassVar, TypeVar

from pydantic import Field

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.values import Entries, Id, Line, Many, Name, ShortName, Text, UserId, value

_WRITTEN_BONUS = re.compile(r"(?<![^\s(\[])([-+−](?:\d{1,2}(?:\.\d)?|\.\d))(?=[.,;:!)\]]*(?:\s|$))")

Figure = Annotated[str, Field(pattern=r"^([-+]?[0-9]{0,3}([-+]?\.[0-9])?)$")]
"""A signed figure such as +1 or -.2, which each game reads in its own terms. It may be empty."""


@lru_cache(maxsize=1024)
def _bonus_in(text: str) -> str:
    found = _WRITTEN_BONUS.search(text)
    return found[1].replace("−", "-") if found else ""


class Kind(StrEnum):
    PLAYER = "player"
    NPC = "npc"
    MOUNT = "mount"
    VEHICLE = "vehicle"


@value
class Item:
    name: Name
    description: Text = ""
    count: Annotated[int, Field(ge=1, le=9999)] = 1
    bonus: Figure = ""
    """As it was set. Read `figure`, which also finds one written in the name or description."""
    helps: Many[Name] = ()
    """What the bonus always counts for, which may be "all"."""
    when: Line = ""
    """When it counts, for people to judge."""

    @property
    def written_bonus(self) -> str:
        """The first signed figure that stands as a word of its own, as in "Quilted Coat +2"."""
        return _bonus_in(self.name) or _bonus_in(self.description)

    @property
    def figure(self) -> str:
        """Its bonus, or nothing if it has none."""
        figure = self.bonus or self.written_bonus
        return figure if figure.strip("+-0.") else ""


@value
class Sheet:
    """A game subclasses this. With no owner a sheet is the GM's."""

    shelf: ClassVar[str] = "character"
    """What sort of thing this is. Names are unique on a shelf."""
    bookkeeping: ClassVar[tuple[str, ...]] = ()
    """Fields that mean nothing to a reader, and are left out of a list of what changed."""

    id: Id
    name: ShortName
    kind: Kind = Kind.PLAYER
    owner: UserId | None = None
    concept: Line = ""
    items: Entries[Item] = ()
    benched: bool = False
    """It sits out for now, and is not in the party."""
    portrait: Annotated[str, Field(max_length=20)] = ""
    """The id of its picture in its campaign, if it has one."""

    @property
    def in_play(self) -> bool:
        """False once dead or otherwise gone for good: it then leaves the party and is skipped in a turn order."""
        return True

    @property
    def led_by(self) -> str | None:
        """The character whose player, if any, brings an ownerless sheet into the open."""
        return None

    @property
    def stewards(self) -> tuple[str, ...]:
        """The characters whose players may act for this sheet."""
        return ()


S = TypeVar("S", bound=Sheet)


def carry(sheet: S, item: Item) -> S:
    """Add an item. More of one already carried raises its count."""
    if twin := names.same(item.name, sheet.items):
        described = dict.fromkeys(filter(None, (twin.description, item.description)))
        if item.figure and twin.figure and item.figure != twin.figure:
            raise Refusal(
                f"{sheet.name} already has {twin.name} at {twin.figure}, and this one is {item.figure}. Give one of "
                "them another name with /item edit."
            )
        item = replace(
            twin,
            count=twin.count + item.count,
            description="\n".join(described),
            bonus=twin.bonus or item.bonus,
            helps=tuple(dict.fromkeys((*twin.helps, *item.helps))),
            when=twin.when or item.when,
        )
    return replace(sheet, items=names.put(sheet.items, item))


def drop(sheet: S, item: Item, count: int) -> S:
    if count > item.count:
        raise Refusal(f"{sheet.name} has only {item.count} of {item.name}.")
    if count == item.count:
        return replace(sheet, items=names.without(sheet.items, item))
    return replace(sheet, items=names.swap(sheet.items, item, replace(item, count=item.count - count)))
