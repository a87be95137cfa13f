"""Atomic D20 as the shared commands see it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar

from bot.rules import names
from bot.rules.atomic_d20 import bonuses, death, magic
from bot.rules.atomic_d20.bonuses import Source
from bot.rules.atomic_d20.character import KEY, LARGE_BOON, Character, Life, Save, require_able
from bot.rules.atomic_d20.maneuver import Plan, full_name, plan
from bot.rules.atomic_d20.numbers import read_bonus, read_difficulty
from bot.rules.atomic_d20.odds import maneuver_chance, spell_chance
from bot.rules.campaign import Campaign, Record
from bot.rules.clock import Span, Unit
from bot.rules.dice import Dice
from bot.rules.game import Draft, Game, Initiative, Odds
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Sheet

_RUNGS = (5, 10, 15, 20, 25)


def practiced_figures(sheet: Character) -> list[tuple[str, str]]:
    return [(each.name, f"+{LARGE_BOON} practiced") for each in sheet.practiced]


def source_figures(sources: Iterable[Source]) -> list[tuple[str, str]]:
    """A figure has no comma, since a list of suggestions may come back with its labels."""
    return [
        (s.name, f"{s.bonus:+} {s.origin if s.name.startswith(s.entry) else s.entry}".replace(",", ""))
        if s.entry
        else (s.name, f"{s.bonus:+}")
        for s in sources
    ]


def _read_feat(sheet: Character, typed: str | None, extra: int = 0) -> Plan:
    """The `feat` of a shared command: bonuses on the sheet and at most one maneuver, with commas between."""
    among, using, maneuvers = bonuses.sources(sheet), [], []
    for part in bonuses.split(typed, among):
        if not names.exact(part, sheet.practiced) and (source := bonuses.match(part, among)):
            using.append(source)
        else:
            maneuvers.append(full_name(part, sheet.practiced))
    if len(maneuvers) > 1:
        raise Refusal(
            f"One roll is one maneuver, and {' and '.join(maneuvers)} are not bonuses on the sheet of {sheet.name}. "
            "Name one maneuver, then its bonuses: Feint, Concept."
        )
    return plan(sheet, "".join(maneuvers), using, extra)


class AtomicD20(Game[Character]):
    key = KEY
    title = "Atomic D20"
    character = Character
    own_records = (magic.Universe,)
    draft_options = ("bonus", "stamina", "wounds")
    roll_command = "/d20 maneuver"
    instead: ClassVar[Mapping[str, str]] = {
        "adjust": "/d20 adjust",
        "advance": "/d20 bonus",
        "aspect": "/d20 aspect add",
        "cast": "/d20 cast",
        "deathroll": "/d20 death",
        "exert": "/d20 exert",
        "hit": "/d20 damage",
        "rest": "/d20 rest",
        "spell": "/d20 cast",
        "spell paradox": "/d20 paradox",
        "wound": "/d20 heal",
        "wound edit": "/d20 wound",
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

    def odds(
        self, campaign: Campaign, sheet: Character | None, feat: str | None, bonus: str | None, difficulty: str | None
    ) -> Odds:
        extra, wanted = read_bonus(bonus), read_difficulty(difficulty) if difficulty else None
        planned = _read_feat(sheet, feat, extra) if sheet else Plan(full_name(feat, ()) if feat else "", extra=extra)
        total, paradox = planned.bonus, magic.paradox_on(campaign, sheet, planned.name)
        rungs = sorted({*_RUNGS, *([] if wanted is None else [wanted])})
        chances = [(f"{n}{' ◀' * (n == wanted)}", maneuver_chance(total, n)) for n in rungs]
        if wanted is not None:
            label = f"{wanted} as a spell" + f", with Paradox +{paradox}" * bool(paradox)
            chances.append((label, spell_chance(total, wanted + paradox)))
        what = ", ".join(filter(None, [planned.name, *(source.name for source in planned.sources)]))
        title = " · ".join(filter(None, [sheet.name if sheet and what else "", what, f"d20 {total:+}"]))
        advice = " Add a difficulty for a spell's chance." * (wanted is None)
        return Odds(title, chances, f"The chance to meet each difficulty.{advice}")

    def rollable(self, campaign: Campaign, sheet: Character | None) -> Iterable[tuple[str, str]]:
        if sheet is None:
            return [(save.value, "") for save in Save]
        return [*practiced_figures(sheet), *source_figures(bonuses.sources(sheet))]

    def difficulties(self) -> Iterable[tuple[str, str]]:
        return [(str(number), "") for number in range(1, 41)]

    def initiative(
        self, campaign: Campaign, sheets: Sequence[Character], feat: str | None, dice: Dice
    ) -> list[Initiative]:
        if not feat:
            return []
        # Held boons are for their holders to spend, so the GM's call for initiative leaves them out.
        plans = [_read_feat(replace(sheet, boons=()), feat) for sheet in sheets]
        return [_roll_for_order(sheet, planned, dice) for sheet, planned in zip(sheets, plans, strict=True)]

    def require_able(self, sheet: Character) -> None:
        require_able(sheet)

    def fate_is_sealed(self, sheet: Character) -> bool:
        return sheet.is_dying or not sheet.in_play

    def end_turn(self, sheet: Character) -> tuple[Character, Sequence[str]]:
        if sheet.life is Life.ADRENALINE:
            return death.die(sheet), ["dead, as the Adrenaline runs out"]
        return sheet, ()

    def time_passes(self, sheet: Sheet, unit: Unit) -> tuple[Sheet, Sequence[str]]:
        if not isinstance(sheet, Character) or not unit.ends(Span.SCENE):
            return sheet, ()
        if sheet.life is Life.ADRENALINE:
            return self.end_turn(sheet)
        return (replace(sheet, boons=()) if sheet.boons else sheet), [f"{b.name} lapses" for b in sheet.boons]

    def settle(self, campaign: Campaign) -> Iterable[Sheet | Record]:
        return [bonuses.without_lost_gear(s) for s in campaign.sheets.values() if isinstance(s, Character) and s.gear]

    def hand_over(self, giver: Character, taker: Character, item: Item, count: int) -> tuple[Character, Character]:
        """Items of one name share one bonus, and one that the taker has already set stands."""
        bonus = bonuses.gear_bonus(taker, item.name) or bonuses.gear_bonus(giver, item.name)
        giver, taker = super().hand_over(giver, taker, item, count)
        return bonuses.without_lost_gear(giver), bonuses.with_gear(taker, item.name, bonus)

    def rename_item(self, sheet: Character, old: str, new: str) -> Character:
        return bonuses.with_gear(bonuses.with_gear(sheet, old, 0), new, bonuses.gear_bonus(sheet, old))


def _roll_for_order(sheet: Character, planned: Plan, dice: Dice) -> Initiative:
    if not sheet.is_able:
        return Initiative(sheet, -(10**6), "cannot roll")
    face = dice.roll(20)
    return Initiative(sheet, face + planned.bonus, f"d20 {face} {planned.bonus:+} · Total {face + planned.bonus}")


GAME = AtomicD20()
