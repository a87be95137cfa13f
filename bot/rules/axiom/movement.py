"""Range bands, within a turn order or without one."""

from dataclasses import dataclass

from bot.rules import names
from bot.rules.axiom.attempt import Dash
from bot.rules.axiom.character import Character
from bot.rules.axiom.tables import Band, band_across
from bot.rules.order import Fighter, Order, Zone
from bot.rules.refusal import Refusal

BANDS = tuple(Zone(name=band) for band in Band)
LATER = "Go on in the next Beat, or ask the GM."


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


def require_unmoved(route: Route, sheet: Character) -> None:
    """A Far move is all the moving of a turn, whether or not it works."""
    if route.fighter and route.fighter.moved:
        raise Refusal(f"{sheet.name} has already moved, or tried to, in this Beat. {LATER}")


def apart(order: Order, sheet: Character, foe: Character | None) -> Band | None:
    """How far apart two are, if both are in the turn order."""
    here = order.fighter(sheet.id)
    there = order.fighter(foe.id) if foe else None
    return band_across(here.zone - there.zone) if here and there else None
