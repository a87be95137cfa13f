"""Story time."""

from collections.abc import Iterable, Sequence

from bot.rules.clock import Clock, Span
from bot.rules.sheet import Sheet
from bot.views.reply import Telling
from bot.views.text import bold, escape


def reading(clock: Clock) -> str:
    return f"Act {clock.act} · Sequence {clock.sequence} · Scene {clock.scene} · Beat {clock.beat}"


def duration(lasts: Span | None, beats: int = 1) -> str:
    if lasts is Span.BEAT and beats > 1:
        return f"lasts {beats} Beats"
    if lasts is Span.PERMANENT:
        return "Permanent"
    return f"lasts the {lasts}" if lasts else ""


def tell_news(telling: Telling, changes: Iterable[tuple[Sheet, Sequence[str]]]) -> None:
    for sheet, news in changes:
        if news:
            telling.detail(sheet, f"{bold(sheet.name)}: {escape('; '.join(news))}")
