"""Simple D6 on the panel."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import fields
from bot.play.fields import Choices, Fields
from bot.play.simple_d6 import gm_forms, picks, roll_forms, sheet_forms
from bot.play.taps import ITEM, TRAIT, Taps
from bot.rules import names
from bot.rules.sheet import Kind
from bot.rules.simple_d6 import effects, gear, opponents, progress, task
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.tables import TOUGHNESS, TRAINING
from bot.table.table import Table
from bot.views.reply import Box, Button, Control, Form, opens
from bot.views.simple_d6 import controls, phrases
from bot.views.simple_d6.roll import PLAIN_TASK
from bot.views.text import count, dots

POWER = "Power"
EFFECT = "effect"
_BEFORE_KIND = " · "
_USUAL_TOUGHNESS = "Medium"
_USUAL_TRAINING = "Trained"


class SimpleTaps(Taps[Character]):
    def feats(self, table: Table, sheet: Character) -> Choices:
        unaided = dots(picks.NOTHING_HELPS, controls.task_figures(table.campaign, sheet))
        return [*controls.tasks(table.campaign, sheet), (unaided, f'"{PLAIN_TASK}"')]

    def urgent(self, table: Table, sheet: Character) -> Sequence[Control]:
        if sheet.troop:
            return _unit_orders(table, sheet)
        if not sheet.in_play:
            return []
        steps = controls.ways_up(table.campaign, sheet)
        if not table.game.incapacity(sheet):
            steps += [*controls.shakes(sheet), *controls.recoveries(table.campaign, sheet)]
            if task.strengths(sheet):
                steps.append(Button("Combine traits", "sd6.combine", {"character": sheet.id}))
        return [replace(step, repeat=True) for step in [*steps, *controls.spend_xp(sheet)]]

    def to_choose(self, table: Table, sheet: Character) -> tuple[Sequence[str], Sequence[Control]]:
        if sheet.kind is not Kind.PLAYER:
            return (), ()
        return phrases.free_choices(sheet), controls.starting_steps(sheet)

    def attack(self, table: Table, sheet: Character, targets: Choices) -> Form:
        if sheet.troop:
            return roll_forms.massed_attack(table, sheet, targets)
        return roll_forms.attack(table, sheet, targets)

    def cast(self, table: Table, sheet: Character, targets: Choices) -> Form:
        return roll_forms.cast(table, sheet, targets)

    def harm(self, table: Table, form: Fields) -> list[Box]:
        return [
            picks.number("amount", "HP lost, past Def", (*range(1, 11), 12, 15, 20), 1),
            picks.named("aspect", "Aspect", picks.aspect_names(table), table.record(Aspects).physical),
        ]

    def advance(self, table: Table) -> Form:
        return gm_forms.xp(table)

    def for_the_gm(self, table: Table) -> Sequence[Control]:
        return [Button("More tools", "sd6.tools", repeat=True)]

    def foe_fields(self, table: Table) -> list[Box]:
        toughness = [(dots(row.name, f"{row.least} HP", f"Def {row.defense}"), row.name) for row in TOUGHNESS]
        training = [(dots(rank.name, count(rank.number, "Skill")), rank.name) for rank in TRAINING]
        return [
            fields.pick("strength", "Toughness", toughness, _USUAL_TOUGHNESS),
            fields.pick("good_at", "Training", training, _USUAL_TRAINING),
        ]

    def foe(self, table: Table, sheet: Character, strength: str | None, good_at: str | None) -> Character:
        toughness = names.find(strength or _USUAL_TOUGHNESS, TOUGHNESS, "difficulty")
        training = names.find(good_at or _USUAL_TRAINING, TRAINING, "skill level")
        return opponents.outfit(table.campaign, sheet, toughness, training, None, None)

    def rested(self, sheet: Character) -> Character:
        return opponents.fresh(sheet)

    def entries(self, table: Table, sheet: Character) -> dict[str, Sequence[str]]:
        """One list, in which each name is followed by its kind."""
        kinds: dict[str, Sequence[names.Named]] = {
            TRAIT: sheet.traits,
            POWER: sheet.powers,
            ITEM: sheet.items,
            EFFECT: sheet.effects,
        }
        listed = (f"{each.name}{_BEFORE_KIND}{kind}" for kind, held in kinds.items() for each in held)
        return {"entry": list(dict.fromkeys(listed))}

    def entry(self, table: Table, sheet: Character, kind: str, name: str) -> Sequence[Control]:
        name, _, kind = name.rpartition(_BEFORE_KIND)
        if kind == EFFECT:
            return _effect_controls(table, sheet, name)
        usual = super().entry(table, sheet, kind, name)
        if kind == ITEM:
            return [*_gear_controls(table, sheet, name), *usual]
        if kind == TRAIT:
            return [opens("Change", sheet_forms.trait_words(sheet, names.find(name, sheet.traits, TRAIT))), *usual]
        power = names.find(name, sheet.powers, POWER)
        return [
            opens("Change effects", sheet_forms.power_effects(sheet, power)),
            opens("Aspect and cost", sheet_forms.power_cost(table, sheet, power)),
            *usual,
        ]

    def additions(self, table: Table, sheet: Character) -> Sequence[Control]:
        offered: list[Control] = [opens("Add a trait", sheet_forms.new_trait(table, sheet))]
        if table.is_gm or progress.free_skills(sheet):
            offered.append(controls.add_power(sheet))
        offered += [*controls.spend_xp(sheet), *controls.move_hp(sheet), controls.add_weapon(sheet)]
        offered += super().additions(table, sheet)
        if sheet.wealth:
            offered += [opens("Buy", sheet_forms.purchase(sheet)), opens("Pay", sheet_forms.payment(table, sheet))]
        if boarding := sheet_forms.boarding(table, sheet):
            offered.append(opens("Ride or drive", boarding))
        if sheet.seat:
            offered.append(Button("Get off", "sd6 vehicle leave", {"character": sheet.id}, repeat=True))
        if table.is_gm:
            offered.append(opens("Set HP or Def", sheet_forms.figures(sheet)))
        return offered


def _unit_orders(table: Table, unit: Character) -> list[Control]:
    args = {"unit": unit.id}
    orders: list[Control] = []
    if unit.in_play:
        others = [each for each in table.known(Character) if each.troop and each.id != unit.id]
        if others:
            orders.append(opens("Clash", roll_forms.clash(table, unit, fields.people(others))))
        orders.append(Button("Retreat", "sd6 unit retreat", args, repeat=True))
    if table.is_gm:
        orders.append(Button("Take ground", "sd6 unit advance", args, repeat=True))
        orders.append(opens("Change Morale", gm_forms.morale(table, unit)))
    return orders


def _effect_controls(table: Table, sheet: Character, name: str) -> list[Control]:
    effect = names.find(name, sheet.effects, EFFECT)
    args = {"character": sheet.id, "name": name}
    offered: list[Control] = []
    if effect in effects.shakeable(sheet):
        offered.append(Button("Shake it off", "sd6 effect shake", args, repeat=True))
    if table.is_gm or effect in effects.buffs(sheet):
        offered.append(Button("Remove", "sd6 effect remove", args, "danger", repeat=True))
    return offered


def _gear_controls(table: Table, sheet: Character, name: str) -> list[Control]:
    figures = gear.figures(table.campaign, sheet, name)
    offered: list[Control] = []
    if figures.uses or figures.power:
        offered.append(Button("Use it", "sd6 gear use", {"character": sheet.id, "name": name}, "primary", repeat=True))
    offered.append(opens("Weapon, armor or tool", sheet_forms.arms(sheet, figures)))
    offered.append(opens("Charges and effects", sheet_forms.charges(sheet, figures)))
    return offered


TAPS = SimpleTaps()
