"""/sd6 power"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import casting, powers, progress
from bot.rules.simple_d6.character import Character, find_track
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.powers import MAX_LEVEL, Currency, Power, Trick
from bot.rules.simple_d6.progress import Gain
from bot.rules.simple_d6.task import Situation
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Suggestions, action
from bot.table.table import Table
from bot.views.reply import Box, Button, Form, Reply, Telling
from bot.views.simple_d6 import sheet as views
from bot.views.simple_d6.powers import tell_casting
from bot.views.text import bold, lines, small
from cogs.common.options import from_sheet
from cogs.sd6 import fate, group
from cogs.sd6.fate import Fated, Throw
from cogs.sd6.options import (
    ActsOn,
    Effects,
    ExtraDice,
    Hidden,
    Karma,
    Penalty,
    Targets,
    Using,
    Who,
    own_aspects,
    picks,
)

power = group.group("power", "Powers")


def _powers(sheet: Character) -> Suggestions:
    return [(each.name, f"level {each.level}") for each in sheet.powers]


PowerName = Annotated[str, Option("The Power", from_sheet(Character, _powers), most=MAX_NAME + 30)]


@power.command()
def build(
    table: Table,
    name: PowerName,
    effects: Effects = None,
    aspect: ActsOn = None,
    source: Annotated[str | None, Option("The Aspect that pays for each use", own_aspects)] = None,
    pay: Annotated[Currency | None, Option("Pay in HP, or in Def for a turn")] = None,
    label: Annotated[str | None, Option("A name for the Quality it leaves", most=MAX_NAME)] = None,
    level: Annotated[int | None, Option("Set its level outright (GM)", least=1, most=MAX_LEVEL)] = None,
    character: Who = None,
    *,
    buy: bool = False,
) -> Reply:
    """Make or change a Power: 8 PP a level."""
    campaign, sheet = table.campaign, table.controlled(character, Character)
    old = names.same(name, sheet.powers)
    draft = old or Power(name=name)
    if level and level != draft.level:
        table.require_gm("set a level outright, where a player uses /sd6 xp spend")
    draft = replace(
        draft,
        level=level or draft.level,
        effects=powers.read_effects(effects) if effects else draft.effects,
        aspect=find_track(sheet, aspect).name if aspect else draft.aspect,
        label=label or draft.label,
    )
    source = find_track(sheet, source).name if source else None
    if old and old.effects and sheet.track(old.source):
        source, pay = source or old.source, pay or old.pay
    built = powers.check(progress.funded(campaign, draft, source, pay))
    bought = buy and not old
    if bought:
        sheet = progress.spend(campaign, sheet, Gain.POWER, name, None).sheet
    if old or bought:
        sheet = replace(sheet, powers=names.put(sheet.powers, built))
    else:
        sheet = progress.add_power(sheet, built, granted=table.is_gm)
    table.save(sheet)
    text = lines(
        f"{bold(sheet.name)} {'reworks' if old else 'gains'} a Power" + f" for 2 XP · XP {sheet.xp}" * bought,
        views.power_line(campaign, sheet, built),
        small(powers.bill(built.effects)),
        views.still_free(sheet),
    )
    args = {"name": built.name, "character": sheet.id}
    steps = [
        Button("Use it", "sd6 power use", args, repeat=True),
        Button("Change effects", "sd6.design", args, repeat=True),
    ]
    return table.about(sheet, text, steps)


@action("sd6.design", game=KEY, reads=True)
def design(table: Table, name: str, character: str) -> Form:
    sheet = table.controlled(character, Character)
    found = names.find(name, sheet.powers, "Power")
    now, hint = ", ".join(map(str, found.effects)), "Damage, Ranged, Inflict. /rules lists them all"
    boxes = [
        Box("effects", f"Effects, for up to {found.budget} PP", now, hint=hint, limit=1000),
        Box("label", "The Quality it leaves, if any", found.label, required=False, limit=MAX_NAME),
    ]
    return Form("Build a Power", "sd6 power build", boxes, {"name": found.name, "character": sheet.id})


def targets_for(table: Table, sheet: Character, used: Power, typed: str | None) -> list[Character]:
    """A hostile Power asks whom it is for."""
    if names.split(typed):
        return table.several(typed, Character)
    if used.times(Trick.AREA):
        raise Refusal(f"{used.name} covers an area. Name two or more in the target option, with commas between.")
    if used.hostile:
        others = [each for each in table.known(Character) if each.id != sheet.id and each.in_play]
        others.sort(key=lambda each: (not table.record(Order).fighter(each.id), each.kind is sheet.kind))
        raise Refusal(
            f"On whom is {used.name} used? Pick one here, or add the target option.", *picks("target", others)
        )
    return []


def unleash(
    table: Table, begun: casting.Casting, fated: Fated, *, hidden: bool
) -> tuple[Telling, Throw, Mapping[str, object]]:
    """Roll, apply and tell. Also returns the targets as an option, for running it again."""
    thrown = fate.roll(table, begun.hands, fated)
    done = casting.resolve(table.campaign, begun, thrown.rolls, seen=not hidden)
    table.save(*(mark.sheet for mark in done.marks))
    telling = table.telling()
    tell_casting(telling, done, thrown.rolls, hidden=hidden)
    return telling, thrown, {"target": ", ".join(begun.targets), "hidden": hidden}


@power.command()
def use(
    table: Table,
    name: PowerName,
    target: Targets = None,
    using: Using = None,
    split: Annotated[str | None, Option("Dice for each level's roll, such as 3, 1")] = None,
    aspect: ActsOn = None,
    dice: ExtraDice = 0,
    penalty: Penalty = 0,
    karma: Karma = False,
    character: Who = None,
    hidden: Hidden = False,
    *,
    fated: Fated = None,
) -> Reply:
    """Pay for a Power and roll it."""
    sheet = table.controlled(character, Character)
    used = names.find(name, sheet.powers, "Power")
    targets, situation = targets_for(table, sheet, used, target), Situation(using, dice, penalty, karma=karma)
    begun = casting.begin(table.campaign, sheet, used, targets, situation, aspect, split)
    telling, thrown, args = unleash(table, begun, fated, hidden=hidden)
    more = {"name": used.name, "using": using, "split": split, "aspect": aspect, "dice": dice, "penalty": penalty}
    thrown.offer(table, telling, "sd6 power use", {**args, **more, "karma": karma}, sheet.id, *begun.targets)
    return telling.reply(hidden=hidden)
