"""What a sheet has in every game: a name, an owner, a Concept and things carried."""

from dataclasses import replace
from enum import StrEnum
from typing import Annotated, ClassVar, TypeVar

from pydantic import Field

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.values import Entries, Id, Line, Name, ShortName, Text, UserId, value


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


@value
class Sheet:
    """A game subclasses this. With no owner a sheet is the GM's."""

    shelf: ClassVar[str] = "character"
    """What sort of thing this is. Names are unique on a shelf."""

    id: Id
    name: ShortName
    kind: Kind = Kind.PLAYER
    owner: UserId | None = None
    concept: Line = ""
    items: Entries[Item] = ()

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
        item = replace(twin, count=twin.count + item.count, description="\n".join(described))
    return replace(sheet, items=names.put(sheet.items, item))


def drop(sheet: S, item: Item, count: int) -> S:
    if count > item.count:
        raise Refusal(f"{sheet.name} has only {item.count} of {item.name}.")
    if count == item.count:
        return replace(sheet, items=names.without(sheet.items, item))
    return replace(sheet, items=names.swap(sheet.items, item, replace(item, count=item.count - count)))
