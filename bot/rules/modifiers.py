"""What on the sheets bears on a roll. A game lists it, and `weigh` decides what counts."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Generic, TypeVar

from bot.rules import names

E = TypeVar("E")


class Applies(Enum):
    ALWAYS = auto()
    """It is counted."""
    MAYBE = auto()
    """It is counted if named in `using`, and otherwise pointed out as not counted."""
    IF_NAMED = auto()
    """It is counted if named in `using`, and otherwise not mentioned."""


@dataclass(frozen=True)
class Modifier(Generic[E]):
    name: str
    figure: str
    """What it does, in plain text: "+1", "Malus", "Unfavorable"."""
    applies: Applies
    effect: E
    """The same, in a form that the game can add up."""
    when: str = ""
    bearer: str = ""
    """The name of whoever has it, if that is not the roller."""
    secret: bool = False
    """It is on an opposing NPC's sheet, and the table did not see it laid on."""


@dataclass(frozen=True)
class Weighed(Generic[E]):
    counted: Sequence[Modifier[E]] = ()
    not_counted: Sequence[Modifier[E]] = ()


def applies_to(rolled: Iterable[str], helps: Sequence[str], when: str = "") -> Applies:
    """How something with a `helps` list and a `when` bears on a roll that goes by any of the names `rolled`."""
    listed = set(map(names.key, helps))
    fits = "all" in listed or not listed.isdisjoint(map(names.key, rolled))
    if when and (fits or not helps):
        return Applies.MAYBE
    return Applies.ALWAYS if fits else Applies.IF_NAMED


def nameable(modifiers: Iterable[Modifier[E]], *, secrets: bool) -> list[Modifier[E]]:
    """Those that the caller can name in `using`, each under a name of its own."""
    return [each for each in _told_apart(modifiers) if secrets or not each.secret]


def weigh(modifiers: Iterable[Modifier[E]], using: str | None, *, secrets: bool = False) -> Weighed[E]:
    """A name that fits nothing is refused. With `secrets`, as for a GM, an NPC's hidden modifiers can be named."""
    every = _told_apart(modifiers)
    named = names.find_each(using, nameable(every, secrets=secrets), "bonus or penalty") if using else []
    counted = [each for each in every if each.applies is Applies.ALWAYS or each in named]
    return Weighed(counted, [each for each in every if each.applies is Applies.MAYBE and each not in named])


def _told_apart(modifiers: Iterable[Modifier[E]]) -> list[Modifier[E]]:
    """Secret ones come last, so that no other's name depends on them."""
    distinct: dict[str, Modifier[E]] = {}
    for modifier in sorted(modifiers, key=lambda each: each.secret):
        name = modifier.name
        if names.identity(name) in distinct:
            name = names.unused(f"{name} ({modifier.bearer or modifier.figure})", distinct.values())
        distinct[names.identity(name)] = modifier if name == modifier.name else replace(modifier, name=name)
    return list(distinct.values())
