"""The shared commands, read in Atomic D20's terms."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import shared
from bot.play.atomic_d20 import death, health, rolls, traits
from bot.play.verbs import Verbs
from bot.rules.ask import Ask
from bot.rules.atomic_d20 import harm, planning, recovery
from bot.rules.atomic_d20.character import Character, Life, Severity
from bot.rules.atomic_d20.death import Choice, check_choice, read_choice
from bot.rules.atomic_d20.numbers import read_bonus
from bot.rules.atomic_d20.recovery import Pause, Setting
from bot.rules.refusal import Refusal
from bot.table.table import Table
from bot.views.reply import Reply, Telling

_PAUSES = {shared.Pause.MEAL: Pause.HALF_HOUR, shared.Pause.SLEEP: Pause.DAY}
_LIVES = {
    "alive": Life.CONSCIOUS,
    "dying": Life.DYING,
    "critical": Life.CLINGING,
    "adrenaline": Life.ADRENALINE,
    "out": Life.UNCONSCIOUS,
    "dead": Life.DEAD,
}


class D20Verbs(Verbs[Character]):
    def roll(self, table: Table, telling: Telling, sheet: Character, ask: Ask) -> bool:
        return rolls.roll(table, telling, sheet, ask, planning.plan_feat(sheet, ask))

    def call(self, table: Table, sheets: Sequence[Character], ask: Ask) -> tuple[Ask, str]:
        return ask, rolls.call_terms(sheets, ask)

    def cast(self, table: Table, sheet: Character, ask: Ask, spell: shared.Spell) -> Reply:
        """The Aspect that a spell works through counts as if `using` had named it."""
        using = ", ".join(filter(None, (spell.aspect, ask.using)))
        return rolls.cast(table, sheet, replace(ask, using=using))

    def hit(self, table: Table, telling: Telling, sheet: Character, blow: shared.Blow) -> None:
        if blow.severity:
            table.require_gm("deal a Wound outright")
            if blow.amount:
                raise Refusal("The amount of damage sets how bad the Wound is. Give amount or severity, not both.")
            dealt = harm.wounding(Severity(blow.severity.capitalize()))
        else:
            dealt = harm.Blow(blow.amount or 1)
        dealt = replace(dealt, mental=blow.mental, name=blow.wound or "")
        health.damage(table, telling, sheet, dealt, blow.hinders, hidden=blow.hidden)

    def rest(self, table: Table, telling: Telling, sheet: Character, rest: shared.Rest, ask: Ask) -> None:
        health.rest(table, telling, sheet, _PAUSES[rest.pause], note=ask.note)

    def deathroll(self, table: Table, telling: Telling, sheet: Character, breath: shared.LastBreath, ask: Ask) -> None:
        choice = check_choice(sheet, read_choice(breath.choice), dated=False)
        if breath.allies and choice is not Choice.LAST_WORDS:
            raise Refusal("Only last words have allies to hear them. Leave allies out.")
        death.spend_breath(table, telling, sheet, choice, breath, ask)

    def add_aspect(self, table: Table, telling: Telling, sheet: Character, name: str, trait: shared.Trait) -> None:
        traits.add_aspect(table, telling, sheet, name, trait)

    def remove_aspect(self, table: Table, telling: Telling, sheet: Character, name: str) -> None:
        traits.remove_aspect(table, telling, sheet, name)

    def adjust(self, table: Table, sheet: Character, figures: shared.Figures) -> Character:
        if figures.max_wounds == 0:
            raise Refusal("Here max_wounds is the number of Hearts and of Brains, so it must be 1 or more.")
        if figures.bonus:
            sheet = replace(sheet, concept_bonus=read_bonus(figures.bonus))
        return recovery.adjust(
            sheet,
            Setting(figures.stamina, figures.max_stamina),
            Setting(figures.hearts, figures.max_wounds),
            Setting(figures.brains, figures.max_wounds),
            _LIVES[figures.life] if figures.life else None,
        )


VERBS = D20Verbs()
