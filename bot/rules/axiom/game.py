"""Axiom as the shared commands see it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar

from bot.rules import names
from bot.rules.axiom import goods, harm
from bot.rules.axiom.attributes import AGILITY, AttributeNames, attribute_called, attributes
from bot.rules.axiom.character import PLAYER_SLOTS, Character, fitted, require_able
from bot.rules.axiom.reroll import Latest
from bot.rules.axiom.roll import Result, chance_to_succeed, chances, throw
from bot.rules.axiom.tables import DIFFICULTIES, MAX_MODIFIER, Band, read_difficulty, read_modifier, signed
from bot.rules.campaign import Campaign, Record
from bot.rules.clock import Unit
from bot.rules.dice import Dice
from bot.rules.game import Draft, Game, Initiative, Odds
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Sheet, drop

KEY = "axiom"

_RESULTS = {
    Result.PAIR_OF_SIXES: "A pair of 6s",
    Result.SUCCESS: "10+: Success",
    Result.COMPLICATED_SUCCESS: "7–9: Complication",
    Result.FAILURE: "6 or less: Failure",
    Result.PAIR_OF_ONES: "A pair of 1s",
}
_CIRCUMSTANCES = {2: "2 Favorable", 1: "1 Favorable", -1: "1 Unfavorable", -2: "2 Unfavorable"}


def attribute_figures(campaign: Campaign, sheet: Character | None) -> list[tuple[str, str]]:
    return [(each.name, signed(sheet.attributes[each.at]) if sheet else "") for each in attributes(campaign)]


class Axiom(Game[Character]):
    key = KEY
    title = "Axiom"
    character = Character
    own_records = (AttributeNames, Latest)
    to_go_further = "A Far move takes a roll: use /axiom move."
    roll_command = "/axiom action"
    instead: ClassVar[Mapping[str, str]] = {
        "adjust": "/axiom adjust",
        "advance": "/axiom advance",
        "aspect": "/axiom trait add or /axiom condition add",
        "buy": "/axiom buy",
        "cast": "/axiom power",
        "contest": "/axiom attack",
        "deathroll": "/axiom strain",
        "exert": "/axiom strain",
        "hit": "/axiom strain",
        "rest": "/axiom downtime",
        "spell": "/axiom power",
        "wound": "/axiom heal",
    }
    default_zones = tuple(band.value for band in Band)
    moves_in_a_beat = 1
    actor_picks_next = True

    def new_sheet(self, draft: Draft, campaign: Campaign) -> Character:
        return Character(id=draft.id, name=draft.name, kind=draft.kind, owner=draft.owner, concept=draft.concept)

    def odds(
        self, campaign: Campaign, sheet: Character | None, feat: str | None, bonus: str | None, difficulty: str | None
    ) -> Odds:
        modifier, title = read_modifier(bonus or "0"), []
        if modifier is None:
            raise Refusal("In Axiom a bonus is a whole number, such as +1 or -2.")
        if feat:
            attribute = attribute_called(campaign, feat)
            if not (sheet or bonus):
                raise Refusal(f"Name a character, or give the {attribute.name} modifier as the bonus.")
            modifier += sheet.attributes[attribute.at] if sheet else 0
            title = [sheet.name, attribute.name] if sheet else [attribute.name]
        if difficulty:
            rung = read_difficulty(difficulty)
            modifier, title = modifier + rung.modifier, [*title, rung.name]
        rows = [
            ("Any Success", chance_to_succeed(0, modifier)),
            *((_RESULTS[result], chance) for result, chance in chances(0, modifier).items()),
            *((f"if {name}", chance_to_succeed(n, modifier)) for n, name in _CIRCUMSTANCES.items()),
        ]
        note = "A pair of 6s always works and a pair of 1s never does, whatever the total."
        return Odds(" · ".join([*title, f"2d6{modifier:+}" if modifier else "2d6"]), rows, note)

    def rollable(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        return attribute_figures(campaign, sheet)

    def difficulties(self) -> Iterable[tuple[str, str]]:
        return [(each.name, signed(each.modifier)) for each in DIFFICULTIES]

    def initiative(
        self, campaign: Campaign, sheets: Sequence[Character], feat: str | None, dice: Dice
    ) -> list[Initiative]:
        attribute, rolls = attribute_called(campaign, feat or None, AGILITY), []
        for sheet in sheets:
            if sheet.incapacity:
                rolls.append(Initiative(sheet, -MAX_MODIFIER, "cannot roll"))
                continue
            roll = throw(0, sheet.attributes[attribute.at], dice)
            faces = " ".join(map(str, roll.kept))
            rolls.append(Initiative(sheet, roll.total, f"{attribute.name} {faces} · Total {roll.total}"))
        return rolls

    def require_able(self, sheet: Character) -> None:
        require_able(sheet)

    def time_passes(self, sheet: Sheet, unit: Unit) -> tuple[Sheet, Sequence[str]]:
        if not isinstance(sheet, Character):
            return sheet, ()
        later, ended = harm.lapse(sheet, unit)
        return later, [f"{condition.name} ends" for condition in ended]

    def settle(self, campaign: Campaign) -> Iterable[Sheet | Record]:
        sheets = (sheet for sheet in campaign.sheets.values() if isinstance(sheet, Character))
        return [mended for sheet in sheets if (mended := fitted(sheet)) is not sheet]

    def arrive(self, sheet: Sheet, campaign: Campaign) -> tuple[Sheet, Sequence[str]]:
        if not isinstance(sheet, Character):
            return sheet, ()
        mended = fitted(sheet)
        return mended, [f"A player character has {PLAYER_SLOTS} Strain slots."] * (mended.slots != sheet.slots)

    def hand_over(self, giver: Character, taker: Character, item: Item, count: int) -> tuple[Character, Character]:
        return drop(giver, item, count), goods.receive(taker, replace(item, count=count), giver.gear_of(item))[0]

    def rename_item(self, sheet: Character, old: str, new: str) -> Character:
        return replace(sheet, gear=names.renamed(sheet.gear, old, new))


GAME = Axiom()
