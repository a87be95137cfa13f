"""/implant"""

from typing import Annotated

from bot.play.atomic_d6.rolls import try_feat
from bot.play.options import RollOptions, Who, asked, plain, readable_characters
from bot.rules import names
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.implants import altered, implants
from bot.rules.refusal import Refusal
from bot.table.actions import Group, Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.atomic_d6.roll import tell_attempt
from bot.views.atomic_d6.sheet import aspect_line
from bot.views.reply import Reply
from bot.views.text import bold
from cogs.common.atomic_d6 import GAME, Difficulty, own_implants

group = Group("implant", "Cybernetics. Add one with /aspect add", GAME)

ImplantName = Annotated[str, Option("Which implant", own_implants)]


def _patients_implants(table: Table, typed: Typed) -> Suggestions:
    return plain(implants(table.readable(typed.get("patient") or typed.get("character"), Character)))


def _set(table: Table, character: str | None, name: str, **state: bool) -> Reply:
    sheet, aspect = altered(table.controlled(character, Character), name, **state)
    table.save(sheet)
    return table.about(sheet, f"{bold(sheet.name)} now has {aspect_line(aspect)}")


@group.command()
def disable(table: Table, name: ImplantName, character: Who = None) -> Reply:
    """Mark an implant as knocked out, until a Cybernetics Feat mends it."""
    return _set(table, character, name, disabled=True)


@group.command()
def supply(
    table: Table,
    name: ImplantName,
    lacking: Annotated[bool, Option("Its fuel or power is lacking, so the next meal leaves it dead")],
    character: Who = None,
) -> Reply:
    """Say whether an implant has what it needs to recharge at a meal."""
    return _set(table, character, name, supplied=not lacking)


@group.command()
def waive(
    table: Table,
    name: ImplantName,
    stamina: Annotated[bool, Option("Waive its Stamina cost (default: yes)")] = True,
    mana: Annotated[bool, Option("Waive its Mana cost (default: yes)")] = True,
    character: Who = None,
) -> Reply:
    """Let an implant work for free, or make it cost again (GM)."""
    table.require_gm("waive an implant's costs")
    return _set(table, character, name, costs_stamina=not stamina, costs_mana=not mana)


@group.command()
def repair(
    table: Table,
    name: Annotated[str, Option("Which implant", _patients_implants)],
    difficulty: Difficulty,
    options: RollOptions,
    patient: Annotated[str | None, Option("Whose implant (default: the roller's)", readable_characters)] = None,
    character: Who = None,
) -> Reply:
    """Roll Cybernetics to mend a disabled implant."""
    mender = table.controlled(character, Character)
    bearer = table.readable(patient, Character) if patient else mender
    aspect = names.find(name, implants(bearer), "implant")
    if not (aspect.implant and aspect.implant.disabled):
        raise Refusal(f"{aspect.name} is not disabled. One that lacks power recharges with /rest eat.")
    rolled = try_feat(table, mender, asked(table, "Cybernetics", difficulty, options))
    telling = table.telling()
    tell_attempt(telling, rolled, note=options.note)
    if rolled.succeeded:
        table.save(altered(table.sheet(bearer.id, Character), aspect.name, disabled=False)[0])
        telling.detail(bearer, f"{bold(aspect.name)} works again for {bold(bearer.name)}.")
    return telling.reply(hidden=options.hidden)
