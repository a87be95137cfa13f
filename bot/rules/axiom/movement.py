"""Range bands, within a turn order or without one."""

from dataclasses import dataclass

from bot.rules import names
from bot.rules.axiom.attempt import Dash
from bot.rules.axiom.character import Character
from bot.rules.axiom.tables import Band, band_across
from bot.rules.order import Fighter, Order, Zone

BANDS = tuple(Zone(name=band) for band in Band)


@dataclass(frozen=True)
class Route:
    fighter: Fighter | None
    """The mover, if they are in a turn order that has Zones."""
    start: int
    end: int
    place: str

    @property
    def distance(self) -> Band:
        return band_across(self.end - self.start)

    def dash(self, order: Order) -> Dash | None:
        return Dash(start=self.start, end=self.end, turn=order.turn) if self.fighter else None


def route(order: Order, sheet: Character, to: str) -> Route:
    fighter = order.fighter(sheet.id) if order.zones else None
    places = order.zones if fighter else BANDS
    place = names.find(to, places, "range band or Zone")
    return Route(fighter, fighter.zone if fighter else 0, places.index(place), place.name)


def apart(order: Order, sheet: Character, foe: Character | None) -> Band | None:
    """How far apart two are, if both are in the turn order."""
    here = order.fighter(sheet.id)
    there = order.fighter(foe.id) if foe else None
    return band_across(here.zone - there.zone) if here and there else None
