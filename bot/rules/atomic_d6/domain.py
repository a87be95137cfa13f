"""A Domain's sheet, and who belongs to it. Its `items` are its Holdings."""

from dataclasses import replace
from typing import ClassVar, Literal

from bot.rules import names
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.traits import Aspect, Roller, reworded, without_aspect
from bot.rules.sheet import Kind
from bot.rules.values import Entries, Id, Line, Name, Text, value


@value
class Member:
    name: Name
    role: Line = ""
    description: Text = ""
    sheet: Id | None = None
    aspect: Line = ""
    """The Aspect that membership gave that sheet."""


@value
class Domain(Roller):
    shelf: ClassVar[str] = "domain"

    kind: Literal[Kind.NPC] = Kind.NPC
    owner: None = None
    members: Entries[Member] = ()
    leader: Id | None = None
    regent: Id | None = None
    orders: Text = ""

    @property
    def led_by(self) -> str | None:
        return self.leader

    @property
    def stewards(self) -> tuple[str, ...]:
        return tuple(filter(None, (self.leader, self.regent)))


def regrant(sheet: Character, old: str, new: str) -> Character:
    """Swap the Aspect that a membership gives. A new rank keeps the old one's Feats. Either name may be empty."""
    held = sheet.aspect(old) if old else None
    if held and new:
        return reworded(sheet, held, replace(held, name=new))
    if held:
        return without_aspect(sheet, held)
    return replace(sheet, aspects=names.add(sheet.aspects, Aspect(name=new), "an Aspect")) if new else sheet
