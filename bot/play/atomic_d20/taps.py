"""Atomic D20 on the panel. The book adopts no scheme of advancement, so bonuses are raised under Edit."""

from collections.abc import Sequence

from bot.play import fields
from bot.play.atomic_d20 import boxes, entries, gm
from bot.play.fields import Choices, Fields
from bot.play.taps import Taps
from bot.rules import names
from bot.rules.atomic_d20 import bonuses, foes
from bot.rules.atomic_d20.character import Character, Life
from bot.rules.atomic_d20.game import practiced_figures, save_figures, source_figures
from bot.rules.atomic_d20.numbers import USUAL_DIFFICULTY
from bot.table.table import Table
from bot.views.atomic_d20 import steps
from bot.views.atomic_d20.controls import last_breath
from bot.views.reply import Box, Button, Control, Form, opens
from bot.views.text import count


def _practiced(sheet: Character) -> list[tuple[str, str]]:
    """A spell is marked, since it burns however it is rolled."""
    return [(name, f"{figure} spell" if sheet.has_spell(name) else figure) for name, figure in practiced_figures(sheet)]


def _rank(rank: foes.Rank) -> str:
    return f"{rank.name}: Concept {rank.concept_bonus:+}, {rank.stamina} Stamina, {count(rank.units, 'Heart')}"


class D20Taps(Taps[Character]):
    def feats(self, table: Table, sheet: Character) -> Choices:
        identity = source_figures(each for each in bonuses.sources(sheet) if each.words)
        return fields.labelled([*_practiced(sheet), *identity, *save_figures(sheet)])

    def usual_difficulty(self) -> str:
        return str(USUAL_DIFFICULTY)

    def difficulty(self, form: Fields) -> list[Box]:
        return [boxes.difficulty()]

    def urgent(self, table: Table, sheet: Character) -> Sequence[Control]:
        controls: list[Control] = [*last_breath(sheet)]
        if sheet.life is Life.CLINGING:
            care = boxes.figure("bonus", "Care that the GM allows", sheet.care or 1, "It adds to every roll from now")
            form = Fields(table, "d20 death", {"character": sheet.id, "breath": sheet.breath})
            controls.append(opens("Someone gives care", form.form("Care", [care])))
        return controls

    def extras(self, table: Table, sheet: Character) -> Sequence[Control]:
        if sheet.life is Life.CONSCIOUS and sheet.stamina:
            return [Button("Exert", "d20 exert", {"character": sheet.id}, repeat=True)]
        return ()

    def to_choose(self, table: Table, sheet: Character) -> tuple[Sequence[str], Sequence[Control]]:
        if table.campaign.is_secret(sheet) or sheet.life is not Life.CONSCIOUS:
            return (), ()
        left = steps.left(sheet)
        another = [steps.aspect_button(sheet)] if left and sheet.aspects else []
        return [*left], [*left.values(), *another]

    def attack(self, table: Table, sheet: Character, targets: Choices) -> Form:
        """A foe's strength is its Concept, so that begins ticked."""
        maneuvers = _practiced(sheet)
        if not names.same(foes.PLAIN_ATTACK, sheet.practiced):
            maneuvers.append((foes.PLAIN_ATTACK, "not practiced"))
        usual = next(name for name, _ in [*maneuvers, (foes.PLAIN_ATTACK, "")] if not sheet.has_spell(name))
        only = [targets[0][1]] if len(targets) == 1 else []
        return Fields(table, "d20.attack", {"character": sheet.id}).form(
            "Attack",
            [fields.pick("feat", "Feat", fields.labelled(maneuvers), usual)],
            [fields.pick("target", "Target", targets, *only)],
            [boxes.difficulty()],
            boxes.using(sheet, "Concept") if table.campaign.is_secret(sheet) else boxes.using(sheet),
            [boxes.figure("bonus", "Other bonus")],
        )

    def can_cast(self, table: Table, sheet: Character) -> bool:
        return any(each.spell for each in sheet.practiced)

    def cast(self, table: Table, sheet: Character, targets: Choices) -> Form:
        spells = fields.labelled(table.game.castable(table.campaign, sheet))
        return Fields(table, "d20.cast_at", {"character": sheet.id}).form(
            "Cast",
            fields.pick_or_type("spell", "Spell", spells, spells[0][1]),
            [fields.pick("target", "Target", targets, required=False)],
            [boxes.difficulty()],
            boxes.using(sheet),
        )

    def harm(self, table: Table, form: Fields) -> list[Box]:
        return [
            boxes.damage("Damage (1 if left empty)", required=False),
            *form.box("severity", "Or a Wound outright"),
            *form.box("mental", "It harms the mind"),
            *form.box("wound", "Name of the Wound, if it makes one"),
        ]

    def for_the_gm(self, table: Table) -> Sequence[Control]:
        return gm.controls(table)

    def foe_fields(self, table: Table) -> list[Box]:
        ranks = [(_rank(rank), rank.name) for rank in foes.RANKS]
        hint = f"Up to five maneuvers, with commas. {foes.PLAIN_ATTACK} if empty"
        return [
            fields.pick("strength", "How strong", ranks, foes.USUAL_RANK.name),
            Box("good_at", "Good at", required=False, hint=hint),
        ]

    def foe(self, table: Table, sheet: Character, strength: str | None, good_at: str | None) -> Character:
        return foes.ready(sheet, strength, good_at)

    def rested(self, sheet: Character) -> Character:
        return foes.unhurt(sheet)

    def entries(self, table: Table, sheet: Character) -> dict[str, Sequence[str]]:
        """One menu holds every kind, since five would fill a phone."""
        return {"on the sheet": [*entries.listed(sheet)]}

    def entry(self, table: Table, sheet: Character, kind: str, name: str) -> Sequence[Control]:
        kind, name = entries.listed(sheet)[name]
        match kind:
            case entries.BONUS:
                return entries.bonus(sheet, name)
            case entries.ASPECT:
                return entries.aspect(table, sheet, name)
            case entries.MANEUVER:
                return entries.maneuver(sheet, name)
            case entries.WOUND:
                return entries.wound(table, sheet, name)
        usual = super().entry(table, sheet, kind, name)
        change = opens("Change", entries.item_form(table, sheet, name))
        return [change, *(each for each in usual if each.label != change.label)]

    def additions(self, table: Table, sheet: Character) -> Sequence[Control]:
        return entries.additions(table, sheet)


TAPS = D20Taps()
