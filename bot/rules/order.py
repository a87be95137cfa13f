"""Turn order and Zones."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, ClassVar

from pydantic import Field, model_validator

from bot.rules import names
from bot.rules.campaign import Campaign, Record
from bot.rules.refusal import Refusal
from bot.rules.values import Count, Entries, Id, Many, ShortName, value

MAX_ZONES = 25


@value
class Zone:
    name: ShortName


@value
class Fighter:
    sheet: Id
    zone: Count = 0
    speed: Count = 1
    moved: Count = 0
    """Zones crossed in this Beat."""
    acted: bool = False
    acting: bool = False
    tied: bool = False
    """Acts at the same time as the fighter above."""


@value
class Order(Record):
    key: ClassVar[str] = "order"

    fighters: Many[Fighter] = ()
    zones: Annotated[Entries[Zone], Field(max_length=MAX_ZONES)] = ()
    turn: str = ""
    """Changes with every turn, so that a button can tell that its turn has passed."""
    departed: Many[Fighter] = ()
    """Those who have left in this Beat, so that coming back gives no second turn."""

    @model_validator(mode="after")
    def _everyone_stands_somewhere(self) -> "Order":
        if any(fighter.zone >= max(len(self.zones), 1) for fighter in self.fighters):
            raise ValueError("a fighter stands outside the Zones")
        return self

    @property
    def acting(self) -> list[Fighter]:
        return [fighter for fighter in self.fighters if fighter.acting]

    def fighter(self, sheet_id: str) -> Fighter | None:
        return next((fighter for fighter in self.fighters if fighter.sheet == sheet_id), None)

    def having(self, changed: Fighter) -> "Order":
        return replace(self, fighters=tuple(changed if f.sheet == changed.sheet else f for f in self.fighters))

    def lacking(self, sheet_id: str) -> "Order":
        fighters = list(self.fighters)
        for at, fighter in enumerate(self.fighters[:-1]):
            if fighter.sheet == sheet_id and not fighter.tied:
                fighters[at + 1] = replace(fighters[at + 1], tied=False)
        return replace(self, fighters=tuple(fighter for fighter in fighters if fighter.sheet != sheet_id))

    def placing(self, newcomers: Sequence[Fighter], at: int) -> "Order":
        """Put fighters before the one now at `at`, though never between some who act together."""
        while at < len(self.fighters) and self.fighters[at].tied:
            at += 1
        return replace(self, fighters=(*self.fighters[:at], *newcomers, *self.fighters[at:]))

    def with_zones(self, zones: Sequence[Zone]) -> "Order":
        """Each fighter stays in the Zone of the same name, or else stands in the first."""
        places = {names.identity(zone.name): at for at, zone in enumerate(zones)}
        moved = {at: places.get(names.identity(zone.name), 0) for at, zone in enumerate(self.zones)}
        fighters = tuple(replace(fighter, zone=moved.get(fighter.zone, 0)) for fighter in self.fighters)
        return replace(self, zones=tuple(zones), fighters=fighters)


@value
class Rolls(Record):
    """Who has rolled in the present turn of an order with Zones."""

    key: ClassVar[str] = "order-rolls"
    undoable: ClassVar[bool] = False

    turn: str = ""
    sheets: Many[Id] = ()


def able(order: Order, campaign: Campaign) -> list[Fighter]:
    return [f for f in order.fighters if f.sheet in campaign.sheets and campaign.sheets[f.sheet].in_play]


def waiting(order: Order, campaign: Campaign) -> list[Fighter]:
    """Those still to act in this round."""
    return [fighter for fighter in able(order, campaign) if not (fighter.acted or fighter.acting)]


def new_round(order: Order) -> Order:
    fighters = tuple(replace(fighter, acted=False, acting=False, moved=0) for fighter in order.fighters)
    return replace(order, fighters=fighters, departed=())


def hand_on(order: Order, campaign: Campaign, turn: str, to: str | None = None) -> Order:
    """End the present turn and give the next to `to`, or to the first who waits and any tied with them."""
    queue = [fighter.sheet for fighter in waiting(order, campaign)]
    if to is not None and to not in queue:
        raise Refusal(f"{campaign.sheets[to].name} is not waiting for a turn in this round. See /turn show.")
    chosen = {to} if to else set()
    if queue and not to:
        chosen = set(_together(order.fighters, queue[0])) & set(queue)
    fighters = (replace(f, acted=f.acted or f.acting, acting=f.sheet in chosen) for f in order.fighters)
    return replace(order, fighters=tuple(fighters), turn=turn)


def _together(fighters: Sequence[Fighter], first: str) -> list[str]:
    group: list[str] = []
    for fighter in fighters:
        if group and not fighter.tied:
            break
        if group or fighter.sheet == first:
            group.append(fighter.sheet)
    return group


def move(fighter: Fighter, zone: int, name: str, moves: int, *, freely: bool, advice: str = "") -> Fighter:
    """Cross Zones: a fighter's speed in a Beat, or `moves` times that by doing nothing else. A GM places `freely`."""
    if zone == fighter.zone:
        raise Refusal(f"{name} is already there.")
    if freely:
        return replace(fighter, zone=zone)
    moved = fighter.moved + abs(zone - fighter.zone)
    most = moves * fighter.speed
    if moved > most:
        left = max(most - fighter.moved, 0)
        raise Refusal(f"That is too far: {name} can cross at most {most} in a Beat, and has {left} left. {advice}")
    return replace(fighter, zone=zone, moved=moved)
