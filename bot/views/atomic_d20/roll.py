"""A roll in four lines: who and what, the die, the result, and where its bonus came from."""

from fractions import Fraction

from bot.rules.ask import Ask
from bot.rules.atomic_d20.character import Character
from bot.rules.atomic_d20.magic import Casting, Critical
from bot.rules.atomic_d20.maneuver import Attempt, Plan
from bot.rules.atomic_d20.odds import maneuver_chance, spell_chance
from bot.views.atomic_d20.controls import last_breath
from bot.views.atomic_d20.harm import tell_hit
from bot.views.card import Counts, Die, Row, Throw, Title, Tone, Verdict, row
from bot.views.modifiers import tell_not_counted
from bot.views.reply import Button, Telling
from bot.views.text import bold, dots, escape, percent, quote, small

_CRITICALS = {
    Critical.INVERT_TARGET: "**Invert target**: help goes to a foe, or harm to a friend",
    Critical.INVERT_EFFECT: "**Invert effect**: it does the reverse of what was meant",
    Critical.RANDOM_EFFECT: "**Random effect**: the target gets something else entirely",
    Critical.RANDOM_TARGET: "**Random target**: it lands on someone else",
    Critical.MIRACULOUS_RECOVERY: "**Miraculous recovery**: the spell works after all",
}


def die_line(face: int, bonus: int) -> Row:
    return row(Throw([Die(face, sides=20)], "d20"), f"{bonus:+}" if bonus else "", f"**Total {face + bonus}**")


def tell_why(telling: Telling, sheet: Character, plan: Plan, *more: str) -> None:
    """The small print. An NPC's goes to the GM, apart from its title, so it names the NPC again."""
    name = escape(sheet.name) if telling.campaign.is_secret(sheet) else ""
    # The terms never open a line, so the sign of the first needs no escaping.
    terms = escape(f" {', '.join(plan.terms)}").lstrip()
    why = dots(terms, *more)
    if why:
        telling.detail(sheet, small(dots(name, why)))
    tell_not_counted(telling, sheet, plan.not_counted)


def _what(telling: Telling, rolled: Attempt) -> str:
    """With no maneuver, a roll goes by its first bonus, unless that is the GM's secret."""
    plan = rolled.plan
    if plan.name:
        return plan.name
    if plan.sources and not telling.campaign.is_secret(rolled.sheet):
        return plan.sources[0].name
    return "Maneuver"


def _tell_die(telling: Telling, rolled: Attempt, note: str | None, target: Character | None) -> None:
    what = _what(telling, rolled)
    if target:
        telling.show(target)
        what = f"{what} on {target.name}"
    telling.say(Title(rolled.sheet, what), quote(note), die_line(rolled.face, rolled.plan.bonus))


def _damage_button(rolled: Attempt, target: Character) -> Button:
    """It is for whoever plays the target. The roll's own die places the Wound."""
    return Button("Deal damage", "d20.damage_form", {"character": target.id, "location": rolled.face}, "danger")


def _tell_landing(telling: Telling, rolled: Attempt, target: Character) -> None:
    """The book gives weapons no damage, so the GM names it."""
    if telling.campaign.is_secret(target):
        prompt = f"how much damage does {bold(target.name)} take?"
    else:
        prompt = f"{bold(target.name)} is hit. The GM names the damage."
    telling.say(f"{telling.wait_for(target)}, {prompt}", controls=[_damage_button(rolled, target)])


def _untrained(plan: Plan) -> str:
    return "" if plan.terms else "Untrained"


def _chance(chance: Fraction) -> str:
    return f"{percent(chance)} chance"


def _verdict(how: str, *, works: bool) -> Verdict:
    return Verdict(f"**{'Success' if works else 'Failure'}** {how}", Tone.of(works))


def tell_attempt(telling: Telling, rolled: Attempt, ask: Ask, target: Character | None = None) -> None:
    sheet = rolled.sheet
    plan = rolled.plan
    verdict = _verdict(f"against difficulty {rolled.difficulty}", works=rolled.meets)
    chance = _chance(maneuver_chance(plan.bonus, rolled.difficulty))
    _tell_die(telling, rolled, ask.note, target)
    if ask.secret:
        # The chance, or an offer to take damage, would give the difficulty away.
        telling.confide(row(bold(sheet.name), f"Total {rolled.total}", chance), verdict)
        tell_why(telling, sheet, plan, _untrained(plan))
    else:
        telling.say(verdict)
        tell_why(telling, sheet, plan, _untrained(plan), chance)
    if ask.unseen:
        return
    if target and rolled.meets:
        _tell_landing(telling, rolled, target)
    if not target and not rolled.meets and not ask.secret:
        args = {"character": sheet.id, "location": rolled.face, "hidden": ask.hidden}
        telling.detail(sheet, controls=[Button("Take damage", "d20.damage_form", args)])
    telling.detail(sheet, controls=last_breath(sheet, hidden=ask.hidden))


def _critical_line(casting: Casting, critical: Critical) -> Row:
    *sixes, last = casting.table
    dice = [*(Die(face, Counts.NOT) for face in sixes), Die(last)]
    return row(Throw(dice, "d6"), _CRITICALS[critical])


def tell_casting(telling: Telling, casting: Casting, ask: Ask, target: Character | None = None) -> None:
    rolled = casting.attempt
    _tell_die(telling, rolled, ask.note, target)
    if casting.critical:
        telling.say(_verdict("on a natural 1", works=casting.works), _critical_line(casting, casting.critical))
    else:
        telling.say(_verdict(f"against difficulty {rolled.difficulty}", works=casting.works))
    if target and casting.works and target.id != casting.sheet.id:
        who = "the GM" if telling.campaign.is_secret(target) else "their player or the GM"
        harms = small(f"If it harms {escape(target.name)}, {who} deals the damage.")
        telling.say(harms, controls=[_damage_button(rolled, target)])
    if casting.hit:
        burn = Throw([Die(face) for face in casting.burn], "Spellburn")
        telling.say(row(burn, f"{sum(casting.burn)} damage"))
        tell_hit(telling, casting.hit, hidden=ask.hidden)
    else:
        telling.detail(casting.sheet, controls=last_breath(casting.sheet, hidden=ask.hidden))
    paradox = ""
    if casting.paradox:
        paradox = f"base difficulty {rolled.difficulty - casting.paradox}, Paradox +{casting.paradox}"
    chance = _chance(spell_chance(rolled.plan.bonus, rolled.difficulty))
    tell_why(telling, rolled.sheet, rolled.plan, _untrained(rolled.plan), paradox, chance)
