"""What `/roll` shows: the dice, the working, and how any option was read."""

import re
from collections.abc import Iterator, Sequence

from bot.rules.plain_options import UNBOUNDED
from bot.rules.plain_pool import Fallen, Pool
from bot.rules.plain_sum import Operation, Worked, Wrapped
from bot.views.card import Counts, Die, Part, Piece, Throw, Title, Tone, Verdict, row
from bot.views.text import bold, dots, escape, quote, small

_SIGNED_DIE = re.compile(r"[-+−–]\s*[dD](?:20|100|%)")
"""Dice Maiden's advantage and disadvantage."""
_FATE = {-1: "[−]", 0: "[0]", 1: "[+]"}


def rolled(who: str, rolls: Sequence[Worked], note: str | None) -> list[Part]:
    expressions = list(dict.fromkeys(roll.expression for roll in rolls))
    first = expressions[0]
    readings = dict.fromkeys(each for roll in rolls for pool, _ in roll.pools for each in _reading(pool))
    signed = any(_SIGNED_DIE.match(each.typed) for each in expressions)
    reading = small(dots(*readings, "A sign before a die is no advantage: add adv or dis for that" if signed else ""))
    if len(rolls) == 1:
        return [
            Title(who, first.typed),
            quote(first.label),
            quote(note),
            row(*_dice(rolls[0])),
            _result(rolls[0]),
            reading,
        ]
    if len(expressions) == 1:
        results = [row(*_dice(roll), _sum(roll), _outcome(roll)) for roll in rolls]
        return [Title(who, f"{first.typed}, {len(rolls)} times"), quote(first.label), quote(note), *results, reading]
    results = [row(escape(roll.expression.label), *_dice(roll), _sum(roll), _outcome(roll)) for roll in rolls]
    return [Title(who, "; ".join(each.typed for each in expressions)), quote(note), *results, reading]


def _result(roll: Worked) -> Part:
    target = roll.expression.target
    return Verdict(dots(_sum(roll), _outcome(roll)), Tone.of(roll.total in target)) if target else _sum(roll)


def _outcome(roll: Worked) -> str:
    target = roll.expression.target
    if target is None:
        return ""
    return f"{bold('Success' if roll.total in target else 'Failure')} (needs {_among(target)})"


def _sum(roll: Worked) -> str:
    total = str(roll.total)
    if roll.pools[0][0].succeed:
        total += " success" if roll.total == 1 else " successes"
    shows_working = isinstance(roll.expression.part, Operation | Wrapped)
    return f"{escape(roll.working if shows_working else roll.expression.typed)} = **{total}**"


def _dice(roll: Worked) -> Iterator[Piece]:
    for pool, fallen in roll.pools:
        if pool.fate:
            yield " ".join(f"`{_FATE[die.value]}`" if die.kept else f"~~`{_FATE[die.value]}`~~" for die in fallen)
        else:
            yield Throw([_die(pool, die) for die in fallen])


def _die(pool: Pool, die: Fallen) -> Die:
    if not die.kept:
        counts = Counts.NOT
    elif pool.succeed and die.value in pool.succeed:
        counts = Counts.ONCE
    else:
        counts = Counts.PLAIN
    # A die that compounding or a minimum took past its faces has no picture.
    sides = max(pool.sides, die.value)
    return Die(die.value, counts, sides, die.face if die.face != die.value else None)


def _among(numbers: range) -> str:
    if numbers.stop > UNBOUNDED:
        return f"{numbers.start} or more"
    if numbers.start == -UNBOUNDED:
        return f"{numbers.stop - 1} or less"
    return f"exactly {numbers.start}"


def _faces(pool: Pool, numbers: range) -> str:
    faces = [face for face in range(1, pool.sides + 1) if face in numbers]
    return str(faces[0]) if len(faces) == 1 else _among(numbers)


def _reading(pool: Pool) -> Iterator[str]:
    """Dice bots differ on these spellings, so the reply says what was done."""
    if pool.reroll:
        yield f"Re-rolls {_faces(pool, pool.reroll)}, {'once' if pool.once else 'as often as needed'}"
    if pool.explode:
        yield f"{'Compounds' if pool.compound else 'Explodes'} on {_faces(pool, pool.explode)}"
    if pool.least is not None:
        yield f"Each die is at least {pool.least}"
    if pool.most is not None:
        yield f"Each die is at most {pool.most}"
    for cut in pool.cuts:
        yield f"{'Keeps' if cut.keep else 'Drops'} the {'highest' if cut.highest else 'lowest'} {cut.count}"
    if pool.succeed:
        yield f"Each die of {_among(pool.succeed)} is a success"
    if pool.fail:
        yield f"Each die of {_faces(pool, pool.fail)} takes one away"
