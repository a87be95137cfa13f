"""The shared commands in Atomic D6."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import shared
from bot.play.atomic_d6 import aspects, casting, checks, contests, health, rolls
from bot.play.verbs import HiddenCheck, Opposition, Verbs
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import adjusting, tiers
from bot.rules.atomic_d6.character import Character, Life
from bot.table.table import Table
from bot.views.reply import Reply, Telling


class AtomicVerbs(Verbs[Character]):
    def roll(self, table: Table, telling: Telling, sheet: Character, ask: Ask) -> bool | None:
        return rolls.roll(table, telling, sheet, ask)

    def roll_without_sheet(self, table: Table, telling: Telling, ask: Ask) -> bool:
        if ask.bonus:
            rolls.roll_without_sheet(table, telling, ask)
        return bool(ask.bonus)

    def call(self, table: Table, sheets: Sequence[Character], ask: Ask) -> tuple[Ask, str]:
        return checks.call_terms(sheets, ask)

    def passive(self, table: Table, sheets: Sequence[Character], ask: Ask, opposition: Opposition) -> HiddenCheck:
        return checks.passive(table, sheets, ask, opposition)

    def contest(self, table: Table, character: str | None, against: str, ask: Ask, defender: shared.Defender) -> Reply:
        actors = table.controlled_each(character, Character)
        return contests.challenge(table, actors, ask, table.several(against, Character), defender)

    def cast(self, table: Table, sheet: Character, ask: Ask, spell: shared.Spell) -> Reply:
        return casting.cast(table, sheet, ask, spell)

    def hit(self, table: Table, telling: Telling, sheet: Character, blow: shared.Blow) -> None:
        health.hit(table, telling, sheet, blow)

    def rest(self, table: Table, telling: Telling, sheet: Character, rest: shared.Rest, ask: Ask) -> None:
        health.rest(table, telling, sheet, rest, ask)

    def deathroll(self, table: Table, telling: Telling, sheet: Character, breath: shared.LastBreath, ask: Ask) -> None:
        health.deathroll(table, telling, sheet, breath, ask)

    def add_aspect(self, table: Table, telling: Telling, sheet: Character, name: str, trait: shared.Trait) -> None:
        aspects.add(table, telling, sheet, name, trait)

    def remove_aspect(self, table: Table, telling: Telling, sheet: Character, name: str) -> None:
        aspects.remove(table, telling, sheet, name)

    def adjust(self, table: Table, sheet: Character, figures: shared.Figures) -> Character:
        sheet = adjusting.with_stamina(sheet, figures.stamina, figures.max_stamina)
        sheet = adjusting.with_mana(sheet, figures.mana, figures.max_mana)
        if figures.max_wounds is not None:
            sheet = adjusting.with_slots(sheet, figures.max_wounds)
        if figures.life == "out":
            sheet = adjusting.knocked_out(sheet)
        elif figures.life:
            sheet = adjusting.with_life(sheet, Life(figures.life))
        return replace(
            sheet,
            bonus=tiers.level(figures.bonus, tiers.POWER) if figures.bonus else sheet.bonus,
            wealth=tiers.level(figures.wealth, tiers.WEALTH) if figures.wealth else sheet.wealth,
            tech=sheet.tech if figures.tech is None else figures.tech,
            flashbacks=sheet.flashbacks if figures.flashbacks is None else figures.flashbacks,
        )


VERBS = AtomicVerbs()
