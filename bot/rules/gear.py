"""What items do for a roll, and the figures that a game keeps about each."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any, TypeVar

from bot.rules import names
from bot.rules.modifiers import Applies, Modifier, applies_to
from bot.rules.sheet import Item, S, Sheet

E = TypeVar("E")

_WEAPONS = re.compile(
    r"(?i)(sword|blade|axe|bow|knife|knives|dagger|spear|hammer|gun|rifle|pistol|blaster)s?\b"
    r"|\b(rapier|sab(re|er)|cutlass|katana|scimitar|mace|club|cudgel|flail|pike|halberd|glaive|lance|javelin|sling"
    r"|whip|(quarter)?staff|musket|revolver|carbine|cannon|weapon)s?\b"
)


def is_weapon(item: Item) -> bool:
    """A guess from its name, for a game whose sheets do not say. It only ever decides what is pointed out."""
    return _WEAPONS.search(item.name) is not None


def modifiers(
    sheet: Sheet, rolled: Iterable[str], read: Callable[[str], E | None], *, attack: bool = False
) -> Iterator[Modifier[E]]:
    """Each item that has a bonus, for a roll that goes by the names `rolled`. `read` turns a figure into an effect."""
    rolled = list(rolled)
    for item in sheet.items:
        figure = item.figure
        effect = read(figure) if figure else None
        if effect:
            yield Modifier(
                item.name, figure, applies(item, rolled, weapon=attack and is_weapon(item)), effect, item.when
            )


def applies(item: Item, rolled: Iterable[str], *, weapon: bool = False) -> Applies:
    """`weapon` says that it is one, and that the roll is an attack."""
    if weapon and not item.helps:
        return Applies.MAYBE
    return applies_to(rolled, item.helps, item.when)


def edited(old: Item, **changes: Any) -> Item:
    """An item keeps a bonus that was read from its old wording, unless the new wording gives another."""
    new = replace(old, **changes)
    if "bonus" in changes:
        return new
    if new.written_bonus and new.written_bonus != old.written_bonus:
        return replace(new, bonus="")
    return new if new.figure == old.figure else replace(new, bonus=old.figure)


def pruned(sheet: S, field: str) -> S:
    """Forget a game's figures, which the sheet keeps in `field`, for whatever is no longer carried."""
    figures = getattr(sheet, field, ())
    carried = {item.name for item in sheet.items}
    kept = tuple(each for each in figures if each.name in carried or names.exact(each.name, sheet.items))
    if len(kept) == len(figures):
        return sheet
    changes: dict[str, Any] = {field: kept}
    return replace(sheet, **changes)


def renamed(sheet: S, field: str, old: str, new: str) -> S:
    if not hasattr(sheet, field):
        return sheet
    changes: dict[str, Any] = {field: names.renamed(getattr(sheet, field), old, new)}
    return replace(sheet, **changes)
