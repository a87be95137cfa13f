"""The shared commands in the 2024 edition."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import shared
from bot.play.classic import aspects, calls, harm, rolls
from bot.play.verbs import Verbs
from bot.rules.ask import Ask
from bot.rules.classic import harm as harm_rules
from bot.rules.classic import skills, terms
from bot.rules.classic.character import Character, State
from bot.rules.classic.purpose import Purpose
from bot.rules.refusal import Refusal
from bot.table.table import Table
from bot.views.reply import Reply, Telling

_STATES = {"alive": State.STANDING, "out": State.OUT, "dead": State.DEAD}


class ClassicVerbs(Verbs[Character]):
    def roll(self, table: Table, telling: Telling, sheet: Character, ask: Ask) -> bool | None:
        purpose, ask = terms.read(sheet, ask)
        rolled = rolls.roll(table, telling, sheet, ask, purpose)
        if purpose is Purpose.DEFEND and not ask.unseen:
            # Each defender is hit or spared alone, so a majority would mean nothing.
            return None
        return rolled.roll.succeeded

    def roll_without_sheet(self, table: Table, telling: Telling, ask: Ask) -> bool:
        purpose, ask = terms.read(None, ask)
        if purpose is not Purpose.ROLL or not rolls.needs_no_sheet(table):
            return False
        rolls.roll(table, telling, None, ask, purpose)
        return True

    def call(self, table: Table, sheets: Sequence[Character], ask: Ask) -> tuple[Ask, str]:
        return calls.settle(ask)

    def contest(self, table: Table, character: str | None, against: str, ask: Ask, defender: shared.Defender) -> Reply:
        purpose, read = terms.read(None, ask)
        skill = read.feat if purpose in (Purpose.ROLL, Purpose.ATTACK) else ask.feat
        attack = replace(read, feat=skill)
        attacker = rolls.attacker(table, character)
        # A hidden contest waits on no player, so there the NPC rolls.
        if table.campaign.is_secret(attacker) and not ask.hidden:
            targets = table.several(against, Character)
            if not any(map(table.campaign.is_secret, targets)):
                return calls.npc_attacks(table, attacker, targets, attack)
        return rolls.attack(table, attacker.id, against, attack)

    def hit(self, table: Table, telling: Telling, sheet: Character, blow: shared.Blow) -> None:
        harm.hit(table, telling, sheet, blow)

    def rest(self, table: Table, telling: Telling, sheet: Character, rest: shared.Rest, ask: Ask) -> None:
        harm.rest(table, telling, sheet, ask.note)

    def add_aspect(self, table: Table, telling: Telling, sheet: Character, name: str, trait: shared.Trait) -> None:
        aspects.add(table, telling, sheet, "traits", name, trait)

    def remove_aspect(self, table: Table, telling: Telling, sheet: Character, name: str) -> None:
        aspects.remove(table, telling, sheet, "traits", name)

    def adjust(self, table: Table, sheet: Character, figures: shared.Figures) -> Character:
        if figures.life and figures.life not in _STATES:
            raise Refusal("In this game a character is alive, knocked out or dead. Set life to one of those.")
        if figures.wealth:
            sheet = skills.grant(sheet, "Wealth", skills.read_stars(figures.wealth))
        state = _STATES.get(figures.life or "")
        return harm_rules.adjust(sheet, figures.stamina, figures.max_stamina, figures.max_wounds, state)


VERBS = ClassicVerbs()
