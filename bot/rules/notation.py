"""Numbers as typed, and sums of plain dice as a list of terms. `plain_syntax` reads all that `/roll` takes."""

import re
from dataclasses import dataclass

from bot.rules import names, plain_syntax
from bot.rules.dice import Dice
from bot.rules.plain_pool import Pool
from bot.rules.plain_sum import Operation, Part, Wrapped
from bot.rules.refusal import Refusal

MAX_SIDES = plain_syntax.MAX_SIDES
_NOT_A_SUM = "That is more than a sum of dice and numbers, such as 2d6+1 or 4d6kh3."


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
    first, *others = plain_syntax.parse(text)
    if others or first.label or first.target:
        raise Refusal(_NOT_A_SUM)
    return _terms(first.part, 1)


def _terms(part: Part, sign: int) -> list[Term]:
    match part:
        case int():
            return [Term(sign, part)]
        case Pool(cuts=() | (_,)) if part == Pool(part.count, part.sides, cuts=part.cuts):
            keep = part.cuts[0].leaves(part.count) if part.cuts else part.count
            return [Term(sign, part.count, part.sides, keep, all(cut.highest == cut.keep for cut in part.cuts))]
        case Wrapped(label=""):
            return _terms(part.inner, -sign if part.negative else sign)
        case Operation(sign="+" | "−"):
            return _terms(part.left, sign) + _terms(part.right, sign if part.sign == "+" else -sign)
    raise Refusal(_NOT_A_SUM)


def throw(terms: list[Term], dice: Dice) -> list[Thrown]:
    thrown = []
    for term in terms:
        faces = dice.pool(term.count, term.sides) if term.sides else ()
        ranked = sorted(range(len(faces)), key=faces.__getitem__, reverse=term.highest)
        thrown.append(Thrown(term, faces, frozenset(ranked[: term.keep])))
    return thrown
