"""Finding things by name, as people type them."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Protocol, TypeVar, cast

from bot.rules.refusal import Refusal, UnknownName, Way

FIGURE = " · "
"""What stands between a name and its figure in a suggestion."""

_QUOTES = str.maketrans("‘’‛′`´“”„–—−", "''''''\"\"\"---")
_STROKES = str.maketrans("øłđ", "old")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufe0f]")
_ACCENTS = re.compile("[\u0300-\u036f]")


class Named(Protocol):
    @property
    def name(self) -> str: ...


N = TypeVar("N", bound=Named)


@dataclass(frozen=True)
class Word:
    """A bare name, for the functions here to find."""

    name: str


def _uncased(name: str) -> str:
    decomposed = unicodedata.normalize("NFKD", name.casefold().translate(_QUOTES))
    return _INVISIBLE.sub("", decomposed).casefold()


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A name without its case, accents or curly quotes."""
    return " ".join(_ACCENTS.sub("", _uncased(name)).translate(_STROKES).split())


@lru_cache(maxsize=4096)
def key(name: str) -> str:
    """What a name has in common with any hasty typing of it."""
    return fold(name).replace(" ", "")


@lru_cache(maxsize=4096)
def identity(name: str) -> str:
    """What makes two names one: only case, quotes and spacing are ignored, so Hùng and Hưng are two people."""
    return "".join(_uncased(name).split())


def starts_a_word(typed: str, name: str) -> bool:
    wanted, text = fold(typed), fold(name)
    at = text.find(wanted)
    while at > 0 and text[at - 1].isalnum():
        at = text.find(wanted, at + 1)
    return at >= 0


def same(name: str, entries: Iterable[N]) -> N | None:
    """The entry that has this very name."""
    wanted = identity(name)
    return next((entry for entry in entries if identity(entry.name) == wanted), None)


def exact(typed: str, entries: Iterable[N]) -> N | None:
    """The entry whose whole name was typed. Accents may be left off, while that fits only one name."""
    wanted = key(typed)
    alike = [entry for entry in entries if key(entry.name) == wanted]
    if len({identity(entry.name) for entry in alike}) == 1:
        return alike[0]
    return same(typed, alike)


def near(typed: str, names: Iterable[str], limit: int = 4) -> list[str]:
    """The names that `typed` may be a slip for, likeliest first."""
    from rapidfuzz import fuzz, process

    found = process.extract(typed, list(names), scorer=fuzz.WRatio, processor=fold, limit=limit, score_cutoff=70)
    return [name for name, *_ in found]


def match(typed: str, entries: Sequence[N]) -> N | None:
    """The exact name, else the one name with a word that starts so. Several such names are refused."""
    if not key(typed):
        return None
    if found := exact(typed, entries):
        return found
    fitting = [entry for entry in entries if starts_a_word(typed, entry.name)]
    if len(fitting) > 1:
        names = [entry.name for entry in fitting[:10]]
        more = f" or {len(fitting) - 10} more" if len(fitting) > 10 else ""
        raise UnknownName(f"“{typed}” could be {' or '.join(names)}{more}. Which one?", typed, names)
    if not fitting and FIGURE in typed:
        return match(typed.rpartition(FIGURE)[0], entries)
    return fitting[0] if fitting else None


def find(typed: str, entries: Sequence[N], what: str, *ways: Way) -> N:
    """As `match`, but a name that fits nothing is refused too, with the near ones."""
    if found := match(typed, entries):
        return found
    names = [entry.name for entry in entries]
    if close := near(typed, names):
        advice = f"Did you mean {' or '.join(close)}?"
    elif len(names) > 8:
        advice = "Pick one of the suggestions as you type."
    else:
        close, advice = names, f"Choose from {', '.join(names)}." if names else "There are none to choose from yet."
    raise UnknownName(f"There is no {what} called “{typed}”. {advice}", typed, close, *ways)


def split(typed: str | None, known: Iterable[Named] = ()) -> list[str]:
    """A list typed with commas. A known name that has commas of its own stays whole."""
    parts = [part.strip() for part in (typed or "").split(",") if part.strip()]
    whole = {key(entry.name): entry.name.count(",") + 1 for entry in known if "," in entry.name}
    lengths = sorted(set(whole.values()), reverse=True)
    names = []
    while parts:
        length = next((n for n in lengths if key(",".join(parts[:n])) in whole), 1)
        names.append(", ".join(parts[:length]))
        del parts[:length]
    return names


def find_each(typed: str | None, entries: Sequence[N], what: str) -> list[N]:
    """Each name of a list, once, in the order typed."""
    return list({entry.name: entry for entry in (find(n, entries, what) for n in split(typed, entries))}.values())


def add(entries: tuple[N, ...], entry: N, what: str) -> tuple[N, ...]:
    if twin := same(entry.name, entries):
        raise Refusal(f"There is already {what} called {twin.name}. Choose another name, or edit that one.")
    return (*entries, entry)


def swap(entries: tuple[N, ...], old: N, new: N) -> tuple[N, ...]:
    return tuple(new if entry.name == old.name else entry for entry in entries)


def put(entries: tuple[N, ...], entry: N) -> tuple[N, ...]:
    """Add an entry, or let it take the place of the one with its name."""
    twin = same(entry.name, entries)
    return swap(entries, twin, entry) if twin else (*entries, entry)


def renamed(entries: tuple[N, ...], old: str, new: str) -> tuple[N, ...]:
    """Entries that are dataclasses, with any called `old` now called `new`."""
    found = same(old, entries)
    return swap(entries, found, replace(cast("Any", found), name=new)) if found else entries


def without(entries: tuple[N, ...], gone: N) -> tuple[N, ...]:
    return tuple(entry for entry in entries if entry.name != gone.name)


def unused(name: str, entries: Iterable[Named], form: Callable[[str, int], str] = "{} {}".format) -> str:
    """`name`, with a number after it if that is taken."""
    taken = {identity(entry.name) for entry in entries}
    candidates = (name if number == 1 else form(name, number) for number in range(1, len(taken) + 2))
    return next(candidate for candidate in candidates if identity(candidate) not in taken)


def numbered(name: str, count: int, entries: Iterable[Named]) -> list[str]:
    """Names for several of a kind: the first free ones of "Thug 1", "Thug 2" and so on. Just one keeps its name."""
    taken = {identity(entry.name) for entry in entries}
    candidates = (f"{name} {number}" for number in range(1, len(taken) + count + 1))
    return [name] if count == 1 else [each for each in candidates if identity(each) not in taken][:count]


def in_order(entries: Iterable[N]) -> list[N]:
    return sorted(entries, key=lambda entry: fold(entry.name))


def spelt_as(typed: str | None, known: Sequence[Named]) -> tuple[str, ...]:
    """A list such as `hinders`, in the spelling of the names that are `known`. It may hold others, "all" or "none"."""
    if key(typed or "none") == "none":
        return ()
    spelt = []
    for part in split(typed, known):
        found = None if key(part) == "all" else match(part, known)
        spelt.append(found.name if found else part)
    return tuple(dict.fromkeys(spelt))
