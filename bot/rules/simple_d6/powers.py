"""Powers: what each effect costs, and what a level can buy."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Annotated

from pydantic import Field

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_NAME, Entries, Line, ShortName, Text, value

PP_PER_LEVEL = 8
MAX_LEVEL = 10
_MOST_BOUGHT = PP_PER_LEVEL * MAX_LEVEL


class Trick(StrEnum):
    """An effect that PP can buy."""

    DAMAGE = "Damage"
    AREA = "Area"
    INFLICT = "Inflict"
    STUN = "Stun"
    SLOW = "Slow"
    SUNDER = "Sunder"
    DISPEL = "Dispel"
    MENTAL = "Mental"
    HASTE = "Haste"
    GUARD = "Guard"
    GRANT = "Grant"
    CLEANSE = "Cleanse"
    OTHER = "Other"
    RANGED = "Ranged"
    BOOST = "Boost"
    EMPOWER = "Empower"
    PIERCE = "Pierce"
    BLEED = "Bleed"
    HEAL = "Heal"
    SHIELD = "Shield"
    SIXES = "Sixes"
    WARD = "Ward"
    BLIGHT = "Blight"
    THORNS = "Thorns"
    MINES = "Mines"
    CONJURE = "Conjure"


@dataclass(frozen=True)
class Listing:
    name: Trick
    pp: int
    does: str


MENU = {
    each.name: each
    for each in (
        Listing(Trick.DAMAGE, 3, "deals DoS as damage"),
        Listing(Trick.AREA, 3, "+3 damage, split among two or more targets"),
        Listing(Trick.INFLICT, 3, "leaves a Negative Quality"),
        Listing(Trick.STUN, 3, "takes away a turn"),
        Listing(Trick.SLOW, 3, "-1 Initiative"),
        Listing(Trick.SUNDER, 3, "-1 Def"),
        Listing(Trick.DISPEL, 3, "strips a buff"),
        Listing(Trick.MENTAL, 3, "grips the mind of a target at 0 HP"),
        Listing(Trick.HASTE, 3, "+1 Initiative"),
        Listing(Trick.GUARD, 3, "+1 Def"),
        Listing(Trick.GRANT, 3, "lends a Quality"),
        Listing(Trick.CLEANSE, 3, "lifts a debuff"),
        Listing(Trick.WARD, 3, "attackers lose a die"),
        Listing(Trick.BLIGHT, 3, "halves healing until shaken off"),
        Listing(Trick.MINES, 3, "sets a mine that deals damage"),
        Listing(Trick.CONJURE, 6, "makes a weapon for the Scene"),
        Listing(Trick.OTHER, 3, "any other major effect"),
        Listing(Trick.RANGED, 2, "reaches anything in sight"),
        Listing(Trick.BOOST, 2, "+1 DoS"),
        Listing(Trick.EMPOWER, 2, "+1 damage to the next attack, or for some turns"),
        Listing(Trick.PIERCE, 2, "ignores 1 Def"),
        Listing(Trick.BLEED, 2, "1 damage a turn, ignoring Def"),
        Listing(Trick.HEAL, 2, "restores 1 HP"),
        Listing(Trick.SHIELD, 2, "soaks up 1 damage"),
        Listing(Trick.THORNS, 2, "1 damage to the next attacker"),
        Listing(Trick.SIXES, 1, "extra 6s add 2"),
    )
}
HOSTILE = frozenset(
    (Trick.DAMAGE, Trick.INFLICT, Trick.STUN, Trick.SLOW, Trick.SUNDER, Trick.DISPEL, Trick.MENTAL, Trick.BLEED)
) | {Trick.BLIGHT}
_ONCE = frozenset((Trick.RANGED, Trick.SIXES, Trick.MENTAL, Trick.BLIGHT))
_ONCE_A_LEVEL = frozenset((Trick.DAMAGE, Trick.AREA, Trick.CONJURE))
_ONLY_LONGER = frozenset((Trick.STUN, Trick.GRANT, Trick.OTHER, Trick.BLEED, Trick.WARD))
"""These have no size, so buying one again makes it last."""
_TIMED = _ONLY_LONGER | {Trick.SLOW, Trick.SUNDER, Trick.HASTE, Trick.GUARD, Trick.SHIELD, Trick.EMPOWER}
_LATER = frozenset((Trick.WARD, Trick.BLIGHT, Trick.THORNS, Trick.MINES, Trick.CONJURE))
_TYPED = re.compile(r"(?i)(.+?)(?: ?[x×*] ?([0-9]{1,2}))?(?: for ([0-9]{1,2})(?: turns?)?)?")

Bought = Annotated[int, Field(ge=1, le=_MOST_BOUGHT)]


@value
class Purchase:
    name: Trick
    times: Bought = 1
    turns: Bought = 1

    @property
    def pp(self) -> int:
        return MENU[self.name].pp * self.times * self.turns

    def __str__(self) -> str:
        text = str(self.name)
        if self.times > 1:
            text += f" x{self.times}"
        if self.turns > 1:
            text += f" for {self.turns} turns"
        return text


class Currency(StrEnum):
    HP = "HP"
    DEF = "Def"


@value
class Power:
    """With no effects it is free-form: the bot takes its cost and rolls it, and the GM reads the DoS."""

    name: ShortName
    level: Annotated[int, Field(ge=1, le=MAX_LEVEL)] = 1
    effects: Entries[Purchase] = ()
    aspect: Line = ""
    """The one it acts on."""
    source: Line = ""
    """The one that pays. An item's Power has none."""
    pay: Currency = Currency.HP
    label: Annotated[Line, Field(max_length=MAX_NAME)] = ""
    """The name of the Quality or other effect that it leaves."""
    free: bool = False
    """One of the starting five."""
    uncapped: bool = False
    """Its amounts follow the DoS past the number bought, as those of the book's special items do."""
    description: Text = ""

    @property
    def pp(self) -> int:
        return sum(bought.pp for bought in self.effects)

    @property
    def budget(self) -> int:
        return PP_PER_LEVEL * self.level

    @property
    def hostile(self) -> bool:
        return any(bought.name in HOSTILE for bought in self.effects)

    def times(self, trick: Trick) -> int:
        return next((bought.times for bought in self.effects if bought.name is trick), 0)

    def size(self, trick: Trick, dos: int) -> int:
        """How much of an effect a roll brings about: never more than was paid for."""
        scaled = self._scaled(self.times(trick), dos)
        return scaled if self.uncapped else min(scaled, self.times(trick))

    def boost(self, dos: int) -> int:
        """The DoS added after the roll. What is certain of it comes even to a roll that scored none."""
        bought = self.times(Trick.BOOST)
        if dos:
            return self.size(Trick.BOOST, dos)
        return bought if bought <= self.level else self.level - 1

    def duration(self, bought: Purchase, dos: int) -> int:
        return self._scaled(bought.turns, dos)

    def _scaled(self, bought: int, dos: int) -> int:
        """Each level makes one purchase certain. The rest climb the ladder."""
        if bought <= self.level:
            return bought if dos else 0
        return self.level - 1 + climb(bought - self.level + 1, dos) if dos else 0


