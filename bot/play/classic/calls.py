"""What this game adds to the shared calls: a chance, and an NPC's attack as a call for a defence."""

from dataclasses import dataclass, replace

from bot.play import calls
from bot.play.classic import rolls
from bot.rules.ask import Ask
from bot.rules.classic import modifiers
from bot.rules.classic import terms as rules
from bot.rules.classic.chance import Chance
from bot.rules.classic.character import Character
from bot.rules.classic.purpose import Purpose, as_feat
from bot.rules.modifiers import weigh
from bot.table.table import Table
from bot.views.classic.roll import call_terms, chance_menu
from bot.views.modifiers import not_counted
from bot.views.reply import Reply, private
from bot.views.text import bold, lines, small


@dataclass(frozen=True)
class OldCall:
    """As stored with the buttons of version 1.0."""

    token: str
    purpose: Purpose
    chance: Chance
    skill: str
    sheets: tuple[str, ...]


def settle(ask: Ask) -> tuple[Ask, str]:
    """The ask as each will roll it, and its terms in Markdown."""
    purpose, read = rules.read(None, ask)
    terms = rules.settle(None, replace(read, using=None), purpose)
    chance = rules.chance_of(read)
    settled = replace(ask, feat=as_feat(purpose, terms.label.name), difficulty=chance.value)
    return settled, call_terms(terms, chance, ask.using)


def call(table: Table, characters: str | None, ask: Ask, attacker: str | None) -> Reply:
    reply = calls.call(table, characters, ask)
    if not attacker:
        return reply
    foe = table.sheet(attacker, Character)
    return replace(reply.under(f"{bold(foe.name)} attacks."), shows={*reply.shows, foe.id})


def threaten(table: Table, attacker: str, target: str) -> Reply:
    """An NPC rolls no attack: the GM gives its target a chance to defend, and is reminded of what it carries."""
    table.require_gm("attack with an NPC")
    foe = rolls.able(table, attacker)
    sheet = table.sheet(target, Character)
    args = {"characters": sheet.id, "to": Purpose.DEFEND, "attacker": foe.id}
    menu = chance_menu("Pick the chance", "classic call", args, repeat=False)
    left_out = weigh(modifiers.opposing(foe, Purpose.DEFEND, secret=True), None).not_counted
    question = f"What chance has {bold(sheet.name)} to stop {bold(foe.name)}?"
    return private(lines(question, small(not_counted(left_out))), [menu])


async def answer_old(table: Table, old: OldCall, character: str | None) -> Reply:
    """It gives no count for the group, since version 1.0 kept no record of who had succeeded."""
    sheet = await calls.answering(table, old.token, old.sheets, character, Character)
    return rolls.roll_alone(table, sheet, Ask(old.skill, old.chance, called=True), old.purpose)
