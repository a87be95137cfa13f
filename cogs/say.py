"""/say"""

from dataclasses import replace
from typing import Annotated

from bot.play.options import Who
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.card import Title
from bot.views.reply import Reply, told
from bot.views.text import quote


@command()
def say(table: Table, text: Annotated[str, Option("What they say", most=2000)], character: Who = None) -> Reply:
    """Speak as your character, with their portrait."""
    sheet = table.controlled(character, Sheet)
    table.require_company("speak")
    if not quote(text):
        raise Refusal(f"Type what {sheet.name} says.")
    return replace(told(Title(sheet), quote(text)), log=True)
