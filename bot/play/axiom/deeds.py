"""The forms for what a character does, beyond a plain roll."""

from enum import StrEnum

from bot.play import fields
from bot.play.axiom import boxes
from bot.play.axiom.powers import AIMS, COSTS
from bot.play.fields import MOST_CHOICES, Choices, Fields
from bot.rules.axiom.attributes import AGILITY, MIND
from bot.rules.axiom.character import Character, require_able, require_present
from bot.rules.axiom.game import GAME
from bot.rules.axiom.tables import WEALTH, Price
from bot.rules.refusal import Refusal, Way
from bot.rules.values import MAX_NAME
from bot.table.table import Table
from bot.views.reply import PLAY, Box, Form, Menu


class Deed(StrEnum):
    MOVE = "move"
    OPPOSE = "oppose"
    HAZARD = "hazard"
    HEAL = "heal"
    DOWNTIME = "downtime"
    POINT = "point"
    BUY = "buy"
    USE = "use"
    REPLENISH = "replenish"


_LABELS = {
    Deed.MOVE: "Move",
    Deed.OPPOSE: "Roll against someone",
    Deed.HAZARD: "Avoid a hazard",
    Deed.HEAL: "Heal someone",
    Deed.DOWNTIME: "Recover with skilled care",
    Deed.POINT: "Spend an Axiom Point",
    Deed.BUY: "Buy something",
    Deed.USE: "Use a consumable",
    Deed.REPLENISH: "Replenish an item",
}
_COMMANDS = {
    Deed.MOVE: "axiom move",
    Deed.OPPOSE: "axiom action",
    Deed.HAZARD: "axiom hazard",
    Deed.HEAL: "axiom heal",
    Deed.DOWNTIME: "axiom downtime",
    Deed.POINT: "axiom points",
    Deed.BUY: "axiom buy",
    Deed.USE: "axiom use",
    Deed.REPLENISH: "axiom replenish",
}


def attack(table: Table, sheet: Character, targets: Choices) -> Form:
    form = Fields(table, "axiom attack", {"character": sheet.id})
    return form.form(
        "Attack",
        boxes.attribute(table, sheet, "Feat"),
        [fields.pick("target", "Target", targets)],
        boxes.using(form),
        boxes.difficulty(form),
        [
            Box(
                "condition",
                "A Condition to inflict instead of Strain",
                "",
                False,
                hint="Such as Pinned",
                limit=MAX_NAME,
            )
        ],
    )


def cast(table: Table, sheet: Character, targets: Choices) -> Form:
    """There is no room for the Magnitude, which is asked for next if there is more than one to choose from."""
    form = Fields(table, "cast", {"character": sheet.id, "magnitude": 1 if sheet.power == 1 else None})
    rolled = fields.labelled([*GAME.rollable(table.campaign, sheet), *GAME.aspects(sheet)])[:MOST_CHOICES]
    return form.form(
        "Use a power",
        [Box("spell", "Power", hint="Such as Flame Lash", limit=MAX_NAME)],
        [fields.pick("aspect", "One Attribute, and what helps", rolled, boxes.best_attribute(table, sheet), many=True)],
        [fields.pick("cost", "Cost that the GM asks", COSTS, "1")],
        [fields.pick("target", "Target", targets, required=False)],
        [fields.pick("effect", "Effect", AIMS, required=False)],
    )


def menu(table: Table, sheet: Character) -> Menu:
    entries = [(_LABELS[deed], deed.value) for deed in _open_to(table, sheet)]
    return Menu("Move, heal, buy and more", "axiom.deed", "deed", entries, {"character": sheet.id}, repeat=True)


def _open_to(table: Table, sheet: Character) -> list[Deed]:
    if sheet.health.removed:
        return []
    able = not sheet.incapacity
    applies = {
        Deed.MOVE: able,
        Deed.OPPOSE: able and _rivals(table, sheet),
        Deed.HAZARD: able,
        Deed.HEAL: able and sheet.traits,
        Deed.DOWNTIME: sheet.health.strain and (sheet.traits or _carers(table, sheet)),
        Deed.POINT: sheet.points and not sheet.is_npc,
        Deed.BUY: able and WEALTH[sheet.wealth].buys and not sheet.is_npc,
        Deed.USE: able and _stocked(sheet),
        Deed.REPLENISH: able and _depleted(sheet),
    }
    return [deed for deed in Deed if applies[deed]]


