"""The turn order, in one message."""

from collections.abc import Sequence

from bot.rules import order as turns
from bot.rules.campaign import Campaign
from bot.rules.clock import Clock
from bot.rules.game import Initiative, games
from bot.rules.order import Fighter, Order
from bot.views.card import Title
from bot.views.game import view_of
from bot.views.modifiers import tell_not_counted
from bot.views.reply import Button, Control, Menu, Telling
from bot.views.text import bold, dots, escape, listed, small


def next_button(order: Order) -> Button:
    return Button("Next", "turn next", {"turn": order.turn}, "primary", repeat=True)


def tell_board(telling: Telling) -> None:
    campaign = telling.campaign
    order = campaign.record(Order)
    telling.show(*(campaign.sheets[fighter.sheet] for fighter in order.fighters))
    telling.say(Title("Turn order", f"Beat {campaign.record(Clock).beat}"), controls=_controls(campaign, order))
    telling.say(*(_row(campaign, order, fighter) for fighter in order.fighters))
    if not order.acting:
        telling.say(small("Nobody is up. Anyone in the order can press Next."))
    if order.zones:
        telling.say(small("Zones: " + " – ".join(escape(zone.name) for zone in order.zones)))


def _controls(campaign: Campaign, order: Order) -> list[Control]:
    controls: list[Control] = [
        next_button(order),
        Button("End the order", "turn end", {"turn": order.turn}, repeat=True),
        Menu("Move to a Zone", "turn.walk", "zone", [(zone.name, zone.name) for zone in order.zones], repeat=True),
    ]
    if games()[campaign.game].actor_picks_next:
        fighters = turns.waiting(order, campaign) or turns.able(order, campaign)
        entries = [(campaign.sheets[fighter.sheet].name, fighter.sheet) for fighter in fighters]
        controls.append(Menu("Pick who goes after you", "turn next", "to", entries, {"turn": order.turn}, repeat=True))
    return controls


def _row(campaign: Campaign, order: Order, fighter: Fighter) -> str:
    sheet = campaign.sheets[fighter.sheet]
    if not sheet.in_play:
        return f"✕ ~~{escape(sheet.name)}~~"
    if fighter.acting:
        name = f"▶ {bold(sheet.name)}"
    else:
        name = f"{'✓' if fighter.acted else '○'} {escape(sheet.name)}"
    zone = escape(order.zones[fighter.zone].name) if order.zones else ""
    return dots(name, zone, "together with the one above" if fighter.tied else "")


def tell_initiative(telling: Telling, rolls: Sequence[Initiative]) -> None:
    for roll in rolls:
        name = escape(roll.sheet.name)
        secret = telling.campaign.is_secret(roll.sheet)
        telling.say(small(dots(f"{name}: {escape(roll.detail)}", "" if secret else escape(roll.why))))
        if secret and roll.why:
            telling.confide(small(dots(name, escape(roll.why))))
        tell_not_counted(telling, roll.sheet, roll.not_counted, named=True)


def tell_turn(telling: Telling, caller: int) -> None:
    """Call on whoever is up, with what their game reminds them of."""
    campaign = telling.campaign
    acting = [campaign.sheets[fighter.sheet] for fighter in campaign.record(Order).acting]
    if not acting:
        return
    first = next((sheet for sheet in acting if not campaign.is_secret(sheet)), acting[0])
    own = campaign.plays(caller, first) or (campaign.is_secret(first) and caller in campaign.gms)
    call = "" if own else f" {telling.wait_for(first)}"
    telling.show(*acting)
    telling.say(f"{listed(bold(sheet.name) for sheet in acting)} {'is' if len(acting) == 1 else 'are'} up.{call}")
    for sheet in acting:
        reminder, controls = view_of(campaign.game).turn_prompt(campaign, sheet)
        telling.detail(sheet, reminder, controls=controls if len(acting) <= 4 else ())
