"""A campaign as a value: its sheets, and the records that belong to no one sheet."""

from collections.abc import Collection, Hashable, Mapping
from dataclasses import dataclass, field, replace
from typing import Annotated, ClassVar, Self, TypeVar, cast

from pydantic import Field

from bot.rules import names
from bot.rules.index import Groups, Trait, grouped, regrouped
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


def _owner(sheet: Sheet) -> int | None:
    return sheet.owner


def _name_key(sheet: Sheet) -> str:
    return names.key(sheet.name)


def _has_a_comma(sheet: Sheet) -> bool:
    return "," in sheet.name


def _in_the_party(sheet: Sheet) -> bool:
    return sheet.kind is Kind.PLAYER and sheet.in_play and not sheet.benched


def _on_shelf(sheets: Collection[Sheet], cls: type[S]) -> list[S]:
    return names.in_order(sheet for sheet in sheets if isinstance(sheet, cls) and sheet.shelf == cls.shelf)


@dataclass(frozen=True, slots=True)
class Campaign:
    id: str
    game: str
    sheets: Mapping[str, Sheet] = field(default_factory=dict)
    records: Mapping[str, Record] = field(default_factory=dict)
    _indexes: dict[Trait, Groups] = field(default_factory=dict, init=False, repr=False, compare=False)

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
        return _on_shelf(self.sheets.values(), cls)

    def by(self, trait: Trait) -> Groups:
        """The sheets, grouped. That is worked out once, and `having` and `lacking` hand it on."""
        if trait not in self._indexes:
            self._indexes[trait] = grouped(self.sheets.values(), trait)
        return self._indexes[trait]

    def where(self, trait: Trait, cls: type[S], *, equals: Hashable = True) -> list[S]:
        """As `all`, for those with a trait. Its cost does not depend on the other sheets, so rolls use this."""
        group = self.by(trait).get(equals)
        return _on_shelf(group.values(), cls) if group else []

    def party(self, cls: type[S]) -> list[S]:
        return self.where(_in_the_party, cls)

    def played_by(self, user: int, cls: type[S]) -> list[S]:
        """Someone's own members of the party."""
        return [sheet for sheet in self.where(_owner, cls, equals=user) if _in_the_party(sheet)]

    def namesakes(self, typed: str, cls: type[S]) -> list[S]:
        """All that `names.exact` or `names.same` could choose from."""
        return self.where(_name_key, cls, equals=names.key(typed))

    def answering_to(self, typed: str, cls: type[S]) -> list[S]:
        """Those that have a word in their name which starts so."""
        return _on_shelf([sheet for sheet in self.sheets.values() if names.starts_a_word(typed, sheet.name)], cls)

    def split(self, typed: str | None, cls: type[S]) -> list[str]:
        """The names in a list that was typed with commas."""
        return names.split(typed, self.where(_has_a_comma, cls))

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
        return user in self.gms or user in self.by(_owner)

    def having(self, *documents: Sheet | Record) -> Self:
        sheets = {d.id: d for d in documents if isinstance(d, Sheet)}
        records = {d.key: d for d in documents if isinstance(d, Record)}
        changed = replace(self, sheets={**self.sheets, **sheets}, records={**self.records, **records})
        self._hand_on(changed, sheets)
        return changed

    def lacking(self, sheet_id: str) -> Self:
        changed = replace(self, sheets={key: sheet for key, sheet in self.sheets.items() if key != sheet_id})
        self._hand_on(changed, [sheet_id])
        return changed

    def _hand_on(self, changed: Self, ids: Collection[str]) -> None:
        """Give the indexes to a campaign that differs only in these sheets."""
        differing = [key for key in ids if self.sheets.get(key) is not changed.sheets.get(key)]
        leaving = [self.sheets[key] for key in differing if key in self.sheets]
        arriving = [changed.sheets[key] for key in differing if key in changed.sheets]
        for trait, groups in self._indexes.items():
            changed._indexes[trait] = regrouped(groups, trait, leaving, arriving) if differing else groups
