"""What follows from a change, whichever command made it: time passing, and documents kept in step."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

from bot.rules import gear, names, turns
from bot.rules import order as orders
from bot.rules.campaign import KEPT_FOR_THE_GM, MAX_CHARACTERS, MAX_SHEETS, MAX_SHEETS_EACH, Campaign, Seats
from bot.rules.clock import Clock, Unit
from bot.rules.game import games
from bot.rules.index import Trait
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
    progress = turns.Progress(campaign).after(aged).having(campaign.record(Clock).next(unit))
    if progress.order.fighters:
        progress = turns.deal(progress.having(orders.new_round(progress.order)), turn, first)
    return Passing(progress.campaign, unit, progress.news)


def settle(campaign: Campaign) -> Campaign:
    for fighter in campaign.record(Order).fighters:
        if fighter.sheet not in campaign.sheets:
            campaign = campaign.having(campaign.record(Order).lacking(fighter.sheet))
    game = games()[campaign.game]
    if game.item_figures:
        untidy = campaign.where(_keeps_stale_figures(game.item_figures), Sheet)
        campaign = campaign.having(*(gear.pruned(sheet, game.item_figures) for sheet in untidy))
    return campaign.having(*game.settle(campaign))


@cache
def _keeps_stale_figures(field: str) -> Trait:
    return lambda sheet: gear.pruned(sheet, field) is not sheet


def bench(campaign: Campaign, sheet: Sheet) -> Campaign:
    """Take a character out of the party, and so out of the turn order and its player's seat."""
    if sheet.kind is not Kind.PLAYER or sheet.benched:
        raise Refusal(f"{sheet.name} is not in the party, so there is nothing to sit out.")
    if campaign.record(Order).fighter(sheet.id):
        campaign = turns.leave(campaign, sheet)
    seats = Seats(active={user: key for user, key in campaign.record(Seats).active.items() if key != sheet.id})
    return campaign.having(replace(campaign.sheets[sheet.id], benched=True), seats)


def check_roster(campaign: Campaign) -> None:
    if len(campaign.sheets) > MAX_SHEETS:
        raise Refusal(f"A campaign holds {MAX_SHEETS} sheets at most. Make room with /character delete.")
    by_name = campaign.by(_shelf_and_name)
    if len(by_name) < len(campaign.sheets):
        *_, latest = max(by_name.values(), key=len).values()
        raise Refusal(f"The name {latest.name} is taken in this campaign. Choose another.")


def _shelf_and_name(sheet: Sheet) -> tuple[str, str]:
    return sheet.shelf, names.identity(sheet.name)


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
