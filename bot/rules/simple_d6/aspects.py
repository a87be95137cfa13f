"""The Aspects that a campaign uses, and each sheet's share of them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, ClassVar

from pydantic import Field

from bot.rules import names
from bot.rules.campaign import Campaign, Record
from bot.rules.refusal import NotAllowed, Refusal
from bot.rules.sheet import Sheet
from bot.rules.simple_d6.character import COMBAT, DURABILITY, SOCIAL, SPEED, Character, Track, find_track, with_track
from bot.rules.simple_d6.powers import Power
from bot.rules.values import Entries, ShortName, value

MAX_ASPECTS = 12
_PHYSICAL = ("combat", "physical")


@value
class Aspect:
    name: ShortName
    regenerates: bool = False


@value
class Aspects(Record):
    key: ClassVar[str] = "aspects"

    used: Annotated[Entries[Aspect], Field(min_length=1, max_length=MAX_ASPECTS)] = (
        Aspect(name=COMBAT),
        Aspect(name=SOCIAL),
    )

    @property
    def physical(self) -> str:
        return (names.same(COMBAT, self.used) or self.used[0]).name

    @property
    def spirit(self) -> str | None:
        """The first that regenerates."""
        return next((aspect.name for aspect in self.used if aspect.regenerates), None)


def regenerates(campaign: Campaign, sheet: Character, aspect: str) -> bool:
    if sheet.is_transport:
        return aspect == SPEED
    return any(each.name == aspect and each.regenerates for each in campaign.record(Aspects).used)


def fit(campaign: Campaign, sheet: Character) -> Character:
    """Give a sheet the campaign's Aspects and no others. Transports and units keep their own."""
    used = campaign.record(Aspects).used
    if sheet.is_transport or sheet.troop or [track.name for track in sheet.tracks] == [each.name for each in used]:
        return sheet
    tracks = (replace(names.same(each.name, sheet.tracks) or Track(name=each.name), name=each.name) for each in used)
    return replace(sheet, tracks=tuple(tracks))


def unfitted(campaign: Campaign) -> list[Character]:
    """The sheets that `fit` would change."""
    used = tuple(each.name for each in campaign.record(Aspects).used)
    others = [held for held in campaign.by(_aspects_held) if held not in (used, None)]
    return [sheet for held in others for sheet in campaign.where(_aspects_held, Character, equals=held)]


def _aspects_held(sheet: Sheet) -> tuple[str, ...] | None:
    if not isinstance(sheet, Character) or sheet.is_transport or sheet.troop:
        return None
    return tuple(track.name for track in sheet.tracks)


def with_local_physical(campaign: Campaign, sheet: Character) -> tuple[Character, list[str]]:
    """The book calls one Aspect both Combat and Physical. An imported sheet takes the campaign's name for it."""
    aspects = campaign.record(Aspects)
    new = aspects.physical
    spare = (t for t in sheet.tracks if names.key(t.name) in _PHYSICAL and not names.same(t.name, aspects.used))
    old = next(spare, None)
    if old is None or sheet.track(new) or sheet.troop or names.key(new) not in _PHYSICAL:
        return sheet, []

    def local(name: str) -> str:
        return new if name == old.name else name

    def moved(power: Power) -> Power:
        return replace(power, aspect=local(power.aspect), source=local(power.source))

    renamed = replace(
        sheet,
        tracks=names.renamed(sheet.tracks, old.name, new),
        powers=tuple(map(moved, sheet.powers)),
        gear=tuple(replace(each, power=moved(each.power)) if each.power else each for each in sheet.gear),
        effects=tuple(replace(each, aspect=local(each.aspect)) for each in sheet.effects),
    )
    return renamed, [f"{old.name} is called {new} here."]


def move_hp(sheet: Character, source: str, to: str) -> Character:
    giver = find_track(sheet, source)
    taker = find_track(sheet, to)
    if sheet.moved_hp:
        raise Refusal(f"{sheet.name} has moved the one HP already. Use /undo, or ask a GM for /sd6 aspect set.")
    if giver == taker or sheet.troop:
        raise Refusal("The HP has to move between two different Aspects.")
    if giver.hp < 2:
        raise Refusal(f"{sheet.name} has no {giver.name} HP to spare.")
    for track, step in ((giver, -1), (taker, 1)):
        sheet = with_track(sheet, replace(track, hp=min(track.hp, track.most) + step, most=track.most + step))
    return replace(sheet, moved_hp=True)


def set_track(sheet: Character, track: Track, hp: int | None, most: int | None, defense: int | None) -> Character:
    """The GM's say. A new maximum keeps the damage already taken."""
    if hp is None and most is None and defense is None:
        raise Refusal("Say what to set: add hp, maximum or defense.")
    most = most or track.most
    if hp is not None and hp > most:
        raise Refusal(f"That is over the maximum of {most} HP. Add the maximum option to raise it.")
    hp = max(track.hp + most - track.most, min(track.hp, 0)) if hp is None else hp
    return with_track(sheet, replace(track, hp=hp, most=most, defense=track.defense if defense is None else defense))


def declare(aspects: Aspects, name: str, *, regenerates: bool) -> Aspects:
    """Add an Aspect to a campaign, or change whether it regenerates."""
    twin = names.same(name, aspects.used)
    if twin and twin.regenerates == regenerates:
        raise Refusal(f"{twin.name} is already in use. The regenerates option changes whether it regenerates.")
    if not twin and len(aspects.used) == MAX_ASPECTS:
        raise Refusal(f"A campaign has {MAX_ASPECTS} Aspects at most. Make room with /sd6 aspect remove.")
    return Aspects(used=names.put(aspects.used, Aspect(name=twin.name if twin else name, regenerates=regenerates)))


def retire(aspects: Aspects, gone: Aspect) -> Aspects:
    if len(aspects.used) == 1:
        raise Refusal("A campaign needs an Aspect. Add another with /sd6 aspect add first.")
    return Aspects(used=names.without(aspects.used, gone))


def apparent(campaign: Campaign, sheet: Character) -> Sequence[Aspect]:
    """The Aspects that anyone would expect it to have, which tell nothing of its sheet."""
    if sheet.is_transport:
        return Aspect(name=DURABILITY), Aspect(name=SPEED)
    return campaign.record(Aspects).used


def find_unseen(campaign: Campaign, sheet: Character, typed: str) -> Track:
    """As `find_track`, for someone who may not read the sheet."""
    if sheet.is_transport and names.identity(typed) == names.identity(COMBAT):
        typed = DURABILITY
    track = names.exact(typed, sheet.tracks)
    if track is None:
        track = sheet.track(names.find(typed, apparent(campaign, sheet), "Aspect").name)
    if track is None:
        raise NotAllowed(f"Only the GM can settle that for {sheet.name}. Tell them what you are trying.")
    return track
