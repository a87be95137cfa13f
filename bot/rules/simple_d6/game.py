"""Simple D6 as the shared commands see it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar

from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.campaign import Campaign, Record
from bot.rules.clock import Span, Unit
from bot.rules.dice import Dice
from bot.rules.game import Draft, Game, Initiative, Odds
from bot.rules.modifiers import Modifier
from bot.rules.order import Order
from bot.rules.sheet import Item, Kind, Sheet
from bot.rules.simple_d6 import (
    aspects,
    effects,
    exchange,
    forecast,
    gear,
    house,
    initiative,
    powers,
    progress,
    task,
    transports,
)
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import Character, Sway, require_able
from bot.rules.simple_d6.modifiers import Arena, Edge, bearing_on
from bot.rules.simple_d6.modifiers import in_dice as in_dice  # noqa: PLC0414
from bot.rules.simple_d6.tables import standing

KEY = "simple-d6"
_ROLL = ("difficulty", "bonus", "malus", "using")
_SHOWN = ("note", "hidden")


class SimpleD6(Game[Character]):
    key = KEY
    title = "Simple D6"
    character = Character
    own_records = (Aspects,)
    own_rules = house.RULES
    kinds = tuple(Kind)
    roll_command = "/feat"
    instead: ClassVar[Mapping[str, str]] = {
        "spell": "/sd6 power build",
        "aspect": "/aspect add",
        "advance": "/sd6 xp award",
        "buy": "/sd6 wealth buy",
        "vehicle": "/sd6 vehicle board",
        "wound": "/hit",
        "group": "/call",
    }
    plays: ClassVar[Mapping[str, Collection[str]]] = {
        "feat": ("feat", *_ROLL, *_SHOWN),
        "call": ("feat", *_ROLL, "secret", *_SHOWN),
        "passive": ("feat", *_ROLL, "tell", "note"),
        "odds": ("feat", *_ROLL),
        "contest": ("feat", "against", "against_feat", *_ROLL, *_SHOWN),
        "cast": ("spell", "target", "aspect", "effect", *_ROLL, *_SHOWN),
        "hit": ("amount", "aspect", "hidden"),
        "rest eat": _SHOWN,
        "rest sleep": _SHOWN,
        "deathroll": ("aspect", "bonus", "using", *_SHOWN),
        "aspect add": ("name", "description", "bonus", "when", "lasts", "beats"),
        "aspect remove": ("name",),
        "adjust": ("hp", "aspect", "wealth"),
    }
    item_figures = "gear"
    ties_act_together = True

    def new_sheet(self, draft: Draft, campaign: Campaign) -> Character:
        fate = int(draft.kind is Kind.PLAYER)
        sheet = Character(
            id=draft.id, name=draft.name, kind=draft.kind, owner=draft.owner, concept=draft.concept, fate=fate
        )
        return (
            replace(sheet, tracks=transports.TRACKS, wealth=0) if sheet.is_transport else aspects.fit(campaign, sheet)
        )

    def chances(self, campaign: Campaign, sheet: Character | None, ask: Ask) -> Odds:
        return forecast.chances(campaign, sheet, ask)

    def modifiers(
        self, campaign: Campaign, sheet: Character, ask: Ask, opponent: Character | None = None
    ) -> Sequence[Modifier[Edge]]:
        goes_by = names.split(ask.feat, sheet.traits)
        if opponent is None:
            return bearing_on(campaign, sheet, Arena(goes_by=goes_by))
        physical = campaign.record(Aspects).physical
        return bearing_on(campaign, sheet, Arena(physical, [opponent], goes_by, attack=True))

    def rollable(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        if sheet is None:
            return []
        helps = [(each.name, f"+{in_dice(each.amount)}") for each in task.strengths(sheet)]
        return helps + [(power.name, f"level {power.level} Power") for power in sheet.powers]

    def difficulties(self) -> Iterable[tuple[str, str]]:
        return [(str(penalty), "Point Penalty") for penalty in range(1, 5)]

    def levels(self, figure: str) -> Iterable[tuple[str, str]]:
        return [(str(wealth), standing(wealth)) for wealth in (0, 1, 3, 7, 25, 100)] if figure == "wealth" else []

    def defences(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        if sheet is None:
            return [(each.name, "") for each in campaign.record(Aspects).used]
        return self.channels(campaign, sheet)

    def castable(self, campaign: Campaign, sheet: Character) -> Iterable[tuple[str, str]]:
        stored = [(each.name, "item") for each in sheet.gear if each.power]
        return [(power.name, f"level {power.level}") for power in sheet.powers] + stored

    def channels(self, campaign: Campaign, sheet: Character) -> Iterable[tuple[str, str]]:
        return [(track.name, f"HP {track.hp}/{track.most}") for track in sheet.tracks]

    def aspects(self, sheet: Character) -> Iterable[tuple[str, str]]:
        found = [(trait.name, trait.kind.term) for trait in sheet.traits]
        found += [(power.name, "Power") for power in sheet.powers]
        return found + [(effect.name, "effect") for effect in sheet.effects]

    def conditions(self, sheet: Character) -> Iterable[str]:
        return dict.fromkeys(effect.name for effect in sheet.effects if effect.seen)

    def incapacity(self, sheet: Character) -> str:
        if sheet.in_play and sheet.swayed(Sway.STUN):
            return "stunned"
        return sheet.ending

    def initiative(
        self, campaign: Campaign, sheets: Sequence[Character], feat: str | None, dice: Dice
    ) -> list[Initiative]:
        return initiative.roll_for(campaign, sheets, feat, dice)

    def require_able(self, sheet: Character) -> None:
        require_able(sheet)

    def has_a_turn(self, sheet: Character) -> bool:
        return effects.has_a_turn(sheet)

    def begin_turn(self, sheet: Character) -> Character:
        return effects.begin_turn(exchange.over(sheet))

    def end_turn(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        down = [f"has no turns until {track.name} HP is above 0" for track in sheet.beaten_in[:1] if sheet.in_play]
        sheet, news = effects.end_turn(sheet)
        return sheet, [*down, *news]

    def round_passes(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        return (replace(sheet, rested=False) if sheet.rested else sheet), ()

    def between_orders(self, sheet: Character) -> Character:
        sheet = effects.between_orders(exchange.over(sheet))
        return replace(sheet, rested=False) if sheet.rested else sheet

    def time_passes(self, sheet: Sheet, unit: Unit) -> tuple[Sheet, Sequence[str]]:
        if not isinstance(sheet, Character):
            return sheet, ()
        aged, news = effects.age(sheet, unit)
        if aged.rested:
            aged = replace(aged, rested=False)
        if aged.crowd and unit.ends(Span.SCENE):
            aged = replace(aged, crowd=None)
            news.append("the crowd drifts away")
        if unit.ends(Span.SCENE):
            aged, more = gear.dismiss(aged)
            news += more
        if unit.ends(Span.SEQUENCE):
            aged, more = gear.recharge(aged)
            news += more
        return aged, news

    def settle(self, campaign: Campaign) -> Iterable[Sheet | Record]:
        sheets = {sheet.id: sheet for sheet in (*aspects.unfitted(campaign), *campaign.where(_is_engaged, Character))}
        mended = [new for sheet in sheets.values() if (new := _mend(campaign, sheet)) is not sheet]
        if not campaign.record(Order).fighters:
            return mended
        order, moved = initiative.resort(campaign.having(*mended))
        return [*mended, *moved, order]

    def arrive(self, sheet: Sheet, campaign: Campaign) -> tuple[Sheet, Sequence[str]]:
        """A sheet from a file takes this campaign's Aspects, and has no seat or rival here yet."""
        if not isinstance(sheet, Character):
            return sheet, ()
        for power in sheet.powers:
            powers.check(power)
        sheet, notes = aspects.with_local_physical(campaign, sheet)
        fitted = aspects.fit(campaign, sheet)
        if sheet.is_transport:
            fitted = replace(sheet, tracks=tuple(sheet.track(each.name) or each for each in transports.TRACKS))
        notes += [f"{t.name} is not in use here, so it is left out." for t in sheet.tracks if not fitted.track(t.name)]
        notes += [f"{t.name} is new, and starts at 5 HP and 1 Def." for t in fitted.tracks if not sheet.track(t.name)]
        fitted, funding = progress.with_powers_funded(campaign, fitted)
        notes += funding
        old = campaign.get(sheet.id, Character) or Character(id=sheet.id, name=sheet.name)
        placed = replace(fitted, seat=old.seat, crowd=old.crowd, initiative=old.initiative, sorted_at=old.sorted_at)
        return replace(placed, struck=old.struck, owed=old.owed, owed_fatigue=old.owed_fatigue), notes

    def hand_over(self, giver: Character, taker: Character, item: Item, count: int) -> tuple[Character, Character]:
        return gear.hand_over(giver, taker, item, count)

    def carry_over(self, old: Character, new: Character) -> tuple[Character, Sequence[str]]:
        """Harmful effects, unpaid costs and bad Karma are not a player's to lift."""
        laid = [effect for effect in old.effects if effect not in effects.buffs(old) and effect not in new.effects]
        notes = [f"{effect.name} stays, since it is not yours to lift." for effect in laid]
        for effect in laid:
            new = replace(new, effects=names.put(new.effects, effect))
        if old.karma < min(new.karma, 0):
            new = replace(new, karma=old.karma)
            notes.append(f"Karma stays at {old.karma}.")
        return new, notes


def _is_engaged(sheet: Sheet) -> bool:
    """Whether it holds anything that `_mend` could end."""
    if not isinstance(sheet, Character):
        return False
    in_a_fight = sheet.initiative is not None or sheet.rested or sheet.struck or sheet.owed
    return bool(in_a_fight or sheet.effects or sheet.seat or sheet.crowd)


def _mend(campaign: Campaign, sheet: Character) -> Character:
    sheet = aspects.fit(campaign, sheet)
    sheet = effects.without(sheet, *effects.lapsed(campaign, sheet))
    if sheet.seat and not campaign.get(sheet.seat.vehicle, Character):
        sheet = replace(sheet, seat=None)
    if sheet.crowd and not campaign.get(sheet.crowd.rival, Character):
        sheet = replace(sheet, crowd=None)
    if (sheet.initiative is not None or sheet.rested) and not campaign.record(Order).fighter(sheet.id):
        sheet = replace(sheet, initiative=None, sorted_at=0, rested=False)
    return sheet if exchange.is_in_one(campaign, sheet) else exchange.over(sheet)


GAME = SimpleD6()
