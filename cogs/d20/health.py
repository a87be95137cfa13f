"""/d20 damage, exert, rest, heal, wound and adjust."""

from collections.abc import Sequence
from functools import partial
from typing import Annotated

from bot.play import edits, fields
from bot.play.atomic_d20 import boxes
from bot.play.atomic_d20 import health as play
from bot.play.options import Hidden, NewName, Who, Whom, from_sheet
from bot.play.party import for_each
from bot.play.shared import Hinders
from bot.rules import wounds
from bot.rules.atomic_d20 import harm, recovery
from bot.rules.atomic_d20.bonuses import find_wound
from bot.rules.atomic_d20.character import KEY, Character, Life, Wound
from bot.rules.atomic_d20.recovery import Pause, Setting
from bot.rules.refusal import Refusal
from bot.table.actions import Option, Suggestions, action
from bot.table.table import Table
from bot.views.reply import Box, Form, Reply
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
    character: Whom = None,
    hidden: Hidden = False,
    wound: Annotated[str | None, Option("A name for the Wound, if it makes one", most=_MAX_WOUND_NAME)] = None,
    hinders: Hinders = None,
) -> Reply:
    """Take damage: Stamina first if it is light, then Hearts or Brains."""
    blow = harm.Blow(amount, mental, nonlethal, location, wound or "")
    return play.damage_each(table, character, blow, hinders, hidden=hidden)


@action("d20.damage_form", game=KEY, reads=True)
def damage_form(table: Table, character: str, location: int, hidden: bool = False) -> Form:
    sheet = table.controlled(character, Character)
    places = [(f"{harm.location(location)}, by the roll's {location}", str(location)), ("Roll for it", "")]
    asked = [
        boxes.damage("Damage", required=True),
        fields.pick("location", "Location of a Wound", places, str(location)),
        fields.tick("nonlethal", "Nonlethal: at worst it knocks them out"),
        fields.tick("mental", "It harms the mind"),
        Box("wound", "Name of the Wound, if it makes one", required=False, limit=_MAX_WOUND_NAME),
    ]
    return Form(f"Damage to {sheet.name}", "d20.damage", asked, {"character": sheet.id, "hidden": hidden})


@action("d20.damage", game=KEY)
def damage_typed(
    table: Table,
    character: str,
    amount: str,
    location: str = "",
    hidden: bool = False,
    mental: bool = False,
    nonlethal: bool = False,
    wound: str | None = None,
) -> Reply:
    if not amount.isdecimal() or (location and not location.isdecimal()):
        raise Refusal("The damage and the location are whole numbers, such as 7.")
    face = int(location) if location else None
    return damage(table, int(amount), mental, nonlethal, face, character, hidden, wound)


@group.command()
def exert(table: Table, character: Whom = None) -> Reply:
    """Spend a Stamina on something taxing, such as a sprint."""
    return for_each(table, table.controlled_each(character, Character), partial(play.exert, table))


@group.command()
def rest(
    table: Table,
    length: Annotated[
        Pause, Option("How long (default: half an hour)", choices={pause.value: pause.label for pause in Pause})
    ] = Pause.HALF_HOUR,
    wound: MinorWound = None,
    character: Whom = None,
    party: Annotated[bool, Option("The whole party rests (GM)")] = False,
) -> Reply:
    """Rest. A short break brings Stamina back, and a full day mends a Minor Wound too."""
    return play.rest_each(table, character, length, wound, everyone=party)


@group.command()
def heal(
    table: Table,
    character: Whom = None,
    wound: Annotated[str | None, Option("Which Wound (default: the only one)", _wounds)] = None,
    *,
    exact: bool = False,
) -> Reply:
    """Heal a Wound, Major or Minor, by time, medicine or magic (GM)."""
    return play.heal_each(table, character, wound, exact=exact)


@group.command("wound")
def wound_(
    table: Table,
    name: AnyWound,
    rename: NewName = None,
    character: Who = None,
    hinders: Hinders = None,
    *,
    hidden: bool = False,
    exact: bool = False,
) -> Reply | Form:
    """Give a Wound a name of its own, or say what it hinders."""
    sheet = table.controlled(character, Character)
    wound = wounds.still_there(sheet.wounds, name) if exact else find_wound(name, sheet.wounds)
    if not rename and not hinders:
        return play.wound_form(sheet, wound, hidden=hidden)
    return play.describe_wound(table, sheet, wound, rename, hinders, hidden=hidden)


Left = Annotated[int | None, Option("How many are left", most=100)]
Most = Annotated[int | None, Option("The length of the track", least=1, most=100)]


@group.command()
def adjust(
    table: Table,
    character: Whom = None,
    stamina: Left = None,
    hearts: Left = None,
    brains: Left = None,
    max_stamina: Annotated[int | None, Option("The length of the track", most=100)] = None,
    max_hearts: Most = None,
    max_brains: Most = None,
    state: Annotated[str | None, Option("Wake them, fell them, or bring them back", choices=_STATES)] = None,
) -> Reply:
    """Set Stamina, Hearts, Brains, their maximums, or life itself (GM)."""
    settings = Setting(stamina, max_stamina), Setting(hearts, max_hearts), Setting(brains, max_brains)
    life = Life(state) if state else None
    return edits.adjust(table, character, Character, lambda sheet: recovery.adjust(sheet, *settings, life))
