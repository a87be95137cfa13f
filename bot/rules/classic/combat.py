"""Defences, and the reaction rolls that set a turn order."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.classic import skills
from bot.rules.classic.chance import CHANCES, Chance, Roll, Word, chance_called, read_chance, throw
from bot.rules.classic.character import Character, require_standing
from bot.rules.dice import Dice
from bot.rules.game import Initiative
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind

UNDETECTED = "Undetected"
MAX_DEFENCES = 100
_FIRST, _NPCS, _LAST, _OUT = 3, 2, 1, 0


@dataclass(frozen=True)
class Defence:
    sheet: Character
    roll: Roll
    asked: Chance
    """Before the drop for earlier defences."""
    earlier: int


def defend(sheet: Character, chance: Chance, dice: Dice) -> Defence:
    require_standing(sheet)
    roll = throw(chance.shifted(-sheet.defences), dice)
    return Defence(replace(sheet, defences=min(sheet.defences + 1, MAX_DEFENCES)), roll, chance, sheet.defences)


def reactions(sheets: Sequence[Character], typed: str | None, dice: Dice) -> list[Initiative]:
    """Players who succeed, then the NPCs, then players who fail."""
    chances = _terms(sheets, typed)
    return [_react(sheet, chances[sheet.id], dice) for sheet in sheets]


def _react(sheet: Character, chance: Chance | None, dice: Dice) -> Initiative:
    if sheet.kind is not Kind.PLAYER:
        return Initiative(sheet, _NPCS, "an NPC, so no roll")
    if not sheet.standing:
        return Initiative(sheet, _OUT, "taken out, so no roll")
    if chance is None:
        return Initiative(sheet, _FIRST, "undetected, so ahead of the NPCs")
    roll = throw(chance, dice)
    place, words = (_FIRST, "ahead of") if roll.succeeded else (_LAST, "behind")
    faces = " ".join(map(str, roll.ranked))
    return Initiative(sheet, place, f"{chance} {faces} · Atomic D6 {roll.atomic} · {roll.outcome}, {words} the NPCs")


def _terms(sheets: Sequence[Character], typed: str | None) -> dict[str, Chance | None]:
    """Each sheet's chance, from a list such as "Good, Wren=Poor". None needs no roll."""
    players = [sheet for sheet in sheets if sheet.kind is Kind.PLAYER]
    common: list[Chance | None] = []
    own = {}
    for part in names.split(typed):
        who, named, term = part.rpartition("=")
        if named:
            own[names.find(who.strip(), players, "player character in this order").id] = _term(players, term.strip())
        else:
            common.append(_term(players, part))
    if len(common) > 1:
        raise Refusal("Give one chance for everyone, then any exceptions by name: Good, Wren=Poor.")
    return {sheet.id: own.get(sheet.id, common[0] if common else Chance.MIDDLING) for sheet in sheets}


def _term(players: Sequence[Character], typed: str) -> Chance | None:
    """A Skill's name is welcome, and leaves the chance at Middling, since stars add no dice."""
    if chance := chance_called(typed):
        return chance
    known = [*map(Word, skills.DEFAULT_SKILLS), *(Word(skill.name) for sheet in players for skill in sheet.skills)]
    if names.exact(typed, known):
        return Chance.MIDDLING
    found = names.find(typed, [*CHANCES, Word(UNDETECTED)], "chance").name
    return None if found == UNDETECTED else read_chance(found)
