"""What this game adds to the shared calls: a chance, and an NPC's attack as a call for a defence."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.play import calls
from bot.play.classic import rolls
from bot.rules.ask import Ask
from bot.rules.classic import combat, modifiers
from bot.rules.classic import terms as rules
from bot.rules.classic.chance import Chance
from bot.rules.classic.character import Character
from bot.rules.classic.purpose import Purpose, as_feat
from bot.rules.modifiers import weigh
from bot.table.table import Table
from bot.views.classic.roll import attack_aside, call_terms, chance_menu
from bot.views.modifiers import not_counted
from bot.views.reply import Reply, private
from bot.views.text import bold, escape, lines, small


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
    return _attacked_by(reply, table.sheet(attacker, Character))


def npc_attacks(table: Table, foe: Character, targets: Sequence[Character], ask: Ask) -> Reply:
    """`ask` is the NPC's attack, but its difficulty is the chance that the targets have to stop it."""
    for target in targets:
        combat.require_target(foe, target)
    attack, using = combat.npc_attack(foe, targets, ask)
    asked = rules.chance_of(ask, f"What chance does the GM give to stop {foe.name}?")
    chance = combat.chance_to_stop(asked, attack)
    defence = Ask(Purpose.DEFEND.noun, chance.value, using=using, note=ask.note)
    reply = calls.call(table, ", ".join(target.id for target in targets), defence)
    return replace(_attacked_by(reply, foe, attack.label.name), aside=attack_aside(foe, attack, asked, chance))


def _attacked_by(reply: Reply, foe: Character, skill: str = "") -> Reply:
    means = f" with {escape(skill)}" if skill else ""
    return replace(reply.under(f"{bold(foe.name)} attacks{means}."), shows={*reply.shows, foe.id})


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
