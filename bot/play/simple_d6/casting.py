"""Using a Power or an item."""

from dataclasses import dataclass

from bot.play.simple_d6 import picks, thorns
from bot.play.simple_d6.choices import their_track
from bot.play.simple_d6.fate import Fated, offer
from bot.rules import names
from bot.rules.order import Order
from bot.rules.refusal import Missing, Refusal, Way
from bot.rules.simple_d6 import attack, casting, fate, gear
from bot.rules.simple_d6.character import Character, Gear
from bot.rules.simple_d6.powers import Power, Trick
from bot.rules.simple_d6.situation import Situation
from bot.table.table import Table
from bot.views.reply import Form, Reply, opens, private
from bot.views.simple_d6.harm import tell_use
from bot.views.simple_d6.phrases import gear_figures
from bot.views.simple_d6.powers import tell_casting
from bot.views.text import bold, dots, quote


@dataclass(frozen=True)
class Use:
    """The options of one use, as they were typed."""

    situation: Situation
    target: str | None = None
    aspect: str | None = None
    split: str | None = None
    label: str | None = None
    """A name for what it leaves, this once."""
    fated: Fated = None


def _others(table: Table, sheet: Character) -> list[Character]:
    """Whom a Power might be for, the likeliest first."""
    others = [each for each in table.known(Character) if each.id != sheet.id]
    others = [each for each in others if each.in_play or not table.reads(each)]
    return sorted(others, key=lambda each: (not table.record(Order).fighter(each.id), each.kind is sheet.kind))


def _ask_for_an_area(table: Table, sheet: Character, power: Power, use: Use, spent: Gear | None) -> Reply:
    args = {"character": sheet.id, "aspect": use.aspect, "label": use.label, "situation": use.situation}
    boxes = [picks.who("target", "On whom? Two or more", _others(table, sheet))]
    if spent:
        form = Form("Choose targets", "sd6 gear use", boxes, {**args, "name": spent.name})
    else:
        form = Form("Choose targets", "sd6 power use", boxes, {**args, "name": power.name, "split": use.split})
    return private(f"{bold(power.name)} covers an area, and takes two targets or more.", [opens(form.label, form)])


def _targets(table: Table, sheet: Character, power: Power, typed: str | None) -> list[Character]:
    """A hostile Power asks whom it is for."""
    if names.split(typed):
        return table.several(typed, Character)
    if not power.hostile:
        return []
    others = _others(table, sheet)
    if not others:
        raise Refusal(f"{power.name} needs someone to be used on. Name them in the target option.")
    raise Missing(f"On whom is {power.name} used?", "target", [(each.name, each.id) for each in others])


def _unleash(table: Table, sheet: Character, power: Power, use: Use, spent: Gear | None = None) -> Reply:
    """`spent` is the item that holds the Power, if one does."""
    if power.times(Trick.AREA) and not names.split(use.target):
        return _ask_for_an_area(table, sheet, power, use, spent)
    targets = _targets(table, sheet, power, use.target)
    aspect = use.aspect
    if aspect and targets:
        aspect = their_track(table, targets[0], aspect).name
    if use.label:
        power = casting.relabelled(power, use.label)
    begun = casting.begin(table.campaign, sheet, power, targets, use.situation, aspect, use.split)
    rolled = fate.roll(table.campaign, begun.hands, use.fated, table.dice)
    done = casting.resolve(table.campaign, begun, rolled.rolls, seen=not use.situation.hidden)
    table.save(*(mark.sheet for mark in done.marks))
    telling = table.telling()
    tell_casting(telling, done, rolled.rolls)
    tell_use(telling, sheet, spent)
    if power.times(Trick.DAMAGE):
        for target in begun.targets:
            thorns.set_off(table, telling, sheet.id, target, begun.power.aspect, hidden=use.situation.hidden)
    args = {"target": ", ".join(begun.targets), "aspect": aspect, "label": use.label, "situation": use.situation}
    if spent:
        offer(table, telling, rolled, "sd6 gear use", {**args, "name": spent.name}, sheet.id, *begun.targets)
    else:
        more = {"name": power.name, "split": use.split}
        offer(table, telling, rolled, "sd6 power use", {**args, **more}, sheet.id, *begun.targets)
    return telling.reply(hidden=use.situation.hidden)


def use_power(table: Table, sheet: Character, name: str, use: Use) -> Reply:
    return _unleash(table, sheet, names.find(name, sheet.powers, "Power"), use)


def _weapon(sheet: Character, typed: str | None) -> Gear:
    weapons = attack.weapons(sheet)
    if not weapons:
        add = Way("Add a weapon", {"character": sheet.id}, "sd6.weapon_form")
        raise Refusal(f"{sheet.name} has no weapon to enchant. Give an item a weapon type with /sd6 gear set.", add)
    if not typed:
        raise Missing("On which weapon?", "target", [(f"{each.name} · {each.grade}", each.name) for each in weapons])
    return names.find(typed, weapons, f"weapon of {sheet.name}")


def use_item(table: Table, sheet: Character, name: str, use: Use) -> Reply:
    item = gear.figures(table.campaign, sheet, names.find(name, sheet.items, "item").name)
    sheet, spent = gear.use(sheet, item)
    stored = gear.stored_power(item)
    if stored:
        return _unleash(table, sheet, stored, use, spent)
    said = [f"{bold(sheet.name)} uses {bold(item.name)}.", quote(use.situation.note)]
    if gear.enchants(item):
        weapon = gear.enchanted(_weapon(sheet, use.target))
        sheet = gear.equip(sheet, weapon)
        said.append(dots(f"{bold(weapon.name)} is now {weapon.grade}", gear_figures(weapon)))
    table.save(sheet)
    telling = table.telling()
    telling.detail(sheet, *said)
    tell_use(telling, sheet, spent)
    return telling.reply(hidden=use.situation.hidden)


def cast(table: Table, sheet: Character, name: str, use: Use) -> Reply:
    """A Power of one's own, or one that an item holds."""
    known: list[Power | Gear] = [*sheet.powers, *(each for each in sheet.gear if each.power)]
    if not known:
        add = Way("Add a Power", {"character": sheet.id}, "sd6.power_form")
        raise Refusal(f"{sheet.name} has no Powers yet. Make one with /sd6 power build.", add)
    found = names.find(name, known, "Power")
    if isinstance(found, Power):
        return _unleash(table, sheet, found, use)
    return use_item(table, sheet, found.name, use)
