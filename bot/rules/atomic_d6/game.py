"""Atomic D6 as the shared commands see it."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar

from bot.rules import clock, names
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import asking, death, effects, goods, house, pool, tiers
from bot.rules.atomic_d6.attempt import attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.chances import chances
from bot.rules.atomic_d6.character import BLANK_FEATS, Character, Life, require_able
from bot.rules.atomic_d6.contest import COMMON_FEATS, shared_feat
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.pool import modifiers_for, pool_for
from bot.rules.atomic_d6.traits import Aspect, Feat, R, Roller, feat_called, with_aspect, without_aspect
from bot.rules.atomic_d6.world import World
from bot.rules.campaign import Campaign, Record
from bot.rules.clock import Span, Unit
from bot.rules.dice import Dice
from bot.rules.game import Draft, Game, Initiative, Odds
from bot.rules.modifiers import Modifier
from bot.rules.sheet import Kind, Sheet

KEY = "atomic-d6"
in_dice = pool.in_dice

_ROLL = ("bonus", "malus", "relation", "using", "inspired", "note", "hidden")
_REST = ("difficulty", "bonus", "using", "inspired", "note", "hidden")
_LASTING = ("lasts", "beats", "hinders", "helps")


def feat_figures(sheet: Roller, campaign: Campaign | None = None) -> list[tuple[str, str]]:
    return [(each.feat, in_dice(each.total)) for each in standing_pools(sheet, campaign)]


def standing_pools(sheet: Roller, campaign: Campaign | None = None) -> list[pool.Pool]:
    """Each Feat as it would roll now."""
    if campaign is None:
        return [pool_for(sheet, feat) for feat in sheet.feats]
    return [pool_for(sheet, feat, asking.situation(campaign, sheet, Ask(feat.name))) for feat in sheet.feats]


def tier_figures(ladder: tiers.Ladder) -> list[tuple[str, str]]:
    return [(tier.name, str(tier.number)) for tier in ladder]


class AtomicD6(Game[Character]):
    key = KEY
    title = "Atomic D6"
    character = Character
    other_sheets = (Domain,)
    own_records = (goods.Projects, World)
    own_rules = (house.BIG_POOLS, house.PREPARED, house.NO_MANA, house.TECH_LEVEL)
    kinds = tuple(Kind)
    draft_options = ("bonus", "stamina", "wounds")
    roll_command = "/feat"
    plays: ClassVar[Mapping[str, Collection[str]]] = {
        "feat": ("feat", "difficulty", "financial", *_ROLL),
        "call": ("feat", "difficulty", "secret", "bonus", "malus", "relation", "using", "note", "hidden"),
        "passive": (
            "feat",
            "difficulty",
            "against",
            "against_feat",
            "tell",
            "bonus",
            "malus",
            "relation",
            "using",
            "note",
        ),
        "contest": (
            *("feat", "against", "against_feat", "mode", "financial", *_ROLL),
            *("against_bonus", "against_malus", "against_relation", "against_using"),
        ),
        "cast": (
            *("spell", "difficulty", "target", "defense", "resist", "aspect", *_ROLL),
            *("effect", "effect_bonus", "sustain", *_LASTING),
        ),
        "hit": ("amount", "wound", "severity", "mental", "hinders", "disables", "hidden"),
        "rest eat": ("rations", *_REST),
        "rest sleep": _REST,
        "deathroll": ("choice", "allies", "words", "bonus", "using", "inspired", "note", "hidden"),
        "aspect add": (
            *("name", "description", "school", "direct", "tangential", "broad", "implant", "bonus", "when"),
            *_LASTING,
        ),
        "aspect remove": ("name",),
        "adjust": (
            *("stamina", "mana", "bonus", "wealth", "tech", "max_stamina", "max_mana", "max_wounds"),
            *("life", "flashbacks"),
        ),
        "odds": ("feat", "difficulty", "bonus", "malus", "relation", "using", "inspired", "financial", "domain"),
    }

    def new_sheet(self, draft: Draft, campaign: Campaign) -> Character:
        stamina = 3 if draft.stamina is None else draft.stamina
        return Character(
            id=draft.id,
            name=draft.name,
            kind=draft.kind,
            owner=draft.owner,
            concept=draft.concept,
            bonus=tiers.level(draft.bonus or "2", tiers.POWER),
            tech=int(campaign.rule(house.TECH_LEVEL)),
            feats=tuple(Feat(name=name) for name in BLANK_FEATS),
            stamina=stamina,
            max_stamina=stamina,
            wound_slots=3 if draft.wounds is None else draft.wounds,
        )

    def chances(self, campaign: Campaign, sheet: Character | None, ask: Ask) -> Odds:
        return chances(campaign, sheet, ask)

    def modifiers(
        self, campaign: Campaign, sheet: Character, ask: Ask, opponent: Character | None = None
    ) -> Sequence[Modifier[Any]]:
        feat = names.exact(ask.feat, sheet.feats) or Feat(name="Any Feat")
        return modifiers_for(sheet, feat, asking.situation(campaign, sheet, Ask(feat.name), opponent))

    def read_figure(self, typed: str) -> str:
        return Bonus.read(typed).signed

    def rollable(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        return feat_figures(sheet, campaign) if sheet else [(name, "") for name in BLANK_FEATS]

    def defences(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        own = dict(feat_figures(sheet, campaign)) if sheet else {}
        return [*own.items(), *((feat.name, "") for feat in COMMON_FEATS if feat.name not in own)]

    def castable(self, campaign: Campaign, sheet: Character) -> Iterable[tuple[str, str]]:
        spells = sheet.spells if isinstance(sheet, Character) else ()
        return [(spell.name, f"difficulty {spell.difficulty}") for spell in spells]

    def channels(self, campaign: Campaign, sheet: Character) -> Iterable[tuple[str, str]]:
        return [(aspect.name, aspect.school) for aspect in sheet.aspects if aspect.school]

    def aspects(self, sheet: Character) -> Iterable[tuple[str, str]]:
        return [(aspect.name, "implant" if aspect.implant else "") for aspect in sheet.aspects]

    def levels(self, figure: str) -> Iterable[tuple[str, str]]:
        return tier_figures(tiers.WEALTH if figure == "wealth" else tiers.POWER)

    def conditions(self, sheet: Character) -> Iterable[str]:
        return [aspect.name for aspect in sheet.aspects if aspect.is_condition]

    def is_inspired(self, sheet: Character) -> bool:
        return bool(sheet.inspirations)

    def incapacity(self, sheet: Character) -> str:
        return sheet.incapacity

    def difficulties(self) -> Iterable[tuple[str, str]]:
        return tier_figures(tiers.FEATS)

    def initiative(
        self, campaign: Campaign, sheets: Sequence[Character], feat: str | None, dice: Dice
    ) -> list[Initiative]:
        return list(_roll_for_order(campaign, sheets, feat, dice)) if feat else []

    def require_able(self, sheet: Character) -> None:
        require_able(sheet)

    def fate_is_sealed(self, sheet: Character) -> bool:
        return sheet.life is not Life.ALIVE

    def has_a_turn(self, sheet: Character) -> bool:
        at_deaths_door = sheet.life in (Life.DYING, Life.CRITICAL)
        return not sheet.incapacity or at_deaths_door or bool(effects.escapable(sheet))

    def begin_turn(self, sheet: Character) -> Character:
        sheet = death.call_for_roll(sheet)
        aspects = clock.begin_turn(sheet.aspects)
        return sheet if aspects == sheet.aspects else replace(sheet, aspects=aspects)

    def end_turn(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        sheet, news = _lasting(sheet, *clock.end_turn(sheet.aspects))
        if sheet.rolls_due:
            news.append("has yet to roll to survive, with /deathroll")
        sheet, more = self.order_moves(sheet)
        return sheet, [*news, *more]

    def order_moves(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        if sheet.life is Life.ADRENALINE:
            return death.die(sheet), ["dead, as the Adrenaline runs out"]
        return sheet, ()

    def round_passes(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        briefer = [aspect for aspect in sheet.aspects if aspect.lasts in (Span.MOMENT, Span.INSTANT)]
        return _lasting(_may_try_again(sheet), (), briefer)

    def time_passes(self, sheet: Sheet, unit: Unit) -> tuple[Sheet, Sequence[str]]:
        if not isinstance(sheet, Roller):
            return sheet, ()
        sheet = _may_try_again(sheet)
        sheet, news = _lasting(sheet, *clock.elapse(sheet.aspects, unit))
        if not isinstance(sheet, Character):
            return sheet, news
        if sheet.rested and unit.ends(Span.SCENE):
            sheet = replace(sheet, rested=())
        sheet, last_turn = self.order_moves(sheet)
        news += last_turn
        if unit.ends(Span.SEQUENCE):
            sheet, more = _new_sequence(sheet)
            news += more
        return sheet, news

    def settle(self, campaign: Campaign) -> Iterable[Sheet | Record]:
        return [*effects.settle(campaign), *goods.settle(campaign)]

    def arrive(self, sheet: Sheet, campaign: Campaign) -> tuple[Sheet, Sequence[str]]:
        """Ids in a file are never trusted to point at this campaign's sheets, unless it replaces one of them."""
        if not isinstance(sheet, Character):
            return sheet, ()
        notes = []
        for aspect in sheet.aspects:
            if aspect.binding and not campaign.get(aspect.binding.caster, Character):
                loose = replace(aspect.binding, caster=None, sustained=False)
                sheet = with_aspect(sheet, replace(aspect, binding=loose))
                if aspect.binding.sustained:
                    notes.append(f"Nobody here sustains {aspect.name}, so it stays until removed.")
        if sheet.sustaining and not effects.holds(campaign.having(sheet), sheet):
            sheet = replace(sheet, sustaining=replace(sheet.sustaining, target=None, also=()))
        old = campaign.get(sheet.id, Character)
        sheet = replace(sheet, crew=old.crew if old else None)
        return sheet, notes

    def carry_over(self, old: Character, new: Character) -> tuple[Character, Sequence[str]]:
        notes = []
        for aspect in effects.bindings(old):
            if aspect not in new.aspects:
                new = with_aspect(new, aspect)
                notes.append(f"{aspect.name} is another's spell, so it stays. Break free with /spell escape.")
        if new.paradoxes != old.paradoxes:
            new = replace(new, paradoxes=old.paradoxes)
            notes.append("Paradox is for the GM to set, so it stays as it was.")
        return new, notes


