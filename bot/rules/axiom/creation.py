"""What a new player character has yet to choose."""

from bot.rules.axiom.character import Character, TraitKind


def traits_left(sheet: Character) -> dict[TraitKind, int]:
    """How many of each kind there is room for, where there is any."""
    room = {kind: sheet.room_for(kind) - len(sheet.traits_of(kind)) for kind in TraitKind}
    return {kind: left for kind, left in room.items() if left > 0}


def needs_wealth(sheet: Character) -> bool:
    return sheet.choosing_wealth and sheet.wealth_unpicked


def needs_items(sheet: Character) -> bool:
    """Carrying nothing is a choice too, once the step after this one has been taken."""
    return needs_wealth(sheet) and not sheet.items
