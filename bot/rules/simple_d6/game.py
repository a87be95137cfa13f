"""Simple D6 as the shared commands see it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar

from bot.rules import names
from bot.rules.campaign import Campaign, Record
from bot.rules.clock import Span, Unit
from bot.rules.dice import Dice
from bot.rules.game import Draft, Game, Initiative, Odds
from bot.rules.notation import dice_count
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Kind, Sheet
from bot.rules.simple_d6 import aspects, casting, effects, gear, house, initiative, powers, task, transports
from bot.rules.simple_d6.character import Character, require_able
from bot.rules.simple_d6.odds import chance, chance_of_dos
from bot.rules.simple_d6.roll import answer, degree
from bot.rules.simple_d6.task import Situation

KEY = "simple-d6"
_BARS = 8


def in_dice(count: int) -> str:
    return f"{count} {'die' if abs(count) == 1 else 'dice'}"


def _number(typed: str | None, what: str) -> int:
    if (number := dice_count(typed or "0")) is None or abs(number) > 100:
        raise Refusal(f"In Simple D6, {what}: a whole number up to 100, such as 2.")
    return number


class SimpleD6(Game[Character]):
    key = KEY
    title = "Simple D6"
    character = Character
    own_records = (aspects.Aspects,)
    own_rules = house.RULES
    kinds = tuple(Kind)
    roll_command = "/sd6 task"
    instead: ClassVar[Mapping[str, str]] = {
        "contest": "/sd6 attack",
        "hit": "/sd6 harm",
        "rest": "/sd6 heal",
        "cast": "/sd6 power use",
        "spell": "/sd6 power build",
        "aspect": "/sd6 trait add",
        "advance": "/sd6 xp award",
        "buy": "/sd6 wealth buy",
        "adjust": "/sd6 aspect set",
        "vehicle": "/sd6 vehicle board",
    }
    ties_act_together = True

    def new_sheet(self, draft: Draft, campaign: Campaign) -> Character:
        fate = int(draft.kind is Kind.PLAYER)
        sheet = Character(
            id=draft.id, name=draft.name, kind=draft.kind, owner=draft.owner, concept=draft.concept, fate=fate
        )
        return (
            replace(sheet, tracks=transports.TRACKS, wealth=0) if sheet.is_transport else aspects.fit(campaign, sheet)
        )

    def odds(
        self, campaign: Campaign, sheet: Character | None, feat: str | None, bonus: str | None, difficulty: str | None
    ) -> Odds:
        """`feat` lists Skills, Qualities and at most one Power, `bonus` is dice, and `difficulty` a Point Penalty."""
        dice, penalty = _number(bonus, "bonus is dice"), abs(_number(difficulty, "difficulty is the Point Penalty"))
        power = None
        if sheet and (feat or not bonus):
            typed = names.split(feat, [*sheet.traits, *sheet.powers])
            found = {each: names.match(each, sheet.powers) for each in typed if not task.shared(sheet, each)}
            power = next(filter(None, found.values()), None)
            using = ", ".join(each for each in typed if power is None or found.get(each) != power)
            setup = task.gather(campaign, sheet, Situation(using, dice, penalty), power.aspect if power else "")
            hand, title = setup.hand, [sheet.name, *([power.name] if power else []), *(f.name for f in setup.named)]
        elif feat and not bonus:
            raise Refusal("With no character, give the number of dice as the bonus, as in /odds bonus:3.")
        else:
            hand, title = task.bare_hand(campaign, dice if bonus else 1, -penalty), []
        shift = [f"{hand.modifier:+} to the result"] * bool(hand.modifier)
        if power:
            hands = casting.share_out(hand, power)
            bars = [(f"DoS {dos}", chance_of_dos(hands, dos)) for dos in range(1, 4 * power.level + 3)]
            title.append(" and ".join(in_dice(each.dice) for each in hands))
            shown = [bar for bar in bars if bar[1]] or bars[:1]
            return Odds(" · ".join(title + shift), shown, "The chance to roll each DoS or more, before any Boost.")
        bars = [(f"{n} {answer(n)} (DoS {degree(n)})", chance(hand, n)) for n in range(2, 2 + _BARS)]
        shown = [bar for bar in bars if bar[1]] or bars[:1]
        return Odds(" · ".join([*title, in_dice(hand.dice), *shift]), shown, "The chance of each result or better.")

    def rollable(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        if sheet is None:
            return []
        helps = [(each.name, f"+{in_dice(each.amount)}") for each in task.strengths(sheet)]
        return helps + [(power.name, f"level {power.level} Power") for power in sheet.powers]

    def difficulties(self) -> Iterable[tuple[str, str]]:
        return [(str(penalty), "Point Penalty") for penalty in range(1, 5)]

    def initiative(
        self, campaign: Campaign, sheets: Sequence[Character], feat: str | None, dice: Dice
    ) -> list[Initiative]:
        return initiative.roll_for(campaign, sheets, feat, dice)

    def require_able(self, sheet: Character) -> None:
        require_able(sheet)

    def time_passes(self, sheet: Sheet, unit: Unit) -> tuple[Sheet, Sequence[str]]:
        if not isinstance(sheet, Character):
            return sheet, ()
        aged, news = effects.age(sheet, unit)
        if aged.rested:
            aged = replace(aged, rested=False)
        if aged.crowd and unit.ends(Span.SCENE):
            aged, news = replace(aged, crowd=None), [*news, "the crowd drifts away"]
        if unit.ends(Span.SEQUENCE):
            aged, more = gear.recharge(aged)
            news += more
        return aged, news

    def settle(self, campaign: Campaign) -> Iterable[Sheet | Record]:
        sheets = (sheet for sheet in campaign.sheets.values() if isinstance(sheet, Character))
        mended = [new for sheet in sheets if (new := _mend(campaign, sheet)) is not sheet]
        if not campaign.record(Order).fighters:
            return mended
        return [*mended, initiative.resorted(campaign.having(*mended))]

    def arrive(self, sheet: Sheet, campaign: Campaign) -> tuple[Sheet, Sequence[str]]:
        """A sheet from a file takes this campaign's Aspects, and has no seat or rival here yet."""
        if not isinstance(sheet, Character):
            return sheet, ()
        for power in sheet.powers:
            powers.check(power)
        fitted = aspects.fit(campaign, sheet)
        if sheet.is_transport:
            fitted = replace(sheet, tracks=tuple(sheet.track(each.name) or each for each in transports.TRACKS))
        notes = [f"{t.name} is not in use here, so it is left out." for t in sheet.tracks if not fitted.track(t.name)]
        notes += [f"{t.name} is new, and starts at 5 HP and 1 Def." for t in fitted.tracks if not sheet.track(t.name)]
        old = campaign.get(sheet.id, Character) or Character(id=sheet.id, name=sheet.name)
        return replace(fitted, seat=old.seat, crowd=old.crowd, initiative=old.initiative), notes

    def hand_over(self, giver: Character, taker: Character, item: Item, count: int) -> tuple[Character, Character]:
        return gear.hand_over(giver, taker, item, count)

    def rename_item(self, sheet: Character, old: str, new: str) -> Character:
        return replace(sheet, gear=names.renamed(sheet.gear, old, new))


def _mend(campaign: Campaign, sheet: Character) -> Character:
    sheet = gear.tidy(aspects.fit(campaign, sheet))
    sheet = effects.without(sheet, *effects.lapsed(campaign, sheet))
    if sheet.seat and not campaign.get(sheet.seat.vehicle, Character):
        sheet = replace(sheet, seat=None)
    if sheet.crowd and not campaign.get(sheet.crowd.rival, Character):
        sheet = replace(sheet, crowd=None)
    if (sheet.initiative is not None or sheet.rested) and not campaign.record(Order).fighter(sheet.id):
        sheet = replace(sheet, initiative=None, rested=False)
    return sheet


GAME = SimpleD6()
