"""Defences, and the reaction rolls that set a turn order."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.classic import modifiers, skills
from bot.rules.classic.chance import CHANCES, Chance, Roll, chance_called, throw
from bot.rules.classic.character import Character, require_standing
from bot.rules.classic.purpose import Purpose
from bot.rules.classic.terms import Terms, chance_of, settle
from bot.rules.dice import Dice
from bot.rules.game import Initiative
from bot.rules.modifiers import Weighed
from bot.rules.names import Word
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind

UNDETECTED = "Undetected"
MAX_DEFENCES = 100
_FIRST, _NPCS, _LAST, _OUT = 3, 2, 1, 0
_USUAL = Ask(difficulty=Chance.MIDDLING)


@dataclass(frozen=True)
class Defence:
    sheet: Character
    roll: Roll
    asked: Chance
    """Before the drop for earlier defences."""
    earlier: int


def defend(sheet: Character, chance: Chance, dice: Dice, rungs: int = 0) -> Defence:
    """`rungs` is whatever else moves the chance."""
    require_standing(sheet)
    roll = throw(chance.shifted(rungs - sheet.defences), dice)
    pressed = replace(sheet, defences=min(sheet.defences + 1, MAX_DEFENCES))
    return Defence(pressed, roll, chance, sheet.defences)


def clear_defences(sheet: Character) -> Character:
    return replace(sheet, defences=0) if sheet.defences else sheet


def npc_attack(foe: Character, targets: Sequence[Character], ask: Ask) -> tuple[Terms, str | None]:
    """The attack's own terms, and whatever `using` names on the targets, which is left for their rolls to count."""
    opposing = [each for target in targets for each in modifiers.opposing(target, Purpose.ATTACK, secret=False)]
    terms = settle(foe, ask, Purpose.ATTACK, opposing)
    counted = terms.weighed.counted
    own = Weighed(
        [each for each in counted if not each.bearer], [each for each in terms.weighed.not_counted if not each.bearer]
    )
    # `weigh` adds the bearer to a name that two sheets share.
    theirs = [each.name.removesuffix(f" ({each.bearer})") for each in counted if each.bearer]
    return replace(terms, weighed=own), ", ".join(theirs) or None


def chance_to_stop(asked: Chance, attack: Terms) -> Chance:
    """An NPC rolls no attack, so whatever would help its roll lowers the defender's chance."""
    return asked.shifted(-attack.rungs)


def require_target(attacker: Character, target: Character) -> None:
    if target.id == attacker.id:
        raise Refusal(f"{attacker.name} needs someone else to attack. Name another.")
    if not target.standing:
        raise Refusal(f"{target.name} is already out of the fight. Name another.")


def reactions(sheets: Sequence[Character], typed: str | None, dice: Dice) -> list[Initiative]:
    """Players who succeed, then the NPCs, then players who fail."""
    asks = _asks(sheets, typed)
    return [_react(sheet, asks[sheet.id], dice) for sheet in sheets]


def _react(sheet: Character, ask: Ask | None, dice: Dice) -> Initiative:
    if sheet.kind is not Kind.PLAYER:
        return Initiative(sheet, _NPCS, "an NPC, so no roll")
    if not sheet.standing:
        return Initiative(sheet, _OUT, "taken out, so no roll")
    if ask is None:
        return Initiative(sheet, _FIRST, "undetected, so ahead of the NPCs")
    terms = settle(sheet, ask, Purpose.REACT)
    roll = throw(terms.moved(chance_of(ask)), dice)
    score = _FIRST if roll.succeeded else _LAST
    return Initiative(sheet, score, _in_words(roll), terms.weighed.not_counted, ", ".join(terms.reasons()))


def _in_words(roll: Roll) -> str:
    faces = " ".join(map(str, roll.ranked))
    place = "ahead of" if roll.succeeded else "behind"
    return f"{roll.chance} {faces} · Atomic D6 {roll.atomic} · {roll.outcome}, {place} the NPCs"


def _asks(sheets: Sequence[Character], typed: str | None) -> dict[str, Ask | None]:
    """What each sheet rolls, from a list such as "Good, Wren=Poor". None needs no roll."""
    players = [sheet for sheet in sheets if sheet.kind is Kind.PLAYER]
    common: list[Ask | None] = []
    own = {}
    for part in names.split(typed):
        who, named, term = part.rpartition("=")
        if named:
            player = names.find(who.strip(), players, "player character in this order")
            own[player.id] = _ask(players, term.strip())
        else:
            common.append(_ask(players, part))
    if len(common) > 1:
        raise Refusal("Give one chance for everyone, then any exceptions by name: Good, Wren=Poor.")
    usual = common[0] if common else _USUAL
    return {sheet.id: own.get(sheet.id, usual) for sheet in sheets}


def _ask(players: Sequence[Character], typed: str) -> Ask | None:
    """A Skill's name is welcome, and leaves the chance at Middling, since stars add no dice."""
    if chance := chance_called(typed):
        return Ask(difficulty=chance)
    known = [Word(name) for sheet in (None, *players) for name, _ in skills.label_figures(sheet)]
    if names.exact(typed, [*known, *(Word(purpose.noun) for purpose in Purpose if purpose.noun)]):
        return replace(_USUAL, feat=typed)
    found = names.find(typed, [*CHANCES, Word(UNDETECTED)], "chance").name
    return None if found == UNDETECTED else Ask(difficulty=found)
