"""Atomic D6 on the panel."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import fields
from bot.play.atomic_d6 import boxes, editing
from bot.play.fields import Choices, Fields
from bot.play.taps import ITEM, Taps
from bot.rules import names
from bot.rules.atomic_d6 import effects, foes, oracle, tiers
from bot.rules.atomic_d6.advancement import Figure, Size
from bot.rules.atomic_d6.character import BLANK_FEATS, UNCONSCIOUS, Character, Life
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.game import standing_pools
from bot.rules.atomic_d6.pool import DEFENCES, in_dice
from bot.rules.atomic_d6.traits import Relation
from bot.rules.sheet import Kind
from bot.table.table import Table
from bot.views.atomic_d6.harm import last_breath
from bot.views.atomic_d6.magic import escape_button, release_button
from bot.views.reply import Box, Button, Control, Form, opens
from bot.views.text import count, dots

_ATTACKS = ("Melee", "Shoot")
_NOT_ATTACKS = {*BLANK_FEATS, *DEFENCES} - set(_ATTACKS)
_FIGHTING = {*_ATTACKS, *DEFENCES}
_MOST_ASPECTS_AT_FIRST = 5
_MOST_ESCAPES = 2
_BEFORE_KIND = " · "


def _left_to_choose(sheet: Character) -> list[str]:
    """A fighting style is only advice, so it is not asked for once all else is there."""
    fights = any(feat.name in _FIGHTING and feat.relation is not Relation.UNRELATED for feat in sheet.feats)
    left = [] if sheet.concept else ["a Concept"]
    if not sheet.own_aspects():
        left.append("up to five Aspects")
    elif not fights and not sheet.items:
        left.append("an Aspect for how you fight")
    return left if sheet.items else [*left, "something to carry"]


class AtomicTaps(Taps[Character]):
    def concept(self, table: Table) -> str:
        return oracle.consult(oracle.Chart.MORTAL, table.dice)

    def to_choose(self, table: Table, sheet: Character) -> tuple[Sequence[str], Sequence[Control]]:
        left = _left_to_choose(sheet) if sheet.kind is Kind.PLAYER and not sheet.incapacity else []
        if not left:
            return (), ()
        args = {"character": sheet.id}
        steps = []
        if not sheet.concept:
            steps.append(Button("Write a Concept", "character edit", args, repeat=True))
            steps.append(Button("Random Concept", "oracle.concept", args, repeat=True))
        if len(sheet.own_aspects()) < _MOST_ASPECTS_AT_FIRST:
            steps.append(Button("Add an Aspect", "aspect.form", args, repeat=True))
        if not sheet.items:
            steps.append(opens("Add an item", editing.item_form(table, sheet)))
        return left, [replace(steps[0], style="success"), *steps[1:]]

    def urgent(self, table: Table, sheet: Character) -> Sequence[Control]:
        args = {"character": sheet.id}
        controls = last_breath(sheet)
        controls += [escape_button(sheet, aspect) for aspect in effects.escapable(sheet)[:_MOST_ESCAPES]]
        sleep = sheet.aspect(UNCONSCIOUS)
        if sleep and sheet.life is Life.ALIVE and not effects.is_forced(sheet, sleep):
            controls.append(Button("Come round", "aspect remove", args | {"name": sleep.name}, "primary", repeat=True))
        if sheet.sustaining:
            controls.append(release_button(sheet))
        if any(sheet.id in domain.stewards for domain in table.campaign.all(Domain)):
            controls.append(Button("Domains", "domain.panel", repeat=True))
        if not sheet.incapacity:
            controls.append(Button("Other moves", "moves.show", args, repeat=True))
        return [*controls, *(button for wound in sheet.wounds for button in editing.care(sheet, wound))]

    def attack(self, table: Table, sheet: Character, targets: Choices) -> Form:
        pools = sorted(
            standing_pools(sheet, table.campaign),
            key=lambda pool: (pool.feat in _NOT_ATTACKS, -pool.total.in_pips, pool.feat != _ATTACKS[0]),
        )[: fields.MOST_CHOICES]
        feats = [(dots(pool.feat, in_dice(pool.total)), pool.feat) for pool in pools]
        form = Fields(table, "contest", {"character": sheet.id})
        return form.form(
            "Attack",
            [fields.pick("feat", "Feat", feats, *(name for _, name in feats[:1]))],
            [fields.pick("against", "Target", targets, *_first_foe(table, sheet, targets))],
            boxes.using(table, sheet),
            boxes.bonus(),
            form.box("inspired", "Spend your +1 from last words") if sheet.inspirations else [],
            form.box("malus", "Something hinders it"),
        )

    def can_cast(self, table: Table, sheet: Character) -> bool:
        return sheet.is_caster

    def cast(self, table: Table, sheet: Character, targets: Choices) -> Form:
        written = fields.labelled(table.game.castable(table.campaign, sheet))
        if written:
            spell = fields.pick_or_type("spell", "Spell", written)
            difficulty = boxes.difficulty(tiers.FEATS, required=False, hint="A written spell has its own")
        else:
            spell = [Box("spell", "Spell", hint="Anything that your school could do")]
            difficulty = boxes.difficulty(tiers.FEATS, 1, hint="The GM says how hard it is")
        return Fields(table, "spell.plan", {"character": sheet.id}).form(
            "Cast",
            spell,
            [fields.pick("target", "Target", targets, many=True, required=False)],
            difficulty,
            [Box("effect", "Effect that it leaves, if any", required=False, hint="Such as Entangled")],
        )

    def harm(self, table: Table, form: Fields) -> list[Box]:
        return [
            fields.pick("amount", "How many hits", boxes.named("1234567"), "1"),
            *form.box("severity", "Skip Stamina, and deal a Wound"),
            *form.box("wound", "Name of the Wound, if it makes one"),
            *form.box("mental", "It harms the mind"),
        ]

    def advance(self, table: Table) -> Form:
        form = Fields(table, "advance")
        party = fields.people(table.campaign.party(Character))
        sizes = [("Small: up to two pips", Size.SMALL.value), ("Large: up to two dice", Size.LARGE.value)]
        return form.form(
            "Advance",
            [fields.pick("size", "Size", sizes, Size.SMALL)],
            form.box("what", "What grows", Figure.CONCEPT, required=True),
            [fields.pick("characters", "Who, if not the whole party", party, many=True, required=False)],
            form.box("lose", "It is a loss"),
        )

    def for_the_gm(self, table: Table) -> Sequence[Control]:
        domains = Button("Domains", "domain.panel", repeat=True)
        party = fields.people(table.campaign.party(Character))
        if not party:
            return [domains]
        who = [fields.pick("characters", "Who, if not the whole party", party, many=True, required=False)]
        group = Fields(table, "group")
        together = group.form(
            "Group roll",
            fields.pick_or_type("feat", "Feat", group.choices("feat")),
            boxes.difficulty(tiers.FEATS, 1),
            who,
            boxes.bonus(label="Bonus for the group's size"),
        )
        flashbacks = Fields(table, "flashback grant").form("Grant a Flashback", who)
        return [domains, opens("Group roll", together), opens("Grant a Flashback", flashbacks)]

    def foe_fields(self, table: Table) -> list[Box]:
        ranks = [(dots(r.name, f"bonus {r.bonus}", f"falls in {count(r.hits, 'hit')}"), r.name) for r in foes.RANKS]
        talents = boxes.named([*_ATTACKS, *BLANK_FEATS, foes.MAGIC])
        return [
            fields.pick("strength", "How strong", ranks, foes.USUAL_RANK.name),
            fields.pick("good_at", "Good at", talents, *foes.USUAL_TALENTS, many=True),
        ]

    def foe(self, table: Table, sheet: Character, strength: str | None, good_at: str | None) -> Character:
        rank = names.find(strength, foes.RANKS, "strength") if strength else foes.USUAL_RANK
        return foes.ready(sheet, rank, names.split(good_at) or foes.USUAL_TALENTS)

    def rested(self, sheet: Character) -> Character:
        return foes.fresh(sheet)

    def entries(self, table: Table, sheet: Character) -> dict[str, Sequence[str]]:
        """One menu, in which each name is followed by its kind. What changes most often comes first."""
        lists: dict[str, Sequence[names.Named]] = {
            "Wound": sheet.wounds,
            "Aspect": sheet.aspects,
            ITEM: sheet.items,
            "spell": sheet.spells,
            "Feat": sheet.feats,
        }
        return {"entry": [f"{each.name}{_BEFORE_KIND}{kind}" for kind, listed in lists.items() for each in listed]}

    def entry(self, table: Table, sheet: Character, kind: str, name: str) -> Sequence[Control]:
        name, _, kind = name.rpartition(_BEFORE_KIND)
        match kind:
            case "Aspect":
                return editing.for_aspect(table, sheet, names.find(name, sheet.aspects, kind))
            case "Feat":
                return editing.for_feat(table, sheet, names.find(name, sheet.feats, kind))
            case "spell":
                return editing.for_spell(table, sheet, names.find(name, sheet.spells, kind))
            case "Wound":
                return editing.for_wound(sheet, names.find(name, sheet.wounds, kind))
        return super().entry(table, sheet, kind, name)

    def additions(self, table: Table, sheet: Character) -> Sequence[Control]:
        forms = [
            editing.condition_form(table, sheet),
            editing.feat_form(table, sheet),
            editing.item_form(table, sheet),
        ]
        if sheet.is_caster:
            forms.append(editing.spell_form(table, sheet))
        if table.is_gm:
            forms.append(editing.figures_form(table, sheet))
        aspect = Button("Add an Aspect", "aspect.form", {"character": sheet.id}, repeat=True)
        return [aspect, *(opens(form.label, form) for form in forms)]


def _first_foe(table: Table, sheet: Character, targets: Choices) -> list[str]:
    """An ally is never picked unasked."""
    campaign = table.campaign
    return [key for _, key in targets if campaign.is_secret(campaign.sheets[key]) != campaign.is_secret(sheet)][:1]


TAPS = AtomicTaps()
