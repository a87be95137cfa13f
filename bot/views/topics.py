"""The pages of `/help` and `/rules`."""

from bot.rules import names
from bot.views.game import Topic
from bot.views.reply import Audience, Control, Menu, Reply


def look_up(typed: str, pages: list[Topic]) -> Topic:
    """By its title, else the page that says the word most often."""
    if found := names.exact(typed, pages):
        return found
    stem = names.fold(typed).removesuffix("s")
    if titled := [page for page in pages if stem and names.starts_a_word(stem, page.name)]:
        return titled[0]
    best = max(pages, key=lambda page: names.fold(page.text).count(stem))
    if len(stem) > 2 and stem in names.fold(best.text):
        return best
    return names.find(typed, pages, "topic")


def page(command_name: str, shown: Topic, pages: list[Topic], extra: list[Control], *, turning: bool) -> Reply:
    entries = [(each.name, each.name) for each in pages]
    # `part` only keeps the menus' ids distinct, as Discord requires within a message.
    menus = [
        Menu("More topics", command_name, "topic", entries[at : at + 25], {"turning": True, "part": at}, repeat=True)
        for at in range(0, len(entries), 25)
    ]
    return Reply(f"**{shown.name}**\n{shown.text}", [*menus, *extra], Audience.PRIVATE, update=turning)
