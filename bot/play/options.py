"""The options that every game's commands are made from, and their suggestions."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated, Any

from bot.rules import modifiers, names
from bot.rules.ask import Ask
from bot.rules.campaign import Campaign
from bot.rules.names import Named
from bot.rules.sheet import S, Sheet
from bot.rules.values import MAX_TEXT
from bot.table.actions import Option, Options, Suggestions, Typed
from bot.table.table import Table
from bot.views.modifiers import figure

Suggest = Callable[[Table, Typed], Suggestions]
MAX_LIST = 2000
MAX_NOTE = 1000


def my_characters(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, sheet.concept) for sheet in table.mine(Sheet)]


def known_characters(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, sheet.concept if table.reads(sheet) else "") for sheet in table.known(Sheet)]


def readable_characters(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, sheet.concept) for sheet in table.campaign.all(Sheet) if table.reads(sheet)]


def from_sheet(cls: type[S], listing: Callable[[S], Suggestions], option: str = "character") -> Suggest:
    """Suggest from the sheet that `option` names so far, or from the caller's active one."""
    return lambda table, typed: listing(table.controlled_each(typed.get(option), cls)[0])


def from_game(listing: Callable[[Table, Any], Suggestions]) -> Suggest:
    """As `from_sheet`, for a listing that depends on the campaign's game."""
    return lambda table, typed: listing(table, table.controlled_each(typed.get("character"), Sheet)[0])


def plain(entries: Iterable[Named]) -> Suggestions:
    return [(entry.name, "") for entry in entries]


def subject(table: Table, character: str | None) -> tuple[Campaign, Sheet | None]:
    """The campaign and the sheet, for what also works with neither."""
    if not (table.has_campaign or character):
        return Campaign("", table.default_game), None
    return table.campaign, table.controlled_each(character, Sheet)[0] if character else table.active(Sheet)


def opponent(table: Table, typed: Typed) -> Sheet | None:
    """Whom the options name so far as the other side, among those that the caller has heard of."""
    known = table.known(Sheet)
    listed = names.split(typed.get("against") or typed.get("target"), known)
    return names.match(listed[0], known) if listed else None


def rollable(table: Table, typed: Typed) -> Suggestions:
    return table.game.rollable(*subject(table, typed.get("character")))


def party_rollable(table: Table, _: Typed) -> Suggestions:
    sheets: list[Sheet | None] = [*table.campaign.party(Sheet)] or [None]
    return [(name, "") for sheet in sheets for name, _ in table.game.rollable(table.campaign, sheet)]


def difficulties(table: Table, _: Typed) -> Suggestions:
    return table.game.difficulties()


def defences(table: Table, typed: Typed) -> Suggestions:
    sheet = opponent(table, typed)
    return table.game.defences(table.campaign, sheet if sheet and table.reads(sheet) else None)


def usable(table: Table, typed: Typed) -> Suggestions:
    """Each modifier that `using` can name, with its figure. Those that the roll may well be missing come first."""
    sheet = table.controlled_each(typed.get("character"), Sheet)[0]
    rolled = typed.get("feat") or typed.get("aspect") or typed.get("spell") or ""
    return modifier_figures(table, sheet, Ask(rolled), opponent(table, typed))


def modifier_figures(table: Table, sheet: Sheet, ask: Ask, against: Sheet | None = None) -> Suggestions:
    found = modifiers.nameable(table.game.modifiers(table.campaign, sheet, ask, against), secrets=table.is_gm)
    found.sort(key=lambda each: each.applies is not modifiers.Applies.MAYBE)
    return [(each.name, figure(each)) for each in found]


def party_usable(table: Table, typed: Typed) -> Suggestions:
    ask = Ask(typed.get("feat") or "", called=True)
    return [each for sheet in table.campaign.party(Sheet) for each in modifier_figures(table, sheet, ask)]


class Relation(StrEnum):
    DIRECT = "direct"
    TANGENTIAL = "tangential"
    UNRELATED = "unrelated"


Who = Annotated[str | None, Option("Which character (default: your active one)", my_characters)]
Whom = Annotated[
    str | None, Option("Who, with commas, or party (default: your character)", my_characters, many=True, most=MAX_LIST)
]
Several = Annotated[
    str | None, Option("Who, with commas between (default: the party)", known_characters, many=True, most=MAX_LIST)
]
Hidden = Annotated[bool, Option("Show the roll only to you and the GM")]
Note = Annotated[str | None, Option("A few words to show with the roll", most=MAX_NOTE)]
Description = Annotated[str | None, Option("A few words about it", most=MAX_TEXT)]
NewName = Annotated[str | None, Option("A new name for it")]

Feat = Annotated[
    str, Option("What you roll: a Feat, Skill, trait, maneuver or Attribute", rollable, otherwise="new Feat")
]
PartyFeat = Annotated[str, Option("What they roll, such as Notice", party_rollable, otherwise="on no sheet")]
Difficulty = Annotated[str | None, Option("How hard it is, as your game counts that", difficulties)]
Extra = Annotated[str | None, Option("A bonus or a penalty, such as +1 or -1. In Atomic D6, .2 is two pips")]
Malus = Annotated[bool, Option("Something hinders this roll")]
Ruling = Annotated[Relation | None, Option("How it relates to an Aspect: a full, half or third share (Atomic D6)")]
Using = Annotated[
    str | None, Option("Gear, Wounds or traits that count, with commas", usable, many=True, most=MAX_LIST)
]
PartyUsing = Annotated[
    str | None, Option("Gear, Wounds or traits that count for whoever has them", party_usable, many=True, most=MAX_LIST)
]
Inspired = Annotated[bool, Option("Spend a bonus held from someone's last words")]
Helps = Annotated[
    str | None,
    Option("What its bonus always counts for, with commas; or all, or none", rollable, many=True, most=MAX_LIST),
]
When = Annotated[str | None, Option("When its bonus counts, such as at dusk. Name it in using then (or none)")]


@dataclass(frozen=True)
class RollOptions(Options):
    """What a character's roll takes beside its feat and its difficulty. A command that has this lacks none."""

    bonus: Extra = None
    malus: Malus = False
    relation: Ruling = None
    using: Using = None
    inspired: Inspired = False
    note: Note = None
    hidden: Hidden = False


Financial = Annotated[bool, Option("It is a matter of money, so Wealth is what counts")]


@dataclass(frozen=True)
class FeatOptions(RollOptions):
    """For a roll that can be about anything."""

    financial: Financial = False


def asked(table: Table, feat: str | None, difficulty: str | None, options: Options) -> Ask:
    """Options become an `Ask` here, whichever command they came from."""
    given = {name: each for name, each in vars(options).items() if name in Ask.__dataclass_fields__}
    given |= {"feat": feat or "", "difficulty": difficulty}
    return Ask(**given).with_trailing_bonus(lambda: _names_on_sheets(table))


def _names_on_sheets(table: Table) -> Iterable[str]:
    for sheet in table.mine(Sheet) if table.has_campaign else ():
        yield from (item.name for item in sheet.items)
        yield from (name for name, _ in table.game.rollable(table.campaign, sheet))
        yield from (name for name, _ in table.game.castable(table.campaign, sheet))


def listed_or_none(typed: str | None, known: Iterable[str]) -> tuple[str, ...]:
    """A list such as `helps`, in the sheet's own spelling. It may name what is not on the sheet yet."""
    return names.spelt_as(typed, [names.Word(name) for name in known])
