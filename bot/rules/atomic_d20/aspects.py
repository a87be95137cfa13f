"""What an Aspect counts for."""

from dataclasses import replace

from bot.rules.atomic_d20.character import SMALL_BOON, Aspect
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
