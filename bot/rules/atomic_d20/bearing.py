"""How each thing on a sheet bears on a roll: it counts, it may, or it waits to be named."""

import re
from collections.abc import Sequence

from bot.rules import gear, names
from bot.rules.atomic_d20 import bonuses
from bot.rules.atomic_d20.bonuses import Origin, Source
from bot.rules.atomic_d20.character import Character
from bot.rules.atomic_d20.death import SURGE
from bot.rules.modifiers import Applies, Modifier, applies_to
from bot.rules.sheet import Item

_BLOWS = re.compile(
    r"(?i)\b(attack|strik|fight|melee|slash|stab(?!i|l)|shoot|shot|swing|thrust|lunge|cleave|bash|riposte|parry|hit\b)"
)
_POINTED_OUT_FIRST = (Origin.WOUND, Origin.BOON, Origin.GEAR, Origin.ASPECT)
"""A reply names only the first few that were not counted, and these are the easiest to forget."""


def modifiers(sheet: Character, rolled: Sequence[str]) -> list[Modifier[Source]]:
    """For a roll that goes by the names `rolled`: its maneuver, and its saves."""
    attack = any(map(_is_attack, rolled))
    return [
        Modifier(source.name, f"{source.bonus:+}", _applies(sheet, source, rolled, attack), source, _when(source))
        for source in sorted(bonuses.sources(sheet), key=_urgency)
    ]


def _is_attack(maneuver: str) -> bool:
    """A guess, since an attack is a maneuver like any other. It only decides whether weapons are pointed out."""
    return bool(_BLOWS.search(maneuver)) or gear.is_weapon(Item(name=maneuver))


def _urgency(source: Source) -> int:
    if source.origin in _POINTED_OUT_FIRST:
        return _POINTED_OUT_FIRST.index(source.origin)
    return len(_POINTED_OUT_FIRST)


def _when(source: Source) -> str:
    return f"as {source.words}" if source.words else source.when


def _applies(sheet: Character, source: Source, rolled: Sequence[str], attack: bool) -> Applies:
    if source.origin is Origin.SAVE or not source.bonus:
        return Applies.IF_NAMED
    if source.origin is Origin.BOON:
        return Applies.ALWAYS if source.entry == SURGE else Applies.MAYBE
    if source.origin is Origin.GEAR:
        item = names.find(source.entry, sheet.items, "item")
        return gear.applies(item, rolled, weapon=attack and gear.is_weapon(item))
    return applies_to(rolled, source.helps, source.when) if source.helps else Applies.MAYBE
