"""Axiom as the shared commands show it."""

from collections.abc import Sequence
from itertools import permutations

from bot.rules.axiom.attributes import Attribute, attributes
from bot.rules.axiom.character import MAX_POWER, Character, NpcType
from bot.rules.axiom.game import GAME
from bot.rules.axiom.growth import Upgrade
from bot.rules.axiom.tables import signed
from bot.rules.campaign import Campaign
from bot.views.axiom import sheet as sheets
from bot.views.axiom.goods import wealth_menu
from bot.views.axiom.harm import downtime_button
from bot.views.card import Part, Row
from bot.views.game import GameView
from bot.views.reply import Button, Control, Menu
from bot.views.text import bold, count, escape, lines

_UPGRADES = {Upgrade.TALENT: "New Talent", Upgrade.SKILLSET: "New Skillset", Upgrade.POWER_LEVEL: "Raise Power Level"}


def arrange_menu(campaign: Campaign, sheet: Character) -> Menu:
    """Every way to share out the sheet's figures. The 24 orders of four Attributes just fit one menu."""
    figures = sorted(sheet.attributes, reverse=True)
    ways: dict[frozenset[tuple[Attribute, int]], tuple[str, str]] = {}
    for order in permutations(attributes(campaign)):
        given = list(zip(order, figures, strict=True))
        label = ", ".join(f"{attribute.name} {signed(figure)}" for attribute, figure in given)
        ways.setdefault(frozenset(given), (label, ", ".join(attribute.name for attribute in order)))
    args = {"character": sheet.id}
    return Menu("Rearrange the Attributes", "axiom attributes", "order", list(ways.values()), args, repeat=True)


def edit_button(sheet: Character | None, label: str = "Talents and story") -> Button:
    return Button(label, "axiom edit", {"character": sheet and sheet.id}, "primary", repeat=True)


def upgrade_buttons(sheet: Character | None) -> list[Button]:
    """With no sheet, they act for whoever presses them."""
    return [
        Button(label, "axiom upgrade", {"upgrade": upgrade, "character": sheet and sheet.id}, "success", repeat=True)
        for upgrade, label in _UPGRADES.items()
    ]


def upgrade_menu(sheet: Character) -> Menu:
    open_ = [each for each in Upgrade if each is not Upgrade.POWER_LEVEL or sheet.power < MAX_POWER]
    entries = [(_UPGRADES[each], each.value) for each in open_]
    return Menu("Choose your upgrade", "axiom upgrade", "upgrade", entries, {"character": sheet.id}, repeat=True)


class AxiomView(GameView[Character]):
    def sheet_card(self, campaign: Campaign, sheet: Character) -> Sequence[Part]:
        return sheets.card(campaign, sheet)

    def tracks(self, campaign: Campaign, sheet: Character) -> Row:
        return sheets.tracks(sheet)

    def sheet_controls(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        if sheet.health.removed:
            return ()
        args = {"character": sheet.id}
        rolls = [(f"{name} · {figure}", name) for name, figure in GAME.rollable(campaign, sheet)]
        stocked = [(f"Use {gear.name}", gear.name) for gear in sheet.kit if gear.consumable and not gear.depleted]
        spent = [(f"Replenish {gear.name}", gear.name) for gear in sheet.kit if gear.depleted]
        menus = [
            Menu("Make an Action Roll", "axiom action", "attribute", rolls, args, repeat=True),
            Menu("Use a consumable", "axiom use", "item", stocked, args, repeat=True),
            Menu("Replenish an item", "axiom replenish", "item", spent, args, repeat=True),
        ]
        controls: list[Control] = [] if sheet.incapacity else [*menus]
        controls.append(edit_button(sheet))
        if sheet.health.strain:
            controls.append(downtime_button(sheet))
        if sheet.upgrades:
            controls += upgrade_buttons(sheet)
        return controls

    def contents(self, sheet: Character) -> str:
        parts = (
            count(len(sheet.traits), "Talent or Skillset", "Talents and Skillsets"),
            count(len(sheet.health.conditions), "Condition"),
            count(len(sheet.items), "item"),
        )
        return f"Read: {', '.join(parts)}"

    def first_steps(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        if sheet.is_npc:
            return [Button(kind, "axiom.cast", {"sheet": sheet.id, "kind": kind}, group="type") for kind in NpcType]
        powers = Button("GM: allow powers", "axiom.empower", {"sheet": sheet.id})
        return [arrange_menu(campaign, sheet), wealth_menu(sheet), edit_button(sheet), powers]

    def turn_prompt(self, campaign: Campaign, sheet: Character) -> tuple[str, Sequence[Control]]:
        if sheet.incapacity:
            return f"{bold(sheet.name)} is {sheet.incapacity}, and can only pass the turn on.", ()
        quick = (s for s in sheet.active_specials if s.actions > 1)
        reminders = [f"{escape(special.name)}: {special.actions} actions this turn" for special in quick]
        text = lines(sheets.conditions(campaign, sheet), *reminders)
        return (lines(bold(sheet.name), text) if text and campaign.is_secret(sheet) else text), ()


VIEW = AxiomView()
