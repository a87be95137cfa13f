"""Items that run out, and Wealth that does."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.axiom.character import Character, Gear, require_able
from bot.rules.axiom.pool import require_stocked
from bot.rules.axiom.tables import QUALITY_AT, WEALTH, Price
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, carry
from bot.rules.values import value


@value
class Use:
    """One depletion die, and the item as it left it."""

    gear: Gear
    face: int


@dataclass(frozen=True)
class Purchase:
    sheet: Character
    price: Price
    face: int
    level: int
    """Wealth before the purchase."""
    gear: Gear | None


def equip(sheet: Character, gear: Gear) -> Character:
    """Set an item's figures, adding the item if it is not carried."""
    if not names.same(gear.name, sheet.items):
        sheet = carry(sheet, Item(name=gear.name))
    return replace(sheet, gear=names.put(sheet.gear, gear))


def receive(sheet: Character, item: Item, gear: Gear) -> tuple[Character, Gear]:
    """Gain an item. It joins one of the same name only if their figures agree, so that neither's are lost."""
    for name in (item.name, f"{item.name} ({gear.quality})"):
        twin = names.same(name, sheet.kit)
        if twin is None or twin == replace(gear, name=twin.name, guard=twin.guard):
            break
    else:
        name = names.unused(name, sheet.items)
        twin = None
    gained = twin or replace(gear, name=name, guard=False)
    return equip(carry(sheet, replace(item, name=name)), gained), gained


def use(sheet: Character, gear: Gear, dice: Dice) -> tuple[Character, Use]:
    require_stocked(gear)
    face = dice.roll()
    if face <= gear.quality.depletion:
        gear = replace(gear, depleted=True)
        sheet = equip(sheet, gear)
    return sheet, Use(gear=gear, face=face)


def use_each(sheet: Character, gear: Iterable[Gear], dice: Dice) -> tuple[Character, tuple[Use, ...]]:
    """Roll for depletion on each consumable among `gear`."""
    uses = []
    for each in gear:
        if each.consumable:
            sheet, used = use(sheet, each, dice)
            uses.append(used)
    return sheet, tuple(uses)


def follow_attribute(sheet: Character, old: str, new: str) -> Character:
    """Keep items helping an Attribute that has been renamed."""
    items = tuple(
        replace(item, helps=tuple(new if names.key(name) == names.key(old) else name for name in item.helps))
        for item in sheet.items
    )
    return sheet if items == sheet.items else replace(sheet, items=items)


def replenish(sheet: Character, gear: Gear) -> Character:
    if not gear.depleted:
        raise Refusal(f"{gear.name} has not run out, so there is nothing to replenish.")
    return equip(sheet, replace(gear, depleted=False))


def start_with(sheet: Character, level: int) -> Character:
    if not sheet.choosing_wealth:
        raise Refusal(f"That is out of date: the Wealth of {sheet.name} is in play now. A GM changes it with /adjust.")
    return replace(sheet, wealth=level, wealth_unpicked=False)


def buy(sheet: Character, price: Price, dice: Dice, item: str | None = None, *, consumable: bool = False) -> Purchase:
    require_able(sheet)
    level = sheet.wealth
    means = WEALTH[level]
    if price is Price.PRICELESS:
        raise Refusal("Priceless things cannot be bought. Ask the GM how else it might be had.")
    if not price.within(means.buys):
        reach = f"buys {means.buys} things at most" if means.buys else "buys nothing"
        raise Refusal(f"{sheet.name} cannot afford that: Wealth {level} {reach}. A GM raises it with /adjust.")
    gear = None
    if item:
        sheet, gear = receive(sheet, Item(name=item), Gear(name=item, quality=QUALITY_AT[price], consumable=consumable))
    sheet = replace(sheet, choosing_wealth=False)
    face = dice.roll()
    return Purchase(replace(sheet, wealth=level - 1) if face <= means.depletion else sheet, price, face, level, gear)
