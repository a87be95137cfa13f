"""A roll in four lines: who and what, the dice, the result, and why that many dice."""

from functools import lru_cache
from typing import Any

from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.attempt import Attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.game import in_dice
from bot.rules.atomic_d6.odds import chance
from bot.rules.atomic_d6.pool import Pool, Share
from bot.rules.atomic_d6.roll import Hand, Roll, Twist
from bot.rules.atomic_d6.traits import Relation, Roller
from bot.views.atomic_d6.sheet import tracks
from bot.views.reply import Button, Telling
from bot.views.text import bold, count, dots, escape, listed, percent, quote, small

_SHARES = {Share.FULL: "full", Share.HALF: "half", Share.THIRD: "a third of the"}


def signed(bonus: Bonus) -> str:
    return bonus.signed.replace("-", "−")


def successes(number: int) -> str:
    return count(number, "success", "successes")


def face(number: int, *, good: bool) -> str:
    return f"**{number}**" if good else f"~~{number}~~"


def faces(roll: Roll) -> str:
    """The best first. A die that a pip changed shows both faces."""
    pairs = sorted(zip(roll.faces, roll.natural, strict=True), reverse=True)
    shown = " ".join(("" if was == now else f"{was}→") + face(now, good=now >= 4) for now, was in pairs)
    return f"{shown}{f' +{roll.hand.flat} flat' if roll.hand.flat else ''} · Atomic D6 **{roll.atomic}**"


def with_twist(twist: Twist | None) -> str:
    return f" with a **{twist}**" if twist else ""


def result(roll: Roll, difficulty: int | None, ladder: tiers.Ladder = tiers.FEATS, against: str = "difficulty") -> str:
    scored, twist = successes(roll.successes), with_twist(roll.twist)
    if difficulty is None:
        return f"**{scored}**{twist} · {tiers.reached(ladder, roll.successes)} tier"
    verdict = "Success" if roll.successes >= difficulty else "Failure"
    return f"**{verdict}**{twist}: {scored} against {against} {difficulty}"


def reasons(pool: Pool) -> str:
    if pool.share is None:
        return "no sheet"
    share = f"{_SHARES[pool.share]} {'Wealth' if pool.financial else 'bonus'}"
    if pool.lapse:
        parts = [f"{share}, as {escape(pool.aspect)} is {pool.lapse}"]
    elif pool.aspect:
        parts = [f"{share} from {escape(pool.aspect)}", "tangential" * (pool.relation is Relation.TANGENTIAL)]
    else:
        parts = [share, pool.relation.value, "not on the sheet" * (pool.unlisted and not pool.kept)]
    parts.append("too broad" * pool.broad)
    if pool.maluses:
        named = listed(escape(source) for source in pool.maluses if source)
        parts.append(f"Malus from {named}" if named else "Malus")
    parts += (f"{signed(bonus)} {escape(source)}" for bonus, source in pool.extras)
    return ", ".join(filter(None, [*parts, "raised to the Defensive Floor" * pool.floored]))


@lru_cache(maxsize=512)
def _odds(hand: Hand, difficulty: int) -> str:
    return f"{percent(chance(hand, difficulty))} chance"


def why(pool: Pool, roll: Roll, difficulty: int | None) -> str:
    odds = "" if difficulty is None else _odds(roll.hand, difficulty)
    return dots(f"{in_dice(pool.total).replace('-', '−')}: {reasons(pool)}", odds)


def heading(name: str, what: str) -> str:
    return bold(f"{name} · {what}")


def tell_attempt(
    telling: Telling, rolled: Attempt[Any], what: str = "", note: str | None = None, against: str = "difficulty"
) -> None:
    sheet, roll = rolled.sheet, rolled.roll
    ladder = tiers.DOMAIN_FEATS if isinstance(sheet, Domain) else tiers.FEATS
    telling.show(sheet)
    title = heading(sheet.name, what or rolled.pool.feat)
    telling.say(title, quote(note), faces(roll), result(roll, rolled.difficulty, ladder, against))
    tell_why(telling, rolled, named=False)


def tell_why(telling: Telling, rolled: Attempt[Any], *, named: bool = True) -> None:
    """What set the dice, and what the attempt did to the sheet. All of it is the GM's if the sheet is."""
    sheet = rolled.sheet
    whose = escape(sheet.name) if named or telling.campaign.is_secret(sheet) else ""
    telling.detail(sheet, small(dots(whose, why(rolled.pool, rolled.roll, rolled.difficulty))))
    if rolled.implant and isinstance(sheet, Character):
        telling.detail(sheet, f"{escape(rolled.implant)} draws power: {tracks(sheet)}")
    tell_ruling(telling, sheet, rolled.pool)


def tell_ruling(telling: Telling, sheet: Roller, pool: Pool) -> None:
    args = {"sheet": sheet.id, "feat": pool.feat}
    if pool.kept:
        text = small(f"Ruling kept on the sheet: {escape(pool.feat)} is {pool.relation}.")
        telling.detail(
            sheet, text, controls=[Button(f"GM: change ruling on {pool.feat}", "feat.reconsider", args, repeat=True)]
        )
    elif pool.overruled:
        telling.detail(
            sheet,
            controls=[Button(f"Keep this ruling on {pool.feat}", "feat.rule", args | {"relation": pool.relation})],
        )
