"""The options and look-ups that the subcommands share."""

from collections.abc import Iterable, Sequence
from typing import Annotated

from bot.rules import names
from bot.rules.names import Named
from bot.rules.refusal import Refusal, Way
from bot.rules.simple_d6 import attack, task
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import Character, Track, find_track
from bot.rules.simple_d6.game import in_dice
from bot.rules.simple_d6.powers import MENU
from bot.rules.simple_d6.tables import Weapon
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.simple_d6.sheet import weapon_figures
from cogs.common.options import MAX_LIST, MAX_NOTE, from_sheet, known_characters, my_characters


def figures(tracks: Iterable[Track]) -> Suggestions:
    return [(track.name, f"HP {track.hp}/{track.most}") for track in tracks]


def campaign_aspects(table: Table, _: Typed) -> Suggestions:
    return [(each.name, "regenerates" * each.regenerates) for each in table.record(Aspects).used]


def _named_targets(table: Table, typed: Typed) -> list[Character]:
    known = table.known(Character)
    listed = names.split(typed.get("target"), known)
    return list(filter(None, (names.match(name, known) for name in listed)))


def target_aspects(table: Table, typed: Typed) -> Suggestions:
    for target in _named_targets(table, typed):
        return figures(target.tracks) if table.reads(target) else [(track.name, "") for track in target.tracks]
    return campaign_aspects(table, typed)


def _helps(table: Table, typed: Typed) -> Suggestions:
    sheet = table.controlled(typed.get("character"), Character)
    found = task.usable(table.campaign, sheet, _named_targets(table, typed))
    return [(each.name, f"+{in_dice(each.amount)}") for each in found]


def armory(_: Table, __: Typed) -> Suggestions:
    return [(weapon.value, weapon_figures(weapon)) for weapon in Weapon]


def table_weapon(typed: str | None) -> Weapon | None:
    return attack.find_weapon(typed).weapon if typed else None


def _tricks(_: Table, __: Typed) -> Suggestions:
    return [(each.name.value, f"{each.pp} PP, {each.does}") for each in MENU.values()]


def one_track(sheet: Character, typed: str | None, likely: Sequence[Track]) -> Track:
    """The Aspect named, else the only likely one. With none likely, the first, for the rule to refuse."""
    if typed:
        return find_track(sheet, typed)
    if len(likely) > 1:
        raise Refusal("In which Aspect? Pick one here, or add the aspect option.", *picks("aspect", likely))
    return (likely or sheet.tracks)[0]


def picks(option: str, entries: Sequence[Named]) -> list[Way]:
    return [Way(entry.name, {option: entry.name}) for entry in entries[:15]]


own_aspects = from_sheet(Character, lambda sheet: figures(sheet.tracks))

Who = Annotated[str | None, Option("Who (default: your character)", my_characters)]
Party = Annotated[
    str | None, Option("Who, with commas (default: the party)", known_characters, many=True, most=MAX_LIST)
]
Targets = Annotated[
    str | None, Option("On whom (default: you). Commas for an area", known_characters, many=True, most=MAX_LIST)
]
Hidden = Annotated[bool, Option("Show it only to you and the GM")]
Note = Annotated[str | None, Option("A few words to show with the roll", most=MAX_NOTE)]
NewName = Annotated[str, Option("Its name", most=MAX_NAME)]
OwnAspect = Annotated[str | None, Option("Which Aspect", own_aspects)]
ActsOn = Annotated[str | None, Option("Aspect it acts on", target_aspects)]
Using = Annotated[str | None, Option("Skills and Qualities that help, with commas", _helps, many=True, most=MAX_LIST)]
ExtraDice = Annotated[int, Option("Extra dice, or fewer if negative", least=-100, most=100)]
Penalty = Annotated[int, Option("Point Penalty: it comes off the result", least=-100, most=100)]
Team = Annotated[int, Option("Helpers' dice (Teamwork)", most=100)]
Karma = Annotated[bool, Option("Spend Karma for a die")]
Effects = Annotated[
    str | None, Option("With commas, such as: Damage, Heal x2, Sixes", _tricks, many=True, most=MAX_LIST)
]
