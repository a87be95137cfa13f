"""The 2024 edition as the shared commands see it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import ClassVar

from bot.rules.ask import Ask
from bot.rules.campaign import Campaign
from bot.rules.classic import combat, modifiers, odds, skills
from bot.rules.classic.battle import Battle
from bot.rules.classic.chance import chance_figures
from bot.rules.classic.character import MAX_STARS, TRACK, Character, require_standing
from bot.rules.classic.offers import Offers
from bot.rules.classic.purpose import Purpose, read_feat
from bot.rules.clock import Unit
from bot.rules.dice import Dice
from bot.rules.game import Draft, Game, Initiative, Odds
from bot.rules.modifiers import Modifier
from bot.rules.sheet import Kind, Sheet

KEY = "atomic-d6-2024"

_ROLL = ("feat", "difficulty", "bonus", "malus", "using")
_PURPOSES = {
    Purpose.DEFEND.noun: "against an attack",
    Purpose.SKIRMISH.noun: "a whole fight in one roll",
    Purpose.REACT.noun: "for the turn order",
}


class Classic(Game[Character]):
    key = KEY
    title = "Atomic D6, 2024 edition"
    character = Character
    own_records = (Battle, Offers)
    draft_options = ("stamina", "wounds")
    moves_in_a_beat = 1
    item_figures = "equipped"
    roll_command = "/feat"
    instead: ClassVar[Mapping[str, str]] = {
        "advance": "/classic skill award",
        "aspect": "/aspect add",
        "character": "/classic skill set",
        "deathroll": "/adjust",
        "exert": "/classic exert",
        "group": "/call",
        "wound": "/classic wound heal",
        "wound edit": "/classic wound rename",
    }
    plays: ClassVar[Mapping[str, Collection[str]]] = {
        "feat": (*_ROLL, "note", "hidden"),
        "call": (*_ROLL, "note", "hidden"),
        "passive": (*_ROLL, "note", "tell"),
        "contest": (*_ROLL, "against", "note", "hidden"),
        "odds": _ROLL,
        "hit": ("amount", "wound", "hinders", "hidden"),
        "rest eat": ("note", "hidden"),
        "rest sleep": ("note", "hidden"),
        "aspect add": ("name", "description", "bonus", "helps", "when", "hinders"),
        "aspect remove": ("name",),
        "adjust": ("stamina", "max_stamina", "max_wounds", "wealth", "life"),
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

    def chances(self, campaign: Campaign, sheet: Character | None, ask: Ask) -> Odds:
        return odds.answer(sheet, ask.feat, ask.bonus, ask.difficulty, malus=ask.malus, using=ask.using)

    def modifiers(
        self, campaign: Campaign, sheet: Character, ask: Ask, opponent: Character | None = None
    ) -> Sequence[Modifier[int]]:
        purpose, skill = read_feat(ask.feat)
        if opponent and purpose is Purpose.ROLL:
            purpose = Purpose.ATTACK
        own = modifiers.bearing(sheet, purpose, skills.label(sheet, skill).name)
        if opponent is None:
            return own
        return [*own, *modifiers.opposing(opponent, purpose, secret=campaign.is_secret(opponent))]

    def rollable(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        """The chances are here for `/turn start`, which has no other option for one."""
        ambush = (combat.UNDETECTED, "first in the order, with no roll")
        return [*skills.label_figures(sheet), *_PURPOSES.items(), *chance_figures(), ambush]

    def difficulties(self) -> Iterable[tuple[str, str]]:
        return chance_figures()

    def levels(self, figure: str) -> Iterable[tuple[str, str]]:
        if figure != "wealth":
            return ()
        return [(str(stars), skills.in_stars(stars) or "no stars") for stars in range(MAX_STARS + 1)]

    def aspects(self, sheet: Character) -> Iterable[tuple[str, str]]:
        return [(trait.name, "Trait") for trait in sheet.traits]

    def incapacity(self, sheet: Character) -> str:
        return "" if sheet.standing else sheet.state.value

    def initiative(
        self, campaign: Campaign, sheets: Sequence[Character], feat: str | None, dice: Dice
    ) -> list[Initiative]:
        return combat.reactions(sheets, feat, dice)

    def require_able(self, sheet: Character) -> None:
        require_standing(sheet)

    def between_orders(self, sheet: Character) -> Character:
        return combat.clear_defences(sheet)

    def time_passes(self, sheet: Sheet, unit: Unit) -> tuple[Sheet, Sequence[str]]:
        if isinstance(sheet, Character):
            return combat.clear_defences(sheet), ()
        return sheet, ()

    def arrive(self, sheet: Sheet, campaign: Campaign) -> tuple[Sheet, Sequence[str]]:
        """A file is held to the spread too, and stars from outside it are told to the table."""
        if not isinstance(sheet, Character) or sheet.kind is not Kind.PLAYER:
            return sheet, ()
        awarded = ", ".join(skills.starred(skill) for skill in sheet.skills if skill.awarded)
        notes = [f"Set outside the creation spread: {awarded}."] if awarded else []
        return skills.require_spread(sheet), notes

    def carry_over(self, old: Character, new: Character) -> tuple[Character, Sequence[str]]:
        sheet, restored = skills.keep_awards(old, new)
        return sheet, [f"Kept {skills.starred(skill)}, since a GM set it." for skill in restored]


GAME = Classic()
