"""Castings."""

from collections.abc import Mapping
from dataclasses import replace

from bot.rules.atomic_d6 import effects
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.magic import Aim, Casting, Working
from bot.rules.atomic_d6.traits import Aspect
from bot.views.atomic_d6.contest import take_the_hit, tell_defence_why, tell_side
from bot.views.atomic_d6.harm import tell_hits, tell_released, tell_tracks
from bot.views.atomic_d6.roll import faces, result, successes, tell_why, tone, with_twist
from bot.views.atomic_d6.sheet import aspect_line, feats_helped
from bot.views.card import Title, Verdict, row
from bot.views.reply import Button, Telling
from bot.views.text import bold, escape, listed, quote, small


def escape_button(sheet: Character, aspect: Aspect) -> Button:
    args = {"character": sheet.id, "aspect": aspect.name}
    return Button(f"Escape {aspect.name}", "spell.struggle", args, "primary", repeat=True)


def release_button(sheet: Character) -> Button:
    return Button("Release the spell", "spell release", {"character": sheet.id})


def tell_casting(telling: Telling, casting: Casting, note: str | None) -> None:
    rolled = casting.attempt
    aims = [aim for aim in casting.aims if aim.target.id != casting.caster.id]
    defences = [aim.defence for aim in aims if aim.defence]
    telling.show(*(aim.target for aim in aims))
    aimed = f"at {listed(bold(aim.target.name) for aim in aims)}" if aims else ""
    telling.say(row(Title(casting.caster, casting.working.name), aimed), quote(note), faces(rolled.roll))
    for defence in defences:
        tell_side(telling, defence)
    if len(casting.aims) > 1:
        _tell_each(telling, casting)
    else:
        against = "Resistance" if aims or casting.working.paradox else "difficulty"
        telling.say(result(rolled.roll, rolled.difficulty, against=against))
        telling.detail(casting.caster, _resistance(casting.working, aims[0] if aims else None))
    uncertain = len(casting.aims) > 1 or any(defence.attempt for defence in defences)
    tell_why(telling, replace(rolled, difficulty=None) if uncertain else rolled, named=bool(defences))
    for defence in defences:
        tell_defence_why(telling, defence, rolled.pool)
    for strain in (casting.strain, *(aim.strain for aim in aims)):
        if strain:
            tell_hits(telling, strain)
            tell_tracks(telling, strain[-1].sheet)


def _tell_each(telling: Telling, casting: Casting) -> None:
    roll = casting.attempt.roll
    caught = sum(aim.succeeded for aim in casting.aims)
    text = f"**{successes(roll.successes)}**{with_twist(roll.twist)}: it takes hold of {caught} of {len(casting.aims)}"
    telling.say(Verdict(text, tone(caught > 0, roll.twist)))
    for aim in casting.aims:
        word = "Success" if aim.succeeded else "Failure"
        telling.say(f"{escape(aim.target.name)}: **{word}** against Resistance {aim.resistance}")
    telling.detail(casting.caster, _resistance(casting.working, None))


def _resistance(working: Working, aim: Aim | None) -> str:
    parts = [f"difficulty {working.base}"]
    if working.paradox:
        parts.append(f"Paradox {working.paradox}")
    if aim and aim.defence:
        parts.append(f"{escape(aim.defence.pool.feat)} {aim.defence.score}")
    return small("Resistance is " + " + ".join(parts)) if working.base is not None and len(parts) > 1 else ""


def tell_aftermath(telling: Telling, casting: Casting, laid: Mapping[str, Aspect], *, held: bool, hidden: bool) -> None:
    """What a successful spell left, and what each side may do about it."""
    caster = casting.caster
    for bearer in [aim.target for aim in casting.aims] or [caster]:
        if aspect := laid.get(bearer.id):
            _tell_effect(telling, caster, telling.campaign.get(bearer.id, Character) or bearer, aspect)
    struck = [aim.target for aim in casting.aims if aim.defence and aim.succeeded and aim.target.id not in laid]
    telling.say(controls=[take_the_hit(sheet, hidden=hidden) for sheet in struck])
    if held:
        burden = small(f"Eldritch Burden: {escape(caster.name)} cannot rest while sustaining it.")
        telling.detail(caster, burden, controls=[release_button(caster)])


def tell_slipped(telling: Telling, casting: Casting) -> None:
    """The strain felled the caster of a spell that had to be sustained."""
    caster = casting.caster
    telling.event(caster, f"{escape(caster.name)} cannot sustain {escape(casting.working.name)}, so it ends at once.")


def _tell_effect(telling: Telling, caster: Character, bearer: Character, aspect: Aspect) -> None:
    # A player knows what their own spell did, even to an NPC.
    witness = bearer if telling.campaign.is_secret(caster) else caster
    telling.detail(witness, f"{bold(bearer.name)} gains {aspect_line(aspect)}")
    telling.detail(bearer, feats_helped(bearer, aspect))
    if bearer.sustaining and bearer.incapacity:
        tell_released(telling, bearer, bearer.sustaining.spell)
    if effects.is_forced(bearer, aspect):
        offer = small(f"{escape(bearer.name)} can try to break free.")
        telling.detail(bearer, offer, controls=[escape_button(bearer, aspect)])
    elif bearer.id != caster.id:
        drop = Button(f"Drop {aspect.name}", "aspect remove", {"name": aspect.name, "character": bearer.id})
        telling.detail(bearer, controls=[drop])
