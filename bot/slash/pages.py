"""A reply as one or more messages, cards or plain, within Discord's limits."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from bot.slash.sync import link
from bot.views import card
from bot.views.drawn import FOLD, drawn
from bot.views.plain import plain
from bot.views.reply import Button, Control, File, Reply, fit
from bot.views.text import MESSAGE_LIMIT, as_file, lines, mention, pages, set_apart

MOST_MESSAGES = 3
CARD_LIMIT = 3900
_CARD_BYTES = 9600
"""Discord has been seen to fail on a card of over about 10,000 bytes, however few characters that is."""
_ALWAYS_FIT = 5
_OVERFLOW = "\n-# That is too long for Discord, so the whole of it is in the file."


@dataclass(frozen=True, slots=True)
class Look:
    cards: bool = False
    emoji: Mapping[str, str] = field(default_factory=dict)
    portrait: bytes | None = None


PLAIN = Look()


@dataclass(slots=True)
class Page:
    """One Discord message."""

    text: str
    controls: Sequence[Control] = ()
    files: Sequence[File] = ()
    ping: int | None = None
    tone: card.Tone | None = None
    """None for plain text."""
    portrait: bytes | None = None
    bare: bool = False
    """Plain text as components, which leaves room for more controls than five rows."""


def paginate(reply: Reply, ids: Mapping[str, int], look: Look = PLAIN) -> list[Page]:
    """A long reply runs on over a few messages, and a longer one becomes a file. Controls come last."""
    shown, call = _without_ping(reply)
    if not (look.cards and shown) or reply.file:
        bare = reply.panel and bool(reply.parts)
        return _split(reply, link(reply.text, ids), MESSAGE_LIMIT, ping=reply.ping, bare=bare)
    text = link(drawn(shown, look.emoji), ids)
    limit = CARD_LIMIT if len(text.encode()) <= _CARD_BYTES or text.isascii() else _CARD_BYTES // 3
    cards = _split(reply, text, limit, tone=card.tone(reply.parts))
    cards[0].portrait = look.portrait
    calls = [Page(each, ping=reply.ping) for each in pages(link(call, ids))] if call else []
    return cards + calls


def _without_ping(reply: Reply) -> tuple[list[card.Part], str]:
    """A card's notification is blank, so the line that calls on someone follows it as plain text."""
    if not reply.ping:
        return list(reply.parts), ""
    shown: list[card.Part] = []
    calls = []
    for part in reply.parts:
        for each in part.split("\n") if isinstance(part, str) else [part]:
            words = plain(each)
            if mention(reply.ping) in words and not words.startswith(">"):
                calls.append(words)
            else:
                shown.append(each)
    return shown, lines(*calls)


def _split(
    reply: Reply, text: str, limit: int, *, ping: int | None = None, tone: card.Tone | None = None, bare: bool = False
) -> list[Page]:
    files = [reply.file] if reply.file else []
    texts = pages(set_apart(text.strip(f"{FOLD}\n")), limit)
    if len(texts) > (1 if reply.update else MOST_MESSAGES):
        files.append(File("reply.md", as_file(reply.text).encode()))
        texts = [pages(texts[0], limit - len(_OVERFLOW))[0] + _OVERFLOW]
    head = [Page(each, ping=ping, tone=tone, bare=bare) for each in texts]
    head[-1].files = files
    head[-1].controls, *more = _by_message(reply.controls, roomy=bool(tone) or bare)
    return head + [Page("-# More choices", controls) for controls in more]


def _by_message(controls: Sequence[Control], *, roomy: bool) -> list[list[Control]]:
    """Only the first message can be a card, which is `roomy`."""
    if len(controls) <= _ALWAYS_FIT:
        return [list(controls)]
    messages: list[list[Control]] = [[]]
    for control in sorted(controls, key=lambda control: isinstance(control, Button)):
        if not fit([*messages[-1], control], roomy=roomy and len(messages) == 1):
            messages.append([])
        messages[-1].append(control)
    return messages
