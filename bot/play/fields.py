"""A form's fields, made from the options of the command that it runs."""

import inspect
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from enum import StrEnum
from typing import Any

from bot.rules import names
from bot.rules.sheet import Sheet
from bot.table.actions import ACTIONS, Parameter, Suggestions, Upload
from bot.table.table import Table
from bot.views.reply import Box, Form
from bot.views.text import dots

MOST_CHOICES = 25
MOST_FIELDS = 5
Choices = Sequence[tuple[str, str]]


def labelled(suggestions: Suggestions) -> list[tuple[str, str]]:
    """Each (name, figure) as a (label, value), once."""
    return [(dots(name, figure), name) for name, figure in dict(suggestions).items()]


def people(sheets: Iterable[Sheet]) -> list[tuple[str, str]]:
    return [(sheet.name, sheet.id) for sheet in sheets]


def pick(option: str, label: str, choices: Choices, *picked: str, many: bool = False, required: bool = True) -> Box:
    """A field that lists its choices. With none, or more than Discord can list, it is typed instead."""
    if not 0 < len(choices) <= MOST_CHOICES:
        hint = "Names, with commas" if many else ""
        return Box(option, label, ", ".join(picked)[:2000], required, hint=hint, limit=2000 if many else 200)
    return Box(option, label, required=required, kind="many" if many else "one", choices=choices, picked=picked)


def pick_or_type(option: str, label: str, choices: Choices, *picked: str, many: bool = False) -> list[Box]:
    """The likeliest choices, and a second field for anything else."""
    if not choices:
        return [Box(option, label, ", ".join(picked), required=False)]
    listed = pick(option, label, choices[:MOST_CHOICES], *picked, many=many, required=False)
    return [
        replace(listed, hint="Pick here, or type below"),
        Box(option, "Or type another", required=False, hint="With commas" if many else ""),
    ]


def tick(option: str, label: str, *, on: bool = False) -> Box:
    return Box(option, label, required=False, kind="tick", picked=["yes"] if on else [])


class Fields:
    """For a form that runs `action` with `args`."""

    def __init__(self, table: Table, action: str, args: Mapping[str, Any] | None = None) -> None:
        self._table = table
        self._action = ACTIONS[action]
        self._args = dict(args or {})

    def choices(self, option: str) -> Choices:
        """What the command offers or suggests for an option."""
        parameter = self._action.parameters[option]
        if _is_enum(parameter):
            return [(each.value[0].upper() + each.value[1:], each.value) for each in parameter.type]
        if parameter.option and parameter.option.choices:
            return [(label, value) for value, label in parameter.option.choices.items()]
        if parameter.option and parameter.option.suggest:
            found = parameter.option.suggest(self._table, self._args)
            return labelled(found) if isinstance(found, Iterable) else ()
        return ()

    def takes(self, option: str) -> bool:
        """Whether the option means something in the campaign's game."""
        if option not in self._action.parameters:
            return False
        return not self._action.shared or option in (
            *self._table.game.plays[self._action.name],
            "character",
            "characters",
        )

    def box(self, option: str, label: str, *now: str, required: bool = False) -> list[Box]:
        """The field that suits an option, holding `now`. There is none for one that the game has no use for."""
        parameter = self._action.parameters[option]
        if not self.takes(option):
            return []
        required = required or parameter.default is inspect.Parameter.empty
        if parameter.type is bool:
            return [tick(option, label, on=bool(now))]
        if parameter.type is Upload:
            return [Box(option, label, required=required, kind="file")]
        many = bool(parameter.option and parameter.option.many)
        if choices := self.choices(option):
            unlisted = [(each, each) for each in now if each not in [value for _, value in choices]]
            return [pick(option, label, [*unlisted, *choices], *now, many=many, required=required)]
        return [] if option == "using" else [_typed(option, label, ", ".join(now), parameter, required=required)]

    def form(self, title: str, *boxes: Sequence[Box]) -> Form:
        """Give the fields that matter most first: Discord has room for five."""
        return Form(title, self._action.name, [box for some in boxes for box in some][:MOST_FIELDS], self._args)


def clearable(boxes: Sequence[Box], word: str = "none") -> list[Box]:
    """For an edit, where a field that is emptied must say so."""
    return [replace(box, empty=word) for box in boxes]


def preset(table: Table, form: Form, options: Mapping[str, Any]) -> Form:
    """Begin a form on what was set beforehand. What it has no field for goes with it, if its command takes that."""
    asked = {box.option for box in form.boxes}
    command = Fields(table, form.action)
    unasked = {name: given for name, given in options.items() if name not in asked and command.takes(name)}
    boxes = [_holding(box, options[box.option]) if box.option in options else box for box in form.boxes]
    return replace(form, boxes=boxes, args={**unasked, **form.args})


def _holding(box: Box, given: Any) -> Box:
    if box.kind == "tick":
        return replace(box, picked=["yes"])
    if box.kind == "text":
        return replace(box, value=given, limit=max(box.limit, len(given)))
    values = [value for _, value in box.choices]
    picked = names.split(given, [names.Word(value) for value in values]) if box.kind == "many" else [given]
    unlisted = [(each, each) for each in picked if each not in values]
    return replace(box, choices=[*unlisted, *box.choices][:MOST_CHOICES], picked=picked)


def _is_enum(parameter: Parameter) -> bool:
    return inspect.isclass(parameter.type) and issubclass(parameter.type, StrEnum)


def _typed(option: str, label: str, value: str, parameter: Parameter, *, required: bool) -> Box:
    declared = parameter.option
    limit = min(declared.most, 4000) if declared and parameter.type is str else 200
    hint = declared.description if declared else ""
    return Box(option, label, value, required, long=limit == 4000, hint=hint, limit=max(limit, len(value)))
