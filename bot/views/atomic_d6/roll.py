"""A roll in four lines: who and what, the dice, the result, and why that many dice."""

from functools import cache, lru_cache
from typing import Any

from bot.rules.atomic_d6 import tiers, vehicles
from bot.rules.atomic_d6.attempt import Attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.odds import chance
from bot.rules.atomic_d6.pool import Pool, Share, in_dice
from bot.rules.atomic_d6.roll import SUCCESSES, Hand, Roll, Twist
from bot.rules.atomic_d6.traits import Relation, Roller
from bot.views.atomic_d6.sheet import tracks
from bot.views.card import Counts, Die, Row, Throw, Title, Tone, Verdict, atomic_die, row
from bot.views.modifiers import tell_not_counted
from bot.views.reply import Button, Menu, Telling
from bot.views.text import count, dots, escape, listed, percent, quote, small

_SHARES = {Share.FULL: "full", Share.HALF: "half", Share.THIRD: "a third of the"}
_COUNTS = (Counts.NOT, Counts.ONCE, Counts.TWICE)
_MOST_VEHICLES = 4


def signed(bonus: Bonus) -> str:
    return bonus.signed.replace("-", "−")


def successes(number: int) -> str:
    return count(number, "success", "successes")


def feat_dice(roll: Roll) -> Throw:
    """The best first. A die that a pip changed shows both faces."""
    pairs = sorted(zip(roll.faces, roll.natural, strict=True), reverse=True)
    return Throw([_die(now, was) for now, was in pairs])


@cache
def _die(now: int, was: int) -> Die:
    return Die(now, _COUNTS[SUCCESSES[now]], was=None if was == now else was)


def faces(roll: Roll) -> Row:
    return row(feat_dice(roll), f"+{roll.hand.flat} flat" if roll.hand.flat else "", atomic_die(roll.atomic))


def with_twist(twist: Twist | None) -> str:
    return f" with a **{twist}**" if twist else ""


def tone(succeeded: bool | None, twist: Twist | None) -> Tone:
    return Tone.of(succeeded, good_twist=twist is Twist.BOON, bad_twist=twist is Twist.BANE)


def result(
    roll: Roll, difficulty: int | None, ladder: tiers.Ladder = tiers.FEATS, against: str = "difficulty"
) -> Verdict:
    scored = successes(roll.successes)
    twist = with_twist(roll.twist)
    if difficulty is None:
        return Verdict(f"**{scored}**{twist} · {tiers.reached(ladder, roll.successes)} tier")
    succeeded = roll.successes >= difficulty
    word = "Success" if succeeded else "Failure"
    return Verdict(f"**{word}**{twist}: {scored} against {against} {difficulty}", tone(succeeded, roll.twist))


def extras(pool: Pool) -> list[str]:
    return [f"{signed(bonus)} {escape(source)}" for bonus, source in pool.extras]


def reasons(pool: Pool) -> str:
    if pool.share is None:
        return "no sheet"
    parts = _footing(pool, f"{_SHARES[pool.share]} {'Wealth' if pool.financial else 'bonus'}")
    if pool.broad:
        parts.append("too broad")
    if pool.maluses:
        named = listed(escape(source) for source in pool.maluses if source)
        parts.append(f"Malus from {named}" if named else "Malus")
    parts += extras(pool)
    if pool.floored:
        parts.append("raised to the Defensive Floor")
    return ", ".join(parts)


def _footing(pool: Pool, share: str) -> list[str]:
    if pool.lapse:
        return [f"{share}, as {escape(pool.aspect)} is {pool.lapse}"]
    if pool.aspect and pool.relation is Relation.TANGENTIAL:
        return [f"{share} from {escape(pool.aspect)}", "tangential"]
    if pool.aspect:
        return [f"{share} from {escape(pool.aspect)}"]
    if pool.unlisted and not pool.kept:
        return [share, pool.relation.value, "not on the sheet"]
    return [share, pool.relation.value]


@lru_cache(maxsize=512)
def _odds(hand: Hand, difficulty: int) -> str:
    return f"{percent(chance(hand, difficulty))} chance"


def why(pool: Pool, roll: Roll, difficulty: int | None) -> str:
    odds = "" if difficulty is None else _odds(roll.hand, difficulty)
    return dots(f"{in_dice(pool.total).replace('-', '−')}: {reasons(pool)}", odds)


def tell_attempt(
    telling: Telling, rolled: Attempt[Any], what: str = "", note: str | None = None, against: str = "difficulty"
) -> None:
    ladder = tiers.DOMAIN_FEATS if isinstance(rolled.sheet, Domain) else tiers.FEATS
    title = Title(rolled.sheet, what or rolled.pool.feat)
    telling.say(title, quote(note), faces(rolled.roll), result(rolled.roll, rolled.difficulty, ladder, against))
    tell_why(telling, rolled, named=False)


def tell_why(telling: Telling, rolled: Attempt[Any], *, named: bool = True) -> None:
    """What set the dice, and what the attempt did to the sheet. All of it is the GM's if the sheet is."""
    sheet = rolled.sheet
    whose = escape(sheet.name) if named or telling.campaign.is_secret(sheet) else ""
    telling.detail(sheet, small(dots(whose, why(rolled.pool, rolled.roll, rolled.difficulty))))
    tell_not_counted(telling, sheet, rolled.pool.not_counted, named=named)
    if rolled.implant and isinstance(sheet, Character):
        telling.detail(sheet, row(whose, f"{escape(rolled.implant)} draws power", tracks(sheet)))
    tell_ruling(telling, sheet, rolled.pool)
    for vehicle in vehicles.burning_fuel(telling.campaign, sheet, rolled.pool.feat)[:_MOST_VEHICLES]:
        if vehicle.stamina:
            telling.detail(vehicle, controls=[burn_fuel(vehicle)])
        else:
            telling.detail(vehicle, f"{escape(vehicle.name)} has **no Fuel** left. The GM says what it can still do.")


def burn_fuel(vehicle: Character) -> Button:
    return Button(f"Burn fuel: {vehicle.name}", "vehicle burn", {"vehicle": vehicle.id})


def tell_ruling(telling: Telling, sheet: Roller, pool: Pool) -> None:
    args = {"sheet": sheet.id, "feat": pool.feat}
    if pool.kept:
        text = small(f"Ruling kept on the sheet: {escape(pool.feat)} is {pool.relation}.")
        change = Button(f"GM: change ruling on {pool.feat}", "feat.reconsider", args, repeat=True)
        telling.detail(sheet, text, controls=[*aspect_pick(sheet, pool), change])
    elif pool.overruled:
        keep = Button(f"Keep this ruling on {pool.feat}", "feat.rule", args | {"relation": pool.relation})
        telling.detail(sheet, controls=[keep])


def aspect_pick(sheet: Roller, pool: Pool) -> list[Menu]:
    """Offers to tie a ruling that stands alone to one of the sheet's Aspects."""
    if pool.aspect or pool.relation is Relation.UNRELATED:
        return []
    entries = [(aspect.name, aspect.name) for aspect in sheet.own_aspects()]
    args = {"sheet": sheet.id, "feat": pool.feat, "relation": pool.relation}
    return [Menu(f"Which Aspect gives {pool.feat}?", "feat.rule", "aspect", entries, args)]
