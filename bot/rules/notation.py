"""Plain dice, as in `2d6+1` and `4d6kh3`."""

import re
from dataclasses import dataclass

from bot.rules import names
from bot.rules.dice import MAX_DICE, Dice
from bot.rules.refusal import Refusal

MAX_SIDES = 1000

_TERM = re.compile(r"([+-])(?:(\d{0,9})d(\d{1,9}|%)(?:(kh|kl|k|dh|dl)(\d{0,9}))?|(\d{1,9}))(?=[+-]|$)")


@dataclass(frozen=True)
class Term:
    """`count` dice of which `keep` count, or with no sides the plain number `count`."""

    sign: int
    count: int
    sides: int = 0
    keep: int = 0
    highest: bool = True


@dataclass(frozen=True)
class Thrown:
    term: Term
    faces: tuple[int, ...] = ()
    kept: frozenset[int] = frozenset()
    """Positions in `faces`."""

    @property
    def total(self) -> int:
        return self.term.sign * (sum(self.faces[at] for at in self.kept) if self.faces else self.term.count)


def whole_number(typed: str) -> int | None:
    """The number that was typed, if it is one: "2", "+ 2", "−1", or a suggestion's "2 · Hard"."""
    found = re.fullmatch(r"([+-]?) ?([0-9]{1,200})", names.fold(typed))
    return int(found[1] + found[2]) if found else None


def dice_count(typed: str) -> int | None:
    """As `whole_number`, which may also be written as dice: "+1D6"."""
    return whole_number(re.sub(r"(?i)d6?$", "", typed))


def parse(text: str) -> list[Term]:
    if re.search(r"\d\s+\d", text):
        raise Refusal(f"“{text}” has two numbers side by side. Put + or - between them, as in 2d6+1.")
    source = "".join(text.lower().replace("−", "-").split())
    source = source if source.startswith(("+", "-")) else f"+{source}"
    found = list(_TERM.finditer(source))
    terms = [_term(*each.groups()) for each in found]
    if "".join(each[0] for each in found) != source or not any(term.sides for term in terms):
        raise Refusal(f"I can't read “{text}” as dice. Try 2d6+1, d20, or 4d6kh3 to keep the highest three.")
    if sum(term.count for term in terms if term.sides) > MAX_DICE:
        raise Refusal(f"That is too many dice. One roll has {MAX_DICE} at most.")
    return terms


def _term(sign: str, count: str | None, sides: str | None, mode: str | None, some: str | None, flat: str) -> Term:
    signed = -1 if sign == "-" else 1
    if sides is None:
        return Term(signed, int(flat))
    dice = int(count or 1)
    faces = 100 if sides == "%" else int(sides)
    if dice < 1 or not 2 <= faces <= MAX_SIDES:
        raise Refusal(f"Roll at least one die, with 2 to {MAX_SIDES} sides.")
    if mode is None:
        keep = dice
    elif mode.startswith("k"):
        keep = int(some or 1)
    else:
        keep = dice - int(some or 1)
    if not 1 <= keep <= dice:
        raise Refusal(f"Of {dice} dice, you can keep 1 to {dice}.")
    return Term(signed, dice, faces, keep, highest=mode not in ("kl", "dh"))


def throw(terms: list[Term], dice: Dice) -> list[Thrown]:
    thrown = []
    for term in terms:
        faces = dice.pool(term.count, term.sides) if term.sides else ()
        ranked = sorted(range(len(faces)), key=faces.__getitem__, reverse=term.highest)
        thrown.append(Thrown(term, faces, frozenset(ranked[: term.keep])))
    return thrown
