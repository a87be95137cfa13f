"""Axiom Points, Talents and Skillsets, and the upgrades that a key moment brings."""

from dataclasses import replace
from enum import StrEnum

from bot.rules import names
from bot.rules.axiom.character import (
    MAX_POINTS,
    MAX_POWER,
    STARTING_POINTS,
    Character,
    Trait,
    TraitKind,
    require_present,
)
from bot.rules.refusal import Refusal, Way


class Upgrade(StrEnum):
    TALENT = "Talent"
    SKILLSET = "Skillset"
    POWER_LEVEL = "Power Level"


def require_holder(sheet: Character) -> None:
    require_present(sheet)
    if sheet.is_npc:
        raise Refusal(f"{sheet.name} is an NPC, and only player characters hold Axiom Points.")


def change_points(sheet: Character, amount: int) -> Character:
    require_holder(sheet)
    if sheet.points + amount < 0:
        raise Refusal(
            f"{sheet.name} has Axiom Points {sheet.points}, which is too few. "
            "Play up a Conviction, Flaw or Relationship to earn more."
        )
    if sheet.points + amount > MAX_POINTS:
        raise Refusal(f"A character holds {MAX_POINTS} Axiom Points at most. Spend some first.")
    return replace(sheet, points=sheet.points + amount)


def new_adventure(sheet: Character) -> Character:
    return change_points(sheet, STARTING_POINTS - sheet.points)


def with_traits(sheet: Character, traits: tuple[Trait, ...], *, freely: bool) -> Character:
    """A player has room for what creation and upgrades gave. A GM adds `freely`."""
    changed = replace(sheet, traits=traits)
    for kind in TraitKind:
        room = max(sheet.room_for(kind), len(sheet.traits_of(kind)))
        if len(changed.traits_of(kind)) > room and not freely:
            way = "Use /axiom upgrade for another" if sheet.upgrades else "Another comes at a key moment, or from a GM"
            kinds = f"{kind}s" if room > 1 else kind
            raise Refusal(
                f"{sheet.name} has room for {room} {kinds}. {way}, or swap one with /axiom edit.",
                Way("Swap one", {"character": sheet.id}, "axiom edit"),
            )
    return changed


def learn(sheet: Character, trait: Trait, *, freely: bool) -> Character:
    return with_traits(sheet, names.add(sheet.traits, trait, "a Talent or Skillset"), freely=freely)


def empowered(sheet: Character) -> Character:
    """The Power Level of a new character in a setting that has powers."""
    require_present(sheet)
    if sheet.power:
        raise Refusal(f"That is out of date: {sheet.name} has Power Level {sheet.power}. Change it with /axiom adjust.")
    return replace(sheet, power=1)


def key_moment(sheet: Character) -> Character:
    require_present(sheet)
    if sheet.is_npc:
        raise Refusal(f"{sheet.name} is an NPC. Change one directly, with /axiom edit or /axiom adjust.")
    return replace(sheet, upgrades=sheet.upgrades + 1)


def require_upgrade(sheet: Character) -> None:
    require_present(sheet)
    if not sheet.upgrades:
        raise Refusal(f"{sheet.name} has no upgrade to choose. A GM declares a key moment with /axiom advance.")


def upgrade(sheet: Character, chosen: Upgrade, name: str = "") -> Character:
    require_upgrade(sheet)
    sheet = replace(sheet, upgrades=sheet.upgrades - 1)
    match chosen:
        case Upgrade.POWER_LEVEL if sheet.power == MAX_POWER:
            raise Refusal(f"Power Level {MAX_POWER} is the highest there is. Take a Talent or a Skillset.")
        case Upgrade.POWER_LEVEL:
            return replace(sheet, power=sheet.power + 1)
        case Upgrade.TALENT:
            sheet = replace(sheet, earned_talents=sheet.earned_talents + 1)
        case Upgrade.SKILLSET:
            sheet = replace(sheet, earned_skillsets=sheet.earned_skillsets + 1)
    return learn(sheet, Trait(name=name, kind=TraitKind(chosen.value)), freely=True)
