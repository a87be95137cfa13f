"""Frozen, validated values: what sheets and campaign records are made of."""

import dataclasses
import re
import secrets
import unicodedata
from functools import cache
from typing import Annotated, Any, TypeVar, cast, dataclass_transform

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, PlainSerializer, TypeAdapter, ValidationError
from pydantic.dataclasses import dataclass

from bot.rules.names import identity, key

T = TypeVar("T")
Json = dict[str, Any]

MAX_ENTRIES = 250
MAX_NAME = 80
MAX_LINE = 200
MAX_TEXT = 4000

# Control characters, lone surrogates, and the marks that would reverse the text after a name.
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufeff]")


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("", text)


def one_line(text: str) -> str:
    return unicodedata.normalize("NFC", " ".join(printable(text).split()))


def paragraphs(text: str) -> str:
    return re.sub(r"\n{3,}", "\n\n", "\n".join(map(one_line, text.splitlines()))).strip()


def _not_blank(name: str) -> str:
    if not key(name):
        raise ValueError("a name cannot be blank")
    return name


_AS_LINE = BeforeValidator(lambda text: one_line(text) if isinstance(text, str) else text)
_AS_TEXT = BeforeValidator(lambda text: paragraphs(text) if isinstance(text, str) else text)

Line = Annotated[str, Field(max_length=MAX_LINE), _AS_LINE]
"""One line, which may be empty."""
Name = Annotated[Line, AfterValidator(_not_blank)]
"""The name of an entry on a sheet."""
ShortName = Annotated[str, Field(max_length=MAX_NAME), _AS_LINE, AfterValidator(_not_blank)]
"""The name of a sheet or a campaign. It fits on a button."""
Text = Annotated[str, Field(max_length=MAX_TEXT), _AS_TEXT]
Id = Annotated[str, Field(pattern=r"^#[0-9a-f]{10}$")]
# Written as a string, since a Discord id is too large for many readers of JSON.
UserId = Annotated[int, Field(ge=1, lt=2**63), PlainSerializer(str, return_type=str)]
Count = Annotated[int, Field(ge=0, le=100)]
Many = Annotated[tuple[T, ...], Field(max_length=MAX_ENTRIES)]


def _distinct(entries: tuple[Any, ...]) -> tuple[Any, ...]:
    seen = set()
    for entry in entries:
        if identity(entry.name) in seen:
            raise ValueError(f"there is already one called {entry.name}")
        seen.add(identity(entry.name))
    return entries


Entries = Annotated[tuple[T, ...], Field(max_length=MAX_ENTRIES), AfterValidator(_distinct)]
"""Named entries, no two of the same name."""

_CONFIG = ConfigDict(extra="forbid", defer_build=True)


@dataclass_transform(frozen_default=True, kw_only_default=True)
def value(cls: type[T]) -> type[T]:
    """Make a frozen dataclass that validates itself, `dataclasses.replace` included.

    It has slots, so its methods need the two-argument form of `super`.
    """
    return cast("type[T]", dataclass(cls, frozen=True, slots=True, kw_only=True, config=_CONFIG))


def new_id() -> str:
    return f"#{secrets.token_hex(5)}"


@cache
def adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def dump(document: object, *, defaults: bool = True) -> Json:
    kind: Any = type(document)
    return cast("Json", adapter(kind).dump_python(document, mode="json", exclude_defaults=not defaults))


def load(cls: type[T], data: object) -> T:
    kind: Any = cls
    return cast("T", adapter(kind).validate_python(data))


def with_defaults(cls: type[Any], fields: Json) -> Json:
    """Some of a document's fields, as they would be dumped now: whatever their entries lack has its default."""
    declared: dict[str, Any] = {field.name: field.type for field in dataclasses.fields(cls)}
    kinds = {name: adapter(declared[name]) for name in fields}
    return {name: kind.dump_python(kind.validate_python(fields[name]), mode="json") for name, kind in kinds.items()}


def explain(error: ValidationError) -> str:
    """The first thing wrong with a value, as a person would say it."""
    fault = error.errors()[0]
    where = " ".join(str(part + 1 if isinstance(part, int) else part) for part in fault["loc"]).replace("_", " ")
    match fault["type"]:
        case "too_long":
            problem = f"there is room for {fault['ctx']['max_length']} at most"
        case "string_too_long":
            problem = f"it can have {fault['ctx']['max_length']} characters at most"
        case "unexpected_keyword_argument":
            problem = "the bot knows no such field"
        case _:
            problem = fault["msg"].removeprefix("Value error, ").replace("Input should", "it should")
    return f"That does not fit ({where[:100]}): {problem}." if where else f"That does not fit: {problem}."
