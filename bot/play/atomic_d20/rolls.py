"""Maneuvers, saves and spells, and the practice and Paradox that bear on them."""

from collections.abc import Sequence

from bot.rules.ask import Ask
from bot.rules.atomic_d20 import magic, maneuver, planning
from bot.rules.atomic_d20.character import LARGE_BOON, SMALL_BOON, Character, require_able
from bot.rules.atomic_d20.maneuver import Plan
from bot.rules.atomic_d20.numbers import needed_difficulty, read_bonus
from bot.rules.atomic_d20.planning import Intent
from bot.rules.refusal import Refusal
from bot.table.table import Table
from bot.views.atomic_d20 import roll as views
from bot.views.atomic_d20 import steps
from bot.views.atomic_d20.controls import roll_menu, spell_menu
from bot.views.atomic_d20.sheet import maneuver_name
from bot.views.reply import Reply, Telling
from bot.views.text import bold, escape, lines, listed, small


def roll(
    table: Table, telling: Telling, sheet: Character, ask: Ask, planned: Plan, target: Character | None = None
) -> bool:
    require_able(sheet)
    if planned.spell:
        return _cast(table, telling, sheet, ask, planned, target)
    rolled = maneuver.attempt(sheet, planned, needed_difficulty(ask.difficulty), table.dice)
    table.save(rolled.sheet)
    views.tell_attempt(telling, rolled, ask, target)
    return rolled.meets


def _cast(table: Table, telling: Telling, sheet: Character, ask: Ask, planned: Plan, target: Character | None) -> bool:
    _require_in_the_open(planned, ask)
    paradox = magic.paradox_on(table.campaign, sheet, planned.name)
    casting = magic.cast(sheet, planned, needed_difficulty(ask.difficulty), paradox, table.dice)
    table.save(casting.sheet)
    views.tell_casting(telling, casting, ask, target)
    return casting.works


def _require_in_the_open(planned: Plan, ask: Ask) -> None:
    if planned.spell and (ask.secret or ask.unseen):
        raise Refusal(
            f"{planned.name} is a spell, and Spellburn would tell its caster how it went. Use /call without secret."
        )


def attempt(table: Table, sheet: Character, ask: Ask, intent: Intent, target: Character | None = None) -> Reply:
    telling = table.telling()
    roll(table, telling, sheet, ask, planning.plan(sheet, ask, intent), target)
    return telling.reply(hidden=ask.hidden)


def call_terms(sheets: Sequence[Character], ask: Ask) -> str:
    """Anything that would be refused when a player taps is refused now, to the GM."""
    planning.require_readable(sheets, ask.feat)
    for sheet in sheets:
        _require_in_the_open(planning.plan_feat(sheet, Ask(ask.feat, called=True)), ask)
    extra = read_bonus(ask.bonus)
    difficulty = needed_difficulty(ask.difficulty)
    terms = f"roll {bold(ask.feat)}"
    if not ask.secret:
        terms += f" against difficulty {difficulty}"
    besides = []
    if extra:
        besides.append(f"{extra:+}")
    if ask.malus:
        besides.append("a malus")
    if ask.using:
        besides.append(escape(ask.using))
    return f"{terms}, with {listed(besides)}" if besides else terms


def cast(
    table: Table,
    sheet: Character,
    ask: Ask,
    *,
    modified: bool = False,
    spontaneous: bool = False,
    target: Character | None = None,
) -> Reply:
    require_able(sheet)
    intent = planning.spell(table.campaign, sheet, ask.feat, modified=modified, spontaneous=spontaneous)
    return attempt(table, sheet, ask, intent, target)


def practice(table: Table, sheet: Character, maneuvers: str, spells: str | None = None) -> Reply:
    sheet = maneuver.practice(sheet, maneuvers, spells)
    table.save(sheet)
    text = lines(
        f"{bold(sheet.name)} practices {listed(map(maneuver_name, sheet.practiced))}.",
        small(f"+{LARGE_BOON} on each, or +{SMALL_BOON} when modified. The list can change after a day's rest."),
    )
    return table.about(sheet, text, [roll_menu(sheet), spell_menu(sheet), *steps.onward(table.campaign, sheet)])


def mark(table: Table, sheet: Character, name: str, *, spell: bool) -> Reply:
    sheet, changed = maneuver.mark(sheet, name, spell=spell)
    table.save(sheet)
    what = "a spell, and risks Spellburn however it is rolled" if spell else "an ordinary maneuver again"
    return table.about(sheet, f"{bold(sheet.name)} · {bold(changed.name)} is {what}.", [roll_menu(sheet)])


def paradox(table: Table, character: str | None, name: str, amount: int, *, spontaneous: bool) -> Reply:
    table.require_gm("set Paradox")
    change = f"is now **+{amount}** difficulty" if amount else "is lifted"
    telling = table.telling()
    casters: Sequence[Character | None] = table.controlled_each(character, Character) if character else [None]
    for sheet in casters:
        holder, spell = magic.set_paradox(table.campaign, sheet, name, amount, spontaneous=spontaneous)
        table.save(holder)
        if sheet:
            telling.detail(sheet, f"The Paradox on {bold(spell)} {change} for {bold(sheet.name)}.")
        else:
            telling.say(f"The Paradox on {bold(spell)} {change} for every caster.")
    return telling.reply()
