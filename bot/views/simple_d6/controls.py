"""The next steps that a sheet offers."""

from bot.rules.campaign import Campaign
from bot.rules.sheet import Kind
from bot.rules.simple_d6 import effects, harm, house, progress, task
from bot.rules.simple_d6.character import SPEED, Character, Track
from bot.rules.simple_d6.modifiers import in_dice
from bot.views.reply import Button, Control, Menu
from bot.views.simple_d6.phrases import cost, uses
from bot.views.simple_d6.roll import signed
from bot.views.text import dots

_MOST = 2
"""Buttons of one sort, so that all of them fit under one message."""


def revivals(campaign: Campaign, sheet: Character, track: Track, *, hidden: bool = False) -> list[Button]:
    """What can bring a character back from 0 HP."""
    args = {"aspect": track.name, "character": sheet.id}
    if track.hp > 0 or not sheet.in_play:
        return []
    buttons = []
    if track in harm.gritty(campaign, sheet):
        buttons.append(Button("True Grit", "sd6 grit", args | {"hidden": hidden}, "primary"))
    if house.on(campaign, house.FATE) and sheet.fate:
        buttons.append(Button("Fate: regain 2 HP", "sd6 fate recover", args))
    return buttons


def shakes(sheet: Character, *, hidden: bool = False) -> list[Button]:
    args = {"character": sheet.id, "hidden": hidden}
    return [
        Button(f"Shake off {each.name}", "sd6 effect shake", args | {"name": each.name})
        for each in effects.shakeable(sheet)[:_MOST]
    ]


def recoveries(campaign: Campaign, sheet: Character) -> list[Button]:
    restful = harm.restful(campaign, sheet)[:_MOST]
    if sheet.is_transport:
        return [
            Button("Accelerate", "sd6 vehicle accelerate", {"vehicle": sheet.id}) for t in restful if t.name == SPEED
        ]
    return [
        Button(f"Concentrate: {t.name}", "sd6 concentrate", {"aspect": t.name, "character": sheet.id}) for t in restful
    ]


def powers(campaign: Campaign, sheet: Character) -> list[Menu]:
    entries = [(dots(power.name, cost(campaign, sheet, power)), power.name) for power in sheet.powers]
    if not entries:
        return []
    return [Menu("Use a Power", "sd6 power use", "name", entries, {"character": sheet.id}, repeat=True)]


def choose_traits(sheet: Character) -> list[Button]:
    if sheet.kind is not Kind.PLAYER or not (progress.free_qualities(sheet) or progress.free_skills(sheet)):
        return []
    return [Button("Choose Quality and Skills", "sd6.outline", {"character": sheet.id}, "primary", repeat=True)]


def add_power(sheet: Character) -> Button:
    return Button("Add a Power", "sd6.power_form", {"character": sheet.id}, repeat=True)


def add_weapon(sheet: Character) -> Button:
    return Button("Add a weapon", "sd6.weapon_form", {"character": sheet.id}, repeat=True)


def move_hp(sheet: Character) -> list[Button]:
    if sheet.kind is not Kind.PLAYER or sheet.moved_hp or len(sheet.tracks) < 2:
        return []
    return [Button("Move 1 HP", "sd6.move_form", {"character": sheet.id}, repeat=True)]


def starting_steps(sheet: Character) -> list[Button]:
    """The optional ones are offered until every place is filled and something is carried."""
    steps = choose_traits(sheet)
    if sheet.kind is not Kind.PLAYER or (sheet.items and not steps):
        return []
    if progress.free_skills(sheet):
        steps.append(add_power(sheet))
    steps += move_hp(sheet)
    if not sheet.items:
        steps.append(add_weapon(sheet))
    return steps


def spend_xp(sheet: Character) -> list[Button]:
    if sheet.xp < min(progress.PRICES.values()):
        return []
    return [Button(f"Spend XP ({sheet.xp})", "sd6.spending", {"character": sheet.id}, "success", repeat=True)]


def ways_up(campaign: Campaign, sheet: Character) -> list[Button]:
    """The revivals of the first Aspect that has any."""
    return next(filter(None, (revivals(campaign, sheet, track) for track in sheet.tracks)), [])


def task_figures(campaign: Campaign, sheet: Character, trait: task.Factor | None = None) -> str:
    hand = task.at_a_glance(campaign, sheet, trait).hand
    shift = f"result {signed(hand.modifier)}" if hand.modifier else ""
    return dots(in_dice(hand.dice), shift)


def tasks(campaign: Campaign, sheet: Character) -> list[tuple[str, str]]:
    """Each Skill and Quality, with what it would roll alone."""
    traits = {each.name: each for each in task.strengths(sheet)}
    return [(dots(name, task_figures(campaign, sheet, each)), name) for name, each in traits.items()]


def on_sheet(campaign: Campaign, sheet: Character) -> list[Control]:
    if not sheet.in_play or sheet.troop:
        return []
    args = {"character": sheet.id}
    items = [(dots(each.name, uses(each)), each.name) for each in sheet.gear if each.uses or each.power]
    offered: list[Control] = [
        Menu("Roll a task with…", "sd6 task", "using", tasks(campaign, sheet), args, repeat=True),
        *powers(campaign, sheet),
        Menu("Use an item", "sd6 gear use", "name", items, args, repeat=True),
    ]
    if not sheet.is_transport:
        offered.append(Button("Roll a plain task", "sd6 task", args, repeat=True))
    offered += choose_traits(sheet)
    offered += ways_up(campaign, sheet)
    return [*offered, *recoveries(campaign, sheet), *shakes(sheet)]
