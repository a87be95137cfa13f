"""Discord's Markdown: escaping, length limits, and the small phrases that every view shares."""

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

MESSAGE_LIMIT = 2000

COMMAND = re.compile(r"(?<![\w/])/([a-z0-9]+(?: [a-z]+){0,2})")
"""A slash command's name in running text, perhaps with a word or two too many."""

_EMOJI = r"<a?:\w{2,32}:\d{1,20}>"
_MENTION = re.compile(r"(<(?:@[!&]?|#)\d{1,20}>|<t:-?\d{1,13}(?::[a-zA-Z])?>)", re.ASCII)
_MARKUP = re.compile(_EMOJI + r"|[\\*_~`|<\[\]]|:(?=//)|^[-+#>]|(?<=\d)\.(?= )", re.MULTILINE)
_RUNS_ON = re.compile(r"^(?:-|>|\d+\.) .*\n(?!(?:-|>|\d+\.) |\s|\Z)", re.MULTILINE)
_LISTED = re.compile(r"\n(?:-|>|\d+\.) ")
_EVERYONE = re.compile(r"@(?=everyone|here)")


def _escaped(found: re.Match[str]) -> str:
    if len(found[0]) > 1:
        return found[0]
    # A full stop is markup only after the number that opens a line.
    line_start = found.string.rfind("\n", 0, found.start()) + 1
    if found[0] == "." and not found.string[line_start : found.start()].isdigit():
        return "."
    return f"\\{found[0]}"


def escape(text: str) -> str:
    """Typed text, made to show as typed: no formatting, link or mention. A server's emoji shows as itself."""
    if text[:1].isalpha() and text.replace(" ", "").isalnum():
        return text
    safe = _MARKUP.sub(_escaped, text)
    return _EVERYONE.sub("@\u200b", safe) if "@" in safe else safe


def prose(text: str) -> str:
    """A note or a description, escaped. A mention in it shows as itself, and pings nobody."""
    parts = _MENTION.split(text)
    parts[::2] = map(escape, parts[::2])
    return "".join(parts)


@lru_cache(maxsize=1024)
def bold(text: str) -> str:
    """Typed text, escaped and in bold."""
    return f"**{escape(text)}**"


def small(markdown: str) -> str:
    return f"-# {markdown}" if markdown else ""


def quote(text: str | None) -> str:
    """Typed text, escaped and set off."""
    return "\n".join(f"> {prose(line.strip())}" for line in (text or "").splitlines() if line.strip())


def inline(text: str) -> str:
    """Typed text of several lines, escaped and run into one."""
    return prose("; ".join(line.removeprefix("- ") for line in text.splitlines() if line))


def mention(user: int) -> str:
    return f"<@{user}>"


def lines(*parts: str | None) -> str:
    return "\n".join(filter(None, parts))


def section(title: str, rows: Iterable[str]) -> str:
    """A heading over a list, or nothing if the list is empty."""
    body = lines(*(f"- {row}" for row in rows))
    return lines(f"**{title}**", body) if title and body else body


def dots(*parts: str | None) -> str:
    return " · ".join(filter(None, parts))


def listed(parts: Iterable[str], last: str = "and") -> str:
    *others, final = list(parts) or [""]
    return f"{', '.join(others)} {last} {final}" if others else final


def count(number: int, one: str, many: str = "") -> str:
    return f"{number} {one if number == 1 else many or one + 's'}"


def percent(chance: Fraction, places: int = 0) -> str:
    """Rounded, but never to 0% or 100% unless it is so."""
    step = 10**places
    parts = (200 * step * chance.numerator + chance.denominator) // (2 * chance.denominator)
    if parts == 0 and chance:
        return f"under {1 / step:g}%"
    if parts == 100 * step and chance != 1:
        return f"over {100 - 1 / step:g}%"
    return f"{parts / step:g}%"


def bar(chance: Fraction, cells: int = 10) -> str:
    filled = round(chance * cells)
    return "█" * filled + "░" * (cells - filled)


def length(text: str) -> int:
    """In UTF-16 units, the stricter of the two ways that Discord may count."""
    return len(text.encode("utf-16-le")) // 2


def clip(text: str, limit: int) -> str:
    """Shorten a label, visibly."""
    if length(text) <= limit:
        return text
    return text.encode("utf-16-le")[: 2 * (limit - 1)].decode("utf-16-le", "ignore") + "…"


def pages(text: str, limit: int = MESSAGE_LIMIT) -> list[str]:
    """Split text into messages: between lines where it can, else between words. Nothing is left out."""
    if 2 * len(text) <= limit:
        return [text]
    found = []
    while length(text[: limit + 1]) > limit:
        head = clip(text[: limit + 1], limit)[:-1]
        cut = next((at for at in (head.rfind("\n"), head.rfind(" ")) if at > limit // 4), len(head.rstrip("\\")))
        cut = cut or len(head) // 2 * 2
        found.append(text[:cut])
        text = text[cut:].lstrip("\n ")
    return [*found, text] if text or not found else found


def set_apart(markdown: str) -> str:
    """Markdown runs a line into the list item or quote above it, unless a blank line stands between."""
    listy = _LISTED.search(f"\n{markdown}")
    return _RUNS_ON.sub("\\g<0>\n", markdown) if listy else markdown


def as_file(markdown: str) -> str:
    """Discord's Markdown as ordinary Markdown."""
    return re.sub(r"^-# ", "", markdown, flags=re.MULTILINE).replace("\u200b", "")
