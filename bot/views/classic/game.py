"""The 2024 edition as the shared commands show it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.classic import skills
from bot.rules.classic.character import Character, State
from bot.rules.order import Order
from bot.views.classic import sheet as sheets
from bot.views.classic.harm import heal_menu, rest_button
from bot.views.classic.roll import chance_menu
from bot.views.game import GameView
from bot.views.reply import Control, Menu
from bot.views.text import bold, count


class ClassicView(GameView[Character]):
    def sheet(self, campaign: Campaign, sheet: Character) -> str:
        return sheets.character(sheet)

    def status(self, campaign: Campaign, sheet: Character) -> str:
        return sheets.tracks(sheet)

    def sheet_controls(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        if sheet.state is State.DEAD:
            return ()
        args = {"character": sheet.id}
        entries = [(name + (figure and names.FIGURE + figure), name) for name, figure in skills.label_figures(sheet)]
        rolls = [
            Menu("Roll a Skill", "classic.ask", "skill", entries, args, repeat=True),
            chance_menu("Defend", "classic defend", args, "Defend: "),
        ]
        tired = sheet.stamina < sheet.max_stamina or not sheet.standing
        return [
            *rolls * sheet.standing,
            heal_menu(sheet),
            *[rest_button(sheet)] * tired,
            sheets.describe_button(sheet),
            sheets.skills_button(sheet),
        ]

    def contents(self, sheet: Character) -> str:
        parts = {"Skill": sheet.skills, "Trait": sheet.traits, "Maneuver": sheet.maneuvers, "item": sheet.items}
        return "Read: " + ", ".join(count(len(entries), what) for what, entries in parts.items())

    def first_steps(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        return [replace(button(sheet), style="primary") for button in (sheets.describe_button, sheets.skills_button)]

    def turn_prompt(self, campaign: Campaign, sheet: Character) -> tuple[str, Sequence[Control]]:
        if not sheet.standing:
            return f"{bold(sheet.name)} is taken out, and can do nothing.", ()
        return _npc_turn(campaign, sheet) if campaign.is_secret(sheet) else ("", [_attack_menu(campaign, sheet)])


def _targets(sheets: Iterable[Character]) -> list[tuple[str, str]]:
    return [(f"Attack {sheet.name}", sheet.id) for sheet in sheets if sheet.standing]


def _attack_menu(campaign: Campaign, sheet: Character) -> Menu:
    """Only NPCs in the order are offered, since the board has already named those."""
    order, args = campaign.record(Order), {"character": sheet.id}
    if foes := _targets(s for s in campaign.all(Character) if campaign.is_secret(s) and order.fighter(s.id)):
        return Menu("Attack", "classic.aim", "target", foes, args, repeat=True)
    return chance_menu("Attack, at the GM's chance", "classic attack", args)


def _npc_turn(campaign: Campaign, sheet: Character) -> tuple[str, Sequence[Control]]:
    # Only a control that acts once remembers its channel, and a call made from the GM's DMs must get back there.
    menu = Menu(
        "Call for a defence", "classic.threaten", "target", _targets(campaign.party(Character)), {"attacker": sheet.id}
    )
    return (f"Whom does {bold(sheet.name)} attack?", [menu]) if menu.entries else ("", ())


VIEW = ClassicView()
