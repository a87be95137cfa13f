"""The three types of NPC."""

from dataclasses import replace

from bot.rules.axiom.attributes import SPREAD, Attribute, arranged
from bot.rules.axiom.character import Character, NpcType, with_track
from bot.rules.refusal import Refusal

SLOTS = {NpcType.SHADOW: (1,), NpcType.SUPPORTING: (2, 3), NpcType.ANTAGONIST: (5, 6)}


def cast_as(sheet: Character, kind: NpcType, best: Attribute, *, tough: bool = False) -> Character:
    """Give an NPC its type's slots and Attributes: the lower of the book's figures, or the higher if `tough`."""
    if not sheet.is_npc:
        raise Refusal(f"{sheet.name} is a player character. Choose another name for the NPC.")
    figures = {
        NpcType.SHADOW: (0, 0, 0, 0),
        NpcType.SUPPORTING: (2 if tough else 1, 0, 0, 0),
        NpcType.ANTAGONIST: SPREAD,
    }[kind]
    slots = SLOTS[kind][-1 if tough else 0]
    sheet = with_track(sheet, min(sheet.health.strain, slots), slots)
    return replace(sheet, npc_type=kind, attributes=arranged(figures, [best]))
