"""A roll in four lines: who and what, the dice, the result, and why that many dice."""

from collections.abc import Sequence
from dataclasses import replace

from bot.rules.simple_d6.modifiers import in_dice
from bot.rules.simple_d6.odds import chance
from bot.rules.simple_d6.roll import SUCCESS, Roll, answer, verdict
from bot.rules.simple_d6.task import KARMA, Factor, Setup
from bot.views.card import Counts, Die, Row, Throw, Title, Tone, Verdict, row
from bot.views.modifiers import tell_not_counted
from bot.views.reply import Telling
from bot.views.text import bold, dots, escape, listed, percent, quote, small

PLAIN_TASK = "Task"
_UNNAMED = "something the GM knows"


def signed(number: int) -> str:
    return f"{number:+}".replace("-", "−")


def factors(found: Sequence[Factor]) -> str:
    return ", ".join(f"{signed(each.amount)} {escape(each.name)}" for each in found)


def die(face: int, *, counts: bool) -> Die:
    return Die(face, Counts.ONCE if counts else Counts.NOT)


def faces(roll: Roll, *, secret: bool = False) -> Row:
    """The kept die first. Any other 6 counts too. None looks a hit in a miss, or if the verdict is `secret`."""
    kept = Counts.ONCE if roll.dos and not secret else Counts.PLAIN

    def shown(face: int, *, counts: bool) -> Die:
        return Die(face, kept if counts else Counts.NOT)

    thrown = roll.faces
    best_first = sorted(thrown.own, reverse=True)
    throws = [Throw([shown(face, counts=at == 0 or face == 6) for at, face in enumerate(best_first)])]
    if thrown.team:
        throws.append(Throw([shown(face, counts=face == 6) for face in thrown.team], "helpers"))
    if thrown.bursts:
        throws.append(Throw([shown(face, counts=face >= SUCCESS) for face in thrown.bursts], "exploding"))
    return row(*throws)


def scored(roll: Roll) -> str:
    return f"**Result {roll.result}** · DoS {roll.dos}"


def charted(roll: Roll, *more: str) -> Verdict:
    text = dots(f"**{answer(roll.result)}**", f"Result {roll.result}", f"DoS {roll.dos}", verdict(roll.result), *more)
    return Verdict(text, Tone.of(roll.result >= SUCCESS, bad_twist=roll.result == SUCCESS))


def _die_source(named: Factor) -> str:
    return escape(named.name) if named.amount == 1 else f"{escape(named.name)} ×{named.amount}"


def why(setup: Setup, levels: int = 1) -> str:
    """Each level of a Power after the first brings a die of its own."""
    base = [f"{levels} for its levels" if levels > 1 else "1"]
    base += map(_die_source, setup.named)
    reasons = " + ".join(base)
    if setup.extras:
        reasons += f", {factors(setup.extras)}"
    dice = in_dice(setup.hand.dice + levels - 1)
    parts = [dice if reasons == "1" else f"{dice}: {reasons}", shifts(setup)]
    if Factor(KARMA) in setup.extras:
        parts.append(f"Karma {setup.sheet.karma}")
    return dots(*parts)


def shifts(setup: Setup) -> str:
    return f"result {factors(setup.shifts)}" if setup.shifts else ""


def damage_terms(bonuses: Sequence[Factor]) -> str:
    return f"damage {factors(bonuses)}" if bonuses else ""


def _masked(found: Sequence[Factor]) -> list[Factor]:
    return [Factor(_UNNAMED, each.amount) if each.secret else each for each in found]


def tell_why(telling: Telling, setup: Setup, *more: str, levels: int = 1) -> None:
    """The small print. The players' copy names no NPC's secret, and says nothing of a secret difficulty."""
    sheet = setup.sheet
    in_full = small(dots(escape(sheet.name), why(setup, levels), *more))
    if telling.campaign.is_secret(sheet):
        telling.confide(in_full)
    elif setup.situation.secret:
        telling.say(small(why(replace(setup, shifts=[each for each in setup.shifts if not each.secret]), levels)))
        telling.confide(in_full)
    else:
        masked = replace(setup, named=_masked(setup.named), extras=_masked(setup.extras), shifts=_masked(setup.shifts))
        telling.say(small(dots(why(masked, levels), *more)))
        if any(each.secret for each in (*setup.named, *setup.extras, *setup.shifts)):
            telling.confide(in_full)
    if setup.labels and list(setup.labels) != [PLAIN_TASK]:
        labels = listed((f"“{escape(label)}”" for label in setup.labels), "or")
        telling.detail(sheet, small(f"{escape(sheet.name)} has no trait called {labels}, so it adds no die."))
    tell_not_counted(telling, sheet, setup.not_counted)


def odds_of(roll: Roll) -> str:
    return f"{percent(chance(roll.hand, SUCCESS))} chance"


def _task_name(telling: Telling, setup: Setup) -> str:
    """An NPC's traits stay out of it, unless the GM has called for them aloud."""
    if setup.situation.called:
        return setup.situation.feat
    used = list(setup.labels)
    if not telling.campaign.is_secret(setup.sheet):
        used += [each.name for each in setup.named]
    return ", ".join(used) or PLAIN_TASK


def tell_task(telling: Telling, setup: Setup, roll: Roll, what: str = "") -> None:
    telling.say(Title(setup.sheet, what or _task_name(telling, setup)), quote(setup.situation.note))
    telling.say(faces(roll, secret=setup.situation.secret))
    if setup.situation.secret:
        telling.confide(charted(roll, bold(setup.sheet.name)))
    else:
        telling.say(charted(roll))
    tell_why(telling, setup, odds_of(roll))
