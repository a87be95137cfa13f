"""/help"""

from typing import Annotated

from bot.rules import names
from bot.table.actions import Option, Suggestions, Typed, command
from bot.table.table import Table
from bot.views.campaign import JOIN
from bot.views.game import Topic, topics
from bot.views.reply import Audience, Button, Control, Menu, Reply
from cogs.common.options import plain


def _topics(table: Table) -> list[Topic]:
    return [*topics(table.game.key, "help"), *topics(None, "help")]


def _suggest(table: Table, _: Typed) -> Suggestions:
    return plain(_topics(table))


def look_up(typed: str, pages: list[Topic]) -> Topic:
    """By its title, else the page that says the word most often."""
    if found := names.exact(typed, pages):
        return found
    stem = names.fold(typed).removesuffix("s")
    titled = [page for page in pages if stem and names.starts_a_word(stem, page.name)]
    best = max(pages, key=lambda page: names.fold(page.text).count(stem))
    return (
        titled[0]
        if titled
        else best
        if len(stem) > 2 and stem in names.fold(best.text)
        else names.find(typed, pages, "topic")
    )


def page(command_name: str, shown: Topic, pages: list[Topic], extra: list[Control], *, turning: bool) -> Reply:
    entries = [(each.name, each.name) for each in pages]
    # `part` only keeps the menus' ids distinct, as Discord requires within a message.
    menus = [
        Menu("More topics", command_name, "topic", entries[at : at + 25], {"turning": True, "part": at}, repeat=True)
        for at in range(0, len(entries), 25)
    ]
    return Reply(f"**{shown.name}**\n{shown.text}", [*menus, *extra], Audience.PRIVATE, update=turning)


@command(reads=True, always=True, newcomers=True)
def help_(
    table: Table,
    topic: Annotated[str | None, Option("An area (default: a first game in five steps)", _suggest)] = None,
    *,
    turning: bool = False,
    part: int = 0,
) -> Reply:
    """Learn the bot: a first game in five steps, then each area."""
    pages = _topics(table)
    if not table.has_campaign:
        steps: list[Control] = [Button("Start a campaign", "campaign.form", style="primary", repeat=True)]
    else:
        steps = [] if table.mine(table.game.character) else [*JOIN]
    return page("help", look_up(topic, pages) if topic else pages[0], pages, steps, turning=turning)
