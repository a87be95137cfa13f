"""Other moves: what an Atomic D6 character does too seldom for a place on the panel."""

from collections.abc import Iterator

from bot.play import fields
from bot.play.atomic_d6 import boxes, editing
from bot.play.fields import Fields
from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.contest import Mode
from bot.table.actions import action
from bot.table.table import Table
from bot.views.reply import Button, Control, Form, Reply, opens
from bot.views.text import bold
from cogs.common.atomic_d6 import GAME, side_page

_MOST_PATIENTS = 4
_MOST_VEHICLES = 2
_MODES = (
    ("I roll, against their passive score", Mode.ACTIVE_PASSIVE.value),
    ("Both roll", Mode.ACTIVE_ACTIVE.value),
    ("Neither: compare passive scores", Mode.PASSIVE_PASSIVE.value),
)


@action("moves.show", game=GAME, reads=True)
def show(table: Table, character: str) -> Reply:
    sheet = table.controlled(character, Character)
    controls = [*_own(table, sheet), *_first_aid(table, sheet), *_vehicles(table, sheet)]
    return side_page([f"What else does {bold(sheet.name)} do?"], controls)


def _own(table: Table, sheet: Character) -> Iterator[Control]:
    args = {"character": sheet.id}
    others = [each for each in table.known(Character) if each.in_play and each.id != sheet.id]
    if others:
        yield opens("Contest", _contest(table, sheet, others[-fields.MOST_CHOICES :]))
    if sheet.is_vehicle:
        yield Button("Burn fuel", "vehicle burn", {"vehicle": sheet.id}, repeat=True)
        yield Button("Refuel", "vehicle refuel", {"vehicle": sheet.id}, repeat=True)
        return
    if sheet.stamina:
        yield Button("Spend a Stamina", "exert", args, repeat=True)
    if sheet.stamina < sheet.max_stamina:
        yield Button("Poor rations", "rest eat", args | {"rations": "poor"}, repeat=True)
    if sheet.flashbacks:
        yield Button("Spend a Flashback", "flashback spend", args, repeat=True)
    yield opens("Buy", _purchase(table, sheet))
    yield Button("Domains", "domain.panel", repeat=True)


def _contest(table: Table, sheet: Character, others: list[Character]) -> Form:
    form = Fields(table, "contest", {"character": sheet.id})
    return form.form(
        "Contest",
        form.box("feat", "Feat"),
        [fields.pick("against", "Against", fields.people(others), many=True)],
        [fields.pick("mode", "Who rolls", _MODES, Mode.ACTIVE_ACTIVE)],
        boxes.bonus(),
        form.box("malus", "Something hinders it"),
    )


def _purchase(table: Table, sheet: Character) -> Form:
    form = Fields(table, "buy", {"character": sheet.id})
    ages = [(name, str(level)) for level, name in enumerate(tiers.TECH_LEVELS)]
    return form.form(
        "Buy",
        form.box("item", "What"),
        boxes.level("price", "Price", tiers.WEALTH),
        [fields.pick("tech", "Tech Level", ages, str(sheet.tech), required=False)],
        form.box("antiquity", "It is an antiquity"),
    )


def _first_aid(table: Table, sheet: Character) -> list[Button]:
    """For allies whose Major Wounds nobody has begun to treat."""
    buttons = [
        Button(f"Tend {ally.name}: {wound.name}", "wound treat", {"character": ally.id, "name": wound.name})
        for ally in table.campaign.party(Character)
        for wound in ally.wounds
        if ally.id != sheet.id and not wound.treated and editing.care(ally, wound)
    ]
    return buttons[:_MOST_PATIENTS]


def _vehicles(table: Table, sheet: Character) -> Iterator[Control]:
    rides = [each for each in table.campaign.all(Character) if each.is_vehicle and table.reads(each)]
    for ride in () if sheet.is_vehicle else rides[:_MOST_VEHICLES]:
        args = {"character": sheet.id, "vehicle": ride.id}
        verb = "leave" if sheet.id in ride.stewards else "board"
        yield Button(f"{verb.title()} {ride.name}", f"vehicle {verb}", args, repeat=True)
        if ride.wounds or not ride.in_play:
            form = Fields(table, "vehicle repair", args)
            repair = form.form("Repair", boxes.difficulty(tiers.FEATS, 1), form.box("feat", "Feat, if not Repair"))
            yield opens(f"Repair {ride.name}", repair)
