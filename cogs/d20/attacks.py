"""A maneuver or a spell that is aimed at someone."""

from bot.play.atomic_d20 import rolls as play
from bot.rules.ask import Ask
from bot.rules.atomic_d20 import planning
from bot.rules.atomic_d20.character import KEY, Character
from bot.rules.refusal import Refusal
from bot.table.actions import action
from bot.table.table import Table
from bot.views.reply import Reply


def _target(table: Table, target: str) -> Character:
    sheet = table.target(target, Character)
    if not sheet.in_play:
        raise Refusal(f"{sheet.name} is out of the story now. Pick another target.")
    return sheet


@action("d20.attack", game=KEY, repeats=True)
def attack(
    table: Table,
    character: str,
    feat: str,
    target: str,
    difficulty: str,
    using: str | None = None,
    bonus: str | None = None,
) -> Reply:
    sheet = table.controlled(character, Character)
    ask = Ask(feat, difficulty, bonus, using=using)
    practiced = any(each.name == feat for each in sheet.practiced)
    intent = planning.maneuver(sheet, feat, spontaneous=not practiced)
    return play.attempt(table, sheet, ask, intent, _target(table, target))


@action("d20.cast_at", game=KEY, repeats=True)
def cast_at(
    table: Table,
    character: str,
    spell: str,
    difficulty: str,
    target: str | None = None,
    using: str | None = None,
    spontaneous: bool = False,
) -> Reply:
    sheet = table.controlled(character, Character)
    aimed_at = _target(table, target) if target else None
    return play.cast(table, sheet, Ask(spell, difficulty, using=using), spontaneous=spontaneous, target=aimed_at)
