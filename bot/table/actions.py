"""Declaring what people can do. An action is a function of a `Table` and options that returns its answer."""

import inspect
from collections.abc import Awaitable, Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from types import NoneType, UnionType
from typing import Annotated, Any, TypedDict, TypeVar, Union, Unpack, get_args, get_origin

from bot.rules.notation import whole_number
from bot.rules.refusal import Refusal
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
class Options:
    """Options that several commands share. A parameter of such a class stands for each of its fields, in order."""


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

    def convert(self, name: str, given: Any) -> Any:
        if isinstance(given, str) and self.type is str:
            return printable(given).strip()
        if given is None or type(given) is self.type:
            return given
        if isinstance(given, str) and self.type is int and self.option:
            # From a form, where Discord holds a number to no range.
            number = whole_number(given)
            if number is None or not self.option.least <= number <= self.option.most:
                raise Refusal(f"The {name} is a whole number from {self.option.least} to {self.option.most:,}.")
            return number
        return adapter(self.type).validate_python(given)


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
    shared: bool = False
    """Each game plays it in its own way, or not at all, as its `Game.plays` says."""
    newcomers: bool = False
    """It reaches the campaign even for someone who has no part in it, outside its own channels."""
    repeats: bool = False
    """It is a character's roll, which their panel offers to make again."""
    unlocked: bool = False
    """It changes several servers, and takes each one's lock itself."""
    awaited: bool = False
    """It is slow and its result is public, so the whole channel sees the bot thinking."""

    @cached_property
    def _declared(self) -> list[inspect.Parameter]:
        return list(inspect.signature(self.run).parameters.values())[1:]

    @cached_property
    def _bundles(self) -> dict[str, type[Options]]:
        kinds = {each.name: each.annotation for each in self._declared}
        return {name: kind for name, kind in kinds.items() if inspect.isclass(kind) and issubclass(kind, Options)}

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        """By the names that Discord and posted controls use. Required ones come first, as Discord demands."""
        flat: list[inspect.Parameter] = []
        for declared in self._declared:
            bundle = self._bundles.get(declared.name)
            flat += inspect.signature(bundle).parameters.values() if bundle else [declared]
        flat.sort(key=lambda each: each.default is not each.empty)
        return {each.name: _parameter(each) for each in flat}

    def convert(self, args: Mapping[str, Any]) -> dict[str, Any]:
        """Options and stored JSON, as the arguments that the function declares."""
        converted = {name: self.parameters[name].convert(name, given) for name, given in args.items()}
        for name, bundle in self._bundles.items():
            own = {each: converted.pop(each) for each in bundle.__dataclass_fields__ if each in converted}
            converted[name] = bundle(**own)
        return converted

    def check(self, names: Collection[str]) -> None:
        """Fail now, not when someone presses it, if a control does not fit this action."""
        required = {name for name, each in self.parameters.items() if each.default is inspect.Parameter.empty}
        if misfits := (set(names) - self.parameters.keys()) | (required - set(names)):
            raise TypeError(f"a control does not fit {self.name}: {', '.join(sorted(misfits))}")


def _parameter(parameter: inspect.Parameter) -> Parameter:
    annotation = parameter.annotation
    option = None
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
    shared: bool
    newcomers: bool
    repeats: bool
    unlocked: bool
    awaited: bool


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
