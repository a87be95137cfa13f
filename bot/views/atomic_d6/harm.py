"""Hits, dying and rest."""

from collections.abc import Sequence

from bot.rules import wounds
from bot.rules.atomic_d6 import effects
from bot.rules.atomic_d6.character import Character, Harm, Life, Severity, Wound
from bot.rules.atomic_d6.death import Choice, Struggle
from bot.rules.atomic_d6.harm import Hit
from bot.rules.atomic_d6.pool import in_dice
from bot.rules.atomic_d6.rest import Rest
from bot.rules.atomic_d6.roll import Roll, twist
from bot.views.atomic_d6.roll import extras, feat_dice, tone, with_twist
from bot.views.atomic_d6.sheet import tracks, wound_line
from bot.views.card import Counts, Die, Throw, Title, Tone, Verdict, atomic_die, row
from bot.views.modifiers import tell_not_counted
from bot.views.reply import Button, Telling
from bot.views.text import bold, dots, escape, listed, quote, small

_MOST_WOUND_BUTTONS = 3
_CARE = ("+.1", "+1", "+2")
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


def care_offer(sheet: Character) -> list[Button]:
    """The book leaves it to the GM what medical attention adds to the roll to survive."""
    if sheet.life not in (Life.DYING, Life.CRITICAL):
        return []
    return [
        Button(f"GM: care is worth {bonus}", "deathroll.care", {"character": sheet.id, "bonus": bonus}, group="care")
        for bonus in _CARE
    ]


def death(sheet: Character) -> str:
    name = bold(sheet.name)
    if sheet.is_vehicle:
        return f"{name} is **wrecked**, until `/vehicle repair` gets it running."
    if sheet.cause is Harm.MIND:
        return f"The mind of {name} is **dead**. The body breathes on, with nobody in it."
    if sheet.cause is Harm.STRAIN:
        return f"{name} is **dead** of magical strain, and the spell's energy tears loose. The GM says how."
    return f"{name} {'drops,' if sheet.owner is None else 'is'} **dead**."


def tell_hit(telling: Telling, hit: Hit) -> None:
    tell_hits(telling, [hit])


def tell_hits(telling: Telling, hits: Sequence[Hit]) -> None:
    """Without the tracks, which come once after all of a reply's hits."""
    last = hits[-1]
    sheet = last.sheet
    blows = _BLOWS[last.blow.harm]
    if len(hits) > 1:
        blows = blows.replace("a hit", f"{len(hits)} hits")
    telling.event(sheet, f"{bold(sheet.name)} takes {blows}.")
    made = [hit.wound for hit in hits if hit.wound]
    worth_naming = len(made) <= _MOST_WOUND_BUTTONS and (sheet.in_play or sheet.is_vehicle)
    for wound in made:
        label = "Name the Wound" if wounds.is_unnamed(wound) else "Edit the Wound"
        if len(made) > 1:
            label = f"Name {wound.name}" if wounds.is_unnamed(wound) else f"Edit {wound.name}"
        button = Button(label, "wound edit", {"character": sheet.id, "name": wound.name}, repeat=True)
        telling.detail(sheet, wound_line(wound), controls=[button] if worth_naming else [])
    if (last.blow.name or last.blow.hinders) and not (made or last.fatal):
        telling.detail(sheet, small("Stamina absorbed it, so it leaves no mark."))
    if last.fatal:
        _tell_fall(telling, sheet)
    if last.released:
        tell_released(telling, sheet, last.released)


def tell_released(telling: Telling, caster: Character, spell: str) -> None:
    """A caster has lost hold of a sustained spell, and its effects end with it."""
    telling.detail(caster, f"{escape(spell)} is no longer sustained.")
    for bearer, aspect in effects.sustained_by(telling.campaign, caster):
        telling.detail(bearer, f"{bold(bearer.name)} loses {bold(aspect.name)}.")


def _tell_fall(telling: Telling, sheet: Character) -> None:
    if sheet.in_play:
        ask = f"{bold(sheet.name)} is **dying**. {telling.wait_for(sheet)}, how are the last breaths spent?"
        options = "Inspire the others, take one more turn, or fight for life on a die each turn."
        telling.say(Verdict(ask, Tone.FAILURE), small(options), controls=last_breath(sheet))
        return
    telling.event(sheet, Verdict(death(sheet), Tone.FAILURE))
    if not sheet.is_vehicle:
        telling.confide(controls=[Button("Spare them", "hit.spare", {"character": sheet.id})])


