"""What follows from a change, whichever command made it: time passing, and documents kept in step."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.rules import names
from bot.rules import order as turns
from bot.rules.campaign import KEPT_FOR_THE_GM, MAX_CHARACTERS, MAX_SHEETS, MAX_SHEETS_EACH, Campaign
from bot.rules.clock import Clock, Unit
from bot.rules.game import games
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind, Sheet


@dataclass(frozen=True)
class Passing:
    campaign: Campaign
    unit: Unit
    news: Sequence[tuple[Sheet, Sequence[str]]]


def pass_time(campaign: Campaign, unit: Unit, turn: str, first: str | None = None) -> Passing:
    """Begin a new unit. Any turn order begins a new round, whose opening turn is marked `turn`."""
    aged = [games()[campaign.game].time_passes(sheet, unit) for sheet in names.in_order(campaign.sheets.values())]
    later = campaign.having(campaign.record(Clock).next(unit), *(sheet for sheet, _ in aged))
    if campaign.record(Order).fighters:
        later = later.having(turns.hand_on(turns.new_round(campaign.record(Order)), later, turn, first))
    return Passing(later, unit, [(sheet, news) for sheet, news in aged if news])


def settle(campaign: Campaign) -> Campaign:
    for fighter in campaign.record(Order).fighters:
        if fighter.sheet not in campaign.sheets:
            campaign = campaign.having(campaign.record(Order).lacking(fighter.sheet))
    return campaign.having(*games()[campaign.game].settle(campaign))


def check_roster(campaign: Campaign) -> None:
    if len(campaign.sheets) > MAX_SHEETS:
        raise Refusal(f"A campaign holds {MAX_SHEETS} sheets at most. Make room with /character delete.")
    taken = set()
    for sheet in campaign.sheets.values():
        if (sheet.shelf, names.identity(sheet.name)) in taken:
            raise Refusal(f"The name {sheet.name} is taken in this campaign. Choose another.")
        taken.add((sheet.shelf, names.identity(sheet.name)))


def check_share(before: Campaign, after: Campaign, user: int) -> None:
    """One player's new sheets must leave room for the others', and for the GM's."""
    if len(after.sheets) <= len(before.sheets) or user in after.gms:
        return
    if len(after.sheets) > MAX_SHEETS - KEPT_FOR_THE_GM:
        raise Refusal(
            "This campaign is nearly full, and the room that is left is kept for the GM. Make room with "
            "/character delete, or ask a GM to make the sheet and give it to you."
        )
    if sum(after.player_of(sheet) == user for sheet in after.sheets.values()) > MAX_SHEETS_EACH:
        raise Refusal(f"One player can have {MAX_SHEETS_EACH} sheets in a campaign. Make room with /character delete.")


def check_house_rules(campaign: Campaign) -> None:
    """For settings that came from a file."""
    for rule in games()[campaign.game].house_rules:
        if rule.read(campaign.rule(rule)) != campaign.rule(rule):
            raise Refusal(f"The house rule {rule.name} has a setting that /campaign rule would not write.")


def check_room(campaign: Campaign, sheet: Sheet) -> None:
    """Hold a player who is about to gain `sheet` to the house limit on characters."""
    limit = campaign.rule(MAX_CHARACTERS)
    if sheet.kind is not Kind.PLAYER or sheet.owner in campaign.gms or not limit.isdigit() or not int(limit):
        return
    if sum(s.owner == sheet.owner and s.id != sheet.id for s in campaign.party(Sheet)) >= int(limit):
        raise Refusal(
            f"This campaign's max-characters rule allows each player {limit}. Use /character delete first, "
            "or ask a GM to change it with /campaign rule."
        )