def _roll_for_order(campaign: Campaign, sheets: Sequence[Character], typed: str, dice: Dice) -> Iterator[Initiative]:
    feat = shared_feat(sheets, typed)
    name = (feat or names.find(typed, [Feat(name=name) for name in BLANK_FEATS], "Feat on their sheets")).name
    for sheet in sheets:
        if sheet.incapacity:
            yield Initiative(sheet, -1, "cannot roll")
            continue
        rolled = attempt(campaign, sheet, feat_called(sheet, name), asking.situation(campaign, sheet, Ask(name)), dice)
        roll = rolled.roll
        faces = " ".join(str(n) if n == f else f"{n}→{f}" for n, f in zip(roll.natural, roll.faces, strict=True))
        result = "1 success" if roll.successes == 1 else f"{roll.successes} successes"
        if roll.twist:
            result += f" with a {roll.twist}"
        detail = f"{name} {faces} · Atomic D6 {roll.atomic} · {result}"
        yield Initiative(rolled.sheet, roll.successes, detail, rolled.pool.not_counted, ", ".join(rolled.pool.counted))


def _lasting(sheet: R, kept: Sequence[Aspect], ended: Sequence[Aspect]) -> tuple[R, list[str]]:
    for aspect in kept:
        if aspect not in sheet.aspects:
            sheet = with_aspect(sheet, aspect)
    for aspect in ended:
        sheet = without_aspect(sheet, aspect)
    return sheet, [f"{aspect.name} ends" for aspect in ended]


def _may_try_again(sheet: R) -> R:
    for aspect in sheet.aspects:
        if aspect.binding and aspect.binding.tried:
            sheet = with_aspect(sheet, replace(aspect, binding=replace(aspect.binding, tried=False)))
    return sheet


def _new_sequence(sheet: Character) -> tuple[Character, list[str]]:
    news = [f"the last words of {held.name} fade" for held in sheet.inspirations if held.sequences == 1]
    if sheet.is_caster and sheet.in_play and sheet.mana < sheet.max_mana:
        news.append(f"Mana {sheet.max_mana}/{sheet.max_mana}")
    kept = tuple(replace(held, sequences=1) for held in sheet.inspirations if held.sequences > 1)
    return replace(sheet, mana=sheet.max_mana, inspirations=kept), news


GAME = AtomicD6()
