"""Using a Power, or an item that holds one."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.order import Order
from bot.rules.refusal import Refusal, Way
from bot.rules.simple_d6 import attack, effects, exchange, gear, harm, powers, task
from bot.rules.simple_d6.aspects import regenerates
from bot.rules.simple_d6.character import Character, Effect, Gear, Sway, Track, find_track, require_in_play, with_track
from bot.rules.simple_d6.harm import Blow
from bot.rules.simple_d6.powers import HOSTILE, Currency, Power, Purchase, Trick
from bot.rules.simple_d6.roll import Hand, Roll
from bot.rules.simple_d6.task import Factor, Setup, Situation

AREA_DAMAGE = 3
MAX_TARGETS = 25

_LEAVES = {
    Trick.INFLICT: ("", Sway.NEGATIVE, 1),
    Trick.MENTAL: ("", Sway.MENTAL, 1),
    Trick.GRANT: ("", Sway.QUALITY, 1),
    Trick.OTHER: ("", Sway.OTHER, 1),
    Trick.STUN: ("Stunned", Sway.STUN, 1),
    Trick.SLOW: ("Slowed", Sway.INITIATIVE, -1),
    Trick.HASTE: ("Hasted", Sway.INITIATIVE, 1),
    Trick.SUNDER: ("Sundered", Sway.DEF, -1),
    Trick.GUARD: ("Guarded", Sway.DEF, 1),
    Trick.EMPOWER: ("Empowered", Sway.DAMAGE, 1),
    Trick.BLEED: ("Bleeding", Sway.BLEED, 1),
    Trick.SHIELD: ("Shielded", Sway.SHIELD, 1),
    Trick.WARD: ("", Sway.WARD, 1),
    Trick.THORNS: ("Thorns", Sway.THORNS, 1),
    Trick.BLIGHT: ("Blighted", Sway.BLIGHT, 1),
}
"""The effect that each leaves: its name (else the Power's label), its kind and its sign."""
IN_AN_ASPECT = (Sway.DEF, Sway.SHIELD, Sway.BLEED, Sway.MENTAL, Sway.WARD, Sway.THORNS)
_UNTIL_USED = (Sway.DAMAGE, Sway.THORNS)


@dataclass(frozen=True)
class Casting:
    setup: Setup
    """Its sheet has paid."""
    power: Power
    hands: Sequence[Hand]
    targets: Sequence[str]
    cost: int
    bonuses: Sequence[Factor] = ()


@dataclass
class Mark:
    """What a Power did to one sheet."""

    sheet: Character
    blow: Blow | None = None
    healed: int | None = None
    gained: list[Effect] = field(default_factory=list)
    lifted: list[Effect] = field(default_factory=list)
    conjured: list[tuple[Gear, int]] = field(default_factory=list)

    @property
    def touched(self) -> bool:
        return bool(self.blow or self.gained or self.lifted or self.conjured) or self.healed is not None


@dataclass(frozen=True)
class Outcome:
    casting: Casting
    dos: int
    boost: int
    damage: int | None
    """To each target, before Def."""
    marks: Sequence[Mark]
    counted: Sequence[int] = ()
    """The DoS of each roll that went into the damage."""
    bonuses: Sequence[Factor] = ()
    """What was added to those."""


def price(campaign: Campaign, sheet: Character, power: Power) -> int:
    if not power.source:
        return 0
    return 2 * power.level if regenerates(campaign, sheet, power.source) else power.level


def _pay(campaign: Campaign, sheet: Character, power: Power) -> Character:
    if not power.source:
        return sheet
    if not campaign.record(Order).fighter(sheet.id):
        # Outside an order each use is a turn of its own, so the last one's cost is over.
        sheet = effects.without_costs(sheet)
    cost = price(campaign, sheet, power)
    track = sheet.track(power.source)
    if track is None:
        raise Refusal(f"{power.name} draws on {power.source}, which {sheet.name} lacks. Use /sd6 power build.")
    if power.pay is Currency.DEF:
        owed = Effect(name=f"{power.name} cost", kind=Sway.COST, amount=-cost, aspect=track.name, turns=1)
        return effects.lay(campaign, sheet, owed)[0]
    if track.hp < cost:
        raise Refusal(
            f"{power.name} costs {cost} {track.name} HP, and {sheet.name} has {max(track.hp, 0)}. "
            "Regain some with /sd6 concentrate or /sd6 heal.",
            Way("Heal, if the GM allows", {"character": sheet.id, "aspect": track.name}, "sd6 heal"),
        )
    return with_track(sheet, replace(track, hp=track.hp - cost))


def share_out(hand: Hand, power: Power, split: str | None = None) -> list[Hand]:
    """One roll a level, of one die each. The other dice go where `split` says, else evenly. Helpers join the first."""
    level = power.level
    dice = hand.dice + level - 1
    each, spare = divmod(dice, level)
    counts = [each + 1 if at < spare else each for at in range(level)]
    if split:
        typed = split.replace(",", " ").replace("/", " ").replace("+", " ").split()
        wanted = [int(part) if part.isascii() and part.isdigit() and len(part) < 4 else 0 for part in typed]
        if len(wanted) != level or sum(wanted) != dice or min(wanted) < 1:
            raise Refusal(
                f"split takes one number for each roll, at least 1 each and {dice} in all, "
                f"such as {', '.join(map(str, counts))}."
            )
        counts = wanted
    six = 2 if power.times(Trick.SIXES) else hand.six
    return [replace(hand, dice=count, six=six, team=0 if at else hand.team) for at, count in enumerate(counts)]


def _check_targets(campaign: Campaign, sheet: Character, power: Power, targets: Sequence[Character]) -> None:
    if power.times(Trick.AREA) and not 2 <= len(targets) <= MAX_TARGETS:
        raise Refusal(f"{power.name} covers an area: name 2 to {MAX_TARGETS} targets, with commas between.")
    if len(targets) > 1 and not power.times(Trick.AREA):
        raise Refusal(f"{power.name} takes one target. Only a Power with Area takes more.")
    order = campaign.record(Order)
    for target in targets:
        if power.hostile:
            attack.require_target(sheet, target)
        require_in_play(target)
        here = order.fighter(sheet.id)
        there = order.fighter(target.id)
        if here and there and here.zone != there.zone and power.effects and not power.times(Trick.RANGED):
            raise Refusal(f"{power.name} is not Ranged, and {target.name} is in another Zone. Use /turn move first.")


def begin(
    campaign: Campaign,
    sheet: Character,
    power: Power,
    targets: Sequence[Character],
    situation: Situation,
    aspect: str | None = None,
    split: str | None = None,
) -> Casting:
    """Check and pay for a use. With no targets, a Power is used on its owner."""
    targets = targets or [sheet]
    _check_targets(campaign, sheet, power, targets)
    if aspect:
        power = replace(power, aspect=find_track(targets[0], aspect).name)
        if power.source:
            powers.check(power)
    lacking = next((target for target in targets if not target.track(power.aspect)), None)
    if lacking and power.effects:
        raise Refusal(f"{lacking.name} has no {power.aspect} Aspect. Name another with the aspect option.")
    if power.hostile:
        attack.require_unbeaten(sheet, power.aspect)
    foes = targets if power.hostile else ()
    setup = task.prepare(campaign, sheet, situation, power.aspect, foes, goes_by=[power.name])
    paid = exchange.strike(campaign, setup.sheet)
    bonuses: list[Factor] = []
    if power.times(Trick.DAMAGE):
        paid, bonuses = attack.empowered(paid)
    return Casting(
        replace(setup, sheet=_pay(campaign, paid, power)),
        power,
        share_out(setup.hand, power, split),
        [target.id for target in targets],
        price(campaign, sheet, power),
        bonuses,
    )


def resolve(campaign: Campaign, casting: Casting, rolls: Sequence[Roll], *, seen: bool = True) -> Outcome:
    """A hostile Power's kindly effects go to its user. The first mark is always the user's."""
    power = casting.power
    user = casting.setup.sheet
    scores = sorted((roll.dos for roll in rolls), reverse=True)
    boost = power.boost(sum(scores))
    dos = sum(scores) + boost
    counted = scores[: power.times(Trick.DAMAGE)]
    area = Factor(Trick.AREA.value, AREA_DAMAGE * power.times(Trick.AREA))
    bonuses = task.effective([Factor(Trick.BOOST.value, boost), area, *casting.bonuses])
    damage = None
    if dos and counted:
        damage = max(sum(counted) + task.total(bonuses), 0) // len(casting.targets)
    marks = {user.id: Mark(user)}
    for target in filter(None, (campaign.get(key, Character) for key in casting.targets)):
        mark = marks.setdefault(target.id, Mark(target))
        if power.times(Trick.DAMAGE):
            pierce = power.size(Trick.PIERCE, dos)
            mark.blow = harm.strike(campaign, mark.sheet, _track(mark.sheet, power), damage, pierce)
            mark.sheet = mark.blow.sheet
        for bought in power.effects:
            if bought.name in HOSTILE or bought.name is Trick.OTHER or not power.hostile:
                _apply(campaign, mark, casting, bought, _force(mark, power, bought.name, dos), seen=seen)
    for bought in power.effects:
        if power.hostile and bought.name not in HOSTILE and bought.name is not Trick.OTHER:
            _apply(campaign, marks[user.id], casting, bought, dos, seen=seen)
    return Outcome(casting, dos, boost, damage, list(marks.values()), counted, bonuses)


def _track(sheet: Character, power: Power) -> Track:
    return sheet.track(power.aspect) or sheet.tracks[0]


def _force(mark: Mark, power: Power, trick: Trick, dos: int) -> int:
    """The DoS that reaches a target. Riders on damage need HP to be lost. Alone, Stun and Dispel must beat Def."""
    track = _track(mark.sheet, power)
    if trick is Trick.MENTAL:
        return dos if track.hp <= 0 else 0
    if mark.blow:
        return dos if mark.blow.taken else 0
    return max(dos - mark.sheet.defense(track), 0) if dos and trick in (Trick.STUN, Trick.DISPEL) else dos


def _apply(campaign: Campaign, mark: Mark, casting: Casting, bought: Purchase, dos: int, *, seen: bool) -> None:
    power = casting.power
    trick = bought.name
    track = _track(mark.sheet, power)
    size = power.size(trick, dos)
    turns = power.duration(bought, dos)
    if not (size and turns and mark.sheet.in_play):
        return
    if trick is Trick.HEAL:
        if mark.sheet.swayed(Sway.BLIGHT):
            size //= 2
        mark.sheet = harm.restore(mark.sheet, track, size)
        mark.healed = min(size, track.most - track.hp)
    elif trick in (Trick.DISPEL, Trick.CLEANSE):
        found = effects.buffs(mark.sheet) if trick is Trick.DISPEL else effects.debuffs(mark.sheet)
        lifted = [effect for effect in found if not names.same(effect.name, mark.gained)][-size:]
        mark.sheet = effects.without(mark.sheet, *lifted)
        mark.lifted += lifted
    elif trick is Trick.MINES:
        mark.sheet, made = gear.conjure(mark.sheet, gear.mine(track.name), size)
        mark.conjured.append((made, size))
    elif trick is Trick.CONJURE:
        mark.sheet, made = gear.conjure(mark.sheet, gear.conjured_weapon(size))
        mark.conjured.append((made, 1))
    elif trick in _LEAVES:
        effect = replace(_left_by(power, bought, track, size, turns), seen=seen)
        effect = effects.given(campaign, effect, casting.setup.sheet, mark.sheet)
        mark.sheet, laid = effects.lay(campaign, mark.sheet, effect)
        mark.gained.append(laid)


def _left_by(power: Power, bought: Purchase, track: Track, size: int, turns: int) -> Effect:
    name, kind, sign = _LEAVES[bought.name]
    if kind is Sway.DAMAGE and bought.turns > 1:
        kind = Sway.ATTACKS
    untimed = kind in effects.UNTIMED or kind in _UNTIL_USED
    return Effect(
        name=name or power.label or power.name,
        kind=kind,
        amount=sign * min(size, 100),
        aspect=track.name if kind in IN_AN_ASPECT else "",
        turns=None if untimed else min(turns, effects.MAX_TURNS + 1),
        narrow=kind is Sway.WARD and bool(power.label),
    )


def relabelled(power: Power, label: str) -> Power:
    """With another name for the Quality or other effect that it leaves."""
    if not any(power.times(trick) for trick, (name, _, _) in _LEAVES.items() if not name):
        raise Refusal(
            f"{power.name} leaves no Quality to name. Leave out effect, or add Inflict with /sd6 power build."
        )
    return replace(power, label=label)
