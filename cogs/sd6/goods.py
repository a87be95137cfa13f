"""/sd6 wealth and /sd6 gear"""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import casting, powers
from bot.rules.simple_d6 import gear as rules
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import MOST, Character, require_able
from bot.rules.simple_d6.powers import Power
from bot.rules.simple_d6.tables import Grade
from bot.rules.simple_d6.task import Situation
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Suggestions
from bot.table.table import Table
from bot.views.reply import Button, Reply
from bot.views.simple_d6 import sheet as views
from bot.views.simple_d6.harm import tell_use
from bot.views.simple_d6.roll import signed
from bot.views.text import bold, dots, lines, small
from cogs.common.options import from_sheet, known_characters, plain
from cogs.sd6 import group
from cogs.sd6.fate import Fated
from cogs.sd6.options import ActsOn, Effects, Hidden, Party, Targets, Using, Who, armory, table_weapon
from cogs.sd6.powers import targets_for, unleash

wealth = group.group("wealth", "Money")
gear = group.group("gear", "Weapons and items")


def _wares(*_: object) -> Suggestions:
    return [(ware.name, f"{ware.price} Wealth") for ware in rules.WARES]


Carried = Annotated[str, Option("The item", from_sheet(Character, lambda sheet: plain(sheet.items)))]


@wealth.command()
def buy(
    table: Table,
    item: Annotated[str, Option("What to buy", _wares)],
    price: Annotated[int | None, Option("In Wealth (default: the book's price)", most=MOST)] = None,
    character: Who = None,
) -> Reply:
    """Buy an item."""
    sheet, bought, paid = rules.buy(table.campaign, table.controlled(character, Character), item, price)
    table.save(sheet)
    text = dots(f"{bold(sheet.name)} buys {bold(bought.name)} for {paid}", f"Wealth {sheet.wealth}")
    use_it = Button("Use it", "sd6 gear use", {"name": bought.name, "character": sheet.id})
    return table.about(sheet, lines(text, small(views.gear_figures(bought))), [use_it] * bool(bought.power))


@wealth.command()
def pay(
    table: Table,
    amount: Annotated[int, Option("How much", least=1, most=MOST)],
    to: Annotated[str | None, Option("Who gets it", known_characters)] = None,
    character: Who = None,
) -> Reply:
    """Spend or hand over Wealth."""
    sheet, taker = table.controlled(character, Character), table.target(to, Character) if to else None
    if taker and taker.id == sheet.id:
        raise Refusal(f"{sheet.name} has it already. Name someone else, or leave out to.")
    sheets = [rules.pay(sheet, amount), *([replace(taker, wealth=taker.wealth + amount)] if taker else [])]
    table.save(*sheets)
    telling = table.telling()
    text = f"{bold(sheet.name)} pays {amount}" + (f" to {bold(taker.name)}." if taker else ".")
    (telling.confide if all(map(table.campaign.is_secret, sheets)) else telling.say)(text)
    for each in sheets:
        telling.detail(each, dots(bold(each.name), f"Wealth {each.wealth}"))
    return telling.reply()


@wealth.command()
def give(
    table: Table,
    amount: Annotated[int, Option("Wealth each", least=-MOST, most=MOST)] = 0,
    income: Annotated[int | None, Option("New Income", most=MOST)] = None,
    character: Party = None,
) -> Reply:
    """Give Wealth or set Income (GM)."""
    table.require_gm("give Wealth or set an Income")
    if not amount and income is None:
        raise Refusal("Say what changes: add amount or income.")
    telling = table.telling()
    for sheet in table.several(character, Character):
        after = replace(sheet, wealth=max(sheet.wealth + amount, 0), income=sheet.income if income is None else income)
        table.save(after)
        change = f" {signed(after.wealth - sheet.wealth)}" * bool(amount)
        telling.detail(sheet, dots(bold(sheet.name) + change, views.purse(after)))
    return telling.reply()


@wealth.command()
def month(table: Table) -> Reply:
    """Pay everyone's Income (GM)."""
    table.require_gm("pay Income")
    earners, telling = [s for s in table.campaign.all(Character) if s.income and s.in_play], table.telling()
    if not earners:
        raise Refusal("Nobody has an Income yet. Set one with /sd6 wealth give.")
    telling.say("**A month's work is paid.**")
    for sheet in earners:
        table.save(paid := replace(sheet, wealth=sheet.wealth + sheet.income))
        telling.detail(sheet, dots(bold(sheet.name), views.purse(paid)))
    return telling.reply()


@gear.command("set")
def set_(
    table: Table,
    name: Carried,
    weapon: Annotated[str | None, Option("The type of weapon it is", armory)] = None,
    quality: Annotated[Grade | None, Option("How fine it is")] = None,
    uses: Annotated[int | None, Option("Uses before it is gone (0: no limit)", most=9999)] = None,
    daily: Annotated[bool | None, Option("Its uses come back each day")] = None,
    effects: Effects = None,
    character: Who = None,
) -> Reply:
    """Give an item figures, adding it if new."""
    sheet = table.controlled(character, Character)
    if not (weapon or quality or effects) and uses is None and daily is None:
        raise Refusal("Say what it does: add weapon, quality, uses or effects. For a plain item, use /item add.")
    carried = names.same(name, sheet.items)
    old = rules.figures(table.campaign, sheet, carried.name if carried else name)
    new = replace(
        old,
        weapon=table_weapon(weapon) or old.weapon,
        grade=quality or old.grade,
        uses=old.uses if uses is None else uses,
        spent=old.spent if uses is None and daily is None else 0,
        daily=old.daily if daily is None else daily,
    )
    if effects:
        aspect = old.power.aspect if old.power else table.record(Aspects).physical
        stored = Power(name=old.name[:MAX_NAME], effects=powers.read_effects(effects), aspect=aspect)
        new = replace(new, power=powers.check(stored))
    table.save(rules.equip(sheet, new))
    return table.about(sheet, dots(f"{bold(sheet.name)} has {bold(new.name)}", views.gear_figures(new)))


@gear.command()
def use(
    table: Table,
    name: Carried,
    target: Targets = None,
    using: Using = None,
    aspect: ActsOn = None,
    character: Who = None,
    hidden: Hidden = False,
    *,
    fated: Fated = None,
) -> Reply:
    """Use an item."""
    sheet = table.controlled(character, Character)
    item = rules.figures(table.campaign, sheet, names.find(name, sheet.items, "item").name)
    require_able(sheet)
    if not (item.uses or item.power):
        raise Refusal(f"{item.name} has no uses or effects to keep track of. Give it some with /sd6 gear set.")
    after, spent = rules.spend(sheet, item)
    if item.power is None:
        table.save(after)
        telling = table.telling()
        telling.detail(sheet, f"{bold(sheet.name)} uses {bold(item.name)}.")
        tell_use(telling, sheet, spent)
        return telling.reply(hidden=hidden)
    stored = replace(item.power, name=item.name[:MAX_NAME], source="")
    begun = casting.begin(
        table.campaign, after, stored, targets_for(table, sheet, stored, target), Situation(using), aspect
    )
    telling, thrown, args = unleash(table, begun, fated, hidden=hidden)
    tell_use(telling, sheet, spent)
    more = {"name": item.name, "using": using, "aspect": aspect}
    thrown.offer(table, telling, "sd6 gear use", {**args, **more}, sheet.id, *begun.targets)
    return telling.reply(hidden=hidden)