def tell_struggle(telling: Telling, struggle: Struggle, note: str | None = None) -> None:
    sheet = struggle.sheet
    best, *dropped = sorted(struggle.faces, reverse=True)
    kept = Die(
        struggle.result, Counts.ONCE if sheet.in_play else Counts.PLAIN, was=None if best == struggle.result else best
    )
    again = "Another roll is due now." if sheet.rolls_due else "Roll again at the start of the next turn."
    outcomes = {
        Life.ALIVE: Verdict(f"{bold(sheet.name)} comes round, **conscious** again.", Tone.SUCCESS),
        Life.CRITICAL: Verdict(f"Still in **Critical Condition**. {again}", Tone.MIXED),
    }
    thrown = Throw([kept, *(Die(face, Counts.NOT) for face in dropped)], "Rolled")
    outcome = outcomes.get(sheet.life) or Verdict(death(sheet), Tone.FAILURE)
    telling.say(Title(sheet, "Fight for life"), quote(note), thrown, outcome)
    telling.detail(sheet, controls=last_breath(sheet))
    if sheet.life is Life.ALIVE:
        tell_tracks(telling, sheet)
    if struggle.pool:
        telling.detail(sheet, small(", ".join(extras(struggle.pool))))
        tell_not_counted(telling, sheet, struggle.pool.not_counted)


def lingering(sheet: Character, wound: Wound) -> list[Button]:
    """A Wound that was Major may leave an Aspect behind."""
    button = Button("Leave an Aspect", "aspect.form", {"character": sheet.id})
    return [button] if wound.slot is Severity.MAJOR or wound.was_major else []


def needless_rest(sheet: Character, *, meal: bool) -> str:
    """In plain text, for a refusal."""
    if meal:
        return f"{sheet.name} has Stamina {sheet.stamina}/{sheet.max_stamina} already, so nothing is rolled."
    advice = " A Major Wound needs /wound treat, then /wound downgrade." if sheet.wounds else ""
    return f"{sheet.name} has no Minor Wound, so nothing is rolled.{advice}"


def tell_rest(telling: Telling, rest: Rest, note: str | None = None, *, meal: bool) -> None:
    sheet = rest.sheet
    telling.detail(sheet, Title(sheet, "Meal" if meal else "Sleep"), quote(note))
    if rest.atomic is not None:
        turn = twist(rest.atomic)
        gain = Verdict(_gain(rest, meal=meal) + with_twist(turn), tone(rest.recovered > 0, turn))
        telling.detail(sheet, row(*_recovery_dice(rest), atomic_die(rest.atomic)), gain)
    for aspect in rest.implants:
        state = "is recharged" if aspect.implant and aspect.implant.powered else "has no supply, and stops working"
        telling.detail(sheet, f"{escape(aspect.name)} {state}.")
    telling.detail(sheet, controls=[button for wound in rest.healed for button in lingering(sheet, wound)])
    tell_tracks(telling, sheet)
    if rest.pool:
        dice = in_dice(rest.pool.total).replace("-", "−") if rest.pool.extras else "A die"
        terms = f"{dice} for each {'missing Stamina' if meal else 'Wound that can heal'}, difficulty {rest.difficulty}"
        telling.detail(sheet, small(dots(terms, ", ".join(extras(rest.pool)))))
        tell_not_counted(telling, sheet, rest.pool.not_counted)


def _gain(rest: Rest, *, meal: bool) -> str:
    if meal:
        return f"Recovers {rest.recovered or 'no'} Stamina"
    return f"{listed(escape(wound.name) for wound in rest.healed)} healed" if rest.healed else "Nothing heals"


def _recovery_dice(rest: Rest) -> list[Throw]:
    """Single dice stand in one row. Larger pools stand apart."""
    throws = [_dice_of(roll, rest.difficulty) for roll in rest.rolls]
    if all(len(throw.dice) == 1 for throw in throws):
        return [Throw([throw.dice[0] for throw in throws])]
    return throws


def _dice_of(roll: Roll, difficulty: int) -> Throw:
    if roll.successes >= difficulty:
        return feat_dice(roll)
    return Throw([Die(die.face, Counts.NOT, was=die.was) for die in feat_dice(roll).dice])
