"""Wealth, and items that have figures: weapons, limited uses and stored Powers."""

from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.gear import pruned
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, carry, drop
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import Character, Gear, require_able
from bot.rules.simple_d6.powers import Power, check, read_effects
from bot.rules.simple_d6.tables import Grade, Weapon
from bot.rules.values import MAX_NAME


@dataclass(frozen=True)
class Ware:
    """One of the book's special items."""

    name: str
    price: int
    effects: str = ""
    uses: int = 1
    spirit: bool = False
    daily: bool = False


ENCHANTING = Ware("Scroll of Enchanting", 12)
WARES = (
    Ware("Healing potion", 3, "Heal x3"),
    Ware("Clarity potion", 3, "Heal x3", spirit=True),
    Ware("Exploding potion", 1, "Damage, Ranged"),
    Ware("Talisman of Shielding", 7, "Shield x3", uses=3),
    Ware("Talisman of Warding", 7, "Shield x3", uses=3, spirit=True),
    Ware("Hourglass of Time-stop", 30, "Stun x2, Ranged", spirit=True, daily=True),
    ENCHANTING,
)


def stocked(campaign: Campaign, name: str) -> Gear:
    """The figures that an item of this name starts with."""
    ware = names.same(name, WARES)
    aspects = campaign.record(Aspects)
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
    used = replace(gear, spent=gear.spent + 1)
    item = names.same(gear.name, sheet.items)
    if used.spent < used.uses or used.daily or item is None:
        return equip(sheet, used), used
    return tidy(drop(equip(sheet, replace(gear, spent=0)), item, 1)), used


def tidy(sheet: Character) -> Character:
    """Forget the figures of what is no longer carried."""
    return pruned(sheet, "gear")


def hand_over(giver: Character, taker: Character, item: Item, count: int) -> tuple[Character, Character]:
    """From a stack, the giver keeps the one already begun."""
    gear = names.same(item.name, giver.gear)
    giver = tidy(drop(giver, item, count))
    taker = carry(taker, replace(item, count=count))
    if gear is None:
        return giver, taker
    gear = gear if count == item.count else replace(gear, spent=0)
    if twin := names.same(item.name, taker.gear):
        most_spent = twin.uses if twin.daily else max(twin.uses - 1, 0)
        gear = replace(twin, spent=min(twin.spent + gear.spent, most_spent))
    return giver, equip(taker, gear)


def recharge(sheet: Character) -> tuple[Character, list[str]]:
    spent = [each for each in sheet.gear if each.daily and each.spent]
    for each in spent:
        sheet = equip(sheet, replace(each, spent=0))
    return sheet, [f"{each.name} recharges" for each in spent]


@dataclass(frozen=True)
class Fitting:
    """Figures to give an item. None leaves one as it is."""

    weapon: Weapon | None = None
    grade: Grade | None = None
    uses: int | None = None
    daily: bool | None = None
    effects: str | None = None
    armor: bool | None = None


def refit(campaign: Campaign, sheet: Character, name: str, fitting: Fitting) -> Gear:
    """A change to its uses makes it as good as new."""
    if fitting == Fitting():
        raise Refusal("Say what it does: add weapon, armor, quality, uses or effects. For a plain item, use /item add.")
    carried = names.same(name, sheet.items)
    gear = figures(campaign, sheet, carried.name if carried else name)
    gear = replace(gear, weapon=fitting.weapon or gear.weapon, grade=fitting.grade or gear.grade)
    if fitting.armor is not None:
        gear = replace(gear, armor=fitting.armor)
    if fitting.uses is not None:
        gear = replace(gear, uses=fitting.uses, spent=0)
    if fitting.daily is not None:
        gear = replace(gear, daily=fitting.daily, spent=0)
    if fitting.effects:
        aspect = gear.power.aspect if gear.power else campaign.record(Aspects).physical
        stored = Power(name=gear.name[:MAX_NAME], effects=read_effects(fitting.effects), aspect=aspect)
        gear = replace(gear, power=check(stored))
    return gear


def use(sheet: Character, gear: Gear) -> tuple[Character, Gear]:
    require_able(sheet)
    if not (gear.uses or gear.power):
        raise Refusal(f"{gear.name} has no uses or effects to keep track of. Give it some with /sd6 gear set.")
    return spend(sheet, gear)


def stored_power(gear: Gear) -> Power | None:
    """It goes by the item's name, and costs nothing."""
    if gear.power is None:
        return None
    ware = names.same(gear.power.name, WARES)
    as_sold = bool(ware and ware.effects and read_effects(ware.effects) == gear.power.effects)
    return replace(gear.power, name=gear.name[:MAX_NAME], source="", uncapped=as_sold)


def enchants(gear: Gear) -> bool:
    return gear.power is None and names.same(gear.name, [ENCHANTING]) is not None


def enchanted(weapon: Gear) -> Gear:
    """One grade finer."""
    grades = list(Grade)
    if weapon.grade is grades[-1]:
        raise Refusal(f"{weapon.name} is {weapon.grade} already, and there is no finer grade.")
    return replace(weapon, grade=grades[grades.index(weapon.grade) + 1])


def conjure(sheet: Character, gear: Gear, count: int = 1) -> tuple[Character, Gear]:
    """Add to a sheet what lasts only the Scene. It never joins a stack of real things."""
    twin = names.same(gear.name, sheet.gear)
    if not (twin and twin.conjured):
        gear = replace(gear, name=names.unused(gear.name, sheet.items))
    gear = replace(gear, conjured=True)
    return equip(carry(sheet, Item(name=gear.name, count=count)), gear), gear


def conjured_weapon(times: int) -> Gear:
    """A small weapon, then a hand weapon, then finer and finer ones."""
    grade = {1: Grade.ORDINARY, 2: Grade.ORDINARY, 3: Grade.EXTRAORDINARY}.get(times, Grade.DIVINE)
    return Gear(name="Conjured weapon", weapon=Weapon.SMALL if times == 1 else Weapon.HAND, grade=grade)


def mine(aspect: str) -> Gear:
    return Gear(name="Mine", uses=1, power=Power(name="Mine", effects=read_effects("Damage, Ranged"), aspect=aspect))


def dismiss(sheet: Character) -> tuple[Character, list[str]]:
    conjured = [each for each in sheet.gear if each.conjured]
    gone = [item for item in sheet.items if names.same(item.name, conjured)]
    for item in gone:
        sheet = tidy(drop(sheet, item, item.count))
    return sheet, [f"{item.name} fades" for item in gone]


def transfer(payer: Character, taker: Character | None, amount: int) -> list[Character]:
    if taker is None:
        return [pay(payer, amount)]
    if taker.id == payer.id:
        raise Refusal(f"{payer.name} has it already. Name someone else, or leave out to.")
    return [pay(payer, amount), replace(taker, wealth=taker.wealth + amount)]
