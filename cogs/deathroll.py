"""/deathroll"""

from typing import Annotated

from bot.rules.atomic_d6 import death
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Life
from bot.rules.atomic_d6.death import Choice
from bot.rules.refusal import Refusal
from bot.table.actions import Option, action, command
from bot.table.table import Table
from bot.views.atomic_d6 import harm as views
from bot.views.reply import Reply
from bot.views.text import bold, escape, listed, quote
from cogs.common.atomic_d6 import GAME
from cogs.common.options import MAX_LIST, MAX_NOTE, Who, known_characters

Allies = Annotated[
    str | None, Option("Who hears the last words (default: the party)", known_characters, many=True, most=MAX_LIST)
]


@command(game=GAME)
def deathroll(
    table: Table,
    choice: Annotated[Choice | None, Option("How to spend the last breaths. It is chosen once")] = None,
    bonus: Annotated[str | None, Option("Medical care in Critical Condition, such as +1 or .2")] = None,
    character: Who = None,
    allies: Allies = None,
    words: Annotated[str | None, Option("The last words themselves", most=MAX_NOTE)] = None,
) -> Reply:
    """Choose how a dying character goes, or roll to survive Critical Condition."""
    sheet, telling = table.controlled(character, Character), table.telling()
    care, choice = Bonus.read(bonus), death.check_choice(sheet, choice)
    if choice is Choice.CRITICAL:
        struggle = death.struggle(sheet, care, table.dice)
        table.save(struggle.sheet)
        views.tell_struggle(telling, struggle)
    elif choice is Choice.ADRENALINE:
        table.save(sheet := death.adrenaline(sheet))
        text = f"{bold(sheet.name)} rises on **Adrenaline**: one more turn, right now, with +1 on the next roll."
        telling.say(text, quote(words), controls=views.last_breath(sheet))
    else:
        hearing = table.several(allies, Character) if allies else table.campaign.party(Character)
        sheet, inspired = death.last_words(sheet, hearing)
        table.save(sheet, *inspired)
        telling.say(f"{bold(sheet.name)} speaks **last words**.", quote(words), views.death(sheet))
        if inspired:
            who = listed(escape(ally.name) for ally in inspired)
            telling.say(
                f"For {who}: +1 on one roll, until the next Sequence ends. Add `inspired` to a roll to spend it."
            )
    return telling.reply()


@action("deathroll.end", game=GAME)
def end_turn(table: Table, character: str) -> Reply:
    sheet = table.controlled(character, Character)
    if sheet.life is not Life.ADRENALINE:
        raise Refusal(f"That is out of date: {sheet.name} is not on a last turn.")
    table.save(sheet := death.die(sheet))
    return Reply(f"The last turn ends. {views.death(sheet)}")
