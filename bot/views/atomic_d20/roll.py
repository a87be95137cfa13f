"""A roll in four lines: who and what, the die, the result, and where its bonus came from."""

from fractions import Fraction

from bot.rules import names
from bot.rules.atomic_d20.bonuses import Origin, Source, sources
from bot.rules.atomic_d20.magic import Casting, Critical
from bot.rules.atomic_d20.maneuver import Attempt, Plan
from bot.rules.atomic_d20.odds import maneuver_chance, spell_chance
from bot.views.atomic_d20.controls import last_breath
from bot.views.atomic_d20.harm import tell_hit
from bot.views.reply import Button, Telling
from bot.views.text import bold, dots, escape, percent, quote, small

_CRITICALS = {
    Critical.INVERT_TARGET: "**Invert target**: help goes to a foe, or harm to a friend",
    Critical.INVERT_EFFECT: "**Invert effect**: it does the reverse of what was meant",
    Critical.RANDOM_EFFECT: "**Random effect**: the target gets something else entirely",
    Critical.RANDOM_TARGET: "**Random target**: it lands on someone else",
    Critical.MIRACULOUS_RECOVERY: "**Miraculous recovery**: the spell works after all",
}


def source_name(source: Source) -> str:
    words = source.entry if source.origin in (Origin.CONCEPT, Origin.LINEAGE, Origin.EXPERTISE) else ""
    return escape(source.name) + (f" ({escape(words)})" if words else "")


def _reasons(plan: Plan) -> str:
    parts = [f"{plan.practice:+} practiced{' but modified' * plan.modified}"] * plan.practiced
    parts += ["not practiced"] * (plan.modified and not plan.practiced)
    parts += (f"{s.bonus:+} {source_name(s)}{', now spent' * (s.origin is Origin.BOON)}" for s in plan.sources)
    parts += [f"{plan.extra:+} bonus"] * bool(plan.extra)
    return ", ".join(parts) or "Untrained: name what helps in `using`"


def _tell_die(telling: Telling, rolled: Attempt, title: str, note: str | None) -> None:
    bonus = f" {rolled.plan.bonus:+}" * bool(rolled.plan.bonus)
    telling.show(rolled.sheet)
    telling.say(
        bold(f"{rolled.sheet.name} · {title}"),
        quote(note),
        f"d20 **{rolled.face}**{bonus} · **Total {rolled.total}**",
    )


def _namesake(rolled: Attempt) -> str:
    """Someone who rolls “Stealth” may think that the save came with it."""
    source = names.same(rolled.plan.name, sources(rolled.sheet))
    if source and source.bonus and source not in rolled.plan.sources:
        return f"{escape(source.name)} {source.bonus:+} counts only in `using`"
    return ""


def _tell_why(telling: Telling, rolled: Attempt, chance: Fraction, paradox: int = 0) -> None:
    sheet, plan = rolled.sheet, rolled.plan
    overlooked = any(w.bonus for w in sheet.wounds) and not any(s.origin is Origin.WOUND for s in plan.sources)
    why = dots(
        escape(sheet.name) * telling.campaign.is_secret(sheet),
        _reasons(plan),
        f"base difficulty {rolled.difficulty - paradox}, Paradox +{paradox}" * bool(paradox),
        f"{percent(chance)} chance",
        "Wounds count only if named" * overlooked,
        _namesake(rolled),
    )
    telling.detail(sheet, small(why))


def _verdict(*, works: bool) -> str:
    return "**Success**" if works else "**Failure**"


def tell_attempt(telling: Telling, rolled: Attempt, note: str | None, *, hidden: bool) -> None:
    sheet = rolled.sheet
    _tell_die(telling, rolled, rolled.plan.name, note)
    telling.say(f"{_verdict(works=rolled.meets)} against difficulty {rolled.difficulty}")
    _tell_why(telling, rolled, maneuver_chance(rolled.plan.bonus, rolled.difficulty))
    if not rolled.meets:
        args = {"character": sheet.id, "location": rolled.face, "hidden": hidden}
        telling.detail(sheet, controls=[Button("Take damage", "d20.damage_form", args)])
    telling.detail(sheet, controls=last_breath(sheet, hidden=hidden))


def tell_casting(telling: Telling, casting: Casting, note: str | None, *, hidden: bool) -> None:
    rolled, verdict = casting.attempt, _verdict(works=casting.works)
    _tell_die(telling, rolled, rolled.plan.name, note)
    if casting.critical:
        faces = " ".join([*(f"~~{face}~~" for face in casting.table[:-1]), f"**{casting.table[-1]}**"])
        telling.say(f"{verdict} on a natural 1 · d6 {faces} · {_CRITICALS[casting.critical]}")
    else:
        telling.say(f"{verdict} against difficulty {rolled.difficulty}")
    if casting.hit:
        first, second = casting.burn
        telling.say(f"Spellburn: 2d6 **{first}** **{second}** · {first + second} damage")
        tell_hit(telling, casting.hit, hidden=hidden)
    else:
        telling.detail(casting.sheet, controls=last_breath(casting.sheet, hidden=hidden))
    _tell_why(telling, rolled, spell_chance(rolled.plan.bonus, rolled.difficulty), casting.paradox)
