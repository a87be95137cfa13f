"""A campaign as a value: its sheets, and the records that belong to no one sheet."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Annotated, ClassVar, Self, TypeVar, cast

from pydantic import Field

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind, S, Sheet
from bot.rules.values import Id, Line, Many, ShortName, UserId, value

MAX_SHEETS = 500
KEPT_FOR_THE_GM = 100
"""The last of a campaign's sheets, which no player can fill."""
MAX_SHEETS_EACH = 100


@value
class Record:
    """One of a campaign's documents. Every field has a default, which stands until the record is first saved."""

    key: ClassVar[str]
    undoable: ClassVar[bool] = True
    """False for bookkeeping that the journal leaves out."""


R = TypeVar("R", bound=Record)


_BLANK: dict[type[Record], Record] = {}


@value
class Charter(Record):
    key: ClassVar[str] = "charter"

    name: ShortName = "Campaign"
    gms: Many[UserId] = ()
    rules: Annotated[dict[Line, Line], Field(max_length=100)] = field(default_factory=dict)


@value
class Seats(Record):
    """Each person's active character."""

    key: ClassVar[str] = "seats"

    active: Annotated[dict[UserId, Id], Field(max_length=5000)] = field(default_factory=dict)


@value
class Spotlight(Record):
    """The GM's sheets that have appeared in public. Undo leaves it alone, since nobody unsees a name."""

    key: ClassVar[str] = "spotlight"
    undoable: ClassVar[bool] = False

    seen: Annotated[tuple[Id, ...], Field(max_length=MAX_SHEETS)] = ()


@dataclass(frozen=True)
class HouseRule:
    """A setting of `/campaign rule`. It takes one of `choices`, or else a whole number up to `most`."""

    name: str
    description: str
    choices: tuple[str, ...]
    """The default comes first."""
    most: int | None = None

    def read(self, typed: str) -> str:
        text = typed.strip().casefold().replace(",", ".").removeprefix("+")
        text = {"true": "on", "yes": "on", "false": "off", "no": "off", "0.1": ".1", "0.2": ".2"}.get(text, text)
        if text in self.choices:
            return text
        if self.most is not None and text.isascii() and text.isdigit() and len(text) < 9 and int(text) <= self.most:
            return str(int(text))
        number = f", or a whole number up to {self.most}" if self.most is not None else ""
        raise Refusal(f"{self.name} takes {', '.join(self.choices)}{number}.")


MAX_CHARACTERS = HouseRule("max-characters", "Living characters that one player may have", ("none",), MAX_SHEETS)
LOOK = HouseRule("look", "Results as cards, or as plain text for screen readers and chat bridges", ("cards", "plain"))


@dataclass(frozen=True, slots=True)
class Campaign:
    id: str
    game: str
    sheets: Mapping[str, Sheet] = field(default_factory=dict)
    records: Mapping[str, Record] = field(default_factory=dict)

    def record(self, cls: type[R]) -> R:
        return cast("R", self.records.get(cls.key) or _BLANK.get(cls) or _BLANK.setdefault(cls, cls()))

    @property
    def name(self) -> str:
        return self.record(Charter).name

    @property
    def gms(self) -> tuple[int, ...]:
        return self.record(Charter).gms

    def rule(self, rule: HouseRule) -> str:
        return self.record(Charter).rules.get(rule.name, rule.choices[0])

    def get(self, sheet_id: str | None, cls: type[S]) -> S | None:
        sheet = self.sheets.get(sheet_id or "")
        return sheet if isinstance(sheet, cls) else None

    def all(self, cls: type[S]) -> list[S]:
        """Every sheet of a class that lies on that class's shelf, in order of name."""
        return names.in_order(s for s in self.sheets.values() if isinstance(s, cls) and s.shelf == cls.shelf)

    def party(self, cls: type[S]) -> list[S]:
        return [sheet for sheet in self.all(cls) if sheet.kind is Kind.PLAYER and sheet.in_play and not sheet.benched]

    def player_of(self, sheet: Sheet) -> int | None:
        leader = self.sheets.get(sheet.led_by or "")
        return leader.owner if leader else sheet.owner

    def is_secret(self, sheet: Sheet) -> bool:
        return self.player_of(sheet) is None

    def is_known(self, sheet: Sheet) -> bool:
        """Whether the players have heard its name."""
        return not self.is_secret(sheet) or sheet.id in self.record(Spotlight).seen

    def plays(self, user: int, sheet: Sheet) -> bool:
        stewards = (self.sheets.get(steward) for steward in sheet.stewards)
        return sheet.owner == user or any(steward and steward.owner == user and steward.in_play for steward in stewards)

    def has_part(self, user: int) -> bool:
        """Whether someone is a GM here, or has a sheet."""
        return user in self.gms or any(sheet.owner == user for sheet in self.sheets.values())

    def having(self, *documents: Sheet | Record) -> Self:
        sheets = {d.id: d for d in documents if isinstance(d, Sheet)}
        records = {d.key: d for d in documents if isinstance(d, Record)}
        return replace(self, sheets={**self.sheets, **sheets}, records={**self.records, **records})

    def lacking(self, sheet_id: str) -> Self:
        return replace(self, sheets={key: sheet for key, sheet in self.sheets.items() if key != sheet_id})
