"""/sd6 effect, crowd and evidence."""

from typing import Annotated

from bot.play import party
from bot.play.options import MAX_LIST, from_sheet, known_characters, plain
from bot.play.simple_d6 import effects, rolls
from bot.play.simple_d6.fate import Fated
from bot.rules.simple_d6.character import SOCIAL, Character
from bot.rules.simple_d6.effects import shakeable
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.sd6 import group
from cogs.sd6.options import (
    ExtraDice,
    Hidden,
    NewName,
    Note,
    OwnAspect,
    Penalty,
    Replayed,
    Using,
    Who,
    Whom,
    campaign_aspects,
    situated,
)

effect = group.group("effect", "Timed effects")


Arena = Annotated[str, Option("The Aspect (default: Social)", campaign_aspects)]


@effect.command()
def add(
    table: Table,
    name: NewName,
    kind: Annotated[str, Option("What it does", lambda *_: plain(effects.KINDS))],
    character: Whom = None,
    amount: Annotated[int, Option("How much, such as 2 or -1", least=-100, most=100)] = 1,
    turns: Annotated[int | None, Option("How long (default: the Scene)", least=1, most=100)] = None,
    aspect: OwnAspect = None,
) -> Reply:
    """Put an effect on someone (GM)."""
    return effects.add(table, character, name, kind, amount, turns, aspect)


@effect.command()
def remove(
    table: Table,
    name: Annotated[str, Option("Which effect", from_sheet(Character, lambda sheet: plain(sheet.effects)))],
    character: Whom = None,
) -> Reply:
    """End an effect."""
    sheets = table.controlled_each(character, Character)
    return party.for_each(table, sheets, lambda telling, sheet: effects.end(table, telling, sheet, name))


@effect.command()
def shake(
    table: Table,
    name: Annotated[str, Option("Which effect", from_sheet(Character, lambda sheet: plain(shakeable(sheet))))],
    using: Using = None,
    character: Who = None,
    hidden: Hidden = False,
    dice: ExtraDice = 0,
    penalty: Penalty = 0,
    note: Note = None,
    *,
    fated: Fated = None,
    situation: Replayed = None,
) -> Reply:
    """Roll to shed a Negative Quality."""
    situation = situation or situated(table, using, dice, penalty, note, hidden=hidden)
    return rolls.shake(table, table.controlled(character, Character), name, situation, fated)


@group.command()
def crowd(
    table: Table,
    rivals: Annotated[
        str | None, Option("Two names, with a comma. Leave out to end it", known_characters, many=True, most=MAX_LIST)
    ] = None,
    aspect: Arena = SOCIAL,
) -> Reply:
    """Let a crowd favor who leads (GM)."""
    return effects.crowd(table, rivals, aspect)


@group.command()
def evidence(
    table: Table,
    modifier: Annotated[int, Option("Weak -1, circumstantial +1, hard +2. 0 clears it", least=-20, most=20)],
    character: Who = None,
    aspect: Arena = SOCIAL,
) -> Reply:
    """Enter evidence for or against someone's rolls (GM)."""
    return effects.evidence(table, character, modifier, aspect)
