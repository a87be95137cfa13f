"""Atomic D20 as the shared commands see it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar

from bot.rules import clock
from bot.rules.ask import Ask
from bot.rules.atomic_d20 import aspects, bearing, bonuses, chances, death, initiative, magic, planning
from bot.rules.atomic_d20.bonuses import Source
from bot.rules.atomic_d20.character import KEY, Character, Life, Save, require_able
from bot.rules.atomic_d20.numbers import read_bonus
from bot.rules.campaign import Campaign
from bot.rules.clock import Span, Unit
from bot.rules.dice import Dice
from bot.rules.game import Draft, Game, Initiative, Odds
from bot.rules.modifiers import Modifier
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Sheet

_ROLL = ("difficulty", "bonus", "malus", "using")


def practiced_figures(sheet: Character) -> list[tuple[str, str]]:
    return [(each.name, f"{planning.usual(sheet, each.name).bonus:+} practiced") for each in sheet.practiced]


def spell_figures(sheet: Character) -> list[tuple[str, str]]:
    return [(name, figure) for name, figure in practiced_figures(sheet) if sheet.has_spell(name)]


def save_figures(sheet: Character) -> list[tuple[str, str]]:
    return [(save.value, f"{planning.usual(sheet, save.value).bonus:+}") for save in Save]


def source_figures(sources: Iterable[Source]) -> list[tuple[str, str]]:
    """A figure has no comma, since a list of suggestions may come back with its labels."""
    return [(source.name, _figure(source).replace(",", "")) for source in sources]


def _figure(source: Source) -> str:
    if not source.entry:
        return f"{source.bonus:+}"
    what = source.origin if source.name.startswith(source.entry) else source.entry
    return f"{source.bonus:+} {what}"


class AtomicD20(Game[Character]):
    key = KEY
    title = "Atomic D20"
    character = Character
    own_records = (magic.Universe,)
    draft_options = ("bonus", "stamina", "wounds")
    roll_command = "/feat"
    item_figures = "gear"
    instead: ClassVar[Mapping[str, str]] = {
        "advance": "/d20 bonus",
        "aspect": "/d20 aspect edit",
        "exert": "/d20 exert",
        "spell": "/cast",
        "spell add": "/d20 practice",
        "spell paradox": "/d20 paradox",
        "wound": "/d20 heal",
        "wound edit": "/d20 wound",
    }
    plays: ClassVar[Mapping[str, Collection[str]]] = {
        "feat": ("feat", *_ROLL, "inspired", "note", "hidden"),
        "call": ("feat", *_ROLL, "secret", "note", "hidden"),
        "passive": ("feat", *_ROLL, "tell", "note"),
        "odds": ("feat", *_ROLL, "inspired"),
        "cast": ("spell", *_ROLL, "aspect", "inspired", "note", "hidden"),
        "hit": ("amount", "wound", "severity", "mental", "hinders", "hidden"),
        "rest eat": ("note", "hidden"),
        "rest sleep": ("note", "hidden"),
        "deathroll": ("choice", "allies", "words", "bonus", "using", "inspired", "note", "hidden"),
        "aspect add": ("name", "description", "bonus", "helps", "hinders", "when", "lasts", "beats"),
        "aspect remove": ("name",),
        "adjust": ("stamina", "hearts", "brains", "max_stamina", "max_wounds", "bonus", "life"),
    }

    def new_sheet(self, draft: Draft, campaign: Campaign) -> Character:
        stamina = 1 if draft.stamina is None else draft.stamina
        units = 3 if draft.wounds is None else draft.wounds
        if units < 1:
            raise Refusal("Here wounds is the number of Hearts and of Brains, so it must be 1 or more.")
        return Character(
            id=draft.id,
            name=draft.name,
            kind=draft.kind,
            owner=draft.owner,
            concept=draft.concept,
            concept_bonus=read_bonus(draft.bonus or "1"),
            stamina=stamina,
            max_stamina=stamina,
            hearts=units,
            max_hearts=units,
            brains=units,
            max_brains=units,
        )

    def chances(self, campaign: Campaign, sheet: Character | None, ask: Ask) -> Odds:
        return chances.of(campaign, sheet, ask)

    def modifiers(
        self, campaign: Campaign, sheet: Character, ask: Ask, opponent: Character | None = None
    ) -> Sequence[Modifier[Source]]:
        """No roll here is opposed, so another's sheet never bears on it."""
        intent = planning.read_feat(sheet, ask.feat, lenient=True)
        return bearing.modifiers(sheet, planning.as_marked(sheet, intent).rolled)

    def rollable(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        if sheet is None:
            return [(save.value, "") for save in Save]
        return [*practiced_figures(sheet), *save_figures(sheet)]

    def castable(self, campaign: Campaign, sheet: Character) -> Iterable[tuple[str, str]]:
        figures = dict(spell_figures(sheet))
        for each in magic.paradoxes(campaign, sheet):
            figures[each.name] = ", ".join(filter(None, (figures.get(each.name), f"Paradox +{each.amount}")))
        return figures.items()

    def channels(self, campaign: Campaign, sheet: Character) -> Iterable[tuple[str, str]]:
        return self.aspects(sheet)

    def aspects(self, sheet: Character) -> Iterable[tuple[str, str]]:
        return [(aspect.name, f"{aspect.bonus:+}") for aspect in sheet.aspects]

    def difficulties(self) -> Iterable[tuple[str, str]]:
        return [(str(number), "") for number in range(1, 41)]

    def levels(self, figure: str) -> Iterable[tuple[str, str]]:
        return [("+1", "Apprentice"), ("+2", "Journeyman"), ("+3", "Master")] if figure == "bonus" else ()

    def initiative(
        self, campaign: Campaign, sheets: Sequence[Character], feat: str | None, dice: Dice
    ) -> list[Initiative]:
        return initiative.roll(campaign, sheets, feat, dice) if feat else []

    def conditions(self, sheet: Character) -> Iterable[str]:
        return [aspect.name for aspect in sheet.aspects if aspect.lasts and aspect.lasts is not Span.PERMANENT]

    def is_inspired(self, sheet: Character) -> bool:
        return bool(death.inspirations(sheet))

    def incapacity(self, sheet: Character) -> str:
        return "" if sheet.is_able else sheet.state

    def require_able(self, sheet: Character) -> None:
        require_able(sheet)

    def fate_is_sealed(self, sheet: Character) -> bool:
        return sheet.is_dying or not sheet.in_play

    def has_a_turn(self, sheet: Character) -> bool:
        return sheet.is_able or sheet.is_dying

    def begin_turn(self, sheet: Character) -> Character:
        counting = clock.begin_turn(sheet.aspects)
        return sheet if counting == sheet.aspects else replace(sheet, aspects=counting)

    def end_turn(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        sheet, news = aspects.run_down(sheet, *clock.end_turn(sheet.aspects))
        sheet, last_turn = self.order_moves(sheet)
        return sheet, [*news, *last_turn]

    def order_moves(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        if sheet.life is Life.ADRENALINE:
            return death.die(sheet), ["dead, as the Adrenaline runs out"]
        return sheet, ()

    def round_passes(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        return aspects.run_down(sheet, *aspects.outlasted(sheet, Span.MOMENT))

    def time_passes(self, sheet: Sheet, unit: Unit) -> tuple[Sheet, Sequence[str]]:
        if not isinstance(sheet, Character):
            return sheet, ()
        sheet, news = aspects.run_down(sheet, *clock.elapse(sheet.aspects, unit))
        sheet, last_turn = self.order_moves(sheet)
        news += last_turn
        if sheet.boons and unit.ends(Span.SCENE):
            news += [f"{boon.name} lapses" for boon in sheet.boons]
            sheet = replace(sheet, boons=())
        return sheet, news

    def carry_over(self, old: Character, new: Character) -> tuple[Character, Sequence[str]]:
        """A file can neither lift a Paradox nor bring a lower one to take the place of the common one."""
        if new.paradoxes == old.paradoxes:
            return new, ()
        kept = ", ".join(f"{each.name} +{each.amount}" for each in old.paradoxes) or "none"
        return replace(new, paradoxes=old.paradoxes), [f"Paradox is the GM's to set, so it stays as it was: {kept}."]

    def rename_item(self, sheet: Character, old: str, new: str) -> Character:
        """A new figure in the name takes the place of one that was stored in `gear`."""
        if Item(name=new).written_bonus not in ("", Item(name=old).written_bonus):
            return bonuses.without_lost_gear(sheet)
        return super().rename_item(sheet, old, new)


GAME = AtomicD20()
