"""Hits, dying and rest."""

from bot.rules.atomic_d6.character import Character, Harm, Life, Severity, Wound
from bot.rules.atomic_d6.death import Choice, Struggle
from bot.rules.atomic_d6.harm import UNNAMED, Hit
from bot.rules.atomic_d6.rest import Rest
from bot.rules.atomic_d6.roll import SUCCESSES, twist
from bot.views.atomic_d6.roll import face, heading, with_twist
from bot.views.atomic_d6.sheet import named_tracks, tracks, wound_line
from bot.views.reply import Button, Telling
from bot.views.text import bold, escape, lines, listed, small

_BLOWS = {Harm.BODY: "a hit", Harm.MIND: "a hit to the mind", Harm.STRAIN: "a hit from magical strain"}


def tell_tracks(telling: Telling, sheet: Character) -> None:
    telling.status(sheet, tracks(sheet))


def last_breath(sheet: Character) -> list[Button]:
    """Whatever a character at death's door does next."""
    args = {"character": sheet.id}
    if sheet.life is Life.DYING:
        return [Button(choice, "deathroll", args | {"choice": choice}, "danger", group="death") for choice in Choice]
    if sheet.life is Life.CRITICAL:
        return [Button("Roll to survive", "deathroll", args, "danger")]
    return [Button("End turn", "deathroll.end", args, "danger")] if sheet.life is Life.ADRENALINE else []


def death(sheet: Character) -> str:
    name = bold(sheet.name)
    if sheet.is_vehicle:
        return f"{name} is **wrecked**."
    if sheet.cause is Harm.MIND:
        return f"The mind of {name} is **dead**. The body breathes on, with nobody in it."
    if sheet.cause is Harm.STRAIN:
        return f"{name} is **dead** of magical strain, and the spell's energy tears loose."
    return f"{name} {'drops,' if sheet.owner is None else 'is'} **dead**."


def tell_hit(telling: Telling, hit: Hit) -> None:
    """Without the tracks, which come once after all of a reply's hits."""
    sheet, wound = hit.sheet, hit.wound
    telling.event(sheet, f"{bold(sheet.name)} takes {_BLOWS[hit.blow.harm]}.")
    if wound:
        label = "Name the Wound" if wound.name.startswith(UNNAMED) else "Edit the Wound"
        button = Button(label, "wound edit", {"character": sheet.id, "name": wound.name}, repeat=True)
        telling.detail(sheet, wound_line(wound), controls=[button])
    elif hit.blow.name and not hit.fatal:
        telling.detail(sheet, small("Stamina absorbed it, so it leaves no mark."))
    if hit.fatal and sheet.in_play:
        ask = f"{bold(sheet.name)} is **dying**. {telling.wait_for(sheet)}, how are the last breaths spent?"
        options = "Inspire the others, take one more turn, or fight for life on a die each turn."
        telling.say(ask, small(options), controls=last_breath(sheet))
    elif hit.fatal:
        telling.event(sheet, death(sheet))
    if hit.released:
        telling.event(sheet, f"{escape(hit.released)} is no longer sustained.")


def tell_struggle(telling: Telling, struggle: Struggle) -> None:
    sheet, best = struggle.sheet, max(struggle.faces)
    dropped = sorted(struggle.faces, reverse=True)[1:]
    kept = f"**{best}**" if best == struggle.result else f"{best}→**{struggle.result}**"
    outcome = {
        Life.ALIVE: f"{bold(sheet.name)} comes round, **conscious** again.",
        Life.CRITICAL: "Still in **Critical Condition**. Roll again at the start of the next turn.",
    }.get(sheet.life) or death(sheet)
    telling.say(
        heading(sheet.name, "Fight for life"), " ".join(["Rolled", kept, *(f"~~{f}~~" for f in dropped)]), outcome
    )
    telling.detail(sheet, controls=last_breath(sheet))
    if sheet.life is Life.ALIVE:
        tell_tracks(telling, sheet)


def lingering(sheet: Character, wound: Wound) -> list[Button]:
    """A Wound that lay in the Major slot may leave an Aspect behind."""
    button = Button("Leave an Aspect", "aspect.form", {"character": sheet.id})
    return [button] if wound.slot is Severity.MAJOR else []


def needless_rest(sheet: Character, *, meal: bool) -> str:
    rest = "a meal" if meal else "sleep"
    advice = small("A Major Wound needs `/wound treat`, then `/wound downgrade`." * bool(sheet.wounds and not meal))
    return lines(f"There is nothing that {rest} can restore, so nothing is rolled.", named_tracks(sheet), advice)


def tell_rest(telling: Telling, rest: Rest, *, meal: bool) -> None:
    sheet = rest.sheet
    telling.detail(sheet, heading(sheet.name, "Meal" if meal else "Sleep"))
    if rest.atomic is not None:
        rolled = " ".join(face(each, good=SUCCESSES[each] >= rest.difficulty) for each in rest.faces)
        if meal:
            gain = f"Recovers {rest.recovered or 'no'} Stamina"
        else:
            gain = f"{listed(escape(wound.name) for wound in rest.healed)} healed" if rest.healed else "Nothing heals"
        telling.detail(sheet, f"{rolled} · Atomic D6 **{rest.atomic}**", gain + with_twist(twist(rest.atomic)))
    for aspect in rest.implants:
        state = "is recharged" if aspect.implant and aspect.implant.powered else "has no supply, and stops working"
        telling.detail(sheet, f"{escape(aspect.name)} {state}.")
    telling.detail(sheet, controls=[button for wound in rest.healed for button in lingering(sheet, wound)])
    tell_tracks(telling, sheet)
    if rest.faces:
        each = "missing Stamina" if meal else "Wound that can heal"
        telling.detail(sheet, small(f"A die for each {each}, difficulty {rest.difficulty}"))
