"""/oracle"""

from dataclasses import replace
from typing import Annotated

from bot.rules.atomic_d6 import oracle
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.oracle import Chart, Likelihood
from bot.rules.atomic_d6.roll import twist
from bot.table.actions import Group, Option, action
from bot.table.table import Table
from bot.views.atomic_d6.roll import tone, with_twist
from bot.views.card import Counts, Die, Throw, Title, Verdict, atomic_die, row
from bot.views.reply import Button, Reply, seen_by, told
from bot.views.text import bold, lines, quote, small
from cogs.common.atomic_d6 import GAME
from cogs.common.options import MAX_NOTE, Hidden

group = Group("oracle", "Let the dice decide, for solo play or a stuck GM")


def _rolled(table: Table) -> str:
    return small("Rolled " + ", ".join(f"{face} on a D{sides}" for sides, face in table.dice.rolled))


@group.command()
def ask(
    table: Table,
    question: Annotated[str, Option("A question that takes yes or no", most=MAX_NOTE)],
    odds: Annotated[Likelihood, Option("How likely a yes is (default: even)")] = Likelihood.EVEN,
    hidden: Hidden = False,
) -> Reply:
    """Ask a yes-or-no question. The Atomic D6 may add a twist."""
    answer = oracle.ask(odds, table.dice)
    turn = twist(answer.atomic)
    thrown = row(Throw([Die(answer.face, Counts.ONCE if answer.yes else Counts.NOT)]), atomic_die(answer.atomic))
    verdict = Verdict(f"**{'Yes' if answer.yes else 'No'}**{with_twist(turn)}", tone(answer.yes, turn))
    working = small(f"A yes needs {odds.needs} at {odds} odds")
    return told(Title("Oracle"), quote(question), thrown, verdict, working, audience=seen_by(hidden=hidden))


@group.command("table", game=GAME)
def table_(table: Table, name: Annotated[Chart, Option("Which of the book's tables")], hidden: Hidden = False) -> Reply:
    """Roll on one of the book's tables."""
    text = lines(f"Oracle · {name}: {bold(oracle.consult(name, table.dice))}", _rolled(table))
    again = Button("Once more", "oracle table", {"name": name, "hidden": hidden}, repeat=True)
    return Reply(text, [again], seen_by(hidden=hidden))


@action("oracle.concept", game=GAME)
def concept(table: Table, character: str) -> Reply:
    sheet = replace(table.controlled(character, Character), concept=oracle.consult(Chart.MORTAL, table.dice))
    table.save(sheet)
    text = lines(f"The Concept of {bold(sheet.name)} is {bold(sheet.concept)}.", _rolled(table))
    return table.about(sheet, text, [Button("Another Concept", "oracle.concept", {"character": sheet.id})])
