"""Named Wounds, in the games that have them."""

from collections.abc import Sequence

from bot.rules import names
from bot.rules.names import N, Named
from bot.rules.refusal import Refusal

UNNAMED = "Unnamed Wound"


def is_unnamed(wound: Named) -> bool:
    return wound.name.startswith(UNNAMED)


def find(owner: str, wounds: Sequence[N], typed: str | None) -> N:
    """The Wound that was typed, else the newest."""
    if not wounds:
        raise Refusal(f"{owner} has no Wounds.")
    return names.find(typed, wounds, "Wound") if typed else wounds[-1]


def still_there(wounds: Sequence[N], name: str) -> N:
    """For a control, which must not settle for another Wound whose name merely starts the same."""
    found = names.same(name, wounds)
    if found is None:
        raise Refusal("That is out of date: the Wound has been healed or renamed since. See /sheet.")
    return found
