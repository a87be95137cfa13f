"""The shared commands, as Simple D6 plays them."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import party, shared
from bot.play.simple_d6 import aspects, casting, health, rolls, traits
from bot.play.simple_d6.choices import their_track
from bot.play.verbs import Verbs
from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import task
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.modifiers import Edge
from bot.rules.simple_d6.modifiers import figure as edge_figure
from bot.rules.simple_d6.situation import situation_of
from bot.table.table import Table
from bot.views.reply import Reply, Telling
from bot.views.text import bold, listed, quote


class SimpleVerbs(Verbs[Character]):
    def roll(self, table: Table, telling: Telling, sheet: Character, ask: Ask) -> bool:
        return rolls.roll_task(table, telling, sheet, situation_of(ask))

    def call(self, table: Table, sheets: Sequence[Character], ask: Ask) -> tuple[Ask, str]:
        ask = replace(ask, feat=", ".join(task.settled_feat(table.campaign, sheets, ask.feat)) or "Task")
        situation = situation_of(ask)
        for sheet in sheets:
            try:
                task.gather(table.campaign, sheet, situation_of(party.own_using(table, sheet, ask)))
            except Refusal as refusal:
                raise Refusal(f"{sheet.name} could not make that roll. {refusal}") from refusal
        terms = []
        if situation.penalty and not situation.secret:
            terms.append(f"a penalty of {situation.penalty}")
        if situation.dice:
            terms.append(edge_figure(Edge(dice=situation.dice)))
        if situation.malus:
            terms.append("a Malus")
        return ask, f"roll {bold(ask.feat)} with {listed(terms)}" if terms else f"roll {bold(ask.feat)}"

    def contest(self, table: Table, character: str | None, against: str, ask: Ask, defender: shared.Defender) -> Reply:
        attackers = table.controlled_each(character, Character)
        foes = table.several(against, Character) if names.split(against) else []
        if len(attackers) != 1 or len(foes) != 1:
            raise Refusal("An attack is one against one in Simple D6. To strike several, /cast a Power with Area.")
        situation = situation_of(ask)
        track = their_track(table, foes[0], defender.against_feat, "against_feat")
        return rolls.attack(table, attackers[0], foes[0], track, situation)

    def cast(self, table: Table, sheet: Character, ask: Ask, spell: shared.Spell) -> Reply:
        situation = situation_of(replace(ask, feat=""))
        return casting.cast(
            table, sheet, ask.feat, casting.Use(situation, spell.target, spell.aspect, label=spell.effect)
        )

    def hit(self, table: Table, telling: Telling, sheet: Character, blow: shared.Blow) -> None:
        health.hurt(table, telling, sheet, blow.amount or 1, blow.aspect, hidden=blow.hidden)

    def rest(self, table: Table, telling: Telling, sheet: Character, rest: shared.Rest, ask: Ask) -> None:
        health.heal(table, telling, sheet, "rests, and regains")
        telling.detail(sheet, quote(ask.note))

    def deathroll(self, table: Table, telling: Telling, sheet: Character, breath: shared.LastBreath, ask: Ask) -> None:
        health.true_grit(table, telling, sheet, breath.aspect, situation_of(ask))

    def add_aspect(self, table: Table, telling: Telling, sheet: Character, name: str, trait: shared.Trait) -> None:
        traits.add_quality(table, telling, sheet, name, trait)

    def remove_aspect(self, table: Table, telling: Telling, sheet: Character, name: str) -> None:
        traits.remove(table, telling, sheet, name)

    def adjust(self, table: Table, sheet: Character, figures: shared.Figures) -> Character:
        return aspects.adjusted(sheet, figures)


VERBS = SimpleVerbs()