def climb(times: int, dos: int) -> int:
    """1, DoS/2, DoS-1, DoS, DoS+1 and so on."""
    return {1: 1, 2: dos // 2}.get(times, dos + times - 4)


def _trick_called(typed: str) -> Trick:
    """A start that meant one effect in version 1.0 still does."""
    first = [each for each in MENU.values() if each.name not in _LATER]
    return (names.match(typed, first) or names.find(typed, list(MENU.values()), "effect")).name


def read_effects(typed: str) -> tuple[Purchase, ...]:
    """A list such as "Damage, Heal x3, Guard for 2 turns". An effect named twice is bought twice."""
    found: dict[Trick, tuple[int, int]] = {}
    for part in names.split(typed):
        parts = _TYPED.fullmatch(" ".join(part.split()))
        trick = _trick_called(parts[1] if parts else part)
        times, turns = (int(parts[2] or 1), int(parts[3] or 1)) if parts else (1, 1)
        if not (times and turns):
            raise Refusal(f"{trick} cannot be bought 0 times, or for 0 turns. Leave it out instead.")
        if turns > 1 and trick not in _TIMED:
            raise Refusal(f"{trick} has no duration to stretch. To buy more of it, write {trick} x2.")
        if trick in _ONLY_LONGER:
            found[trick] = (1, found.get(trick, (1, 0))[1] + times * turns)
        else:
            had, lasted = found.get(trick, (0, 1))
            found[trick] = (had + times, max(lasted, turns))
    return tuple(Purchase(name=trick, times=times, turns=turns) for trick, (times, turns) in found.items())


def bill(effects: Iterable[Purchase]) -> str:
    return ", ".join(f"{bought} ({bought.pp} PP)" for bought in effects)


def check(power: Power) -> Power:
    """Hold a Power to its PP and to the book's restrictions."""
    if power.pp > power.budget:
        raise Refusal(
            f"{power.name} would cost {power.pp} PP, and level {power.level} gives {power.budget} PP: "
            f"{bill(power.effects)}. Drop an effect, or raise its level with /sd6 xp spend."
        )
    for bought in power.effects:
        if bought.name in _ONCE and bought.times > 1:
            raise Refusal(f"{bought.name} does nothing more when bought again. Take it once.")
        if bought.name in _ONCE_A_LEVEL and bought.times > power.level:
            raise Refusal(f"{bought.name} can be bought once a level, and {power.name} is level {power.level}.")
        if bought.name in (Trick.AREA, Trick.PIERCE) and not power.times(Trick.DAMAGE):
            raise Refusal(f"{bought.name} works on the damage that a Power deals. Add Damage.")
    if power.source and power.times(Trick.GUARD) and power.pay is not Currency.HP:
        raise Refusal("A Power that grants Def has to be paid for in HP. Set pay to HP.")
    if power.source and grants_hp(power) and power.pay is Currency.HP and power.source == power.aspect:
        raise Refusal(
            f"A Power that grants {power.aspect} HP has to be paid for in Def, or in another Aspect's HP. "
            "Change its pay or its source with /sd6 power build."
        )
    return power


def grants_hp(power: Power) -> bool:
    return bool(power.times(Trick.HEAL) or power.times(Trick.SHIELD))


def raised(power: Power) -> Power:
    """One level up, with a level's share of each effect added again."""
    if power.level == MAX_LEVEL:
        raise Refusal(f"{power.name} is at level {MAX_LEVEL}, the highest.")
    effects = []
    for bought in power.effects:
        if bought.name in _ONLY_LONGER or bought.turns > 1:
            effects.append(replace(bought, turns=bought.turns + bought.turns // power.level))
        elif bought.name in _ONCE:
            effects.append(bought)
        else:
            effects.append(replace(bought, times=bought.times + bought.times // power.level))
    return replace(power, level=power.level + 1, effects=tuple(effects))
