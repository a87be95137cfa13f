"""The one way that a character or a Domain rolls a Feat."""

from collections.abc import Callable
from dataclasses import replace

from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import asking, magic, tiers
from bot.rules.atomic_d6.attempt import Attempt, attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, require_able
from bot.rules.atomic_d6.pool import Situation, bare
from bot.rules.atomic_d6.roll import hand_for, throw
from bot.rules.atomic_d6.traits import Feat, R, Roller
from bot.rules.refusal import Refusal
from bot.rules.values import one_line
from bot.table.table import Table
from bot.views.atomic_d6 import roll as views
from bot.views.card import Title
from bot.views.reply import Telling
from bot.views.text import quote, small


def situation(table: Table, sheet: Roller, feat: Feat, ask: Ask, opponent: Roller | None = None) -> Situation:
    in_full = ask if ask.feat == feat.name else replace(ask, feat=feat.name)
    return asking.situation(table.campaign, sheet, in_full, opponent, secrets=table.is_gm)


def try_feat(table: Table, sheet: R, ask: Ask, amend: Callable[[Situation], Situation] | None = None) -> Attempt[R]:
    """Roll what was asked, and save what that does to the sheet."""
    require_able(sheet)
    needed = tiers.any_difficulty(ask.difficulty)
    feat = asking.feat(sheet, ask)
    bearing = situation(table, sheet, feat, ask)
    rolled = attempt(table.campaign, sheet, feat, amend(bearing) if amend else bearing, table.dice, needed)
    table.save(rolled.sheet)
    return rolled


def roll(table: Table, telling: Telling, sheet: Roller, ask: Ask) -> bool | None:
    rolled = try_feat(table, sheet, ask)
    views.tell_attempt(telling, replace(rolled, difficulty=None) if ask.secret else rolled, note=ask.note)
    if ask.secret and rolled.difficulty is not None:
        telling.confide(Title(sheet, rolled.pool.feat), views.result(rolled.roll, rolled.difficulty))
    if isinstance(sheet, Character) and sheet.is_caster and magic.is_casting(names.Word(rolled.pool.feat)):
        telling.detail(sheet, small("That is only a Feat. A spell is cast with `/cast`, where a Bane costs Mana."))
    return None if rolled.difficulty is None else rolled.succeeded


def roll_without_sheet(table: Table, telling: Telling, ask: Ask) -> None:
    """The bonus is the whole pool."""
    if ask.using or ask.inspired or ask.financial:
        raise Refusal("That needs a character's sheet. Make one with /character create, or give only a bonus.")
    needed = tiers.any_difficulty(ask.difficulty)
    pool = bare(one_line(ask.feat), Bonus.read(ask.bonus), Situation(malus=ask.malus, relation=asking.relation(ask)))
    thrown = throw(hand_for(pool.total, telling.campaign), table.dice)
    telling.say(Title(table.actor.name, pool.feat), quote(ask.note), views.faces(thrown), views.result(thrown, needed))
    telling.say(small(views.why(pool, thrown, needed)))
