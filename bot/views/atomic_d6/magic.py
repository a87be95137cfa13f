"""Castings."""

from dataclasses import replace

from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.magic import Casting
from bot.rules.atomic_d6.roll import Twist
from bot.rules.atomic_d6.traits import Aspect
from bot.views.atomic_d6.contest import take_the_hit, tell_side, tell_side_why
from bot.views.atomic_d6.harm import tell_hit, tell_tracks
from bot.views.atomic_d6.roll import faces, heading, result, tell_why
from bot.views.atomic_d6.sheet import aspect_line
from bot.views.reply import Button, Telling
from bot.views.text import bold, escape, quote, small


def escape_button(sheet: Character, aspect: Aspect) -> Button:
    args = {"character": sheet.id, "aspect": aspect.name}
    return Button(f"Escape {aspect.name}", "spell.struggle", args, "primary", repeat=True)


def release_button(sheet: Character) -> Button:
    return Button("Release the spell", "spell release", {"character": sheet.id})


def tell_casting(telling: Telling, casting: Casting, target: Character | None, note: str | None) -> None:
    rolled, working, defence = casting.attempt, casting.working, casting.defence
    telling.show(casting.caster)
    aimed = f" at {bold(target.name)}" if target else ""
    telling.say(heading(casting.caster.name, working.name) + aimed, quote(note), faces(rolled.roll))
    if defence:
        tell_side(telling, defence)
    telling.say(
        result(rolled.roll, rolled.difficulty, against="Resistance" if target or working.paradox else "difficulty")
    )
    if working.base is not None and (defence or working.paradox):
        parts = [f"difficulty {working.base}", f"Paradox {working.paradox}" * bool(working.paradox)]
        parts += [f"{escape(defence.pool.feat)} {defence.score}"] if defence else []
        telling.detail(casting.caster, small("Resistance is " + " + ".join(filter(None, parts))))
    tell_why(telling, replace(rolled, difficulty=None) if defence and defence.attempt else rolled, named=bool(defence))
    if defence:
        tell_side_why(telling, defence)
    for hit in casting.strain:
        tell_hit(telling, hit)
    if rolled.roll.twist is Twist.BANE:
        tell_tracks(telling, casting.caster)


def tell_aftermath(telling: Telling, casting: Casting, bearer: Character, aspect: Aspect | None, *, held: bool) -> None:
    """What a successful spell left, and what each side may do about it."""
    hostile = bearer.id != casting.caster.id
    if aspect:
        # A player knows what their own spell did, even to an NPC.
        telling.detail(
            bearer if telling.campaign.is_secret(casting.caster) else casting.caster,
            f"{bold(bearer.name)} gains {aspect_line(aspect)}",
        )
        if hostile:
            offer = small(f"{escape(bearer.name)} can try to break free.")
            telling.detail(bearer, offer, controls=[escape_button(bearer, aspect)])
    elif casting.defence and casting.attempt.succeeded:
        telling.say(controls=[take_the_hit(bearer)])
    if held:
        burden = small(f"Eldritch Burden: {escape(casting.caster.name)} cannot rest while sustaining it.")
        telling.detail(casting.caster, burden, controls=[release_button(casting.caster)])
