"""The command reference, from the command tree. `make reference` writes it to `docs/commands.md`."""

import sys
from collections.abc import Iterator
from enum import Enum
from inspect import Parameter as Declared
from itertools import groupby
from pathlib import Path

from bot.rules.game import games
from bot.slash.tree import description, slash_actions
from bot.table.actions import Action

_HEAD = """\
# Commands

Generated from the command tree by `make reference`. An option in brackets is optional. In Discord, names autocomplete
and `/help` covers the same ground by area.
"""


def _entry(action: Action) -> Iterator[str]:
    shown = {name: (each, each.option) for name, each in action.parameters.items() if each.option}
    usage = "".join(f" {name}" if each.default is Declared.empty else f" [{name}]" for name, (each, _) in shown.items())
    yield f"\n### /{action.name}\n\n{description(action)}\n"
    if shown:
        yield f"\n`/{action.name}{usage}`\n\n"
    for name, (each, option) in shown.items():
        choices = [member.value for member in each.type] if issubclass(each.type, Enum) else list(option.choices or ())
        yield f"- `{name}`: {option.description}" + (f". One of: {', '.join(choices)}" if choices else "") + "\n"


def write() -> str:
    order = [None, *games()]
    parts = [_HEAD]
    for game, actions in groupby(
        sorted(slash_actions(games()), key=lambda a: (order.index(a.game), a.name)), lambda a: a.game
    ):
        parts.append(f"\n## {games()[game].title if game else 'Every game'}\n")
        parts += (line for action in actions for line in _entry(action))
    return "".join(parts)


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(write(), encoding="utf-8", newline="\n")
