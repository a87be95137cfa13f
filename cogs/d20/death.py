"""/d20 death"""

from typing import Annotated

from bot.play.atomic_d20 import death as play
from bot.play.options import MAX_LIST, MAX_NOTE, Who, asked, known_characters
from bot.play.shared import LastBreath
from bot.rules.atomic_d20.character import KEY, Character
from bot.rules.atomic_d20.death import Choice, check_choice, require_moment
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.d20 import group
from cogs.d20.options import Terms

Allies = Annotated[
    str | None,
    Option(
        "Who hears the last words (default: the party; none for an NPC)", known_characters, many=True, most=MAX_LIST
    ),
]


@group.command()
def death(
    table: Table,
    choice: Annotated[
        Choice | None,
        Option("How to spend the last breaths. It is chosen once", choices={c.value: c.label for c in Choice}),
    ] = None,
    character: Who = None,
    allies: Allies = None,
    words: Annotated[str | None, Option("The last words themselves", most=MAX_NOTE)] = None,
    *,
    terms: Terms,
    breath: int | None = None,
) -> Reply:
    """Choose how a dying character goes, or roll again for a Miraculous Recovery."""
    sheet = table.controlled(character, Character)
    require_moment(sheet, breath)
    chosen = check_choice(sheet, choice)
    telling = table.telling()
    last = LastBreath(allies=allies, words=words)
    play.spend_breath(table, telling, sheet, chosen, last, asked(table, None, None, terms))
    return telling.reply(hidden=terms.hidden)


@action("d20.end", game=KEY)
def end_turn(table: Table, character: str, breath: int, hidden: bool = False) -> Reply:
    return play.end_last_turn(table, table.controlled(character, Character), breath, hidden=hidden)
