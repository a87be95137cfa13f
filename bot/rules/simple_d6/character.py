"""The sheet. Characters, NPCs, transports and massed units all use it."""

import re
from dataclasses import replace
from enum import StrEnum
from typing import Annotated

from pydantic import Field

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind, Sheet
from bot.rules.simple_d6.powers import Power
from bot.rules.simple_d6.tables import Grade, Weapon
from bot.rules.values import Count, Entries, Id, Line, Name, ShortName, Text, value

MOST = 1_000_000
MAX_UNIT = 10_000
COMBAT, SOCIAL, SPEED, DURABILITY = "Combat", "Social", "Speed", "Durability"
_ARMOR = re.compile(
    r"(?i)\b(armou?r|(chain)?mail|(breast)?plate|cuirass|hauberk|gambeson|brigandine|helm(et)?|shield|buckler)\b"
)

Tally = Annotated[int, Field(ge=0, le=MOST)]
Signed = Annotated[int, Field(ge=-2 * MOST, le=MOST)]
Positive = Annotated[int, Field(ge=1, le=MOST)]


class TraitKind(StrEnum):
    QUALITY = "quality"
    SKILL = "skill"
    NEGATIVE = "negative"

    @property
    def term(self) -> str:
        return "Negative Quality" if self is TraitKind.NEGATIVE else self.capitalize()


@value
class Trait:
    name: ShortName
    kind: TraitKind = TraitKind.SKILL
    free: bool = False
    """It fills one of the starting places."""
    description: Text = ""
    when: Line = ""
    """When it counts, for people to judge."""


@value
class Track:
    """One Aspect of one sheet."""

    name: ShortName
    hp: Signed = 5
    most: Positive = 5
    defense: Count = 1
    gritted: bool = False
    """True Grit has been tried since it last had HP."""


class Sway(StrEnum):
    """What an effect does to its bearer."""

    QUALITY = "Quality"
    NEGATIVE = "Negative Quality"
    STUN = "Stun"
    DEF = "Def"
    SHIELD = "Shield"
    INITIATIVE = "Initiative"
    DAMAGE = "Next attack"
    BLEED = "Bleed"
    RESULT = "Result"
    MENTAL = "Mental"
    OTHER = "Other"
    COST = "Power cost"
    ATTACKS = "Every attack"
    WARD = "Ward"
    THORNS = "Thorns"
    BLIGHT = "Blight"


@value
class Effect:
    name: Name
    kind: Sway = Sway.OTHER
    amount: Annotated[int, Field(ge=-100, le=100)] = 1
    aspect: Line = ""
    """Empty if it bears on them all."""
    turns: Count | None = None
    """Its bearer's turns, or outside an order Beats. None is the rest of the Scene. At 0 it waits for its `giver`."""
    lingers: bool = False
    """Version 1.0 stored this. Nothing reads it."""
    seen: bool = True
    """The players watched it land, so its name is no secret even on an NPC."""
    passing: bool = False
    """It ends with the Scene, even if it is of a kind that would outlast it."""
    counting: bool = False
    """Its bearer's present turn began under it, and so will use up one of its turns."""
    giver: Id | None = None
    """The fighter whose next turn it holds for, even once its bearer's turns have run out."""
    narrow: bool = False
    """It is a ward against one sort of attack, so people judge when it counts."""


@value
class Gear:
    """The figures of the carried item of the same name."""

    name: Name
    weapon: Weapon | None = None
    grade: Grade = Grade.ORDINARY
    uses: Annotated[int, Field(ge=0, le=9999)] = 0
    """0 is no limit."""
    spent: Annotated[int, Field(ge=0, le=9999)] = 0
    daily: bool = False
    power: Power | None = None
    armor: bool | None = None
    """None leaves it to the name."""
    conjured: bool = False
    """It is gone when the Scene ends."""

    @property
    def is_armor(self) -> bool:
        if self.armor is None:
            return not self.weapon and _ARMOR.search(self.name) is not None
        return self.armor

    @property
    def defense(self) -> int:
        """Plain armor is already in everyone's Def."""
        return max(self.grade.damage, 0) if self.is_armor else 0


@value
class Seat:
    vehicle: Id
    driving: bool = False


@value
class Crowd:
    """Onlookers who weigh this sheet against a rival."""

    rival: Id
    aspect: ShortName = SOCIAL


@value
class Troop:
    """What makes a sheet a massed unit. Its first track is the pooled HP."""

    each: Annotated[int, Field(ge=1, le=100)] = 5
    """One member's HP."""
    weapon: Weapon | None = None
    morale: Signed = 5
    max_morale: Positive = 5
    fear: Count = 0
    zones: Annotated[int, Field(ge=-1, le=100)] = 2
    """Zones of battle left to fall back to. Below 0 it had nowhere to go."""
    counted: Tally = 0
    """Members standing when Morale was last reckoned."""
    mark: Tally = 0
    """The force that a loss of 10% is measured against."""
    streak: Tally = 0
    """Turns in a row that it came off worse."""


