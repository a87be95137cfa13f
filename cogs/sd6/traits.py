"""/sd6 trait and /sd6 xp"""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import progress
from bot.rules.simple_d6.character import Character, TraitKind
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.progress import PRICES, Gain
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Suggestions, action
from bot.table.table import Table
from bot.views.game import show_sheet
from bot.views.reply import Box, Button, Form, Reply
from bot.views.simple_d6 import sheet as views
from bot.views.text import bold, dots, escape, lines, listed, small
from cogs.common.options import from_sheet
from cogs.sd6 import group
from cogs.sd6.options import NewName, OwnAspect, Party, Who

trait = group.group("trait", "Qualities and Skills")
xp = group.group("xp", "Experience")


def _traits(sheet: Character) -> Suggestions:
    return [(each.name, each.kind.term) for each in sheet.traits] + [(each.name, "Power") for each in sheet.powers]


def _upgrades(sheet: Character) -> Suggestions:
    return [
        (each.name, f"level {each.level + 1} for {PRICES[Gain.POWER] * (each.level + 1)} XP") for each in sheet.powers
    ]


@trait.command()
def add(
    table: Table,
    name: NewName,
    kind: Annotated[TraitKind, Option("What it is")],
    character: Who = None,
    *,
    buy: bool = False,
) -> Reply:
    """Add a Quality, Skill or Negative Quality."""
    if buy:
        return spend(table, Gain.SKILL, name, character=character)
    sheet = progress.add_trait(table.controlled(character, Character), name, kind, granted=table.is_gm)
    table.save(sheet)
    added = sheet.traits[-1]
    granted = ", as the GM's grant" * (not added.free and kind is not TraitKind.NEGATIVE and sheet.owner is not None)
    text = f"{bold(sheet.name)} gains the {kind.term} {bold(added.name)}{granted}."
    if kind is TraitKind.NEGATIVE:
        return table.about(sheet, lines(text, small("When it applies, an opponent names it in `using` for a die.")))
    return table.about(sheet, lines(text, views.still_free(sheet)))


@trait.command()
def remove(
    table: Table,
    name: Annotated[str, Option("Which trait or Power", from_sheet(Character, _traits))],
    character: Who = None,
) -> Reply:
    """Remove a trait or a Power."""
    sheet = table.controlled(character, Character)
    entries: list[names.Named] = [*sheet.traits, *sheet.powers]
    gone = names.find(name, entries, "trait or Power").name
    traits, powers = tuple(t for t in sheet.traits if t.name != gone), tuple(p for p in sheet.powers if p.name != gone)
    table.save(sheet := replace(sheet, traits=traits, powers=powers))
    return table.about(sheet, lines(f"{bold(sheet.name)} gives up {bold(gone)}.", views.still_free(sheet)))


@action("sd6.outline", game=KEY, reads=True)
def outline(table: Table, character: str) -> Form:
    sheet = table.controlled(character, Character)
    places = progress.free_skills(sheet)
    boxes = [Box("quality", "Quality", required=False, hint="Something broad, such as Smuggler", limit=MAX_NAME)]
    boxes *= progress.free_qualities(sheet)
    hint = f"Up to {places}, with commas. Leave room for any Powers"
    boxes += [Box("skills", "Skills", required=False, hint=hint, limit=500)] * bool(places)
    if not boxes:
        raise Refusal(f"{sheet.name} has made every starting choice. More come with /sd6 xp spend.")
    return Form("Quality and Skills", "sd6.choose", boxes, {"character": sheet.id})


@action("sd6.choose", game=KEY)
def choose(table: Table, character: str, quality: str = "", skills: str = "") -> Reply:
    sheet = table.controlled(character, Character)
    chosen = [(quality, TraitKind.QUALITY)] * bool(quality) + [(name, TraitKind.SKILL) for name in names.split(skills)]
    if not chosen:
        raise Refusal("Write a Quality, some Skills, or both.")
    if len(names.split(skills)) > progress.free_skills(sheet):
        raise Refusal(f"That is too many Skills: {sheet.name} has room for {progress.free_skills(sheet)}.")
    for name, kind in chosen:
        sheet = progress.add_trait(sheet, name, kind)
    table.save(sheet)
    text = f"{bold(sheet.name)} gains {listed(bold(name) for name, _ in chosen)}."
    return table.about(sheet, lines(text, views.still_free(sheet)), [show_sheet(sheet)])


@xp.command()
def award(
    table: Table,
    amount: Annotated[int, Option("XP each, usually 1 to 4", least=-1000, most=1000)],
    character: Party = None,
) -> Reply:
    """Give XP (GM)."""
    table.require_gm("award XP")
    if not amount:
        raise Refusal("An award of 0 changes nothing. A session usually earns 1 to 4.")
    telling = table.telling()
    for sheet in table.several(character, Character):
        table.save(richer := replace(sheet, xp=max(sheet.xp + amount, 0)))
        verb = "earns" if amount > 0 else "gives back"
        telling.detail(sheet, f"{bold(sheet.name)} {verb} {abs(richer.xp - sheet.xp)} XP · XP {richer.xp}")
    return telling.reply()


@xp.command()
def spend(
    table: Table,
    on: Annotated[Gain, Option("Skill 2, Power 2 a level, HP 3, Def 5", choices={Gain.DEF: "Defense"})],
    name: Annotated[
        str | None,
        Option("A new Skill or Power, or a Power to raise", from_sheet(Character, _upgrades), most=MAX_NAME + 30),
    ] = None,
    aspect: OwnAspect = None,
    character: Who = None,
) -> Reply:
    """Buy something with XP."""
    bought = progress.spend(table.campaign, table.controlled(character, Character), on, name, aspect)
    sheet, power = bought.sheet, bought.power
    table.save(sheet)
    head = dots(f"{bold(sheet.name)} spends {bought.cost} XP on {escape(bought.what)}", f"XP {sheet.xp}")
    if power is None:
        return table.about(sheet, lines(head, views.status(sheet) * (on is not Gain.SKILL)))
    build = Button("Choose its effects", "sd6.design", {"name": power.name, "character": sheet.id}, repeat=True)
    return table.about(sheet, lines(head, views.power_line(table.campaign, sheet, power)), [build])
