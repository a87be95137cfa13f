"""Reading the text of `/roll`. What could be meant in two ways is refused. `docs/dice.md` has the spellings."""

import re
from dataclasses import dataclass, replace

from bot.rules.dice import MAX_DICE, Dice
from bot.rules.plain_options import COMPARISON, numbers, with_options
from bot.rules.plain_pool import FATE_SIDES, Cut, Pool
from bot.rules.plain_sum import BY_ZERO, Expression, Operation, Part, Wrapped, pools, work
from bot.rules.refusal import Refusal

MAX_SIDES = 1000
MAX_ROLLS = 20
MAX_LENGTH = 400
MAX_BRACKETS = 10
MAX_EXPECTED = 300
"""Dice that a command throws on average, with its re-rolls and explosions."""

# One character for each, so that a label can be cut from the text as it was typed.
_PLAIN = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | dict(
    zip(map(ord, "−–—‐‑‒×✕÷\u3000\xa0\u202f"), map(ord, "------**/   "), strict=True)
)
_DICE = r"(?:(\d{1,9})\s*)?d\s*(\d{1,9}|%|f(?![a-z]{3}))|(\d{1,9})(?:d(?![a-z]{3})|\s+d(?=[-+]\d))"
_A_ROLL = r"[-+(\s]*\d*\s*d[\d%f]"
_ADVANTAGE = re.compile(
    r"(?i)(?P<denied>\b(?:no|not|without|w/o|the|an|my|our|his|her|their) )?"
    r"\b(?P<word>adv|advantage|dis|disadv|disadvantage)\b(?!-\w| of\b)"
)
_NUMERAL = r"(?:\d|(?:one|two|three|four|five|six|seven|eight|nine|ten)\b)"
_UNREAD = re.compile(
    r"(?i)^[-+*/^%<>=().,{}\d]|(?<!\w)\d*d[\d%]|\s[-+*/]\s*\d|^[a-z]{1,3}[<>=]*\d"
    rf"|^(?:and )?(?:(?:keep|drop|re-?roll|explode)\w* (?:on |the )?(?:{_NUMERAL}|high|low)"
    rf"|(?:plus|minus|times|divided by) {_NUMERAL}|twice$)"
)


def parse(typed: str) -> list[Expression]:
    """Each roll that was asked for, with repeats written out."""
    if len(typed) > MAX_LENGTH:
        raise Refusal(f"That is too long. A roll has {MAX_LENGTH} characters at most.")
    reader = _Reader(typed.replace("≥", ">=").replace("≤", "<="))
    rolls = reader.rolls()
    while reader.take(r"[;,]") and reader.rest:
        rolls += reader.rolls()
    if len(rolls) > MAX_ROLLS:
        raise Refusal(f"That is too many rolls. One command has {MAX_ROLLS} at most.")
    thrown = [pool for roll in rolls for pool in pools(roll.part)]
    if sum(pool.count for pool in thrown) > MAX_DICE:
        raise Refusal(f"That is too many dice. One roll has {MAX_DICE} at most.")
    expected = sum(pool.expected_throws for pool in thrown)
    if expected == float("inf"):
        raise Refusal("That would never end: every face is rolled again. Leave one that stands.")
    if expected > MAX_EXPECTED:
        raise Refusal(f"That would throw over {MAX_EXPECTED} dice. Explode or re-roll on fewer faces.")
    return rolls


