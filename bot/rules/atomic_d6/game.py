"""Atomic D6 as the shared commands see it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from bot.rules import names
from bot.rules.atomic_d6 import death, effects, goods, house, tiers
from bot.rules.atomic_d6.attempt import attempt, prepare
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import BLANK_FEATS, Character, Life, require_able
from bot.rules.atomic_d6.contest import shared_feat
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.odds import chance
from bot.rules.atomic_d6.pool import PLAIN, Situation, pool_for
from bot.rules.atomic_d6.roll import hand_for
from bot.rules.atomic_d6.traits import Feat, Roller, feat_called, with_aspect, without_aspect
from bot.rules.atomic_d6.world import World
from bot.rules.campaign import Campaign, Record
from bot.rules.clock import Span, Unit
from bot.rules.dice import Dice
from bot.rules.game import Draft, Game, Initiative, Odds
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind, Sheet

KEY = "atomic-d6"
_MOST_BARS = 12


def in_dice(total: Bonus) -> str:
    """A pool in words: "4 dice", "1 die, +2 pips"."""
    dice = max(total.dice, 1)
    pips = f", {total.pips:+} pip{'s' * (abs(total.pips) > 1)}" if total.pips else ""
    return f"{dice} {'die' if dice == 1 else 'dice'}{pips}"


def feat_figures(sheet: Roller) -> list[tuple[str, str]]:
    return [(feat.name, in_dice(pool_for(sheet, feat).total)) for feat in sheet.feats]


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

    def odds(
        self, campaign: Campaign, sheet: Character | None, feat: str | None, bonus: str | None, difficulty: str | None
    ) -> Odds:
        total, title = Bonus.read(bonus), ""
        if sheet and feat:
            _, pool, _ = prepare(sheet, names.find(feat, sheet.feats, "Feat"), Situation(total))
            total, title = pool.total, f"{sheet.name} · {pool.feat} · "
        elif sheet and not bonus:
            total, title = sheet.bonus, f"{sheet.name} · full bonus · "
        elif not bonus:
            raise Refusal("With no character, give the pool as the bonus, as in /odds bonus:4.")
        hand, wanted = hand_for(total, campaign), tiers.any_difficulty(difficulty)
        reach = range(hand.flat + 1, hand.flat + 2 * hand.dice + 1)
        shown = [number for number in reach if Fraction(1, 1000) <= chance(hand, number) <= Fraction(999, 1000)]
        shown = shown if len(reach) > _MOST_BARS else list(reach)
        named = {tier.number: f" {tier.name}" for tier in tiers.FEATS}
        numbers = sorted({*shown, *([] if wanted is None else [wanted])})
        chances = [(f"{n}{named.get(n, '')}{' ◀' * (n == wanted)}", chance(hand, n)) for n in numbers]
        return Odds(title + in_dice(total), chances, "The chance to meet each difficulty.")

    def rollable(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        return feat_figures(sheet) if sheet else [(name, "") for name in BLANK_FEATS]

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

    def end_turn(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        return (
            (death.die(sheet), ["dead, as the Adrenaline runs out"]) if sheet.life is Life.ADRENALINE else (sheet, ())
        )

    def time_passes(self, sheet: Sheet, unit: Unit) -> tuple[Sheet, Sequence[str]]:
        if not isinstance(sheet, Roller):
            return sheet, ()
        news = []
        for aspect in sheet.aspects:
            if aspect.lasts and unit.ends(aspect.lasts):
                sheet = without_aspect(sheet, aspect)
                news.append(f"{aspect.name} ends")
            elif aspect.binding and aspect.binding.tried:
                sheet = with_aspect(sheet, replace(aspect, binding=replace(aspect.binding, tried=False)))
        if isinstance(sheet, Character) and sheet.rested and unit.ends(Span.SCENE):
            sheet = replace(sheet, rested=())
        if isinstance(sheet, Character) and unit.ends(Span.SEQUENCE):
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
                notes += [f"Nobody here sustains {aspect.name}, so it stays until removed."] * aspect.binding.sustained
        if sheet.sustaining and not effects.holds(campaign.having(sheet), sheet):
            sheet = replace(sheet, sustaining=replace(sheet.sustaining, target=None))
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
        rolled = attempt(campaign, sheet, feat_called(sheet, name), PLAIN, dice)
        roll = rolled.roll
        faces = " ".join(str(n) if n == f else f"{n}→{f}" for n, f in zip(roll.natural, roll.faces, strict=True))
        result = f"{roll.successes} success{'es' * (roll.successes != 1)}" + (
            f" with a {roll.twist}" if roll.twist else ""
        )
        yield Initiative(rolled.sheet, roll.successes, f"{name} {faces} · Atomic D6 {roll.atomic} · {result}")


def _new_sequence(sheet: Character) -> tuple[Character, list[str]]:
    news = [f"the last words of {held.name} fade" for held in sheet.inspirations if held.sequences == 1]
    if sheet.is_caster and sheet.in_play and sheet.mana < sheet.max_mana:
        news.append(f"Mana {sheet.max_mana}/{sheet.max_mana}")
    kept = tuple(replace(held, sequences=1) for held in sheet.inspirations if held.sequences > 1)
    return replace(sheet, mana=sheet.max_mana, inspirations=kept), news


GAME = AtomicD6()
