"""/classic roll, attack, defend and skirmish."""

from typing import Annotated

from bot.rules.campaign import Campaign
from bot.rules.classic import combat, skills
from bot.rules.classic.chance import read_chance, throw
from bot.rules.classic.character import Character, require_standing
from bot.rules.classic.game import KEY
from bot.rules.classic.offers import Offer, Offers
from bot.rules.refusal import Refusal
from bot.rules.values import new_id, one_line
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.classic import roll as views
from bot.views.classic.harm import offer_hit
from bot.views.reply import Button, Reply, Telling, private
from bot.views.text import bold, dots, escape
from cogs.classic import group
from cogs.classic.options import ChanceName, SkillName
from cogs.common.options import Hidden, Note, Who, known_characters


def able(table: Table, character: str | None) -> Character:
    sheet = table.controlled(character, Character)
    require_standing(sheet)
    return sheet


def roller(table: Table, character: str | None) -> Character | None:
    """A roll takes nothing from a sheet, so a GM needs none, and nor does anyone outside a campaign."""
    if character or (table.has_campaign and (not table.is_gm or table.active(Character))):
        return able(table, character)
    return None


def _offer_hit(table: Table, telling: Telling, sheet: Character) -> None:
    mark = new_id()
    table.save(table.record(Offers).having(Offer(name=mark, sheet=sheet.id)))
    offer_hit(telling, sheet, mark)


@group.command()
def roll(
    table: Table,
    chance: ChanceName,
    skill: SkillName = None,
    character: Who = None,
    hidden: Hidden = False,
    note: Note = None,
) -> Reply:
    """Make a Skill Roll, with the Atomic D6."""
    rung, sheet = read_chance(chance), roller(table, character)
    telling = table.telling() if table.has_campaign else Telling(Campaign("", KEY))
    who = sheet or one_line(table.actor.name)
    views.tell_roll(telling, who, throw(rung, table.dice), skills.label(sheet, skill), note=note)
    return telling.reply(hidden=hidden)


@action("classic.ask", game=KEY, reads=True)
def ask(table: Table, character: str, skill: str) -> Reply:
    """The step between picking a Skill on the sheet and rolling it."""
    sheet = able(table, character)
    command = {"Attack": "attack", **dict.fromkeys(skills.DEFENCES, "defend")}.get(skill, "roll")
    args = {"character": sheet.id, "skill": None if command == "attack" else skill}
    menu = views.chance_menu("Pick the chance", f"classic {command}", args, repeat=False)
    return private(f"{bold(dots(sheet.name, skill))}: what chance does the GM give?", [menu])


@group.command()
def attack(
    table: Table,
    chance: ChanceName,
    target: Annotated[str | None, Option("Who is offered the hit if it lands", known_characters)] = None,
    skill: SkillName = None,
    character: Who = None,
    hidden: Hidden = False,
    note: Note = None,
) -> Reply:
    """Roll to attack. The chance already allows for the target's armour and guard."""
    rung, sheet, telling = read_chance(chance), able(table, character), table.telling()
    foe = table.target(target, Character) if target else None
    if foe and foe.id == sheet.id:
        raise Refusal(f"{sheet.name} needs someone else to attack. Change target.")
    if foe and not foe.standing:
        raise Refusal(f"{foe.name} is already out of the fight. Change target.")
    rolled = throw(rung, table.dice)
    means = f"it {'hits' if rolled.succeeded else 'misses'}" + (f" {escape(foe.name)}" if foe else "")
    views.tell_roll(telling, sheet, rolled, skills.label(sheet, skill), what="Attack", means=means, note=note)
    if foe and rolled.succeeded:
        _offer_hit(table, telling, foe)
    return telling.reply(hidden=hidden)


@action("classic.aim", game=KEY, reads=True)
def aim(table: Table, character: str, target: str) -> Reply:
    """The step between picking a target on one's turn and attacking it."""
    sheet, foe = able(table, character), table.sheet(target, Character)
    menu = views.chance_menu(
        "Pick the chance", "classic attack", {"character": sheet.id, "target": foe.id}, repeat=False
    )
    return private(f"{bold(sheet.name)} attacks {bold(foe.name)}: what chance does the GM give?", [menu])


@group.command()
def defend(
    table: Table,
    chance: ChanceName,
    skill: SkillName = None,
    character: Who = None,
    hidden: Hidden = False,
    note: Note = None,
) -> Reply:
    """Roll to defend. Each earlier defence in this Beat drops the chance a rung."""
    rung, sheet, telling = read_chance(chance), table.controlled(character, Character), table.telling()
    defence = combat.defend(sheet, rung, table.dice)
    table.save(defence.sheet)
    views.tell_defence(telling, defence, skills.label(sheet, skill), note)
    if not defence.roll.succeeded:
        _offer_hit(table, telling, defence.sheet)
    return telling.reply(hidden=hidden)


@group.command()
def skirmish(
    table: Table,
    chance: ChanceName,
    skill: SkillName = None,
    character: Who = None,
    hidden: Hidden = False,
    note: Note = None,
) -> Reply:
    """Settle a whole fight with one roll."""
    rung, sheet, telling = read_chance(chance), able(table, character), table.telling()
    rolled = throw(rung, table.dice)
    means = f"the fight is {'won' if rolled.succeeded else 'lost'}"
    views.tell_roll(telling, sheet, rolled, skills.label(sheet, skill), what="Skirmish", means=means, note=note)
    if not rolled.succeeded:
        _offer_hit(table, telling, sheet)
    if sheet.stamina:
        telling.detail(sheet, controls=[Button("Spend a Stamina", "classic exert", {"character": sheet.id})])
    return telling.reply(hidden=hidden)
