"""The shared commands, in Axiom."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import party, shared
from bot.play.axiom import actions, health, powers, rolling, traits
from bot.play.verbs import Verbs
from bot.rules.ask import Ask
from bot.rules.axiom import edges, pool
from bot.rules.axiom.calls import Groups
from bot.rules.axiom.character import Character
from bot.rules.axiom.figures import Figures, adjusted, with_life
from bot.rules.axiom.setup import Defence, Extras, read_feat
from bot.rules.axiom.tables import read_wealth
from bot.rules.refusal import Refusal
from bot.rules.values import new_id
from bot.table.table import Table
from bot.views.axiom.roll import call_terms
from bot.views.reply import Reply, Telling


class AxiomVerbs(Verbs[Character]):
    def roll(self, table: Table, telling: Telling, sheet: Character, ask: Ask) -> bool | None:
        setup = rolling.set_up(table, sheet, ask)
        group = table.record(Groups).awaiting(sheet.id, ask)
        if group is None:
            return rolling.roll(table, telling, setup, setup.attempt())
        rolling.roll(table, telling, setup, replace(setup.attempt(), group=group.id))
        # The shared count is told nothing, since it could not take a result back after a Reroll.
        return None

    def call(self, table: Table, sheets: Sequence[Character], ask: Ask) -> tuple[Ask, str]:
        known = [edge for sheet in sheets for edge in pool.edges(sheet)]
        attribute, helpers = read_feat(table.campaign, ask.feat, known, None)
        settled = replace(ask, feat=", ".join([attribute.name, *helpers]))
        for sheet in sheets:
            rolling.set_up(table, sheet, party.own_using(table, sheet, settled))
        if len(sheets) > 1 and not ask.unseen:
            table.save(table.record(Groups).calling(new_id(), [sheet.id for sheet in sheets], settled))
        return settled, call_terms(attribute, helpers, ask)

    def contest(self, table: Table, character: str | None, against: str, ask: Ask, defender: shared.Defender) -> Reply:
        attacker, *others = table.controlled_each(character, Character)
        if others:
            raise Refusal("In Axiom each attack is a roll of its own. Name one attacker at a time.")
        _require_one_target(table, against)
        defence = Defence(
            defender.against_feat, defender.against_using, bonus=defender.against_bonus, malus=defender.against_malus
        )
        return actions.attack(table, attacker, ask, Extras(), against, defence)

    def cast(self, table: Table, sheet: Character, ask: Ask, spell: shared.Spell) -> Reply:
        _require_one_target(table, spell.target)
        return powers.cast(table, sheet, ask, spell)

    def hit(self, table: Table, telling: Telling, sheet: Character, blow: shared.Blow) -> None:
        health.strain(table, telling, sheet, blow.amount or 1)

    def rest(self, table: Table, telling: Telling, sheet: Character, rest: shared.Rest, ask: Ask) -> None:
        health.rest(table, telling, sheet, ask.using, note=ask.note)

    def add_aspect(self, table: Table, telling: Telling, sheet: Character, name: str, trait: shared.Trait) -> None:
        edge = edges.described(
            table.campaign,
            name,
            lasts=shared.span(trait.lasts, trait.beats),
            beats=trait.beats,
            helps=trait.helps,
            hinders=trait.hinders,
            bonus=trait.bonus,
            when=trait.when or "",
            description=trait.description or "",
        )
        traits.gain(table, telling, sheet, edge)

    def remove_aspect(self, table: Table, telling: Telling, sheet: Character, name: str) -> None:
        traits.lose(table, telling, sheet, name, pool.edges(sheet), "Talent, Skillset or Condition")

    def adjust(self, table: Table, sheet: Character, figures: shared.Figures) -> Character:
        wealth = read_wealth(figures.wealth) if figures.wealth else None
        sheet = adjusted(sheet, Figures(strain=figures.strain, wealth=wealth))
        return with_life(sheet, figures.life) if figures.life else sheet


def _require_one_target(table: Table, typed: str | None) -> None:
    if len(table.campaign.split(typed, Character)) > 1:
        raise Refusal("In Axiom a roll has one opponent. Name one, and roll again for the next.")


VERBS = AxiomVerbs()
