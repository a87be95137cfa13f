"""Reading what follows some dice, as in `4d6kh3`, `3d6 e6` and `6d10>=7f1`."""

import re
from dataclasses import replace
from typing import Any

from bot.rules.plain_pool import Cut, Pool
from bot.rules.refusal import Refusal

UNBOUNDED = 10**60
COMPARISON = r"(?:[<>]=?|==?)"

_NUMBER = r"\s*(?P<number>\d{1,9})"
_FACES = rf"(?:\s*(?P<comparison>{COMPARISON})?{_NUMBER})?"
_OPTIONS = {
    "cut": rf"(?P<word>k\s*[hl]?|[dp]\s*[hl]|d(?=\s*\d))(?:{_NUMBER})?",
    "limit": rf"(?P<word>min?|max?){_NUMBER}",
    "reroll": rf"(?P<word>ro|rr|ir|r){_FACES}",
    "explode": rf"(?P<word>!!|!|ie|e){_FACES}",
    "count": rf"(?P<word>tl|t|f|(?=[<>=]))\s*(?P<comparison>{COMPARISON})?{_NUMBER}",
}
_PATTERNS = {kind: re.compile(rf"\s*{pattern}", re.IGNORECASE | re.ASCII) for kind, pattern in _OPTIONS.items()}
_COMMENT = re.compile(r"\s+!\s*[^\W\d]")


def numbers(comparison: str, number: int) -> range:
    """The numbers that stand so to `number`."""
    low = {">": number + 1, "<": -UNBOUNDED, "<=": -UNBOUNDED}.get(comparison, number)
    high = {"<": number - 1, ">": UNBOUNDED, ">=": UNBOUNDED}.get(comparison, number)
    return range(low, high + 1)


def with_options(pool: Pool, text: str, at: int) -> tuple[Pool, int]:
    """The pool with the options that begin at `at`, and where they end. "fire" is no `f`, and "dodge" no `d`."""
    while run := _run(text, at):
        for kind, found in run:
            pool = _with(pool, kind, found)
        at = run[-1][1].end()
    _check(pool)
    return pool, at


def _run(text: str, at: int) -> list[tuple[str, re.Match[str]]]:
    """Options with no space between them. Nothing, if they turn out to begin a word."""
    run: list[tuple[str, re.Match[str]]] = []
    while not _COMMENT.match(text, at) and not (run and text[at : at + 1].isspace()):
        matches = ((kind, pattern.match(text, at)) for kind, pattern in _PATTERNS.items())
        kind, found = next(((kind, found) for kind, found in matches if found), ("", None))
        if found is None or (run and text[at - 1].isalpha() and found[0].strip().isalpha()):
            break
        run.append((kind, found))
        at = found.start() + len(found[0].rstrip())
    ends_a_word = not text[at : at + 1].isalpha() or re.match(r"[xX]\s*\d", text[at:])
    return run if ends_a_word else []


def _with(pool: Pool, kind: str, found: re.Match[str]) -> Pool:
    word = "".join(found["word"].lower().split())
    number = int(found["number"]) if found["number"] else None
    if kind == "cut":
        if word == "k" and number is None and re.match(rf"\s*{COMPARISON}", found.string[found.end() :]):
            raise Refusal("I keep dice by rank, as in 4d6kh3, and not by face. To count the high ones, try 4d6>3.")
        keep = word[0] == "k"
        cut = Cut(keep, word.endswith("h") or word == "k", 1 if number is None else number)
        return replace(pool, cuts=(*pool.cuts, cut))
    if pool.fate:
        raise Refusal("Fate dice can only be kept or dropped. To test their total, bracket them: (4dF+2)>=3.")
    changes: dict[str, Any]
    if kind == "limit":
        changes = {"least" if word.startswith("mi") else "most": number}
    elif kind == "reroll":
        changes = {"reroll": _faces(found, "<=", 1), "once": word == "ro"}
    elif kind == "explode":
        changes = {"explode": _faces(found, ">=", pool.sides), "compound": word == "!!"}
    else:
        changes = {"fail" if word == "f" else "succeed": _faces(found, "<=" if word in ("f", "tl") else ">=", 0)}
    if getattr(pool, next(iter(changes))) is not None:
        raise Refusal(f"“{found[0].strip()}” repeats an option of the same dice. Give it once, as in r<3 for 1 and 2.")
    return replace(pool, **changes)


def _faces(found: re.Match[str], usual: str, default: int) -> range:
    return numbers(found["comparison"] or usual, int(found["number"] or default))


def _check(pool: Pool) -> None:
    left = pool.count
    for cut in pool.cuts:
        if not 1 <= cut.leaves(left) <= left:
            cannot = f"Of {left} dice, you can keep 1 to {left}" if left > 1 else "One die leaves none to keep or drop"
            raise Refusal(f"{cannot}. To add dice of another size, put + before them, as in 1d20+1d4.")
        left = cut.leaves(left)
    if pool.fail and not pool.succeed:
        raise Refusal("Failures count against successes, so give a target too, as in 5d10>=8f1.")
    if pool.least is not None and pool.most is not None and pool.least > pool.most:
        raise Refusal("That minimum is above the maximum.")
    faces = range(1, pool.sides + 1)
    succeeding = sum(face in pool.succeed for face in faces) if pool.succeed else None
    if not pool.compound and (succeeding == 0 or (succeeding == pool.sides and pool.count > 1)):
        which = f"every d{pool.sides} would" if succeeding else f"no d{pool.sides} can"
        raise Refusal(
            f"That counts successes die by die, and {which} be one. To test the total, bracket the dice, as in "
            "(2d6)>=7."
        )
    if any(among and not any(face in among for face in faces) for among in (pool.reroll, pool.explode)):
        raise Refusal(f"A d{pool.sides} has no such face to re-roll or explode on.")
