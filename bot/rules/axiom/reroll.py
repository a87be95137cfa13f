"""Spending an Axiom Point to roll again, in place of a character's latest roll and of what it did."""

from dataclasses import field, replace
from typing import Annotated, ClassVar

from pydantic import Field

from bot.rules.axiom.attempt import Attempt, Outcome, character, resolve
from bot.rules.axiom.character import Character, Health, require_able
from bot.rules.axiom.goods import Use
from bot.rules.axiom.growth import change_points
from bot.rules.axiom.harm import Hurt, lasting
from bot.rules.campaign import MAX_SHEETS, Campaign, Record
from bot.rules.dice import Dice
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.values import Id, value

Marks = Annotated[dict[Id, Id], Field(max_length=MAX_SHEETS)]


@value
class Latest(Record):
    """A mark for each character's latest roll, by which a Reroll button can tell that it has been overtaken.

    Undo passes over a roll that changed nothing else. Those rolls are marked apart from the rest, since otherwise
    one of them would stand for ever in the way of undoing the roll before it.
    """

    key: ClassVar[str] = "rolls"

    idle: Marks = field(default_factory=dict)
    eventful: Marks = field(default_factory=dict)

    def of(self, sheet_id: str) -> str:
        return self.idle.get(sheet_id, "") + self.eventful.get(sheet_id, "")


def marked(campaign: Campaign, sheet_id: str, mark: str, *, eventful: bool) -> Latest:
    latest = campaign.record(Latest)
    earlier = latest.eventful if eventful else latest.idle
    marks = {key: each for key, each in earlier.items() if key in campaign.sheets} | {sheet_id: mark}
    return replace(latest, eventful=marks) if eventful else replace(latest, idle=marks)


@value
class Change:
    sheet: Id
    before: Health
    after: Health

    def is_undone(self, now: Health) -> bool:
        return self.after != self.before and _timeless(now) == _timeless(self.before)


@value
class Standing:
    """A roll that can still be replaced. A Reroll button keeps it, so its fields are a promise."""

    attempt: Attempt
    mark: str
    faces: tuple[int, ...]
    changes: tuple[Change, ...]
    scars: dict[Id, tuple[int, ...]]
    uses: tuple[Use, ...]


def standing(outcome: Outcome, latest: Latest) -> Standing | None:
    """What a Reroll would need, if one is open: the roller has a point, and no Scar roll has removed anyone."""
    attempt = outcome.attempt
    sheet = outcome.sheet
    fatal = any(isinstance(hurt, Hurt) and hurt.sheet.health.removed for hurt in (outcome.paid, outcome.dealt))
    if sheet.is_npc or not sheet.points or fatal or attempt.unseen:
        return None
    changes = tuple(
        Change(sheet=key, before=character(outcome.before, key).health, after=character(outcome.campaign, key).health)
        for key in dict.fromkeys(filter(None, (attempt.sheet, attempt.target)))
    )
    return Standing(
        attempt=attempt,
        mark=latest.of(sheet.id),
        faces=outcome.roll.kept + outcome.roll.dropped,
        changes=changes,
        scars=dict(outcome.scars),
        uses=outcome.uses,
    )


def _taken_back(campaign: Campaign, change: Change) -> Character:
    """The length of a Condition may have been set or counted down since, which is no reason to refuse."""
    touched = character(campaign, change.sheet)
    if _timeless(touched.health) != _timeless(change.after):
        raise Refusal(f"That is out of date: more has happened to {touched.name} since that roll.")
    as_now = dict(zip(change.after.conditions, touched.health.conditions, strict=True))
    conditions = tuple(as_now.get(each, each) for each in change.before.conditions)
    return replace(touched, health=replace(change.before, conditions=conditions))


def _timeless(health: Health) -> Health:
    return replace(health, conditions=tuple(lasting(each, None) for each in health.conditions))


def reroll(campaign: Campaign, stood: Standing, dice: Dice) -> Outcome:
    """The whole pool again. Depletion dice and Scar rolls stay as they fell."""
    attempt = stood.attempt
    sheet = character(campaign, attempt.sheet)
    if campaign.record(Latest).of(sheet.id) != stood.mark:
        raise Refusal(f"That is out of date: only the latest roll of {sheet.name} can be rolled again.")
    if attempt.dash and not attempt.dash.is_current(campaign.record(Order), sheet.id):
        raise Refusal("That is out of date: play has moved on since.")
    for change in stood.changes:
        campaign = campaign.having(_taken_back(campaign, change))
    sheet = character(campaign, sheet.id)
    require_able(sheet)
    return replace(resolve(campaign.having(change_points(sheet, -1)), attempt, dice, stood.scars), uses=stood.uses)
