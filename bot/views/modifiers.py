"""The small print about what did and did not reach the dice."""

from collections.abc import Sequence
from typing import Any

from bot.rules.modifiers import Modifier
from bot.rules.sheet import Sheet
from bot.views.reply import Telling
from bot.views.text import clip, dots, escape, small

MOST_NAMED = 3
_LONGEST_WHEN = 40


def figure(modifier: Modifier[Any]) -> str:
    """What stands beside its name in a suggestion or a menu, in plain text."""
    whose = f"on {modifier.bearer}" if modifier.bearer else ""
    return " ".join(filter(None, (modifier.figure.replace("-", "−"), clip(modifier.when, _LONGEST_WHEN), whose)))


def not_counted(modifiers: Sequence[Modifier[Any]]) -> str:
    if not modifiers:
        return ""
    named = ", ".join(escape(f"{each.name} ({figure(each)})") for each in modifiers[:MOST_NAMED])
    more = f" and {len(modifiers) - MOST_NAMED} more" if len(modifiers) > MOST_NAMED else ""
    return f"Not counted: {named}{more}"


def tell_not_counted(
    telling: Telling, roller: Sheet, modifiers: Sequence[Modifier[Any]], *, named: bool = False
) -> None:
    """An NPC's own, and an opposing NPC's hidden ones, go to the GM. `named` is for a reply with several rollers."""
    name = escape(roller.name)
    if telling.campaign.is_secret(roller):
        for_all: list[Modifier[Any]] = []
        for_the_gm = list(modifiers)
    else:
        for_all = [each for each in modifiers if not each.secret]
        for_the_gm = [each for each in modifiers if each.secret]
    if for_all:
        telling.say(small(dots(name if named else "", not_counted(for_all))))
    if for_the_gm:
        telling.confide(small(dots(name, not_counted(for_the_gm))))
