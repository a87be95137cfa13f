"""A roll in four lines: who and what, the dice, the result, and why that many dice."""

from collections.abc import Sequence

from bot.rules.simple_d6.game import in_dice
from bot.rules.simple_d6.odds import chance
from bot.rules.simple_d6.roll import SUCCESS, Roll, answer, verdict
from bot.rules.simple_d6.task import Factor, Setup
from bot.views.reply import Telling
from bot.views.text import bold, dots, escape, percent, quote, small


def signed(number: int) -> str:
    return f"{number:+}".replace("-", "−")


def factors(found: Sequence[Factor]) -> str:
    return ", ".join(f"{signed(each.amount)} {escape(each.name)}" for each in found)


def face(number: int, *, counts: bool) -> str:
    return f"**{number}**" if counts else f"~~{number}~~"


def faces(roll: Roll) -> str:
    """The kept die first. Any other 6 counts too."""
    thrown = roll.faces
    own = " ".join(face(n, counts=at == 0 or n == 6) for at, n in enumerate(sorted(thrown.own, reverse=True)))
    team = " ".join(face(n, counts=n == 6) for n in thrown.team)
    bursts = " ".join(face(n, counts=n >= SUCCESS) for n in thrown.bursts)
    return dots(own, team and f"helpers {team}", bursts and f"exploding {bursts}")


def scored(roll: Roll) -> str:
    return f"**Result {roll.result}** · DoS {roll.dos}"


def charted(roll: Roll) -> str:
    return dots(f"**{answer(roll.result)}**", f"Result {roll.result}", f"DoS {roll.dos}", verdict(roll.result))


def heading(name: str, *what: str) -> str:
    return bold(dots(name, *what))


def why(setup: Setup, levels: int = 1) -> str:
    """Each level of a Power after the first brings a die of its own."""
    named = [escape(each.name) + f" ×{each.amount}" * (each.amount != 1) for each in setup.named]
    base = " + ".join([f"{levels} for its levels" if levels > 1 else "1", *named])
    reasons = ", ".join(filter(None, (base, factors(setup.extras))))
    dice = in_dice(setup.hand.dice + levels - 1) + f": {reasons}" * (reasons != "1")
    karma = f"Karma {setup.sheet.karma}" * any(each.name == "Karma" for each in setup.extras)
    return dots(dice, factors(setup.shifts) and f"result {factors(setup.shifts)}", karma)


def tell_why(telling: Telling, setup: Setup, *more: str, levels: int = 1) -> None:
    whose = escape(setup.sheet.name) * telling.campaign.is_secret(setup.sheet)
    telling.detail(setup.sheet, small(dots(whose, why(setup, levels), *more)))


def odds_of(roll: Roll) -> str:
    return f"{percent(chance(roll.hand, SUCCESS))} chance"


def tell_task(telling: Telling, setup: Setup, roll: Roll, what: str = "", note: str | None = None) -> None:
    sheet = setup.sheet
    used = "" if telling.campaign.is_secret(sheet) else ", ".join(each.name for each in setup.named)
    telling.show(sheet)
    telling.say(heading(sheet.name, what or used or "Task"), quote(note), faces(roll), charted(roll))
    tell_why(telling, setup, odds_of(roll))
