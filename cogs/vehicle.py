"""/vehicle"""

from typing import Annotated

from bot.play import party
from bot.play.atomic_d6.rolls import try_feat
from bot.play.options import RollOptions, Who, Whom, asked, rollable
from bot.rules import names
from bot.rules.atomic_d6 import goods, harm, vehicles
from bot.rules.atomic_d6.character import Character
from bot.rules.refusal import Refusal, Way
from bot.table.actions import Group, Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.atomic_d6.harm import tell_tracks
from bot.views.atomic_d6.roll import tell_attempt
from bot.views.atomic_d6.sheet import crew_line, named_tracks
from bot.views.reply import Reply, Telling
from bot.views.text import bold, small
from cogs.common.atomic_d6 import GAME, Difficulty, wounds

group = Group("vehicle", "Crews, fuel and repairs. Make a vehicle with /character create", GAME)


def _readable(table: Table) -> list[Character]:
    return [sheet for sheet in table.campaign.all(Character) if sheet.is_vehicle and table.reads(sheet)]


def _vehicles(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, f"Fuel {sheet.stamina}/{sheet.max_stamina}") for sheet in _readable(table)]


Vehicle = Annotated[str | None, Option("Which vehicle (default: your only one)", _vehicles)]


def _vehicle(table: Table, name: str | None) -> Character:
    readable = _readable(table)
    if name in table.campaign.sheets:
        readable = [sheet for sheet in readable if sheet.id == name]
        name = None
    if name:
        return table.sheet(names.find(name, readable, "vehicle").id, Character)
    likely = [sheet for sheet in readable if table.controls(sheet)] or readable
    if not likely:
        raise Refusal("You have no vehicle. Make one with /character create, with the kind vehicle.")
    if len(likely) > 1:
        raise Refusal("Which vehicle?", *(Way(sheet.name, {"vehicle": sheet.id}) for sheet in likely[:10]))
    return table.sheet(likely[0].id, Character)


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
    return _fuelled(table, vehicles.refuel(table.require_control(_vehicle(table, vehicle)), amount), "is refuelled")


def _crew_change(table: Table, vehicle: str | None, character: str | None, *, boards: bool) -> Reply:
    key = _vehicle(table, vehicle).id
    change = vehicles.board if boards else vehicles.leave

    def move(telling: Telling, sheet: Character) -> None:
        ride = change(table.campaign, table.sheet(key, Character), sheet)
        table.save(ride)
        witness = ride if table.campaign.is_secret(ride) else sheet
        telling.detail(witness, f"{bold(sheet.name)} {'boards' if boards else 'leaves'} {bold(ride.name)}.")
        telling.detail(witness, small(crew_line(table.campaign, ride)))

    return party.for_each(table, table.controlled_each(character, Character), move)


@group.command()
def board(table: Table, vehicle: Vehicle = None, character: Whom = None) -> Reply:
    """Join a vehicle's crew, who can all act for it."""
    return _crew_change(table, vehicle, character, boards=True)


@group.command()
def leave(table: Table, vehicle: Vehicle = None, character: Whom = None) -> Reply:
    """Leave a vehicle's crew."""
    return _crew_change(table, vehicle, character, boards=False)


def _damage(table: Table, typed: Typed) -> Suggestions:
    return wounds(_vehicle(table, typed.get("vehicle")))


@group.command()
def repair(
    table: Table,
    vehicle: Annotated[str, Option("Which vehicle", _vehicles)],
    difficulty: Difficulty,
    feat: Annotated[str, Option("The mechanic's Feat (default: Repair)", rollable)] = "Repair",
    wound: Annotated[str | None, Option("The damage to mend (default: the newest)", _damage)] = None,
    character: Who = None,
    *,
    options: RollOptions,
) -> Reply:
    """Roll a mechanic's Feat to mend one of a vehicle's Wounds, or to get a wreck running."""
    damaged = _vehicle(table, vehicle)
    mechanic = table.controlled(character, Character)
    if damaged.in_play and not damaged.wounds:
        raise Refusal(f"{damaged.name} has no damage to repair.")
    damage = names.find(wound, damaged.wounds, "Wound") if wound else next(reversed(damaged.wounds), None)
    ask = asked(table, feat, difficulty, options)
    rolled = try_feat(table, mechanic, ask, lambda situation: goods.at_tech(situation, mechanic, damaged.tech))
    telling = table.telling()
    tell_attempt(telling, rolled, note=options.note)
    if rolled.succeeded:
        damaged = harm.reseated(vehicles.repaired(table.sheet(damaged.id, Character), damage))
        table.save(damaged)
    what = bold(damage.name) if damage else "The damage"
    telling.detail(damaged, f"{what} {'is mended' if rolled.succeeded else 'remains'}.", named_tracks(damaged))
    return telling.reply(hidden=options.hidden)
