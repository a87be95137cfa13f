"""What the panel's Edit page reaches, and what it can do with each."""

from dataclasses import replace

from bot.play import fields
from bot.play.atomic_d20 import boxes
from bot.play.fields import Fields
from bot.play.taps import ITEM
from bot.rules import names
from bot.rules.atomic_d20 import bonuses
from bot.rules.atomic_d20.bonuses import Origin
from bot.rules.atomic_d20.character import Character, Life, Save, Severity
from bot.rules.atomic_d20.maneuver import is_a_save
from bot.rules.atomic_d20.recovery import Pause
from bot.table.table import Table
from bot.views.atomic_d20 import steps
from bot.views.atomic_d20.controls import practice_button
from bot.views.reply import Button, Control, Form, Menu, opens

BONUS = "bonus"
ASPECT = "Aspect"
MANEUVER = "maneuver"
WOUND = "Wound"


def listed(sheet: Character) -> dict[str, tuple[str, str]]:
    """Each (kind, name), by its label."""
    every = [
        *((WOUND, each.name) for each in sheet.wounds),
        *((ASPECT, each.name) for each in sheet.aspects),
        *((BONUS, name) for name in ("Concept", "Lineage", "Expertise")),
        *((ITEM, each.name) for each in sheet.items),
        *((MANEUVER, each.name) for each in sheet.practiced),
        *((BONUS, save.value) for save in Save),
    ]
    return {f"{name} ({kind})": (kind, name) for kind, name in every}


def bonus(sheet: Character, name: str) -> list[Control]:
    now = names.find(name, bonuses.sources(sheet), "bonus").bonus
    args = {"character": sheet.id, "name": name}
    figure = Menu(f"Set its bonus (now {now:+})", "d20 bonus", "amount", boxes.figures(now), args, repeat=True)
    if name != "Concept":
        return [figure]
    return [figure, replace(steps.describe_button(sheet), label="Description")]


def aspect(table: Table, sheet: Character, name: str) -> list[Control]:
    held = names.find(name, sheet.aspects, "Aspect")
    args = {"character": sheet.id, "name": name}
    form = Fields(table, "d20 aspect edit", args)
    change = form.form(
        "Change an Aspect",
        form.box("rename", "Name", held.name),
        [boxes.figure("bonus", "Bonus", held.bonus)],
        boxes.rolls("helps", "It always counts for", sheet, held.helps),
        form.box("description", "Description", held.description),
    )
    timing = form.form(
        "When it counts",
        fields.clearable(form.box("when", "Only when", held.when)),
        form.box("lasts", "From now on it lasts"),
        [boxes.numbers("beats", "Or so many Beats", range(1, 11))],
    )
    remove = Button("Remove", "d20 aspect remove", args, "danger", repeat=True)
    return [opens("Change", change), opens("When and how long", timing), remove]


def maneuver(sheet: Character, name: str) -> list[Control]:
    args = {"character": sheet.id, "name": name}
    controls: list[Control] = []
    if sheet.has_spell(name):
        controls.append(Button("It is no spell", "d20 spell", args | {"spell": False}, repeat=True))
    elif not is_a_save(name):
        controls.append(Button("Mark as a spell", "d20 spell", args, repeat=True))
    return [*controls, practice_button(sheet)]


def item_form(table: Table, sheet: Character, name: str) -> Form:
    item = names.find(name, sheet.items, "item")
    form = Fields(table, "item edit", {"character": sheet.id, "name": name})
    return form.form(
        "Change an item",
        form.box("rename", "Name", item.name),
        [boxes.figure("bonus", "Bonus", bonuses.item_bonus(item) or None)],
        boxes.rolls("helps", "It always counts for", sheet, item.helps)[:1],
        form.box("count", "How many", str(item.count)),
        form.box("description", "Description", item.description),
    )


def wound(table: Table, sheet: Character, name: str) -> list[Control]:
    who = {"character": sheet.id}
    source = next(each for each in bonuses.sources(sheet) if each.origin is Origin.WOUND and each.entry == name)
    banes = [(label, value) for label, value in boxes.figures(source.bonus) if int(value) <= 0]
    title = f"Set its bane (now {source.bonus})"
    controls: list[Control] = [
        Menu(title, "d20 bonus", "amount", banes, who | {"name": source.name}, repeat=True),
        Button("Change", "d20 wound", who | {"name": name, "exact": True}, repeat=True),
    ]
    if names.find(name, sheet.wounds, "Wound").severity is Severity.MINOR:
        controls.append(Button("Take a day to mend it", "d20 rest", who | {"length": Pause.DAY, "wound": name}))
    if table.is_gm:
        controls.append(Button("Heal it", "d20 heal", who | {"wound": name, "exact": True}, repeat=True))
    return controls


def additions(table: Table, sheet: Character) -> list[Control]:
    controls: list[Control] = [
        steps.describe_button(sheet),
        *(steps.saves_button(sheet, part) for part in steps.SAVES_BY_PART),
        steps.aspect_button(sheet),
        opens("Add an item", _new_item(table, sheet)),
        steps.equip_button(sheet),
    ]
    if sheet.life is Life.CONSCIOUS and not sheet.practiced_today:
        controls.append(replace(practice_button(sheet), style="secondary"))
    if table.is_gm:
        controls.append(opens("Track lengths", _lengths(table, sheet)))
    return controls


def _new_item(table: Table, sheet: Character) -> Form:
    form = Fields(table, "item add", {"character": sheet.id})
    return form.form(
        "Add an item",
        form.box("name", "Name"),
        [boxes.figure("bonus", "Bonus")],
        boxes.rolls("helps", "It always counts for", sheet)[:1],
        form.box("count", "How many"),
        form.box("description", "Description"),
    )


def _lengths(table: Table, sheet: Character) -> Form:
    tracks = [
        boxes.numbers("max_stamina", f"Stamina (now {sheet.max_stamina})", range(21)),
        boxes.numbers("max_hearts", f"Hearts (now {sheet.max_hearts})", range(1, 21)),
        boxes.numbers("max_brains", f"Brains (now {sheet.max_brains})", range(1, 21)),
    ]
    return Fields(table, "d20 adjust", {"character": sheet.id}).form("Track lengths", tracks)
