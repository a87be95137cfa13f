"""Running a turn order in any game: who is up, who is skipped, and what runs out as the turns go by."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from bot.rules import names
from bot.rules import order as orders
from bot.rules.campaign import Campaign
from bot.rules.clock import Clock, Unit
from bot.rules.dice import Dice
from bot.rules.game import Initiative, games
from bot.rules.order import Fighter, Order, Rolls, Zone
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet

News = tuple[Sheet, Sequence[str]]


@dataclass(frozen=True)
class Progress:
    """A campaign, and what there is to announce of how it got there."""

    campaign: Campaign
    news: Sequence[News] = ()

    @property
    def order(self) -> Order:
        return self.campaign.record(Order)

    @property
    def up(self) -> list[Sheet]:
        return [self.campaign.sheets[fighter.sheet] for fighter in self.order.acting]

    def having(self, *documents: Sheet | Order | Clock) -> "Progress":
        return replace(self, campaign=self.campaign.having(*documents))

    def after(self, changes: Iterable[News]) -> "Progress":
        changes = list(changes)
        campaign = self.campaign.having(*(sheet for sheet, _ in changes))
        return Progress(campaign, [*self.news, *((sheet, news) for sheet, news in changes if news)])


def start(
    campaign: Campaign, sheets: Sequence[Sheet], feat: str | None, zones: Sequence[str], dice: Dice, turn: str
) -> tuple[Progress, list[Initiative]]:
    """`sheets` come in the order that the GM listed, which stands unless the game rolls. `turn` marks the first."""
    game = games()[campaign.game]
    if gone := [sheet.name for sheet in sheets if not sheet.in_play]:
        raise Refusal(f"{' and '.join(gone)} can take no turns. Leave them out.")
    row = tuple(Zone(name=name) for name in zones or game.default_zones)
    campaign = end(campaign)
    sheets = [campaign.sheets[sheet.id] for sheet in sheets]
    rolls = sorted(game.initiative(campaign, names.in_order(sheets), feat, dice), key=lambda roll: -roll.score)
    tied = {b.sheet.id for a, b in pairwise(rolls) if game.ties_act_together and a.score == b.score}
    placed = [roll.sheet for roll in rolls] or sheets
    order = Order(fighters=tuple(Fighter(sheet=sheet.id, tied=sheet.id in tied) for sheet in placed), zones=row)
    return deal(Progress(campaign).having(*placed, order), turn), rolls


def end(campaign: Campaign) -> Campaign:
    game = games()[campaign.game]
    return campaign.having(Order(), *map(game.between_orders, campaign.all(Sheet)))


def finish(campaign: Campaign) -> Progress:
    """As `end`, when the fight is over: what would have run out as the order moved on does so now."""
    game = games()[campaign.game]
    progress = Progress(campaign).after(map(game.order_moves, campaign.all(Sheet)))
    return replace(progress, campaign=end(progress.campaign))


def advance(campaign: Campaign, turn: str, to: str | None = None) -> Progress:
    """End the present turn, and give the next to `to` or to whoever is due."""
    game = games()[campaign.game]
    if not orders.able(campaign.record(Order), campaign):
        raise Refusal("Nobody in the order is left standing. A GM closes it with /turn end.")
    progress = _end_turn(Progress(campaign))
    return deal(progress.after(map(game.order_moves, progress.campaign.all(Sheet))), turn, to)


def deal(progress: Progress, turn: str, to: str | None = None) -> Progress:
    """Give out the next turn. One who can do nothing with it is skipped, unless that goes for everyone."""
    game = games()[progress.campaign.game]
    for _ in range(2 * len(progress.order.fighters)):
        if not orders.waiting(progress.order, progress.campaign):
            progress = _new_round(progress)
        progress = progress.having(orders.hand_on(progress.order, progress.campaign, turn, to))
        progress = progress.having(*map(game.begin_turn, progress.up))
        standing = [progress.campaign.sheets[each.sheet] for each in orders.able(progress.order, progress.campaign)]
        if to or not any(map(game.has_a_turn, standing)):
            break
        progress = _skip(progress, [sheet for sheet in progress.up if not game.has_a_turn(sheet)])
        if progress.up:
            break
    return progress


def _end_turn(progress: Progress) -> Progress:
    return progress.after(map(games()[progress.campaign.game].end_turn, progress.up))


def _skip(progress: Progress, sheets: Sequence[Sheet]) -> Progress:
    """A skipped turn still counts against whatever lasts a number of them."""
    game = games()[progress.campaign.game]
    for sheet in sheets:
        fighter = _fighter(progress.order, sheet)
        progress = progress.having(progress.order.having(replace(fighter, acting=False, acted=True)))
        ended, news = game.end_turn(sheet)
        progress = progress.after([(ended, [f"skipped, being {game.incapacity(sheet) or 'unable to act'}", *news])])
    return progress


def _new_round(progress: Progress) -> Progress:
    game = games()[progress.campaign.game]
    order = progress.order
    aged = [
        game.round_passes(sheet) if order.fighter(sheet.id) else game.time_passes(sheet, Unit.BEAT)
        for sheet in names.in_order(progress.campaign.sheets.values())
    ]
    return progress.after(aged).having(progress.campaign.record(Clock).next(Unit.BEAT), orders.new_round(order))


def _fighter(order: Order, sheet: Sheet) -> Fighter:
    if fighter := order.fighter(sheet.id):
        return fighter
    raise Refusal(f"{sheet.name} is not in the turn order. Join it with /turn add.")


def _place_after(order: Order, sheet: Sheet) -> int:
    return order.fighters.index(_fighter(order, sheet)) + 1


def join(order: Order, sheets: Sequence[Sheet], after: Sheet | None, zone: int | None) -> Order:
    """One who left in this Beat comes back as they were, with their turn spent if it was."""
    newcomers = []
    for sheet in sheets:
        if order.fighter(sheet.id):
            raise Refusal(f"{sheet.name} is already in the order. A GM changes their place with /turn place.")
        if not sheet.in_play:
            raise Refusal(f"{sheet.name} can take no turns.")
        fighter = next((each for each in order.departed if each.sheet == sheet.id), Fighter(sheet=sheet.id))
        where = fighter.zone if fighter.zone < len(order.zones) else 0
        newcomers.append(replace(fighter, zone=where if zone is None else zone))
    return order.placing(newcomers, _place_after(order, after) if after else len(order.fighters))


def leave(campaign: Campaign, sheet: Sheet) -> Campaign:
    """The order ends when its last fighter leaves."""
    order = campaign.record(Order)
    fighter = _fighter(order, sheet)
    gone = replace(fighter, acted=fighter.acted or fighter.acting, acting=False, tied=False)
    others = tuple(each for each in order.departed if each.sheet != sheet.id)
    order = replace(order.lacking(sheet.id), departed=(*others, gone))
    return campaign.having(order) if order.fighters else end(campaign)


def place(order: Order, sheet: Sheet, after: Sheet | None) -> Order:
    """Move a fighter within the order: to the top, or to follow `after`. Whether they have acted goes with them."""
    fighter = replace(_fighter(order, sheet), tied=False)
    if after and after.id == sheet.id:
        raise Refusal(f"{sheet.name} must follow someone else. Leave out after to go first.")
    rest = order.lacking(sheet.id)
    return rest.placing([fighter], _place_after(rest, after) if after else 0)


def with_speed(order: Order, sheet: Sheet, zones: int) -> Order:
    return order.having(replace(_fighter(order, sheet), speed=zones))


def move(campaign: Campaign, sheet: Sheet, zone: int, *, freely: bool) -> Fighter:
    """One who has rolled on their turn has done something else, and so makes one move."""
    game = games()[campaign.game]
    order = campaign.record(Order)
    if not freely:
        game.require_able(sheet)
    moves = game.moves_in_a_beat
    advice = game.to_go_further
    if moves > 1 and has_rolled(campaign, sheet):
        moves = 1
        advice = "They have rolled on this turn, and going further takes a whole one."
    return orders.move(_fighter(order, sheet), zone, sheet.name, moves, freely=freely, advice=advice)


def has_rolled(campaign: Campaign, sheet: Sheet) -> bool:
    rolls = campaign.record(Rolls)
    return rolls.turn == campaign.record(Order).turn and sheet.id in rolls.sheets


def rolled(campaign: Campaign, sheets: Iterable[Sheet]) -> Campaign:
    """Note a roll by any of these that is up. It only bears on moving, so with no Zones nothing is noted."""
    order = campaign.record(Order)
    if not order.zones:
        return campaign
    up = {fighter.sheet for fighter in order.acting}
    fresh = {sheet.id for sheet in sheets if sheet.id in up and not has_rolled(campaign, sheet)}
    if not fresh:
        return campaign
    earlier = campaign.record(Rolls)
    kept = earlier.sheets if earlier.turn == order.turn else ()
    return campaign.having(Rolls(turn=order.turn, sheets=(*kept, *sorted(fresh))))
