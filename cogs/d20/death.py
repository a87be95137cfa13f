"""/d20 death"""

from typing import Annotated

from bot.rules.atomic_d20 import death as rules
from bot.rules.atomic_d20.character import KEY, Character, Life
from bot.rules.atomic_d20.death import Choice
from bot.rules.refusal import Refusal
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.atomic_d20 import harm as views
from bot.views.reply import Reply
from cogs.common.options import MAX_LIST, MAX_NOTE, Hidden, Who, known_characters
from cogs.d20 import group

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
    hidden: Hidden = False,
    allies: Allies = None,
    words: Annotated[str | None, Option("The last words themselves", most=MAX_NOTE)] = None,
    *,
    breath: int | None = None,
) -> Reply:
    """Choose how a dying character goes, or roll again for a Miraculous Recovery."""
    sheet, telling = table.controlled(character, Character), table.telling()
    rules.require_moment(sheet, breath)
    choice = rules.check_choice(sheet, choice)
    if choice is Choice.RECOVERY:
        struggle = rules.struggle(sheet, table.dice)
        table.save(struggle.sheet)
        views.tell_struggle(telling, struggle, hidden=hidden)
    elif choice is Choice.ADRENALINE:
        table.save(sheet := rules.adrenaline(sheet))
        views.tell_adrenaline(telling, sheet, words, hidden=hidden)
    else:
        party = [] if table.campaign.is_secret(sheet) else table.campaign.party(Character)
        sheet, inspired = rules.last_words(sheet, table.several(allies, Character) if allies else party)
        table.save(sheet, *inspired)
        if any(not table.campaign.is_secret(ally) for ally in inspired):
            # The boon on a player's sheet bears the speaker's name.
            telling.show(sheet)
        views.tell_last_words(telling, sheet, inspired, words)
    return telling.reply(hidden=hidden)


@action("d20.end", game=KEY)
def end_turn(table: Table, character: str, breath: int, hidden: bool = False) -> Reply:
    sheet, telling = table.controlled(character, Character), table.telling()
    rules.require_moment(sheet, breath)
    if sheet.life is not Life.ADRENALINE:
        raise Refusal(f"That is out of date: {sheet.name} is not on a last turn.")
    table.save(sheet := rules.die(sheet))
    telling.event(sheet, f"The last turn ends. {views.is_now(sheet)}")
    return telling.reply(hidden=hidden)
