"""Building a Power."""

from dataclasses import asdict

from bot.play.simple_d6 import sheet_forms
from bot.rules import names
from bot.rules.simple_d6 import examples, progress
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.powers import Power, bill
from bot.rules.simple_d6.progress import PRICES, Design, Gain
from bot.table.actions import action
from bot.table.table import Table
from bot.views.reply import Button, Form, Reply
from bot.views.simple_d6 import controls, phrases
from bot.views.text import bold, small


def build(table: Table, sheet: Character, name: str, design: Design, *, buy: bool) -> Reply:
    old = names.same(name, sheet.powers)
    draft = old or Power(name=name)
    if design.level and design.level != draft.level:
        table.require_gm("set a level outright, where a player uses /sd6 xp spend")
    built = progress.designed(table.campaign, sheet, draft, design)
    sheet = progress.learn(table.campaign, sheet, built, buy=buy, granted=table.is_gm)
    table.save(sheet)
    head = f"{bold(sheet.name)} {'reworks' if old else 'gains'} a Power"
    if buy and not old:
        head += f" for {PRICES[Gain.POWER]} XP · XP {sheet.xp}"
    described = phrases.power_line(table.campaign, sheet, built)
    args = {"name": built.name, "character": sheet.id}
    steps = [
        Button("Use it", "sd6 power use", args, repeat=True),
        Button("Change effects", "sd6.design", args, repeat=True),
    ]
    hint = bill(built.effects)
    example = names.same(built.name, examples.EXAMPLES)
    if example and not built.effects:
        hint = f"The book has a Power of that name: {example.effects}."
        options = asdict(examples.design(table.campaign, example))
        steps.insert(0, Button("Build it as the book does", "sd6 power build", args | options, "primary"))
    if built.free and not old:
        steps += controls.starting_steps(sheet)
    return table.about(sheet, [head, described, small(hint), phrases.still_free(sheet)], steps)


@action("sd6.design", game=KEY, reads=True)
def design_form(table: Table, name: str, character: str) -> Form:
    sheet = table.controlled(character, Character)
    return sheet_forms.power_effects(sheet, names.find(name, sheet.powers, "Power"))
