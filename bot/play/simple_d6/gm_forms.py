"""The GM's forms, beyond those that every game's panel has."""

from bot.play import fields
from bot.play.fields import Fields
from bot.play.simple_d6 import picks
from bot.play.simple_d6.effects import KINDS
from bot.rules.simple_d6 import house
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import SOCIAL, Character
from bot.rules.values import MAX_NAME
from bot.table.table import Table
from bot.views.reply import Box, Form
from bot.views.text import dots

_SIZES = ("Small", "Medium", "Large", "Huge")
_SUMS = (*range(-3, 11), 15, 20, 25, 50, 100)


def _in_play(table: Table) -> list[Character]:
    """The party first."""
    party = table.campaign.party(Character)
    return [*party, *(each for each in table.known(Character) if each.in_play and each not in party)]


def _gift(table: Table, title: str, action: str, *boxes: Box) -> Form:
    party = table.campaign.party(Character)
    who = [picks.who("character", "Who, if not the whole party", party, required=False)] if party else []
    return Form(title, action, [*boxes, *who])


def xp(table: Table) -> Form:
    sizes = [(dots(size, f"{amount} XP"), str(amount)) for amount, size in enumerate(_SIZES, 1)]
    return _gift(table, "Advance", "sd6 xp award", fields.pick("amount", "Size", sizes, "2"))


def for_the_campaign(table: Table) -> list[Form]:
    rules = [(dots(each.name, table.campaign.rule(each)), each.name) for each in house.RULES]
    rule = [fields.pick("name", "Rule", rules), picks.named("value", "Turn it", ("on", "off"), "on")]
    aspect = [Box("name", "Name", hint="Such as Magic", limit=MAX_NAME), fields.tick("regenerates", "It regenerates")]
    dropped = fields.pick("name", "Aspect", [(each, each) for each in picks.aspect_names(table)])
    unit = [
        Box("name", "Name", limit=MAX_NAME),
        picks.number("size", "Members", (2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30, 50, 100, 200, 500, 1000), 10),
        picks.number("defense", "Def", range(5), 1),
        picks.number("skills", "Skills that help it fight", range(5), 0),
        fields.pick("weapon", "Weapon", picks.weapon_types(), required=False),
    ]
    return [
        Form("House rules", "campaign rule", rule),
        Form("Add an Aspect", "sd6 aspect add", aspect),
        Form("Drop an Aspect", "sd6 aspect remove", [dropped]),
        Form("Raise a unit", "sd6 unit create", unit),
    ]


def gifts(table: Table) -> list[Form]:
    wealth = picks.number("amount", "Wealth each", _SUMS, 1)
    income = picks.number("income", "New Income", (*range(6), 10, 20, 100))
    forms = [_gift(table, "Give Wealth", "sd6 wealth give", wealth, income)]
    points = picks.number("amount", "Points each", (-3, -2, -1, 1, 2, 3), 1)
    if house.on(table.campaign, house.FATE):
        forms.append(_gift(table, "Give Fate", "sd6 fate award", points))
    if house.on(table.campaign, house.KARMA):
        forms.append(_gift(table, "Give Karma", "sd6 karma", points))
    return forms


def for_the_scene(table: Table) -> list[Form]:
    sheets = _in_play(table)
    if not sheets:
        return []
    aspects = picks.aspect_names(table)
    who = picks.who("character", "Who", sheets)
    healing = [
        who,
        picks.named("aspect", "Aspect, if not all", aspects),
        picks.number("amount", "HP, if not all", range(1, 11)),
    ]
    effect = [
        who,
        Box("name", "Name", hint="Such as Poisoned", limit=MAX_NAME),
        picks.named("kind", "What it does", (each.name for each in KINDS), "Negative Quality"),
        picks.number("amount", "How much", (-3, -2, -1, 1, 2, 3, 4, 5), 1),
        picks.number("turns", "Turns, if not the Scene", range(1, 7)),
    ]
    arena = picks.named("aspect", "Aspect", aspects, SOCIAL if SOCIAL in aspects else table.record(Aspects).physical)
    weights = [("Weak · −1", "-1"), ("Circumstantial · +1", "1"), ("Hard · +2", "2"), ("Clear it", "0")]
    evidence = [
        fields.pick("character", "Whose rolls", fields.people(sheets[: fields.MOST_CHOICES])),
        fields.pick("modifier", "Evidence", weights, "1"),
        arena,
    ]
    crowd = [picks.who("rivals", "Two rivals, or none to end it", sheets, required=False), arena]
    forms = [
        Form("Heal", "sd6 heal", healing),
        Form("Add an effect", "sd6 effect add", effect),
        Form("Evidence", "sd6 evidence", evidence),
        Form("Crowd", "sd6 crowd", crowd),
    ]
    if any(each.troop for each in sheets):
        sides = [picks.who("side", "One side", sheets), picks.who("enemy", "The other", sheets)]
        forms += [Form("Start a battle", "sd6 unit initiative", sides), Form("Reckon Morale", "sd6 unit reckon", sides)]
    return forms


def morale(table: Table, unit: Character) -> Form:
    form = Fields(table, "sd6 unit morale", {"unit": unit.id})
    return form.form("Change Morale", form.box("event", "What happened"))
