"""Declaring what people can do. An action is a function of a `Table` and options that returns its answer."""

import inspect
from collections.abc import Awaitable, Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from types import NoneType, UnionType
from typing import Annotated, Any, TypedDict, TypeVar, Union, Unpack, get_args, get_origin

from bot.rules.values import MAX_LINE, adapter, printable

F = TypeVar("F", bound=Callable[..., Any])
Suggestions = Iterable[tuple[str, str]]
"""(name, the figure to show beside it)"""
Typed = Mapping[str, Any]
"""The options filled in so far."""


@dataclass(frozen=True)
class Option:
    """Describes a parameter, as in `Annotated[int, Option("How many", least=1, most=9)]`.

    The type is str, int, bool, a StrEnum, `Person` or `Upload`. Keyword-only parameters are for controls alone.
    """

    description: str
    suggest: Callable[..., Suggestions | Awaitable[Suggestions]] | None = None
    """Called with the table and a `Typed`. It lists everything: narrowing to what was typed is done for it."""
    many: bool = False
    """A list with commas."""
    least: int = 0
    most: int = MAX_LINE
    """Characters of a string, the value of a number, bytes of an upload."""
    choices: Mapping[str, str] | None = field(default=None, hash=False)
    """Label by value, for a string."""
    otherwise: str = ""
    """The figure beside typed text that fits no suggestion, where such text is welcome: "new Feat"."""


@dataclass(frozen=True)
class Person:
    id: int
    bot: bool = False


@dataclass(frozen=True)
class Upload:
    name: str
    content: bytes


@dataclass(frozen=True)
class Then:
    """An answer that hands over to another action, in a transaction of its own."""

    action: str
    args: Mapping[str, Any]


@dataclass(frozen=True)
class Parameter:
    type: Any
    default: Any
    option: Option | None


@dataclass(frozen=True)
class Action:
    name: str
    run: Callable[..., Any]
    game: str | None = None
    """The only game it belongs to."""
    group: "Group | None" = None
    slash: bool = True
    reads: bool = False
    """It changes and logs nothing, so it neither waits for other commands nor holds them up."""
    home: bool = False
    """In a DM it acts on the caller's solo campaigns, whichever campaign they have chosen there."""
    always: bool = False
    """It works even in a campaign whose game the host has switched off."""
    newcomers: bool = False
    """It reaches the campaign even for someone who has no part in it, outside its own channels."""
    unlocked: bool = False
    """It changes several servers, and takes each one's lock itself."""

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        _, *declared = inspect.signature(self.run).parameters.values()
        return {parameter.name: _parameter(parameter) for parameter in declared}

    def convert(self, args: Mapping[str, Any]) -> dict[str, Any]:
        """Options and stored JSON, as the types that the function declares."""
        converted = dict(args)
        for name, given in args.items():
            wanted = self.parameters[name].type
            if wanted is str and isinstance(given, str):
                converted[name] = printable(given).strip()
            elif given is not None and type(given) is not wanted:
                converted[name] = adapter(wanted).validate_python(given)
        return converted

    def check(self, names: Iterable[str]) -> None:
        """Fail now, not when someone presses it, if a control does not fit this action."""
        inspect.signature(self.run).bind(None, **dict.fromkeys(names))


def _parameter(parameter: inspect.Parameter) -> Parameter:
    annotation, option = parameter.annotation, None
    if get_origin(annotation) is Annotated:
        annotation, *_, option = get_args(annotation)
    if get_origin(annotation) in (Union, UnionType):
        others = [each for each in get_args(annotation) if each is not NoneType]
        annotation = others[0] if len(others) == 1 else annotation
    shown = isinstance(option, Option) and parameter.kind is not parameter.KEYWORD_ONLY
    return Parameter(annotation, parameter.default, option if shown else None)


ACTIONS: dict[str, Action] = {}


def _declare(name: str | None, group: "Group | None" = None, **traits: Any) -> Callable[[F], F]:
    def declare(function: F) -> F:
        own = name or function.__name__.rstrip("_")
        declared = Action(f"{group.name} {own}" if group else own, function, group=group, **traits)
        if ACTIONS.setdefault(declared.name, declared) is not declared:
            raise ValueError(f"two actions are called {declared.name}")
        return function

    return declare


class Flags(TypedDict, total=False):
    """Each is the `Action` field of that name."""

    game: str | None
    reads: bool
    home: bool
    always: bool
    newcomers: bool
    unlocked: bool


def command(name: str | None = None, **flags: Unpack[Flags]) -> Callable[[F], F]:
    """Make a function a slash command. The first line of its docstring is the description."""
    return _declare(name, **flags)


def action(name: str, **flags: Unpack[Flags]) -> Callable[[F], F]:
    """Let controls run a function that is no command. Its name has a dot, as in "contest.defend"."""
    return _declare(name, slash=False, **flags)


@dataclass(frozen=True)
class Group:
    """A slash command that has subcommands."""

    name: str
    description: str
    game: str | None = None
    always: bool = False
    parent: "Group | None" = None

    def command(self, name: str | None = None, **flags: Unpack[Flags]) -> Callable[[F], F]:
        return _declare(name, self, **{"game": self.game, "always": self.always, **flags})

    def group(self, name: str, description: str, *, game: str | None = None) -> "Group":
        return replace(self, name=f"{self.name} {name}", description=description, game=game or self.game, parent=self)
