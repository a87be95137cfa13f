"""The controls of the panel's Edit page."""

from bot.play import fields
from bot.play.classic import boxes
from bot.play.fields import Fields
from bot.rules import names
from bot.rules.classic import skills
from bot.rules.classic.character import Aspect, Character, Skill, Wound
from bot.rules.sheet import Item, Kind
from bot.table.table import Table
from bot.views.classic.sheet import describe_button, skills_button
from bot.views.reply import Box, Button, Control, Form, Menu, opens

TRAIT = "Trait"
MANEUVER = "Maneuver"


def additions(table: Table, sheet: Character) -> list[Control]:
    controls: list[Control] = [
        opens("Add a Skill", _new_skill(table, sheet)),
        opens("Add a Trait", _new_aspect(table, sheet, TRAIT)),
        opens("Add a Maneuver", _new_aspect(table, sheet, MANEUVER)),
        opens("Add an item", _new_item(table, sheet)),
        describe_button(sheet),
        skills_button(sheet),
    ]
    if sheet.standing and sheet.stamina:
        controls.append(Button("Spend a Stamina", "classic exert", {"character": sheet.id}, repeat=True))
    if table.is_gm:
        controls.append(opens("Set tracks", _tracks(table, sheet)))
    return controls


def of_skill(table: Table, sheet: Character, skill: Skill) -> list[Control]:
    args = {"character": sheet.id, "name": skill.name}
    controls: list[Control] = []
    if not skill.awarded:
        controls.append(Menu("Set its stars", "classic skill set", "stars", boxes.STARS, args, repeat=True))
    if table.is_gm and (sheet.kind is Kind.PLAYER or skill.awarded):
        awards = [(f"Award: {label}", stars) for label, stars in boxes.STARS]
        controls.append(
            Menu("Award stars outside the spread", "classic skill award", "stars", awards, args, repeat=True)
        )
    if table.is_gm or not skill.awarded:
        controls.append(Button("Remove", "classic skill remove", args, "danger", repeat=True))
    return controls


def of_aspect(table: Table, sheet: Character, kind: str, aspect: Aspect) -> list[Control]:
    args = {"character": sheet.id, "name": aspect.name}
    form = Fields(table, f"classic {kind.lower()} add", args)
    change = form.form(
        f"Change a {kind}",
        _figures(sheet, kind, aspect),
        fields.clearable(form.box("when", "Only when", aspect.when), "none" if aspect.when else ""),
        form.box("description", "Description", aspect.description),
    )
    return [opens("Change", change), Button("Remove", f"classic {kind.lower()} remove", args, "danger", repeat=True)]


def of_item(table: Table, sheet: Character, item: Item) -> list[Control]:
    """Changing it, and equipping it."""
    form = Fields(table, "item edit", {"character": sheet.id, "name": item.name})
    change = form.form(
        "Change an item",
        form.box("rename", "Name", item.name),
        [boxes.bonus(item.figure), boxes.rolls("helps", "It always helps", sheet, item.helps)],
        form.box("count", "How many", str(item.count)),
        form.box("description", "Description", item.description),
    )
    args = {"character": sheet.id, "item": item.name}
    if names.same(item.name, sheet.equipped):
        move = Button("Stow", "classic stow", args, repeat=True)
    else:
        move = Button("Equip", "classic equip", args, repeat=True)
    starred = Menu("Equip it with stars", "classic equip", "stars", boxes.STARS, args, repeat=True)
    return [starred, opens("Change", change), move]


def of_wound(sheet: Character, wound: Wound) -> list[Control]:
    args = {"character": sheet.id, "name": wound.name}
    scar = Form("Heal a Wound", "classic.wound.heal", [Box("scar", "Scar", hint="It becomes a Trait")], args)
    return [
        Button("Change", "classic.wound.rename", args, repeat=True),
        Button("Heal", "classic.wound.heal", args, "success", repeat=True),
        opens("Heal, with a scar", scar),
    ]


def _new_skill(table: Table, sheet: Character) -> Form:
    form = Fields(table, "classic skill set", {"character": sheet.id})
    others = boxes.named(name for name in skills.SUGGESTED if not names.same(name, sheet.skills))
    return form.form(
        "Add a Skill",
        fields.pick_or_type("name", "Skill", others),
        form.box("speciality", "Speciality"),
        [boxes.stars()],
    )


def _figures(sheet: Character, kind: str, aspect: Aspect | None = None) -> list[Box]:
    figures = [
        boxes.bonus(f"{aspect.bonus:+}" if aspect and aspect.bonus else ""),
        boxes.rolls("helps", "It always helps", sheet, aspect.helps if aspect else ()),
    ]
    if kind == TRAIT:
        figures.append(boxes.rolls("hinders", "It hinders", sheet, aspect.hinders if aspect else ()))
    return figures


def _new_aspect(table: Table, sheet: Character, kind: str) -> Form:
    form = Fields(table, f"classic {kind.lower()} add", {"character": sheet.id})
    return form.form(
        f"Add a {kind}", form.box("name", "Name"), _figures(sheet, kind), form.box("description", "Description")
    )


def _new_item(table: Table, sheet: Character) -> Form:
    form = Fields(table, "item add", {"character": sheet.id})
    return form.form(
        "Add an item",
        form.box("name", "Name"),
        [boxes.bonus(), boxes.rolls("helps", "It always helps", sheet)],
        form.box("count", "How many"),
        form.box("description", "Description"),
    )


def _tracks(table: Table, sheet: Character) -> Form:
    form = Fields(table, "classic adjust", {"character": sheet.id})
    tracks = [
        boxes.track("stamina", "Stamina left", sheet.stamina),
        boxes.track("max_stamina", "Most Stamina", sheet.max_stamina),
        boxes.track("wound_slots", "Room for Wounds", sheet.wound_slots),
    ]
    return form.form("Set tracks", tracks, form.box("state", "State", sheet.state.value))
