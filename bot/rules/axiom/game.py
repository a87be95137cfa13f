"""Axiom as the shared commands see it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar

from bot.rules import clock
from bot.rules.ask import Ask
from bot.rules.axiom import goods, harm, initiative, odds
from bot.rules.axiom.attributes import AttributeNames, attributes
from bot.rules.axiom.calls import Groups
from bot.rules.axiom.character import PLAYER_SLOTS, Character, Condition, fitted, require_able
from bot.rules.axiom.modifiers import Source, edge_kind, opposing, own
from bot.rules.axiom.pool import edges
from bot.rules.axiom.reroll import Latest
from bot.rules.axiom.setup import attribute_in, usual_figure
from bot.rules.axiom.tables import DIFFICULTIES, WEALTH, Band, read_bonus, signed
from bot.rules.campaign import Campaign, Record
from bot.rules.clock import Unit
from bot.rules.dice import Dice
from bot.rules.game import Draft, Game, Initiative, Odds
from bot.rules.modifiers import Modifier
from bot.rules.sheet import Item, Kind, Sheet, drop

KEY = "axiom"

_ROLL = ("difficulty", "bonus", "malus", "using", "note")
_REST = ("using", "note", "hidden")


def attribute_figures(campaign: Campaign, sheet: Character | None) -> list[tuple[str, str]]:
    return [(each.name, signed(sheet.attributes[each.at]) if sheet else "") for each in attributes(campaign)]


class Axiom(Game[Character]):
    key = KEY
    title = "Axiom"
    character = Character
    own_records = (AttributeNames, Latest, Groups)
    to_go_further = "A Far move takes a roll: use /axiom move."
    roll_command = "/feat"
    instead: ClassVar[Mapping[str, str]] = {
        "advance": "/axiom advance",
        "aspect": "/aspect add",
        "buy": "/axiom buy",
        "deathroll": "/hit",
        "exert": "/hit",
        "flashback": "/axiom points",
        "group": "/call",
        "spell": "/cast",
        "wound": "/axiom heal",
    }
    plays: ClassVar[Mapping[str, Collection[str]]] = {
        "feat": ("feat", *_ROLL, "hidden", "financial"),
        "call": ("feat", *_ROLL, "secret", "hidden"),
        "passive": ("feat", *_ROLL, "tell"),
        "contest": (
            *("feat", "against", *_ROLL, "hidden", "financial"),
            *("against_feat", "against_using", "against_bonus", "against_malus"),
        ),
        "cast": (
            *("spell", "aspect", "magnitude", "cost", *_ROLL, "hidden"),
            *("target", "defense", "effect", "lasts", "beats", "hinders", "helps"),
        ),
        "hit": ("amount", "hidden"),
        "rest eat": _REST,
        "rest sleep": _REST,
        "aspect add": ("name", "description", "lasts", "beats", "hinders", "helps", "bonus", "when"),
        "aspect remove": ("name",),
        "adjust": ("strain", "wealth", "life"),
        "odds": ("feat", "difficulty", "bonus", "malus", "using", "financial"),
    }
    item_figures = "gear"
    default_zones = tuple(band.value for band in Band)
    moves_in_a_beat = 1
    actor_picks_next = True

    def new_sheet(self, draft: Draft, campaign: Campaign) -> Character:
        return Character(
            id=draft.id,
            name=draft.name,
            kind=draft.kind,
            owner=draft.owner,
            concept=draft.concept,
            choosing_wealth=draft.kind is Kind.PLAYER,
            attributes_unpicked=draft.kind is Kind.PLAYER,
            wealth_unpicked=draft.kind is Kind.PLAYER,
        )

    def chances(self, campaign: Campaign, sheet: Character | None, ask: Ask) -> Odds:
        return odds.of(campaign, sheet, ask)

    def modifiers(
        self, campaign: Campaign, sheet: Character, ask: Ask, opponent: Character | None = None
    ) -> Sequence[Modifier[Source]]:
        attribute = attribute_in(campaign, ask.feat)
        if opponent is None:
            return own(sheet, attribute)
        return [*own(sheet, attribute, attack=True), *opposing(campaign, opponent, attribute)]

    def read_figure(self, typed: str) -> str:
        return f"{read_bonus(typed):+}"

    def rollable(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        return [(each.name, usual_figure(sheet, each) if sheet else "") for each in attributes(campaign)]

    def difficulties(self) -> Iterable[tuple[str, str]]:
        return [(each.name, signed(each.modifier)) for each in DIFFICULTIES]

    def levels(self, figure: str) -> Iterable[tuple[str, str]]:
        if figure != "wealth":
            return ()
        return [(str(level), f"buys {means.buys or 'nothing'}") for level, means in WEALTH.items()]

    def defences(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        return attribute_figures(campaign, sheet)

    def channels(self, campaign: Campaign, sheet: Character) -> Iterable[tuple[str, str]]:
        return self.rollable(campaign, sheet)

    def aspects(self, sheet: Character) -> Iterable[tuple[str, str]]:
        return [(edge.name, edge_kind(edge)) for edge in edges(sheet)]

    def initiative(
        self, campaign: Campaign, sheets: Sequence[Character], feat: str | None, dice: Dice
    ) -> list[Initiative]:
        return [initiative.roll(campaign, sheet, feat, dice) for sheet in sheets]

    def conditions(self, sheet: Character) -> Iterable[str]:
        return [condition.name for condition in sheet.health.conditions]

    def incapacity(self, sheet: Character) -> str:
        return sheet.incapacity

    def require_able(self, sheet: Character) -> None:
        require_able(sheet)

    def begin_turn(self, sheet: Character) -> Character:
        return harm.with_conditions(sheet, clock.begin_turn(sheet.health.conditions))

    def end_turn(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        kept, ended = clock.end_turn(sheet.health.conditions)
        return harm.with_conditions(sheet, kept), _endings(ended)

    def round_passes(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        return sheet, ()

    def time_passes(self, sheet: Sheet, unit: Unit) -> tuple[Sheet, Sequence[str]]:
        if not isinstance(sheet, Character):
            return sheet, ()
        later, ended = harm.lapse(sheet, unit)
        return later, _endings(ended)

    def settle(self, campaign: Campaign) -> Iterable[Sheet | Record]:
        return [fitted(sheet) for sheet in campaign.where(_is_unfitted, Character)]

    def arrive(self, sheet: Sheet, campaign: Campaign) -> tuple[Sheet, Sequence[str]]:
        if not isinstance(sheet, Character):
            return sheet, ()
        mended = fitted(sheet)
        if mended.slots == sheet.slots:
            return mended, ()
        return mended, [f"A player character has {PLAYER_SLOTS} Strain slots."]

    def carry_over(self, old: Character, new: Character) -> tuple[Character, Sequence[str]]:
        return harm.carried_over(old, new)

    def hand_over(self, giver: Character, taker: Character, item: Item, count: int) -> tuple[Character, Character]:
        return drop(giver, item, count), goods.receive(taker, replace(item, count=count), giver.gear_of(item))[0]


def _endings(ended: Sequence[Condition]) -> list[str]:
    return [f"{condition.name} ends" for condition in ended]


def _is_unfitted(sheet: Sheet) -> bool:
    return isinstance(sheet, Character) and fitted(sheet) is not sheet


GAME = Axiom()
