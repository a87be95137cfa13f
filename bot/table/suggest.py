"""Narrowing an option's suggestions to what has been typed."""

import re
from itertools import islice

from bot.rules import names
from bot.table.actions import Option, Suggestions
from bot.views.text import clip, length

MOST = 25
LIMIT = 100

_NUMBER = re.compile(r"\+?\d[\d.,]*")


def narrow(suggestions: Suggestions, typed: str, option: Option) -> list[tuple[str, str]]:
    """(label, value) pairs, best first. In a list with commas, only the last name is being completed."""
    figures, head = dict(suggestions), ""
    if option.many:
        earlier, _, typed = typed.rpartition(",")
        done = names.split(earlier)
        head = "".join(f"{name}, " for name in done)
        figures = {name: figure for name, figure in figures.items() if names.key(name) not in map(names.key, done)}
    wanted = names.fold(typed)
    fitting = [name for name in figures if wanted in names.fold(name)]
    fitting.sort(key=lambda name: (not names.fold(name).startswith(wanted), not names.starts_a_word(typed, name)))
    fitting = fitting or names.near(typed, figures, MOST)
    # Discord shows an empty list as "No options match", which reads as a refusal of what is in fact fine.
    if _NUMBER.fullmatch(wanted) and any(figure.isdigit() for figure in figures.values()):
        fitting, figures = [wanted], {wanted: next((name for name in figures if figures[name] == wanted), "")}
    elif wanted and option.otherwise and not fitting:
        fitting, figures = [typed.strip()], {typed.strip(): option.otherwise}
    # A clipped name still matches, as the start of the whole one. A clipped list would not.
    choices = (
        (_label(head + name, figures[name]), clip(head + name, LIMIT).removesuffix("…"))
        for name in fitting
        if not head or length(head + name) <= LIMIT
    )
    return list(islice(choices, MOST))


def _label(name: str, figure: str) -> str:
    figure = clip(figure, 60)
    return (
        clip(name, LIMIT - length(figure) - len(names.FIGURE)) + names.FIGURE + figure if figure else clip(name, LIMIT)
    )
