"""Hits that a roll has offered. Undoing the roll withdraws the offer, and so its button goes stale."""

from dataclasses import replace
from typing import Annotated, ClassVar

from pydantic import Field

from bot.rules.campaign import Record
from bot.rules.refusal import Refusal
from bot.rules.values import Id, value

MAX_OFFERS = 100


@value
class Offer:
    name: Id
    sheet: Id


@value
class Offers(Record):
    """Kept off the sheets, where a player's export would show that a hidden attack had landed."""

    key: ClassVar[str] = "classic-offers"

    open: Annotated[tuple[Offer, ...], Field(max_length=MAX_OFFERS)] = ()

    def having(self, offer: Offer) -> "Offers":
        """The oldest lapses to make room."""
        return replace(self, open=(*self.open, offer)[-MAX_OFFERS:])

    def taking(self, offer: Offer) -> "Offers":
        if offer not in self.open:
            raise Refusal("That is out of date: the roll was undone, or play has moved on. See /hit.")
        return replace(self, open=tuple(each for each in self.open if each != offer))

    def sparing(self, sheet_id: str) -> "Offers":
        return replace(self, open=tuple(each for each in self.open if each.sheet != sheet_id))
