"""The forms that change a sheet."""

from bot.play import fields
from bot.play.simple_d6 import picks
from bot.rules import names
from bot.rules.simple_d6 import progress
from bot.rules.simple_d6.character import Character, Gear, Trait, TraitKind
from bot.rules.simple_d6.examples import EXAMPLES
from bot.rules.simple_d6.gear import WARES
from bot.rules.simple_d6.powers import MAX_LEVEL, Currency, Power, read_effects
from bot.rules.simple_d6.tables import Weapon
from bot.rules.values import MAX_NAME, MAX_TEXT
from bot.table.table import Table
from bot.views.reply import Box, Form
from bot.views.text import dots

_PAY = "Paid for in"


def _others(table: Table, sheet: Character) -> list[Character]:
    return [each for each in table.known(Character) if each.id != sheet.id]


def new_trait(table: Table, sheet: Character) -> Form:
    kinds = [TraitKind.SKILL, TraitKind.NEGATIVE]
    if table.is_gm or progress.free_qualities(sheet):
        kinds.insert(1, TraitKind.QUALITY)
    kind = fields.pick("kind", "What it is", [(each.term, each.value) for each in kinds], TraitKind.SKILL.value)
    return Form("Add a trait", "sd6 trait add", [Box("name", "Name", limit=MAX_NAME), kind], {"character": sheet.id})


def bought_skill(sheet: Character) -> Form:
    args = {"character": sheet.id, "on": progress.Gain.SKILL.value}
    return Form("Buy a Skill", "sd6 xp spend", [Box("name", "Name", limit=MAX_NAME)], args)


def trait_words(sheet: Character, trait: Trait) -> Form:
    boxes = [
        Box("rename", "Name", trait.name, limit=MAX_NAME),
        Box("when", "When it counts", trait.when, required=False, hint="Such as at night"),
        Box("description", "Description", trait.description, required=False, long=True, limit=min(MAX_TEXT, 4000)),
    ]
    return Form("Change a trait", "sd6.reword", boxes, {"character": sheet.id, "name": trait.name})


def moved_hp(sheet: Character) -> Form:
    boxes = [
        picks.own_aspect("source", "From", sheet, sheet.tracks[-1].name),
        picks.own_aspect("to", "To", sheet),
    ]
    return Form("Move 1 HP", "sd6 aspect move", boxes, {"character": sheet.id})


def figures(sheet: Character) -> Form:
    boxes = [
        picks.own_aspect("aspect", "Aspect", sheet),
        picks.number("hp", "HP now", range(25)),
        picks.number("maximum", "Full HP", range(1, 26)),
        picks.number("defense", "Def", range(11)),
    ]
    return Form("Set HP or Def", "sd6 aspect set", boxes, {"character": sheet.id})


def new_power(sheet: Character, *, buy: bool) -> Form:
    attacks: list[tuple[str, str]] = []
    others: list[tuple[str, str]] = []
    for each in EXAMPLES:
        if not names.same(each.name, sheet.powers):
            hostile = Power(name=each.name, effects=read_effects(each.effects)).hostile
            (attacks if hostile else others).append((dots(each.name, each.effects), each.name))
    listed = {"An attack from the book": attacks, "Or another Power from the book": others}
    boxes = [fields.pick("example", label, choices, required=False) for label, choices in listed.items() if choices]
    boxes.append(Box("name", "Name, for one of your own", required=False, hint="Then pick up to 8 PP", limit=MAX_NAME))
    return Form("Add a Power", "sd6.learn", [*boxes, *picks.effects()[:2]], {"character": sheet.id, "buy": buy})


def power_effects(sheet: Character, power: Power) -> Form:
    boxes = [
        *picks.effects(power.effects),
        Box("label", "The Quality it leaves, if any", power.label, required=False, limit=MAX_NAME),
        picks.named("pay", _PAY, (each.value for each in Currency)),
    ]
    args = {"name": power.name, "character": sheet.id}
    return Form(f"Effects, for up to {power.budget} PP", "sd6 power build", boxes, args)


def power_cost(table: Table, sheet: Character, power: Power) -> Form:
    boxes = [
        picks.own_aspect("aspect", "Aspect it acts on", sheet, power.aspect),
        picks.own_aspect("source", "Aspect that pays", sheet, power.source),
        picks.named("pay", _PAY, (each.value for each in Currency), power.pay.value),
    ]
    if table.is_gm:
        boxes.append(picks.number("level", "Level", range(1, MAX_LEVEL + 1), power.level))
    return Form("Aspect and cost", "sd6 power build", boxes, {"name": power.name, "character": sheet.id})


def new_weapon(sheet: Character) -> Form:
    boxes = [
        Box("name", "Name", hint="Such as Boarding axe", limit=MAX_NAME),
        fields.pick("weapon", "Type", picks.weapon_types(), Weapon.HAND.value),
        picks.grade(),
    ]
    return Form("Add a weapon", "sd6 gear set", boxes, {"character": sheet.id})


def arms(sheet: Character, gear: Gear) -> Form:
    now = [gear.weapon.value] if gear.weapon else []
    boxes = [
        fields.pick("weapon", "Type, if it is a weapon", picks.weapon_types(), *now, required=False),
        picks.grade(gear.grade),
        fields.tick("armor", "It is armor", on=gear.is_armor),
    ]
    return Form("Weapon, armor or tool", "sd6 gear set", boxes, {"name": gear.name, "character": sheet.id})


def charges(sheet: Character, gear: Gear) -> Form:
    boxes = [
        picks.number("uses", "Uses (0 is no limit)", (*range(11), 20, 30), gear.uses),
        fields.tick("daily", "They come back each day", on=gear.daily),
        *picks.effects(gear.power.effects if gear.power else ()),
    ]
    return Form("Charges and effects", "sd6 gear set", boxes, {"name": gear.name, "character": sheet.id})


def purchase(sheet: Character) -> Form:
    wares = [(dots(each.name, f"{each.price} Wealth"), each.name) for each in WARES]
    boxes = [
        *fields.pick_or_type("item", "Item", wares),
        picks.number("price", "Price, if not the book's", (*range(13), 15, 20, 25, 30, 50, 100)),
    ]
    return Form(f"Buy, with Wealth {sheet.wealth}", "sd6 wealth buy", boxes, {"character": sheet.id})


def payment(table: Table, sheet: Character) -> Form:
    boxes = [picks.number("amount", "How much", range(1, min(sheet.wealth, fields.MOST_CHOICES) + 1), 1)]
    if others := _others(table, sheet)[: fields.MOST_CHOICES]:
        boxes.append(fields.pick("to", "To whom", fields.people(others), required=False))
    return Form("Pay", "sd6 wealth pay", boxes, {"character": sheet.id})


def boarding(table: Table, sheet: Character) -> Form | None:
    rides = fields.people(each for each in _others(table, sheet) if each.is_transport)
    if not rides or sheet.is_transport:
        return None
    boxes = [
        fields.pick("vehicle", "Mount or vehicle", rides),
        fields.tick("driver", "As its driver"),
        picks.helps(table, "What helps, to take over", sheet),
    ]
    return Form("Ride or drive", "sd6 vehicle board", boxes, {"character": sheet.id})
