"""What an Aspect counts for, and when it runs out."""

from collections.abc import Sequence
from dataclasses import replace

from bot.rules.atomic_d20.character import SMALL_BOON, Aspect, Character
from bot.rules.clock import Span
from bot.rules.refusal import Refusal


def bearing_on(aspect: Aspect, bonus: int | None, helps: tuple[str, ...], hinders: tuple[str, ...]) -> Aspect:
    """With no figure given, one that helps, or has a `when`, is a small boon, and one that hinders a small bane."""
    if helps and hinders:
        raise Refusal("An Aspect has one figure, so it helps or it hinders. Add a second Aspect for the other.")
    if hinders and bonus is not None and bonus >= 0:
        raise Refusal(f"What hinders is a bane. Give {aspect.name} a bonus below 0, such as -1, or leave bonus out.")
    if bonus is None and hinders:
        bonus = -SMALL_BOON
    elif bonus is None and (helps or aspect.when):
        bonus = SMALL_BOON
    return replace(aspect, bonus=bonus or 0, helps=helps or hinders)


def lasting(aspect: Aspect, lasts: Span | None, beats: int | None) -> Aspect:
    """Its time starts anew."""
    return replace(aspect, lasts=lasts, beats=beats or 1, counting=False)


def run_down(sheet: Character, kept: Sequence[Aspect], ended: Sequence[Aspect]) -> tuple[Character, list[str]]:
    """The sheet with only the Aspects that go on, and news of the others."""
    if tuple(kept) != sheet.aspects:
        sheet = replace(sheet, aspects=tuple(kept))
    return sheet, [f"{aspect.name} ends" for aspect in ended]


def outlasted(sheet: Character, longest: Span) -> tuple[list[Aspect], list[Aspect]]:
    """Those that go on and those that end, once all that lasts for `longest` or less is over."""
    spans = list(Span)
    over = spans[spans.index(longest) :]
    kept = [aspect for aspect in sheet.aspects if aspect.lasts not in over]
    return kept, [aspect for aspect in sheet.aspects if aspect.lasts in over]
