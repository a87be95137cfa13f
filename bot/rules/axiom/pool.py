"""What sets an Action Roll's dice and its modifier, part by part, so that a roll can explain itself."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.axiom.attributes import Attribute
from bot.rules.axiom.character import Character, Condition, Gear, Trait
from bot.rules.axiom.roll import balance
from bot.rules.axiom.tables import WEALTH, Band, Difficulty, Quality
from bot.rules.notation import whole_number
from bot.rules.refusal import Refusal
from bot.rules.values import value

Edge = Trait | Condition
"""Anything on a sheet that can be named as a Circumstance."""


@value
class Part:
    amount: int
    source: str = ""
    cover: str = ""
    """Whose secret it is. Players are told nothing of a part that has one."""


@value
class Pool:
    modifiers: tuple[Part, ...] = ()
    circumstances: tuple[Part, ...] = ()
    """Favorable above 0, Unfavorable below."""

    @property
    def modifier(self) -> int:
        return sum(part.amount for part in self.modifiers)

    @property
    def favorable(self) -> int:
        return sum(part.amount for part in self.circumstances if part.amount > 0)

    @property
    def unfavorable(self) -> int:
        return -sum(part.amount for part in self.circumstances if part.amount < 0)

    @property
    def extra(self) -> int:
        return balance(self.favorable, self.unfavorable)

    @property
    def has_secrets(self) -> bool:
        return any(part.cover for part in (*self.modifiers, *self.circumstances))

    def plus(self, modifiers: Iterable[Part] = (), circumstances: Iterable[Part] = ()) -> "Pool":
        counted = (part for part in circumstances if part.amount)
        return replace(self, modifiers=(*self.modifiers, *modifiers), circumstances=(*self.circumstances, *counted))


@dataclass(frozen=True)
class Side:
    """What one character brings to a roll."""

    sheet: Character
    attribute: Attribute
    using: Sequence[Edge] = ()
    gear: Sequence[Gear] = ()


def edges(sheet: Character) -> list[Edge]:
    return [*sheet.traits, *sheet.health.conditions]


def worth(edge: Edge) -> int:
    """The die that it gives its bearer."""
    return -1 if isinstance(edge, Condition) and not edge.positive else 1


def gear_worth(sheet: Character, gear: Gear) -> int:
    """What it adds to a total: its Quality's modifier, and any bonus of the item's own."""
    item = names.same(gear.name, sheet.items)
    bonus = whole_number(item.figure) if item else None
    return gear.quality.modifier + (bonus or 0)


def require_stocked(gear: Gear) -> None:
    if gear.depleted:
        raise Refusal(f"{gear.name} is depleted. Once the GM agrees that it is restocked, use /axiom replenish.")


def wielded(sheet: Character, typed: str | None) -> list[Gear]:
    """The items in a list, each once. A bare Quality stands for one that is borrowed, or not worth writing down."""
    kit = sheet.kit
    unlisted = [Gear(name=quality.value, quality=quality) for quality in Quality]
    found = (
        names.match(part, kit) or names.exact(part, unlisted) or names.find(part, kit, "item")
        for part in names.split(typed, kit)
    )
    return list(dict.fromkeys(found))


def guards(sheet: Character) -> list[Gear]:
    return [gear for gear in sheet.kit if gear.guard and not gear.depleted]


def pool_for(side: Side, difficulty: Difficulty | None = None, favorable: int = 0, unfavorable: int = 0) -> Pool:
    for gear in side.gear:
        require_stocked(gear)
    modifiers = [
        Part(amount=side.sheet.attributes[side.attribute.at], source=side.attribute.name),
        *(Part(amount=gear_worth(side.sheet, gear), source=gear.name) for gear in side.gear),
    ]
    if difficulty:
        modifiers.append(Part(amount=difficulty.modifier, source=difficulty.name))
    named = (Part(amount=worth(edge), source=edge.name) for edge in side.using)
    return Pool().plus(modifiers, [*named, Part(amount=favorable), Part(amount=-unfavorable)])


def is_evident(source: Edge | Gear) -> bool:
    """Whether the table saw it laid on."""
    return isinstance(source, Condition) and source.evident


def opposed(pool: Pool, foe: Side, *, secret: bool | None = None, bonus: int = 0, malus: bool = False) -> Pool:
    """An opponent's Attribute and items are subtracted, and their Circumstances count the other way round.

    `secret` says whether their sheet is the GM's, as by default an NPC's is.
    """
    for gear in foe.gear:
        require_stocked(gear)
    name = foe.sheet.name
    if secret is None:
        secret = foe.sheet.is_npc

    def part(amount: int, source: str, *, evident: bool = False) -> Part:
        return Part(amount=-amount, source=f"{name}'s {source}", cover=name if secret and not evident else "")

    modifiers = [
        part(foe.sheet.attributes[foe.attribute.at], foe.attribute.name),
        *(part(gear_worth(foe.sheet, gear), gear.name) for gear in foe.gear),
    ]
    circumstances = [part(worth(edge), edge.name, evident=is_evident(edge)) for edge in foe.using]
    if bonus:
        modifiers.append(part(bonus, "bonus"))
    if malus:
        circumstances.append(part(-1, "malus"))
    return pool.plus(modifiers, circumstances)


def with_wealth(pool: Pool, sheet: Character) -> Pool:
    return pool.plus([Part(amount=WEALTH[sheet.wealth].modifier, source="Wealth")])


def at_distance(pool: Pool, gear: Iterable[Gear], distance: Band) -> Pool:
    """An item made for one range is Favorable there, and Unfavorable at any other."""
    ranged = (each for each in gear if each.range)
    return pool.plus((), (Part(amount=1 if g.range is distance else -1, source=f"{distance} range") for g in ranged))


def require_power(sheet: Character, magnitude: int) -> None:
    if magnitude > sheet.power:
        advice = "Try a smaller effect." if sheet.power else "A GM can raise it with /axiom adjust."
        raise Refusal(f"Magnitude {magnitude} is beyond {sheet.name}, who has Power Level {sheet.power}. {advice}")


def with_power(pool: Pool, sheet: Character, magnitude: int) -> Pool:
    require_power(sheet, magnitude)
    return pool.plus((), [Part(amount=sheet.power - magnitude, source=f"Power Level {sheet.power}")])
