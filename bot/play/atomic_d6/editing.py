"""What the panel's Edit page offers for each thing on an Atomic D6 sheet."""

from bot.play import fields
from bot.play.atomic_d6 import boxes
from bot.play.fields import Fields
from bot.rules.atomic_d6 import effects, tiers
from bot.rules.atomic_d6.character import Character, Severity, Spell, Wound
from bot.rules.atomic_d6.traits import Aspect, Feat, Relation
from bot.rules.clock import Span
from bot.table.table import Table
from bot.views.atomic_d6.magic import escape_button
from bot.views.reply import Box, Button, Control, Form, Menu, opens

_PARADOX = (("Add 1", "1"), ("Add 2", "2"), ("Ease it by 1", "-1"), ("Clear it", "0"))


def _text(option: str, label: str, now: str) -> list[Box]:
    """One that can be emptied."""
    return fields.clearable([Box(option, label, now, required=False, limit=max(200, len(now)))], "none" if now else "")


def _linked(sheet: Character, aspect: Aspect, relation: Relation) -> list[str]:
    return [
        feat.name for feat in sheet.feats if any((k.name, k.relation) == (aspect.name, relation) for k in feat.links)
    ]


def for_aspect(table: Table, sheet: Character, aspect: Aspect) -> list[Control]:
    args = {"character": sheet.id, "name": aspect.name}
    remove = Button("Remove", "aspect remove", args, "danger", repeat=True)
    if aspect.binding and aspect.binding.caster not in (None, sheet.id) and not table.is_gm:
        return [escape_button(sheet, aspect) if effects.is_forced(sheet, aspect) else remove]
    form = Fields(table, "aspect edit", args)
    feats = boxes.feat_names(sheet)
    words = form.form(
        "Change an Aspect",
        form.box("rename", "Name", aspect.name),
        form.box("description", "Description", aspect.description),
        _text("school", "School of magic, if it casts", aspect.school),
        [fields.tick("broad", "It is too broad for more than half the bonus", on=aspect.broad)],
        [fields.tick("implant", "It is an implant", on=aspect.implant is not None)],
    )
    links = Fields(table, "aspect.links", args).form(
        "What it helps and hinders",
        boxes.feats("direct", "Feats it gives the full bonus", feats, *_linked(sheet, aspect, Relation.DIRECT)),
        boxes.feats("tangential", "Feats it gives half the bonus", feats, *_linked(sheet, aspect, Relation.TANGENTIAL)),
        boxes.feats("hinders", "Feats it hinders", feats, *aspect.hinders, every=True),
    )
    extra = form.form(
        "Bonus and duration",
        boxes.bonus(now=aspect.bonus),
        boxes.feats("helps", "The bonus always counts for", feats, *aspect.helps, every=True),
        _text("when", "Or when it counts", aspect.when),
        form.box("lasts", "From now, it lasts"),
    )
    return [opens("Change", words), opens("Helps and hinders", links), opens("Bonus and duration", extra), remove]


def feat_form(table: Table, sheet: Character, feat: Feat | None = None) -> Form:
    form = Fields(table, "character feat set", {"character": sheet.id, **({"name": feat.name} if feat else {})})
    aspects = boxes.named(aspect.name for aspect in sheet.aspects)
    cause = [feat.malus_from or "true"] if feat and feat.malus else []
    causes = [("Yes", "true"), *dict.fromkeys([*aspects, *boxes.named(each for each in cause if each != "true")])]
    malus = fields.pick("malus", "A standing Malus, or its cause", causes, *cause, required=False)
    return form.form(
        "Change a Feat" if feat else "Add a Feat",
        [] if feat else [Box("name", "Name", hint="Such as Climb")],
        boxes.relation("relation", feat.relation if feat else Relation.DIRECT, required=True),
        [fields.pick("aspect", "Which Aspect", aspects, required=False)] if aspects else [],
        fields.clearable([malus], "false" if cause else ""),
        boxes.bonus(label="A fixed bonus", now=feat.bonus if feat else None),
    )


def for_feat(table: Table, sheet: Character, feat: Feat) -> list[Control]:
    args = {"character": sheet.id, "name": feat.name}
    remove = Button("Remove", "character feat remove", args, "danger", repeat=True)
    return [opens("Change", feat_form(table, sheet, feat)), remove]


def spell_form(table: Table, sheet: Character, spell: Spell | None = None) -> Form:
    form = Fields(table, "spell add", {"character": sheet.id, **({"name": spell.name} if spell else {})})
    several = len(form.choices("school")) > 1
    return form.form(
        "Change a spell" if spell else "Write a spell",
        [] if spell else form.box("name", "Name"),
        boxes.difficulty(tiers.FEATS, spell.difficulty if spell else 1),
        form.box("description", "Description", spell.description if spell else ""),
        form.box("school", "School") if several else [],
    )


def for_spell(table: Table, sheet: Character, spell: Spell) -> list[Control]:
    args = {"character": sheet.id, "name": spell.name}
    return [
        opens("Change", spell_form(table, sheet, spell)),
        Button("Remove", "spell remove", args, "danger", repeat=True),
        Menu("Paradox", "spell paradox", "amount", _PARADOX if table.is_gm else (), args, repeat=True),
    ]


def care(sheet: Character, wound: Wound) -> list[Button]:
    """The next step in treating a Major Wound."""
    if wound.severity is not Severity.MAJOR or sheet.is_vehicle or not sheet.in_play:
        return []
    args = {"character": sheet.id, "name": wound.name}
    if wound.treated:
        return [Button("Treatment is over", "wound downgrade", args, repeat=True)]
    return [Button(f"Tend {wound.name}", "wound treat", args, repeat=True)]


def for_wound(sheet: Character, wound: Wound) -> list[Control]:
    args = {"character": sheet.id, "name": wound.name}
    change = Button("Change", "wound edit", args, repeat=True)
    return [change, *care(sheet, wound), Button("Heal it outright", "wound heal", args, "danger", repeat=True)]


def condition_form(table: Table, sheet: Character) -> Form:
    form = Fields(table, "aspect add", {"character": sheet.id})
    return form.form(
        "Add a Condition",
        [Box("name", "Condition", hint="Such as Prone, or Unconscious")],
        boxes.feats("hinders", "Feats it hinders", boxes.feat_names(sheet), every=True),
        form.box("lasts", "It lasts", Span.SCENE),
    )


def item_form(table: Table, sheet: Character) -> Form:
    form = Fields(table, "item add", {"character": sheet.id})
    return form.form(
        "Add an item",
        form.box("name", "Name"),
        boxes.bonus(),
        boxes.feats("helps", "The bonus always counts for", boxes.feat_names(sheet), every=True),
        form.box("count", "How many"),
        form.box("description", "Description"),
    )


def figures_form(table: Table, sheet: Character) -> Form:
    """For a GM. What is left empty stays as it is."""
    form = Fields(table, "adjust", {"character": sheet.id})

    def track(option: str, label: str, most: int) -> list[Box]:
        return [fields.pick(option, label, boxes.named(map(str, range(most + 1))), required=False)]

    return form.form(
        "Set figures",
        boxes.level("bonus", f"Concept Bonus, now {sheet.bonus}", tiers.POWER, required=False),
        boxes.level("wealth", f"Wealth, now {sheet.wealth}", tiers.WEALTH, required=False),
        track("stamina", f"{sheet.stamina_name}, now {sheet.stamina}", sheet.max_stamina),
        track("mana", f"Mana, now {sheet.mana}", sheet.max_mana) if sheet.is_caster else [],
        form.box("life", "Alive or dead"),
    )