@value
class Character(Sheet):
    tracks: Annotated[Entries[Track], Field(min_length=1)] = (Track(name=COMBAT), Track(name=SOCIAL))
    moved_hp: bool = False
    traits: Entries[Trait] = ()
    powers: Entries[Power] = ()
    effects: Entries[Effect] = ()
    gear: Entries[Gear] = ()
    xp: Tally = 0
    wealth: Tally = 1
    income: Tally = 0
    fate: Count = 1
    karma: Annotated[int, Field(ge=-100, le=100)] = 0
    training: Annotated[int, Field(ge=0, le=20)] = 0
    """Unnamed Skills that count in every roll, as the GM's tables give them."""
    fixed_dos: Count | None = None
    """What its attacks score without a roll."""
    initiative: Signed | None = None
    """Its roll for the running turn order."""
    rested: bool = False
    """It has spent this Beat's turn regaining HP."""
    seat: Seat | None = None
    crowd: Crowd | None = None
    troop: Troop | None = None
    sorted_at: Signed = 0
    """What effects and the crowd were adding to its Initiative when it took its place in the order."""
    struck: bool = False
    """It has had its blow among those who are acting together."""
    owed: Tally = 0
    """How many of it stood when it was hurt among those acting together. They still get their blow."""
    owed_fatigue: Signed = 0
    """Its Fatigue at that moment, which is what the blow is struck with."""
    description: Text = ""

    @property
    def is_transport(self) -> bool:
        return self.kind in (Kind.MOUNT, Kind.VEHICLE)

    @property
    def standing(self) -> int:
        """A unit's members who can still fight."""
        return -(-max(self.tracks[0].hp, 0) // self.troop.each) if self.troop else 1

    @property
    def ending(self) -> str:
        """How it left play, if it has."""
        if self.troop:
            beaten = not self.standing or self.troop.morale <= -self.troop.max_morale or self.troop.zones < 0
            return "defeated" if beaten else ""
        if any(track.hp < -track.most for track in self.tracks):
            return "destroyed" if self.kind is Kind.VEHICLE else "dead"
        return ""

    @property
    def in_play(self) -> bool:
        return not self.ending

    def swayed(self, *kinds: Sway, aspect: str = "") -> list[Effect]:
        return [effect for effect in self.effects if effect.kind in kinds and effect.aspect in ("", aspect)]

    def defense(self, track: Track) -> int:
        """Def as armor and effects have left it. Below 0, it adds to the damage of a hit."""
        swayed = sum(effect.amount for effect in self.swayed(Sway.DEF, Sway.COST, aspect=track.name))
        armor = self.armor(track)
        return track.defense + swayed + (armor.defense if armor else 0)

    def armor(self, track: Track) -> Gear | None:
        """The best piece carried. It guards the physical Aspect alone."""
        if track.name != (self.track(COMBAT) or self.tracks[0]).name:
            return None
        return max((each for each in self.gear if each.defense), key=lambda each: each.defense, default=None)

    @property
    def beaten_in(self) -> list[Track]:
        return [track for track in self.tracks if track.hp <= 0]

    def track(self, aspect: str) -> Track | None:
        """Durability is a transport's Combat."""
        return names.same(DURABILITY if self.is_transport and aspect == COMBAT else aspect, self.tracks)


def find_track(sheet: Character, typed: str) -> Track:
    alias = sheet.track(COMBAT) if names.identity(typed) == names.identity(COMBAT) else None
    return alias or names.find(typed, sheet.tracks, f"Aspect of {sheet.name}")


def with_track(sheet: Character, track: Track) -> Character:
    return replace(sheet, tracks=names.put(sheet.tracks, replace(track, gritted=track.gritted and track.hp <= 0)))


def require_in_play(sheet: Character) -> None:
    if sheet.ending:
        raise Refusal(f"{sheet.name} is {sheet.ending}. A GM can change that with /undo or {_way_back(sheet)}.")


def _way_back(sheet: Character) -> str:
    if not (sheet.troop and sheet.standing):
        return "/adjust"
    return "/sd6 unit advance" if sheet.troop.zones < 0 else "/sd6 unit morale"


def require_able(sheet: Character) -> None:
    if sheet.owed:
        return
    require_in_play(sheet)
    if sheet.swayed(Sway.STUN):
        raise Refusal(
            f"{sheet.name} is stunned, and cannot act. It wears off as turns pass (/turn next or /time next), "
            "or a GM lifts it with /sd6 effect remove."
        )
