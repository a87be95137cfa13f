"""The 2024 edition as the shared commands see it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.classic import combat, odds, skills
from bot.rules.classic.battle import Battle
from bot.rules.classic.character import TRACK, Character, require_standing
from bot.rules.classic.offers import Offers
from bot.rules.clock import Unit
from bot.rules.dice import Dice
from bot.rules.game import Draft, Game, Initiative, Odds
from bot.rules.sheet import Kind, Sheet

KEY = "atomic-d6-2024"


class Classic(Game[Character]):
    key = KEY
    title = "Atomic D6, 2024 edition"
    character = Character
    own_records = (Battle, Offers)
    draft_options = ("stamina", "wounds")
    moves_in_a_beat = 1
    roll_command = "/classic roll"
    instead: ClassVar[Mapping[str, str]] = {
        "adjust": "/classic adjust",
        "advance": "/classic skill award",
        "aspect": "/classic trait add",
        "call": "/classic call",
        "character": "/classic skill set",
        "contest": "/classic attack",
        "exert": "/classic exert",
        "group": "/classic call",
        "hit": "/classic hit",
        "rest": "/classic rest",
        "wound": "/classic wound heal",
        "wound edit": "/classic wound rename",
    }

    def new_sheet(self, draft: Draft, campaign: Campaign) -> Character:
        stamina = TRACK if draft.stamina is None else draft.stamina
        return Character(
            id=draft.id,
            name=draft.name,
            kind=draft.kind,
            owner=draft.owner,
            concept=draft.concept,
            stamina=stamina,
            max_stamina=stamina,
            wound_slots=TRACK if draft.wounds is None else draft.wounds,
        )

    def odds(
        self, campaign: Campaign, sheet: Character | None, feat: str | None, bonus: str | None, difficulty: str | None
    ) -> Odds:
        return odds.answer(sheet, feat, bonus, difficulty)

    def rollable(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        return [*odds.chance_figures(), (combat.UNDETECTED, "first in the order, with no roll")]

    def difficulties(self) -> Iterable[tuple[str, str]]:
        return odds.chance_figures()

    def initiative(
        self, campaign: Campaign, sheets: Sequence[Character], feat: str | None, dice: Dice
    ) -> list[Initiative]:
        return combat.reactions(sheets, feat, dice)

    def require_able(self, sheet: Character) -> None:
        require_standing(sheet)

    def time_passes(self, sheet: Sheet, unit: Unit) -> tuple[Sheet, Sequence[str]]:
        return replace(sheet, defences=0) if isinstance(sheet, Character) and sheet.defences else sheet, ()

    def settle(self, campaign: Campaign) -> Iterable[Sheet]:
        """An item that is gone is no longer equipped."""
        for sheet in campaign.sheets.values():
            if isinstance(sheet, Character):
                held = tuple(gear for gear in sheet.equipped if names.same(gear.name, sheet.items))
                if held != sheet.equipped:
                    yield replace(sheet, equipped=held)

    def arrive(self, sheet: Sheet, campaign: Campaign) -> tuple[Sheet, Sequence[str]]:
        """A file is held to the spread too, and stars from outside it are told to the table."""
        if not isinstance(sheet, Character) or sheet.kind is not Kind.PLAYER:
            return sheet, ()
        awarded = ", ".join(skills.starred(skill) for skill in sheet.skills if skill.awarded)
        return skills.require_spread(sheet), [f"Set outside the creation spread: {awarded}."] * bool(awarded)

    def rename_item(self, sheet: Character, old: str, new: str) -> Character:
        return replace(sheet, equipped=names.renamed(sheet.equipped, old, new))


GAME = Classic()
