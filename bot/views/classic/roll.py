"""A roll in four lines: who and what, the dice, the result, and why those dice."""

from collections.abc import Mapping

from bot.rules import names
from bot.rules.classic import skills
from bot.rules.classic.chance import Chance, Roll
from bot.rules.classic.character import Character
from bot.rules.classic.combat import Defence
from bot.rules.classic.odds import chance_figures, in_percent
from bot.rules.classic.skills import Label
from bot.rules.order import Order
from bot.views.reply import Menu, Telling
from bot.views.text import bold, count, dots, escape, quote, small

_MOST_RELATED = 3


def faces(roll: Roll) -> str:
    kept, *dropped = roll.ranked
    return " ".join([f"**{kept}**", *(f"~~{face}~~" for face in dropped), f"· Atomic D6 **{roll.atomic}**"])


def verdict(roll: Roll) -> str:
    return f"**{'Success' if roll.succeeded else 'Failure'}**" + (f" with a **{roll.twist}**" if roll.twist else "")


def terms(chance: Chance) -> str:
    return f"{chance}: {chance.in_dice} · {in_percent(chance)} chance"


def chance_menu(label: str, action: str, args: Mapping[str, object], prefix: str = "", *, repeat: bool = True) -> Menu:
    entries = [(f"{prefix}{name}{names.FIGURE}{figure}", name) for name, figure in chance_figures()]
    return Menu(label, action, "chance", entries, args, repeat=repeat)


def tell_roll(
    telling: Telling,
    roller: Character | str,
    roll: Roll,
    label: Label,
    *,
    what: str = "",
    means: str = "",
    why: str = "",
    note: str | None = None,
) -> None:
    """`roller` is a sheet, or the name of someone who has none. `what` is plain text; `means` and `why` are not."""
    stars = ", ".join(escape(skills.starred(skill)) for skill in label.skills[:_MOST_RELATED] if skill.stars)
    name = roller if isinstance(roller, str) else roller.name
    if isinstance(roller, Character):
        telling.show(roller)
        if stars and telling.campaign.is_secret(roller):
            telling.confide(small(dots(escape(name), stars)))
            stars = ""
    telling.say(
        bold(dots(name, what, label.name) if what or label.name else dots(name, "Skill Roll")),
        quote(note),
        faces(roll),
        verdict(roll) + (f": {means}" if means else ""),
        small(dots(terms(roll.chance), why, stars)),
    )


def tell_defence(telling: Telling, defence: Defence, label: Label, note: str | None) -> None:
    why = ""
    if defence.earlier:
        drop = "already the lowest rung" if defence.asked is defence.roll.chance else f"down from {defence.asked}"
        why = f"{drop} after {count(defence.earlier, 'defence')} this Beat"
        # With no turn order to count Beats, the drop would go on growing unexplained.
        why += "" if telling.campaign.record(Order).fighters else " (`/time next` starts another)"
    means = "the attack is stopped" if defence.roll.succeeded else "the attack lands"
    tell_roll(telling, defence.sheet, defence.roll, label, what="Defence", means=means, why=why, note=note)