@dataclass
class _Reader:
    typed: str
    at: int = 0
    depth: int = 0

    def __post_init__(self) -> None:
        self.text = self.typed.translate(_PLAIN)

    @property
    def rest(self) -> str:
        return self.typed[self.at :].strip()

    def take(self, pattern: str) -> re.Match[str] | None:
        found = re.compile(rf"(?ai)\s*(?:{pattern})").match(self.text, self.at)
        if found:
            self.at = found.end()
        return found

    def unreadable(self) -> Refusal:
        where = f" from “{self.rest}” on" if self.rest and self.rest != self.typed.strip() else ""
        return Refusal(
            f"I can't read “{self.typed}” as dice{where}. Try 2d6+1, 4d6kh3, or 1d20+5; 2d6 for two rolls. Words "
            "after a # are only a label. /help dice has the rest."
        )

    def rolls(self) -> list[Expression]:
        repeat = self.take(r"(\d{1,9})(?:\s+(?=\(|\d+\s*d)|\s*#\s*)")
        times = int(repeat[1]) if repeat else 1
        if not 1 <= times <= MAX_ROLLS:
            raise Refusal(f"A roll can be repeated 1 to {MAX_ROLLS} times.")
        start = self.at
        part = self.sum()
        target = self.take(rf"({COMPARISON})\s*(-?\d{{1,9}})(?![\d.])")
        typed = self.typed[start : self.at].strip()
        label, is_comment = self.label()
        if not is_comment:
            part = _with_advantage(part, label)
        counting = {pool.succeed is not None for pool in pools(part)}
        if not counting:
            self.at = len(self.text)
            raise self.unreadable()
        if len(counting) > 1:
            raise Refusal("That adds successes to a total. To test the total, bracket it, as in (1d20+1d4)>=15.")
        return [Expression(typed, part, label, numbers(target[1], int(target[2])) if target else None)] * times

    def label(self) -> tuple[str, bool]:
        """The words up to the next roll, and whether they are marked as only a comment."""
        is_comment = bool(self.take(r"#|//|(?<=\s)!"))
        ending = rf";(?={_A_ROLL}|\s*\d+\s+\d)" if is_comment else rf";|,(?={_A_ROLL})"
        following = re.compile(ending, re.IGNORECASE).search(self.text, self.at)
        end = following.start() if following else len(self.text)
        words = self.text[self.at : end].partition("#")[0]
        is_joined = words[:1].strip() and words[0] not in ",:"
        start = self.at + len(words) - len(words.lstrip(" ,:"))
        bare = re.sub(r"^[-(]\s*(?=[^\W\d]{2})", "", words.strip(" ,:"))
        if not is_comment and (is_joined or _UNREAD.search(bare)):
            raise self.unreadable()
        self.at = end
        return self.typed[start:end].strip(), is_comment

    def sum(self) -> Part:
        part = self.product()
        while found := self.take(r"([-+])(?!\s*[^\W\dd]|\s*d[a-eg-z])"):
            part = Operation(part, "+" if found[1] == "+" else "−", self.product())
        return part

    def product(self) -> Part:
        part = self.signed()
        while found := self.take(r"(\*|x|//?)(?=[-+\s]*(?:[\d(]|d[\d%]))"):
            right = self.signed()
            divides = found[1].startswith("/")
            if divides and not any(pools(right)) and not work(Expression("", right), Dice()).total:
                raise Refusal(BY_ZERO)
            part = Operation(part, "÷" if divides else "×", right)
        return part

    def signed(self) -> Part:
        signs = self.take(r"[-+\s]*")
        part = self.single()
        if label := self.take(r"\[([^\[\]]*)\]") or self.take(r"(?<=\s)((?:[a-z]{2,}\s+){1,3})(?=[-+]\s*(?:\d|d\d))"):
            words = self.typed[label.start(1) : label.end(1)].strip()
            is_loose = not label[0].endswith("]")
            if is_loose and _UNREAD.search(words):
                raise self.unreadable()
            if is_loose:
                part = _with_advantage(part, words)
            part = Wrapped(part, label=words)
        return Wrapped(part, negative=True) if signs and signs[0].count("-") % 2 else part

    def single(self) -> Part:
        if self.take(r"\("):
            self.depth += 1
            if self.depth > MAX_BRACKETS:
                raise Refusal(f"Brackets can be {MAX_BRACKETS} deep at most.")
            inner = self.sum()
            if not self.take(r"\)"):
                raise self.unreadable()
            self.depth -= 1
            return Wrapped(inner, bracketed=True) if isinstance(inner, Operation) else inner
        if found := self.take(_DICE):
            pool, self.at = with_options(_pool(found), self.text, self.at)
            return pool
        if found := self.take(r"\d{1,9}"):
            return int(found[0])
        raise self.unreadable()


def _pool(found: re.Match[str]) -> Pool:
    count = int(found[1] or found[3] or 1)
    size = (found[2] or "6").lower()
    sides = {"%": 100, "f": FATE_SIDES}.get(size) or int(size)
    if count < 1 or not 2 <= sides <= MAX_SIDES:
        raise Refusal(f"Roll at least one die, with 2 to {MAX_SIDES} sides.")
    return Pool(count, sides, fate=size == "f")


def _with_advantage(part: Part, label: str) -> Part:
    """The part as its label asks. "No advantage" and "press the advantage" are only words."""
    asked = {found["word"].lower().startswith("adv") for found in _ADVANTAGE.finditer(label) if not found["denied"]}
    if len(asked) > 1:
        raise Refusal("That has both advantage and disadvantage. Leave both out, or put the words after a #.")
    return _twice(part, highest=asked.pop()) if asked else part


def _twice(part: Part, *, highest: bool) -> Part:
    """Advantage or disadvantage: the first die is rolled twice."""
    match part:
        case Pool(count=1, cuts=()):
            return replace(part, count=2, cuts=(Cut(keep=True, highest=highest, count=1),))
        case Wrapped():
            return replace(part, inner=_twice(part.inner, highest=highest))
        case Operation():
            return replace(part, left=_twice(part.left, highest=highest))
    raise Refusal("Advantage rolls one die twice, so begin with one, as in d20+5 adv. For more, keep some: 3d6kh2.")
