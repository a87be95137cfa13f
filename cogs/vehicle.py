"""/vehicle"""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d6 import harm, tiers
from bot.rules.atomic_d6.character import Character, require_living
from bot.rules.refusal import Refusal, Way
from bot.table.actions import Group, Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.atomic_d6.harm import tell_tracks
from bot.views.atomic_d6.roll import tell_attempt
from bot.views.atomic_d6.sheet import named_tracks
from bot.views.reply import Reply
from bot.views.text import bold
from cogs.common.atomic_d6 import GAME, Difficulty, Extra, Inspired, Malus, Ruling, my_feats, situation, try_feat
from cogs.common.options import Who
from cogs.wound import wounds

group = Group("vehicle", "Fuel and repairs. Make a vehicle with /character create", GAME)


def _vehicles(table: Table, _: Typed) -> Suggestions:
    found = (sheet for sheet in table.campaign.all(Character) if sheet.is_vehicle and table.reads(sheet))
    return [(sheet.name, f"Fuel {sheet.stamina}/{sheet.max_stamina}") for sheet in found]


Vehicle = Annotated[str | None, Option("Which vehicle (default: your only one)", _vehicles)]


def _vehicle(table: Table, name: str | None) -> Character:
    mine = [sheet for sheet in table.mine(Character) if sheet.is_vehicle]
    if not name and not mine:
        raise Refusal("You have no vehicle. Make one with /character create, with the kind vehicle.")
    if not name and len(mine) > 1:
        raise Refusal("Which vehicle?", *(Way(sheet.name, {"vehicle": sheet.id}) for sheet in mine[:10]))
    sheet = table.readable(name or mine[0].id, Character)
    if not sheet.is_vehicle:
        raise Refusal(f"{sheet.name} is not a vehicle. A living thing uses /exert and /rest eat.")
    require_living(sheet)
    return sheet


def _fuelled(table: Table, sheet: Character, verb: str) -> Reply:
    table.save(sheet)
    telling = table.telling()
    telling.event(sheet, f"{bold(sheet.name)} {verb}.")
    tell_tracks(telling, sheet)
    return telling.reply()


@group.command()
def burn(
    table: Table,
    vehicle: Vehicle = None,
    amount: Annotated[int, Option("How much (default: 1)", least=1, most=100)] = 1,
) -> Reply:
    """Spend Fuel on moving or on a piloting Feat."""
    return _fuelled(table, harm.exert(table.require_control(_vehicle(table, vehicle)), amount), "burns fuel")


@group.command()
def refuel(
    table: Table,
    vehicle: Vehicle = None,
    amount: Annotated[int, Option("How much (default: fill it up)", least=1, most=100)] = 100,
) -> Reply:
    """Put Fuel in a vehicle."""
    sheet = table.require_control(_vehicle(table, vehicle))
    if sheet.stamina == sheet.max_stamina:
        raise Refusal(f"{sheet.name} is already full: Fuel {sheet.stamina}/{sheet.max_stamina}.")
    return _fuelled(table, replace(sheet, stamina=min(sheet.stamina + amount, sheet.max_stamina)), "is refuelled")


@group.command()
def repair(
    table: Table,
    vehicle: Annotated[str, Option("Which vehicle", _vehicles)],
    difficulty: Difficulty,
    feat: Annotated[str, Option("The mechanic's Feat (default: Repair)", my_feats)] = "Repair",
    wound: Annotated[
        str | None,
        Option("The damage to mend (default: the newest)", lambda t, typed: wounds(_vehicle(t, typed.get("vehicle")))),
    ] = None,
    bonus: Extra = None,
    malus: Malus = False,
    relation: Ruling = None,
    inspired: Inspired = False,
    character: Who = None,
) -> Reply:
    """Roll a mechanic's Feat to mend one of a vehicle's Wounds."""
    damaged, mechanic = _vehicle(table, vehicle), table.controlled(character, Character)
    if not damaged.wounds:
        raise Refusal(f"{damaged.name} has no damage to repair.")
    damage = names.find(wound, damaged.wounds, "Wound") if wound else damaged.wounds[-1]
    bearing = situation(bonus, malus, relation, inspired)
    rolled, telling = try_feat(table, mechanic, feat, bearing, tiers.difficulty(difficulty)), table.telling()
    tell_attempt(telling, rolled)
    if rolled.succeeded:
        table.save(damaged := harm.heal(table.sheet(damaged.id, Character), damage))
    telling.detail(
        damaged, f"{bold(damage.name)} {'is mended' if rolled.succeeded else 'remains'}.", named_tracks(damaged)
    )
    return telling.reply()
