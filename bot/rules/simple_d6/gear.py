"""Wealth, and items that have figures: weapons, limited uses and stored Powers."""

from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, carry, drop
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import Character, Gear
from bot.rules.simple_d6.powers import Power, read_effects


@dataclass(frozen=True)
class Ware:
    """One of the book's special items."""

    name: str
    price: int
    effects: str = ""
    uses: int = 1
    spirit: bool = False
    daily: bool = False


WARES = (
    Ware("Healing potion", 3, "Heal x3"),
    Ware("Clarity potion", 3, "Heal x3", spirit=True),
    Ware("Exploding potion", 1, "Damage, Ranged"),
    Ware("Talisman of Shielding", 7, "Shield x3", uses=3),
    Ware("Talisman of Warding", 7, "Shield x3", uses=3, spirit=True),
    Ware("Hourglass of Time-stop", 30, "Stun x2, Ranged", spirit=True, daily=True),
    Ware("Scroll of Enchanting", 12),
)


def stocked(campaign: Campaign, name: str) -> Gear:
    """The figures that an item of this name starts with."""
    ware, aspects = names.same(name, WARES), campaign.record(Aspects)
    if ware is None:
        return Gear(name=name)
    aspect = (aspects.spirit or aspects.used[-1].name) if ware.spirit else aspects.physical
    power = Power(name=ware.name, effects=read_effects(ware.effects), aspect=aspect) if ware.effects else None
    return Gear(name=ware.name, uses=ware.uses, daily=ware.daily, power=power)


def figures(campaign: Campaign, sheet: Character, name: str) -> Gear:
    return names.same(name, sheet.gear) or stocked(campaign, name)


def equip(sheet: Character, gear: Gear) -> Character:
    """Keep an item's figures, and add the item if it is not carried."""
    if not names.same(gear.name, sheet.items):
        sheet = carry(sheet, Item(name=gear.name))
    return replace(sheet, gear=names.put(sheet.gear, gear))


def pay(sheet: Character, amount: int) -> Character:
    if amount > sheet.wealth:
        raise Refusal(f"{sheet.name} cannot afford that: it takes {amount}, and they have Wealth {sheet.wealth}.")
    return replace(sheet, wealth=sheet.wealth - amount)


def buy(campaign: Campaign, sheet: Character, name: str, price: int | None) -> tuple[Character, Gear, int]:
    ware = names.same(name, WARES)
    gear = figures(campaign, sheet, ware.name if ware else name)
    if price is None:
        if ware is None:
            raise Refusal(f"The book has no price for {name}. Ask the GM, and add the price option.")
        price = ware.price
    sheet = carry(pay(sheet, price), Item(name=gear.name))
    return equip(sheet, gear) if ware else sheet, gear, price


def spend(sheet: Character, gear: Gear) -> tuple[Character, Gear]:
    """Take one use. After its last an item is thrown away, unless it recharges."""
    if not gear.uses:
        return sheet, gear
    if gear.spent >= gear.uses:
        raise Refusal(f"{gear.name} is spent for today. It recharges when a GM begins a Sequence with /time next.")
    used, item = replace(gear, spent=gear.spent + 1), names.same(gear.name, sheet.items)
    if used.spent < used.uses or used.daily or item is None:
        return equip(sheet, used), used
    return tidy(drop(equip(sheet, replace(gear, spent=0)), item, 1)), used


def tidy(sheet: Character) -> Character:
    """Forget the figures of what is no longer carried."""
    kept = tuple(each for each in sheet.gear if names.same(each.name, sheet.items))
    return sheet if len(kept) == len(sheet.gear) else replace(sheet, gear=kept)


def hand_over(giver: Character, taker: Character, item: Item, count: int) -> tuple[Character, Character]:
    """From a stack, the giver keeps the one already begun."""
    gear = names.same(item.name, giver.gear)
    giver, taker = tidy(drop(giver, item, count)), carry(taker, replace(item, count=count))
    if gear is None:
        return giver, taker
    gear = gear if count == item.count else replace(gear, spent=0)
    if twin := names.same(item.name, taker.gear):
        gear = replace(twin, spent=min(twin.spent + gear.spent, max(twin.uses - (not twin.daily), 0)))
    return giver, equip(taker, gear)


def recharge(sheet: Character) -> tuple[Character, list[str]]:
    spent = [each for each in sheet.gear if each.daily and each.spent]
    for each in spent:
        sheet = equip(sheet, replace(each, spent=0))
    return sheet, [f"{each.name} recharges" for each in spent]