def _rivals(table: Table, sheet: Character) -> list[Character]:
    return [each for each in table.known(Character) if each.in_play and each.id != sheet.id]


def _carers(table: Table, sheet: Character) -> list[Character]:
    party = table.campaign.party(Character)
    return [each for each in party if each.traits and not each.incapacity and each.id != sheet.id]


def _stocked(sheet: Character) -> Choices:
    return [(gear.name, gear.name) for gear in sheet.kit if gear.consumable and not gear.depleted]


def _depleted(sheet: Character) -> Choices:
    return [(gear.name, gear.name) for gear in sheet.kit if gear.depleted]


def form_for(table: Table, character: str, deed: Deed) -> Form:
    sheet = table.controlled(character, Character)
    require_present(sheet)
    if deed not in _open_to(table, sheet):
        require_able(sheet)
        raise Refusal(f"That is out of date: {sheet.name} cannot do that now.", Way(PLAY.label, action=PLAY.action))
    args: dict[str, str | int] = {"character": sheet.id}
    if deed is Deed.POINT:
        args["amount"] = -1
    form = Fields(table, _COMMANDS[deed], args)
    return form.form(_LABELS[deed], *_boxes(table, sheet, deed, form))


def _boxes(table: Table, sheet: Character, deed: Deed, form: Fields) -> list[list[Box]]:
    match deed:
        case Deed.MOVE:
            return [form.box("to", "To"), boxes.attribute(table, sheet, "For a Far move", AGILITY), boxes.using(form)]
        case Deed.OPPOSE:
            return [
                boxes.attribute(table, sheet),
                boxes.who("against", "Against", _rivals(table, sheet)),
                form.box("against_attribute", "Their Attribute, if not the same"),
                boxes.using(form),
                boxes.difficulty(form),
            ]
        case Deed.HAZARD:
            return [boxes.attribute(table, sheet), *at_risk(form), boxes.using(form)]
        case Deed.HEAL:
            patients = [each for each in table.known(Character) if not each.health.removed]
            return [
                boxes.who("target", "Patient", sorted(patients, key=lambda each: each.is_npc)),
                [_skill(sheet, required=True)],
                boxes.attribute(table, sheet, at=MIND),
                boxes.difficulty(form),
            ]
        case Deed.DOWNTIME:
            carers = _carers(table, sheet)
            own = [_skill(sheet, required=not carers)] if sheet.traits else []
            companion = boxes.who("healer", "A companion's care instead", carers, required=not own) if carers else []
            return [own, companion]
        case Deed.POINT:
            return [form.box("reason", "What for")]
        case Deed.BUY:
            prices = [(price.value, price.value) for price in Price if price.within(WEALTH[sheet.wealth].buys)]
            return [
                form.box("item", "Name, if it goes on the sheet"),
                [fields.pick("price", "Price", prices, Price.INEXPENSIVE.value)],
                form.box("consumable", "It can run out"),
            ]
        case Deed.USE:
            return [[fields.pick("item", "Item", _stocked(sheet))]]
        case Deed.REPLENISH:
            return [[fields.pick("item", "Item", _depleted(sheet))]]


def at_risk(form: Fields) -> list[list[Box]]:
    """A hazard's terms. With neither harm filled in, it is 1 Strain."""
    strain = boxes.number("strain", "Strain at risk (default: 1)", range(1, 7))
    return [boxes.difficulty(form), strain, form.box("condition", "Or a Condition at risk")]


def _skill(sheet: Character, *, required: bool) -> Box:
    traits = [(trait.name, trait.name) for trait in sheet.traits]
    return fields.pick("using", "Talent or Skillset", traits, required=required)
