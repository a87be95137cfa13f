"""Arithmetic on plain dice, as `/roll` works it out."""

import operator
from collections.abc import Iterator
from dataclasses import dataclass, field

from bot.rules.dice import Dice
from bot.rules.plain_pool import Fallen, Pool, throw
from bot.rules.refusal import Refusal

_OPERATORS = {"+": operator.add, "−": operator.sub, "×": operator.mul, "÷": operator.floordiv}
BY_ZERO = "That divides by zero, so it has no result. Change what comes after the /."


@dataclass(frozen=True)
class Operation:
    left: "Part"
    sign: str
    right: "Part"


@dataclass(frozen=True)
class Wrapped:
    """A part with a minus before it, in brackets, or with a label after it."""

    inner: "Part"
    negative: bool = False
    bracketed: bool = False
    label: str = ""


Part = int | Pool | Operation | Wrapped


@dataclass(frozen=True)
class Expression:
    typed: str
    """Without its label."""
    part: Part
    label: str = ""
    target: range | None = None
    """The totals that succeed."""


@dataclass
class Worked:
    """An expression once its dice have fallen."""

    expression: Expression
    pools: list[tuple[Pool, list[Fallen]]] = field(default_factory=list)
    working: str = ""
    """The expression in plain text, with each pool's result in its place."""
    total: int = 0


def pools(part: Part) -> Iterator[Pool]:
    match part:
        case Pool():
            yield part
        case Wrapped():
            yield from pools(part.inner)
        case Operation():
            yield from pools(part.left)
            yield from pools(part.right)


def work(expression: Expression, dice: Dice) -> Worked:
    worked = Worked(expression)
    worked.total, worked.working = _value(expression.part, dice, worked)
    return worked


def _value(part: Part, dice: Dice, worked: Worked) -> tuple[int, str]:
    match part:
        case int():
            return part, str(part)
        case Pool():
            fallen, total = throw(part, dice)
            worked.pools.append((part, fallen))
            return total, str(total).replace("-", "−")
        case Wrapped():
            total, text = _value(part.inner, dice, worked)
            if part.bracketed or (part.negative and text.startswith("−")):
                text = f"({text})"
            if part.label:
                text = f"{text} {part.label}"
            return (-total, f"−{text}") if part.negative else (total, text)
        case Operation():
            left, before = _value(part.left, dice, worked)
            right, after = _value(part.right, dice, worked)
            if part.sign == "÷" and not right:
                raise Refusal(BY_ZERO)
            return _OPERATORS[part.sign](left, right), f"{before} {part.sign} {after}"
