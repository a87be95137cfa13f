"""The 2024 edition on the panel."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import fields
from bot.play.classic import battle, boxes, editing
from bot.play.classic.editing import MANEUVER, TRAIT
from bot.play.fields import Choices, Fields
from bot.play.taps import ITEM, Taps
from bot.rules import names, wounds
from bot.rules.classic import combat, foes, skills
from bot.rules.classic.battle import Battle
from bot.rules.classic.chance import Chance
from bot.rules.classic.character import BLANKS, Character, State
from bot.rules.classic.purpose import Purpose, as_feat
from bot.rules.clock import Unit
from bot.rules.order import Order
from bot.rules.sheet import Kind
from bot.table.table import Table
from bot.views.classic import harm as harm_views
from bot.views.classic.battle import roll_button
from bot.views.classic.sheet import describe_button, skills_button
from bot.views.reply import Box, Button, Control, Form, opens
from bot.views.text import count, dots

SKILL = "Skill"
WOUND = "Wound"
_MOST_HITS = 7
_FIGHTING = [
    *((f"Defend: {way}", as_feat(Purpose.DEFEND, way)) for way in skills.DEFENCES),
    ("Strike · at a foe with no sheet", Purpose.ATTACK.noun),
    ("Skirmish · a whole fight in one roll", Purpose.SKIRMISH.noun),
]


class ClassicTaps(Taps[Character]):
    def feats(self, table: Table, sheet: Character) -> Choices:
        return [*_skills(sheet), *_FIGHTING]

    def party_feats(self, table: Table) -> Choices:
        sheets = [*table.campaign.party(Character), None]
        known = dict.fromkeys(name for sheet in sheets for name, _ in skills.label_figures(sheet))
        return [(name, name) for name in known]

    def initiative(self, table: Table) -> list[Box]:
        choices = [*fields.labelled(table.game.difficulties()), (combat.UNDETECTED, combat.UNDETECTED)]
        return [fields.pick("feat", "The party's chance to react", choices, required=False)]

    def usual_difficulty(self) -> str:
        return Chance.MIDDLING.value

    def difficulty(self, form: Fields) -> list[Box]:
        return [boxes.chance("difficulty", "Difficulty")]

    def urgent(self, table: Table, sheet: Character) -> Sequence[Control]:
        if sheet.state is State.DEAD:
            args = {"character": sheet.id, "state": State.STANDING.value}
            return [Button("Bring to life", "classic adjust", args, repeat=True)] if table.is_gm else []
        controls: list[Control] = []
        if sheet.state is State.OUT:
            controls.append(harm_views.come_round_button(sheet))
            if table.is_gm:
                controls.append(replace(harm_views.fate_menu(sheet, hidden=False), repeat=True))
        elif stage := table.record(Battle).seemingly_waiting:
            controls.append(replace(roll_button(stage), label="Fight the battle's stage", repeat=True))
        if unnamed := next(filter(wounds.is_unnamed, sheet.wounds), None):
            controls.append(replace(harm_views.name_button(sheet, unnamed), label="Name the Wound"))
        return controls

    def to_choose(self, table: Table, sheet: Character) -> tuple[Sequence[str], Sequence[Control]]:
        if sheet.kind is not Kind.PLAYER:
            return (), ()
        left = []
        steps = []
        if not sheet.concept:
            left.append("Concept")
            steps.append(Button("Choose a Concept", "character edit", {"character": sheet.id}, repeat=True))
        if blanks := [title for key, title in BLANKS.items() if not getattr(sheet, key)]:
            left += blanks
            steps.append(describe_button(sheet))
        spreads = [skills.in_words(spread) for spread in skills.picks_left(sheet.skills)]
        if any(spreads):
            left.append(f"Skills ({'; or '.join(spreads)})")
            steps.append(skills_button(sheet))
        if steps:
            steps[0] = replace(steps[0], style="success")
        return left, steps

    def attack(self, table: Table, sheet: Character, targets: Choices) -> Form:
        form = Fields(table, "contest", {"character": sheet.id})
        plain = Purpose.ATTACK.noun
        feats = [(plain, plain), *(each for each in _skills(sheet) if each[1] != plain)][: fields.MOST_CHOICES]
        npc = table.campaign.is_secret(sheet)
        return form.form(
            "Attack",
            [fields.pick("feat", "Feat", feats, plain), fields.pick("against", "Target", targets, many=npc)],
            [
                boxes.chance(
                    "difficulty", "Difficulty: their chance to defend" if npc else "Difficulty: the GM's chance"
                )
            ],
            form.box("using", "Using"),
            [boxes.bonus()],
        )

    def harm(self, table: Table, form: Fields) -> list[Box]:
        hits = [(count(number, "hit"), str(number)) for number in range(1, _MOST_HITS + 1)]
        return [
            fields.pick("amount", "How much", hits, "1"),
            *form.box("wound", "Name of the Wound, if it makes one"),
            boxes.rolls("hinders", "The Wound hinders", None),
            *form.box("hidden", "Hide it from the table"),
        ]

    def for_the_gm(self, table: Table) -> Sequence[Control]:
        party = table.campaign.party(Character)
        controls: list[Control] = []
        if not table.record(Order).fighters and any(sheet.defences for sheet in party):
            controls.append(Button("New Beat", "time next", {"unit": Unit.BEAT}, repeat=True))
        if party:
            controls.append(opens("Award stars", _award(table, party)))
        return [*controls, *battle.gm_controls(table)]

    def foe_fields(self, table: Table) -> list[Box]:
        strengths = [(dots(each.name, f"out in {count(each.hits, 'hit')}"), each.name) for each in foes.STRENGTHS]
        talents = [("Attacking · a rung harder to stop", Purpose.ATTACK.noun), *boxes.named(skills.SUGGESTED)]
        return [
            fields.pick("strength", "How strong", strengths, foes.ORDINARY.name),
            fields.pick("good_at", "Good at", talents[: fields.MOST_CHOICES], required=False),
        ]

    def foe(self, table: Table, sheet: Character, strength: str | None, good_at: str | None) -> Character:
        return foes.made(sheet, strength, good_at)

    def rested(self, sheet: Character) -> Character:
        return foes.unhurt(sheet)

    def entries(self, table: Table, sheet: Character) -> dict[str, Sequence[str]]:
        return {
            SKILL: [skill.name for skill in sheet.skills],
            TRAIT: [trait.name for trait in sheet.traits],
            MANEUVER: [maneuver.name for maneuver in sheet.maneuvers],
            ITEM: [item.name for item in sheet.items],
            WOUND: [wound.name for wound in sheet.wounds],
        }

    def entry(self, table: Table, sheet: Character, kind: str, name: str) -> Sequence[Control]:
        if kind == SKILL:
            return editing.of_skill(table, sheet, names.find(name, sheet.skills, kind))
        if kind == WOUND:
            return editing.of_wound(sheet, names.find(name, sheet.wounds, kind))
        if kind == ITEM:
            parting = [each for each in super().entry(table, sheet, kind, name) if each.label != "Change"]
            return [*editing.of_item(table, sheet, names.find(name, sheet.items, kind)), *parting]
        aspects = sheet.traits if kind == TRAIT else sheet.maneuvers
        return editing.of_aspect(table, sheet, kind, names.find(name, aspects, kind))

    def additions(self, table: Table, sheet: Character) -> Sequence[Control]:
        return editing.additions(table, sheet)


def _skills(sheet: Character) -> Choices:
    """Without the bare Actions, which the panel offers as attacks and defences."""
    return fields.labelled(
        (name, figure) for name, figure in skills.label_figures(sheet) if figure or name not in skills.ACTIONS
    )


def _award(table: Table, party: Sequence[Character]) -> Form:
    held = [skill.name for sheet in party for skill in sheet.skills]
    return Fields(table, "classic skill award").form(
        "Award stars",
        [fields.pick("character", "Who", fields.people(party), many=True)],
        fields.pick_or_type("name", "Skill", boxes.named(["Wealth", *held, *skills.SUGGESTED])),
        [boxes.stars()],
    )


TAPS = ClassicTaps()
