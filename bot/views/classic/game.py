"""The 2024 edition as the shared commands show it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from bot.rules.campaign import Campaign
from bot.rules.classic import skills
from bot.rules.classic.character import Character, State
from bot.rules.order import Order
from bot.views.card import Part, Row
from bot.views.classic import sheet as sheets
from bot.views.classic.harm import heal_menu, rest_button
from bot.views.classic.roll import chance_menu
from bot.views.game import GameView
from bot.views.reply import Control, Menu
from bot.views.text import bold, count, dots


class ClassicView(GameView[Character]):
    def sheet_card(self, campaign: Campaign, sheet: Character) -> Sequence[Part]:
        return sheets.card(sheet)

    def tracks(self, campaign: Campaign, sheet: Character) -> Row:
        return sheets.tracks(sheet)

    def sheet_controls(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        if sheet.state is State.DEAD:
            return ()
        controls: list[Control] = []
        if sheet.standing:
            controls += [
                _skill_menu(sheet),
                chance_menu("Defend", "classic defend", {"character": sheet.id}, "Defend: "),
            ]
        controls.append(heal_menu(sheet))
        if sheet.stamina < sheet.max_stamina or not sheet.standing:
            controls.append(rest_button(sheet))
        return [*controls, sheets.describe_button(sheet), sheets.skills_button(sheet)]

    def contents(self, sheet: Character) -> str:
        parts = {"Skill": sheet.skills, "Trait": sheet.traits, "Maneuver": sheet.maneuvers, "item": sheet.items}
        return "Read: " + ", ".join(count(len(entries), what) for what, entries in parts.items())

    def first_steps(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        return [replace(button(sheet), style="primary") for button in (sheets.describe_button, sheets.skills_button)]

    def turn_prompt(self, campaign: Campaign, sheet: Character) -> tuple[str, Sequence[Control]]:
        if not sheet.standing:
            return f"{bold(sheet.name)} is taken out, and can do nothing.", ()
        if campaign.is_secret(sheet):
            return _npc_turn(campaign, sheet)
        return "", [_attack_menu(campaign, sheet)]


def _skill_menu(sheet: Character) -> Menu:
    entries = [(dots(name, figure), name) for name, figure in skills.label_figures(sheet)]
    return Menu("Roll a Skill", "classic.ask", "skill", entries, {"character": sheet.id}, repeat=True)


def _targets(sheets: Iterable[Character]) -> list[tuple[str, str]]:
    return [(f"Attack {sheet.name}", sheet.id) for sheet in sheets if sheet.standing]


def _attack_menu(campaign: Campaign, sheet: Character) -> Menu:
    """Only NPCs in the order are offered, since the board has already named those."""
    order = campaign.record(Order)
    args = {"character": sheet.id}
    foes = _targets(each for each in campaign.all(Character) if campaign.is_secret(each) and order.fighter(each.id))
    if foes:
        return Menu("Attack", "classic.aim", "target", foes, args, repeat=True)
    return chance_menu("Attack, at the GM's chance", "classic attack", args)


def _npc_turn(campaign: Campaign, sheet: Character) -> tuple[str, Sequence[Control]]:
    # Only a control that acts once remembers its channel, and a call made from the GM's DMs must get back there.
    menu = Menu(
        "Call for a defence", "classic.threaten", "target", _targets(campaign.party(Character)), {"attacker": sheet.id}
    )
    return (f"Whom does {bold(sheet.name)} attack?", [menu]) if menu.entries else ("", ())


VIEW = ClassicView()
