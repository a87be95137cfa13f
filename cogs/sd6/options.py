"""The options and look-ups that the subcommands share."""

from collections.abc import Iterable
from typing import Annotated

from bot.play.options import MAX_LIST, MAX_NOTE, asked, from_sheet, known_characters, my_characters, plain
from bot.rules import names
from bot.rules.modifiers import Applies, nameable
from bot.rules.simple_d6 import aspects, attack
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import Character, Track
from bot.rules.simple_d6.modifiers import Arena, bearing_on
from bot.rules.simple_d6.powers import MENU
from bot.rules.simple_d6.situation import Situation, situation_of
from bot.rules.simple_d6.tables import Weapon
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Options, Suggestions, Typed
from bot.table.table import Table
from bot.views.modifiers import figure
from bot.views.simple_d6 import phrases


def figures(tracks: Iterable[Track]) -> Suggestions:
    return [(track.name, f"HP {track.hp}/{track.most}") for track in tracks]


def campaign_aspects(table: Table, _: Typed) -> Suggestions:
    return [(each.name, "regenerates" if each.regenerates else "") for each in table.record(Aspects).used]


def _named_targets(table: Table, typed: Typed) -> list[Character]:
    known = table.known(Character)
    listed = names.split(typed.get("target"), known)
    return list(filter(None, (names.match(name, known) for name in listed)))


def target_aspects(table: Table, typed: Typed) -> Suggestions:
    for target in _named_targets(table, typed):
        return figures(target.tracks) if table.reads(target) else plain(aspects.apparent(table.campaign, target))
    return campaign_aspects(table, typed)


def _helps(table: Table, typed: Typed) -> Suggestions:
    sheet = table.controlled(typed.get("character") or typed.get("unit"), Character)
    arena = Arena(typed.get("aspect") or "", _named_targets(table, typed))
    found = nameable(bearing_on(table.campaign, sheet, arena), secrets=table.is_gm)
    return [(each.name, figure(each)) for each in found if each.applies is not Applies.ALWAYS]


def armory(_: Table, __: Typed) -> Suggestions:
    return [(weapon.value, phrases.weapon_figures(weapon)) for weapon in Weapon]


def table_weapon(typed: str | None) -> Weapon | None:
    return attack.find_weapon(typed).weapon if typed else None


def _tricks(_: Table, __: Typed) -> Suggestions:
    return [(each.name.value, f"{each.pp} PP, {each.does}") for each in MENU.values()]


def situated(
    table: Table,
    using: str | None,
    dice: int,
    penalty: int,
    note: str | None,
    *,
    hidden: bool,
    karma: bool = False,
    team: int = 0,
) -> Situation:
    """A roll's options. A bonus typed after the traits is more dice, as it is in `/feat`."""
    typed = situation_of(asked(table, using, None, Options()))
    return Situation(typed.feat, dice + typed.dice, penalty, team=team, karma=karma, note=note, hidden=hidden)


Replayed = Situation | None
"""A roll's options as a button holds them, whichever command the roll came from."""

own_aspects = from_sheet(Character, lambda sheet: figures(sheet.tracks))

Who = Annotated[str | None, Option("Who (default: you)", my_characters)]
Whom = Annotated[str | None, Option("Who, with commas (default: you)", my_characters, many=True, most=MAX_LIST)]
Party = Annotated[
    str | None, Option("Who, with commas (default: the party)", known_characters, many=True, most=MAX_LIST)
]
Targets = Annotated[
    str | None, Option("On whom (default: you). Commas for an area", known_characters, many=True, most=MAX_LIST)
]
Hidden = Annotated[bool, Option("Show it only to you and the GM")]
Note = Annotated[str | None, Option("Words to show with it", most=MAX_NOTE)]
NewName = Annotated[str, Option("Its name", most=MAX_NAME)]
OwnAspect = Annotated[str | None, Option("Which Aspect", own_aspects)]
ActsOn = Annotated[str | None, Option("Aspect it acts on", target_aspects)]
Using = Annotated[str | None, Option("Traits and gear that count, with commas", _helps, many=True, most=MAX_LIST)]
ExtraDice = Annotated[int, Option("Extra dice, or fewer if negative", least=-100, most=100)]
Penalty = Annotated[int, Option("Point Penalty: it comes off the result", least=-100, most=100)]
Team = Annotated[int, Option("Helpers' dice (Teamwork)", most=100)]
Karma = Annotated[bool, Option("Spend Karma for a die")]
Effects = Annotated[
    str | None, Option("With commas, such as: Damage, Heal x2, Sixes", _tricks, many=True, most=MAX_LIST)
]
