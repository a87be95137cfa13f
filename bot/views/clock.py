"""Story time."""

from bot.rules.clock import Clock
from bot.rules.upkeep import Passing
from bot.views.reply import Telling
from bot.views.text import bold, escape


def reading(clock: Clock) -> str:
    return f"Act {clock.act} · Sequence {clock.sequence} · Scene {clock.scene} · Beat {clock.beat}"


def tell_news(telling: Telling, passing: Passing) -> None:
    for sheet, news in passing.news:
        telling.detail(sheet, f"{bold(sheet.name)}: {escape(', '.join(news))}")
