"""/d20 damage, exert, rest, heal, wound and adjust."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d20 import harm, recovery
from bot.rules.atomic_d20.bonuses import find_wound
from bot.rules.atomic_d20.character import KEY, Character, Life, Wound
from bot.rules.atomic_d20.recovery import Pause, Setting
from bot.rules.refusal import Refusal
from bot.table.actions import Option, Suggestions, action
from bot.table.table import Table
from bot.views.atomic_d20 import harm as views
from bot.views.atomic_d20.controls import last_breath, rest_button
from bot.views.atomic_d20.sheet import status, wound_name
from bot.views.reply import Audience, Box, Form, Reply
from bot.views.text import bold, dots, small
from cogs.common.options import Hidden, NewName, Who, from_sheet
from cogs.d20 import group

# Leaves room for the number that tells two Wounds of one name apart.
_MAX_WOUND_NAME = 180
_STATES = {life.value: life.value for life in Life if life not in (Life.CLINGING, Life.ADRENALINE)}


def _figures(wounds: Sequence[Wound]) -> Suggestions:
    return [(wound.name, f"{wound.severity}, {wound.location or 'mind'}") for wound in wounds]


_wounds = from_sheet(Character, lambda sheet: _figures(sheet.wounds))
AnyWound = Annotated[str, Option("Which Wound", _wounds)]
MinorWound = Annotated[
    str | None,
    Option(
        "The Minor Wound that a day heals (default: the oldest)",
        from_sheet(Character, lambda sheet: _figures(recovery.minor_wounds(sheet))),
    ),
]


@group.command()
def damage(
    table: Table,
    amount: Annotated[int, Option("Up to 9 is a Minor Wound or a Stamina, and 10 a Major one", most=harm.MAX_DAMAGE)],
    mental: Annotated[bool, Option("It harms the mind, and takes Brains")] = False,
    nonlethal: Annotated[bool, Option("At worst it knocks them out")] = False,
    location: Annotated[
        int | None, Option("The attack's d20, to place the Wound (default: roll one)", least=1, most=20)
    ] = None,
    character: Who = None,
    hidden: Hidden = False,
    wound: Annotated[str | None, Option("A name for the Wound, if it makes one", most=_MAX_WOUND_NAME)] = None,
) -> Reply:
    """Take damage: Stamina first if it is light, then Hearts or Brains."""
    sheet, blow = table.controlled(character, Character), harm.Blow(amount, mental, nonlethal, location, wound or "")
    hit = harm.damage(sheet, blow, table.dice)
    table.save(hit.sheet)
    telling = table.telling()
    telling.event(sheet, views.blow_line(sheet, blow))
    views.tell_hit(telling, hit, hidden=hidden)
    return telling.reply(hidden=hidden, log=True)


@action("d20.damage_form", game=KEY, reads=True)
def damage_form(table: Table, character: str, location: int, hidden: bool = False) -> Form:
    sheet = table.controlled(character, Character)
    boxes = [
        Box("amount", "Physical damage", hint="The GM's number", limit=4),
        Box("location", "Location d20 (empty rolls a new one)", str(location), required=False, limit=2),
    ]
    return Form("Take damage", "d20.damage", boxes, {"character": sheet.id, "hidden": hidden})


@action("d20.damage", game=KEY)
def damage_typed(table: Table, character: str, amount: str, location: str = "", hidden: bool = False) -> Reply:
    if not amount.isdecimal() or (location and not location.isdecimal()):
        raise Refusal("The damage and the location are whole numbers, such as 7.")
    return damage(table, int(amount), location=int(location) if location else None, character=character, hidden=hidden)


@group.command()
def exert(table: Table, character: Who = None) -> Reply:
    """Spend a Stamina on something taxing, such as a sprint."""
    sheet = harm.exert(table.controlled(character, Character))
    table.save(sheet)
    telling = table.telling()
    telling.event(sheet, f"{bold(sheet.name)} makes a hard effort.")
    views.tell_tracks(telling, sheet)
    telling.detail(sheet, controls=[rest_button(sheet, Pause.HALF_HOUR)] * (not sheet.is_dying))
    return telling.reply()


@group.command()
def rest(
    table: Table,
    length: Annotated[
        Pause, Option("How long (default: half an hour)", choices={pause.value: pause.label for pause in Pause})
    ] = Pause.HALF_HOUR,
    wound: MinorWound = None,
    character: Who = None,
    party: Annotated[bool, Option("The whole party rests (GM)")] = False,
) -> Reply:
    """Rest. a short break brings Stamina back, and a full day mends a Minor Wound too."""
    if party:
        table.require_gm("rest the whole party")
        if wound or character:
            raise Refusal("The party rests as one. Leave out wound and character, or leave out party.")
    sheets = table.several(None, Character) if party else [table.controlled(character, Character)]
    telling = table.telling()
    for sheet in sheets:
        if party and sheet.is_dying:
            telling.say(f"{bold(sheet.name)} is dying, and cannot rest.")
            continue
        rested = recovery.rest(sheet, length, wound)
        table.save(rested.sheet)
        views.tell_rest(telling, rested, length, alone=not party)
    if party and length is Pause.DAY:
        telling.say(small("A new day, so `/d20 practice` is open again."))
    return telling.reply(log=True)


@group.command()
def heal(
    table: Table,
    character: Who = None,
    wound: Annotated[str | None, Option("Which Wound (default: the only one)", _wounds)] = None,
) -> Reply:
    """Heal a Wound, Major or Minor, by time, medicine or magic (GM)."""
    table.require_gm("heal a Wound outright")
    healed = recovery.heal(table.controlled(character, Character), wound)
    table.save(healed.sheet)
    telling = table.telling()
    telling.detail(healed.sheet, bold(f"{healed.sheet.name} · Healing"))
    views.tell_recovery(telling, healed)
    return telling.reply()


@group.command("wound")
def wound_(
    table: Table, name: AnyWound, rename: NewName = None, character: Who = None, *, hidden: bool = False
) -> Reply | Form:
    """Give a Wound a name of its own."""
    sheet = table.controlled(character, Character)
    old = find_wound(name, sheet.wounds)
    if not rename:
        args = {"name": old.name, "character": sheet.id, "hidden": hidden}
        return Form("Name the Wound", "d20 wound", [Box("rename", "Name", hint="Such as Cracked ribs")], args)
    new = replace(old, name=rename)
    table.save(replace(sheet, wounds=names.swap(sheet.wounds, old, new)))
    reply = table.about(sheet, f"{bold(sheet.name)} bears {wound_name(new)}.")
    return replace(reply, audience=Audience.HIDDEN) if hidden else reply


Left = Annotated[int | None, Option("How many are left", most=100)]
Most = Annotated[int | None, Option("The length of the track", least=1, most=100)]


@group.command()
def adjust(
    table: Table,
    character: Who = None,
    stamina: Left = None,
    hearts: Left = None,
    brains: Left = None,
    max_stamina: Annotated[int | None, Option("The length of the track", most=100)] = None,
    max_hearts: Most = None,
    max_brains: Most = None,
    state: Annotated[str | None, Option("Wake them, fell them, or bring them back", choices=_STATES)] = None,
) -> Reply:
    """Set Stamina, Hearts, Brains, their maximums, or life itself (GM)."""
    table.require_gm("set a character's tracks")
    before = table.controlled(character, Character)
    settings = Setting(stamina, max_stamina), Setting(hearts, max_hearts), Setting(brains, max_brains)
    sheet = recovery.adjust(before, *settings, Life(state) if state else None)
    if sheet == before:
        raise Refusal(f"That changes nothing for {sheet.name}. Give a new figure or state.")
    table.save(sheet)
    woke = "**conscious**" * (sheet.life is Life.CONSCIOUS and before.life is not Life.CONSCIOUS)
    return table.about(sheet, dots(f"{bold(sheet.name)} is adjusted", status(sheet), woke), last_breath(sheet))
