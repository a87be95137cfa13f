"""An option's suggestions: narrowing them to what was typed, and reading back one that was picked."""

import inspect
import re
from contextlib import suppress
from itertools import islice

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.table import labels
from bot.table.actions import Action, Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.text import length

MOST = 25

_NUMBER = re.compile(r"\+?\d[\d.,]*")


async def _figures(table: Table, option: Option, args: Typed) -> dict[str, str]:
    found = option.suggest(table, args) if option.suggest else ()
    return dict(await found if inspect.isawaitable(found) else found)


async def without_labels(table: Table, action: Action, args: Typed) -> Typed:
    """The one place where a label that Discord sent is turned back into the name that it stood for."""
    labelled = {name: action.parameters[name].option for name, given in args.items() if labels.may_be_label(given)}
    options = {name: option for name, option in labelled.items() if option and option.suggest}
    if not options:
        return args
    # One option's suggestions depend on the others, so each is first read without any.
    stripped = {**args, **{name: labels.strip(args[name], {}, many=each.many) for name, each in options.items()}}
    for name, option in options.items():
        with suppress(Refusal):
            stripped[name] = labels.strip(args[name], await _figures(table, option, stripped), many=option.many)
    return stripped


async def complete(table: Table, action: Action, args: Typed, name: str) -> list[tuple[str, str]]:
    option = action.parameters[name].option
    if option is None:
        return []
    typed = args[name]
    args = await without_labels(table, action, args)
    next_name = "," if option.many and typed.rstrip().endswith(",") else ""
    return narrow((await _figures(table, option, args)).items(), args[name] + next_name, option)


def narrow(suggestions: Suggestions, typed: str, option: Option) -> list[tuple[str, str]]:
    """(label, value) pairs, best first. In a list with commas, only the last name is being completed."""
    figures = dict(suggestions)
    head = ""
    if option.many:
        earlier, _, typed = typed.rpartition(",")
        done = names.split(earlier)
        head = "".join(f"{name}, " for name in done)
        taken = set(map(names.identity, done))
        figures = {name: figure for name, figure in figures.items() if names.identity(name) not in taken}
    fitting = _fitting(figures, typed, option)
    # A list that is too long for Discord cannot be clipped, since it would lose a name.
    whole = (name for name in fitting if not head or length(head + name) <= labels.LIMIT)
    return [(labels.label(head + name, fitting[name]), labels.value(head + name)) for name in islice(whole, MOST)]


def _fitting(figures: dict[str, str], typed: str, option: Option) -> dict[str, str]:
    """Discord shows an empty list as "No options match", so text that is welcome as it stands is offered back."""
    wanted = names.fold(typed)
    if _NUMBER.fullmatch(wanted) and any(figure.isdigit() for figure in figures.values()):
        return {wanted: next((name for name in figures if figures[name] == wanted), "")}
    found = [name for name in figures if wanted in names.fold(name)]
    found.sort(key=lambda name: (not names.fold(name).startswith(wanted), not names.starts_a_word(typed, name)))
    found = found or names.near(typed, figures, MOST)
    if wanted and option.otherwise and not found:
        return {typed.strip(): option.otherwise}
    return {name: figures[name] for name in found}
