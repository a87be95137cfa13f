"""A roll in four lines: who and what, the dice, the result, and why those dice."""

from collections.abc import Mapping

from bot.rules import names
from bot.rules.classic import modifiers, skills
from bot.rules.classic.chance import Chance, Roll, Twist, chance_figures, in_percent
from bot.rules.classic.character import Character
from bot.rules.classic.purpose import Purpose
from bot.rules.classic.rolls import Rolled
from bot.rules.classic.terms import Terms
from bot.rules.order import Order
from bot.views.card import Counts, Die, Row, Throw, Title, Tone, Verdict, atomic_die, row
from bot.views.modifiers import not_counted, tell_not_counted
from bot.views.reply import Menu, Reply, Telling, private
from bot.views.text import bold, count, dots, escape, quote, small

_MOST_RELATED = 3
_MEANINGS = {
    Purpose.ATTACK: ("it hits", "it misses"),
    Purpose.DEFEND: ("the attack is stopped", "the attack lands"),
    Purpose.SKIRMISH: ("the fight is won", "the fight is lost"),
}
"""Of a success, and of a failure."""


def faces(roll: Roll) -> Row:
    kept, *dropped = roll.ranked
    first = Die(kept, Counts.ONCE if roll.succeeded else Counts.PLAIN)
    return row(Throw([first, *(Die(face, Counts.NOT) for face in dropped)]), atomic_die(roll.atomic))


def outcome(roll: Roll) -> str:
    result = "**Success**" if roll.succeeded else "**Failure**"
    return f"{result} with a **{roll.twist}**" if roll.twist else result


def verdict(roll: Roll, means: str) -> Verdict:
    tone = Tone.of(roll.succeeded, good_twist=roll.twist is Twist.BOON, bad_twist=roll.twist is Twist.BANE)
    return Verdict(f"{outcome(roll)}: {means}" if means else outcome(roll), tone)


def in_dice(chance: Chance) -> str:
    return f"{chance}: {chance.in_dice} · {in_percent(chance)} chance"


def chance_menu(label: str, action: str, args: Mapping[str, object], prefix: str = "", *, repeat: bool = True) -> Menu:
    entries = [(f"{prefix}{name}{names.FIGURE}{figure}", name) for name, figure in chance_figures()]
    return Menu(label, action, "chance", entries, args, repeat=repeat)


def call_terms(terms: Terms, chance: Chance, using: str | None) -> str:
    """What a call asks for, as in "defend with **Parry** at **Good**"."""
    words = ["react" if terms.purpose is Purpose.REACT else terms.purpose.value]
    if terms.label.name:
        skill = bold(terms.label.name)
        words.append(skill if terms.purpose is Purpose.ROLL else f"with {skill}")
    words.append(f"at **{chance}**")
    extras = terms.reasons()
    if using:
        extras.append(f"counting {escape(using)}")
    return ", ".join([" ".join(words), *extras])


def attack_aside(foe: Character, attack: Terms, asked: Chance, chance: Chance) -> Reply | None:
    """For the GM: what of an NPC's attack did and did not move its target's chance."""
    reasons = ", ".join(map(escape, attack.reasons()))
    movement = f"still {asked}" if chance is asked else f"{asked} becomes {chance}"
    counted = f"the attack has {reasons}: {movement}" if reasons else ""
    terms = dots(counted, not_counted(attack.weighed.not_counted))
    return private(small(dots(escape(foe.name), terms))) if terms else None


def meaning(rolled: Rolled, target: Character | None = None) -> str:
    success, failure = _MEANINGS.get(rolled.terms.purpose, ("", ""))
    means = success if rolled.roll.succeeded else failure
    return f"{means} {escape(target.name)}" if target else means


def tell_roll(telling: Telling, rolled: Rolled, caller: str, *, what: str, means: str, note: str | None) -> None:
    """`caller` heads a roll that has no sheet. It and `what` are plain text, and `means` is Markdown."""
    sheet = rolled.sheet
    terms = rolled.terms
    why = dots(_movement(telling, rolled), _stars(terms.label))
    npc = sheet is not None and telling.campaign.is_secret(sheet)
    telling.say(
        Title(sheet or caller, dots(what, terms.label.name) or "Skill Roll"),
        quote(note),
        faces(rolled.roll),
        verdict(rolled.roll, means),
        small(dots(in_dice(rolled.roll.chance), "" if npc else why)),
    )
    if sheet is None:
        return
    secrets = ", ".join(escape(modifiers.with_figure(each)) for each in terms.weighed.counted if each.secret)
    for_the_gm = dots(why if npc else "", secrets)
    if for_the_gm:
        telling.confide(small(dots(escape(sheet.name), for_the_gm)))
    tell_not_counted(telling, sheet, terms.weighed.not_counted)


def tell_if_no_defence(telling: Telling, sheet: Character, terms: Terms) -> None:
    """A Dodge may be away from a falling rock, so it is a defence only when it is rolled as one."""
    if terms.purpose is Purpose.ROLL and terms.label.name in skills.DEFENCES:
        telling.detail(sheet, small(f"Against an attack, roll `/feat` as Defence with {terms.label.name}."))


def _stars(label: skills.Label) -> str:
    starred = ", ".join(escape(skills.starred(skill)) for skill in label.skills[:_MOST_RELATED] if skill.stars)
    return f"{starred} (stars add no dice)" if starred else ""


def _movement(telling: Telling, rolled: Rolled) -> str:
    """Why the chance is not the one that the GM gave."""
    terms = rolled.terms
    reasons = ", ".join(map(escape, terms.reasons()))
    if not (reasons or terms.earlier):
        return ""
    movement = _direction(rolled)
    if terms.earlier:
        movement += f" after {count(terms.earlier, 'defence')} this Beat"
        # With no turn order to count Beats, the drop would go on growing unexplained.
        if not telling.campaign.record(Order).fighters:
            movement += " (`/time next` starts another)"
    return f"{movement}: {reasons}" if reasons else movement


def _direction(rolled: Rolled) -> str:
    rungs = rolled.terms.rungs - rolled.terms.earlier
    if not rungs:
        return f"still {rolled.asked}"
    if rolled.roll.chance is rolled.asked:
        return "already the highest rung" if rungs > 0 else "already the lowest rung"
    return f"up from {rolled.asked}" if rungs > 0 else f"down from {rolled.asked}"
