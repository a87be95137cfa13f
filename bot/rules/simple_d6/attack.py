"""One character's attack on another's Aspect."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.refusal import Refusal, Way
from bot.rules.simple_d6 import effects, exchange, gear, harm, task
from bot.rules.simple_d6.character import COMBAT, SPEED, Character, Gear, Sway, Track, require_able, require_in_play
from bot.rules.simple_d6.harm import Blow
from bot.rules.simple_d6.modifiers import ARMORY as ARMORY  # noqa: PLC0414
from bot.rules.simple_d6.modifiers import Arena
from bot.rules.simple_d6.tables import Grade
from bot.rules.simple_d6.task import Factor, Setup, Situation


@dataclass(frozen=True)
class Aim:
    setup: Setup
    target: Character
    track: Track
    bonuses: Sequence[Factor]
    """To the damage of a hit."""
    spent: Gear | None = None
    """A limited-use weapon, as the attack leaves it."""


@dataclass(frozen=True)
class Attack:
    aim: Aim
    dos: int
    damage: int | None
    """Before Def. None is a miss."""
    blow: Blow


def weapons(sheet: Character) -> list[Gear]:
    return [each for each in sheet.gear if each.weapon]


def find_weapon(typed: str, carried: Sequence[Gear] = ()) -> Gear:
    """A carried weapon by its whole name, else a row of the table, else a carried one by its start."""
    return names.exact(typed, carried) or names.match(typed, ARMORY) or names.find(typed, [*carried, *ARMORY], "weapon")


def require_target(sheet: Character, target: Character) -> None:
    if target.id == sheet.id:
        raise Refusal(f"{sheet.name} cannot be their own target. For plain damage, use /hit.")
    require_in_play(target)


def require_unbeaten(sheet: Character, aspect: str) -> None:
    own = sheet.track(aspect)
    if own and own.hp <= 0 and not sheet.owed:
        heal = Way("Heal, if the GM allows", {"character": sheet.id, "aspect": own.name}, "sd6 heal")
        raise Refusal(
            f"{sheet.name} is at 0 HP in {own.name} and has lost that contest. /sd6 heal brings HP back.", heal
        )


def own_aspect(target: Character, track: Track) -> str:
    """The attacker's Aspect in a contest over `track`."""
    return COMBAT if target.is_transport else track.name


def empowered(sheet: Character) -> tuple[Character, list[Factor]]:
    """Use up what was waiting for the next attack. A bonus to every attack stays."""
    waiting = sheet.swayed(Sway.DAMAGE)
    bonuses = [Factor(effect.name, effect.amount) for effect in sheet.swayed(Sway.DAMAGE, Sway.ATTACKS)]
    return effects.without(sheet, *waiting), bonuses


def aim(
    campaign: Campaign,
    sheet: Character,
    target: Character,
    track: Track,
    situation: Situation,
    weapon: Gear | None = None,
    grade: Grade | None = None,
    damage: int = 0,
) -> Aim:
    require_target(sheet, target)
    if sheet.troop:
        raise Refusal(f"{sheet.name} is a massed unit. It fights with /sd6 unit attack or /sd6 unit clash.")
    require_unbeaten(sheet, own_aspect(target, track))
    if target.is_transport and track.name == SPEED and sheet.seat and not sheet.seat.driving:
        situation = replace(situation, advanced=True)
    require_able(sheet)
    arena = Arena(own_aspect(target, track), [target], ["Attack", track.name], attack=True, weapon=weapon)
    setup = task.set_up(campaign, sheet, situation, arena)
    weapon = setup.weapon
    sheet, waiting = empowered(exchange.strike(campaign, setup.sheet))
    bonuses = []
    if weapon and weapon.weapon:
        bonuses.append(Factor(weapon.name, weapon.weapon.damage))
        grade = grade or weapon.grade
    bonuses += waiting
    if grade:
        bonuses.append(Factor(grade.value, grade.damage))
    bonuses.append(Factor("extra", damage))
    spent = None
    if weapon and weapon.uses:
        sheet, spent = gear.spend(sheet, weapon)
    return Aim(replace(setup, sheet=sheet), target, track, task.effective(bonuses), spent)


def land(campaign: Campaign, aimed: Aim, dos: int) -> Attack:
    damage = max(dos + task.total(aimed.bonuses), 0) if dos else None
    return Attack(aimed, dos, damage, harm.strike(campaign, aimed.target, aimed.track, damage))
