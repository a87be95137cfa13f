"""Atomic D6 as the shared commands show it."""

from collections.abc import Iterator, Sequence

from bot.rules.atomic_d6 import effects
from bot.rules.atomic_d6.character import Character, Life, Severity
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.game import GAME, feat_figures
from bot.rules.campaign import Campaign
from bot.rules.sheet import Sheet
from bot.views.atomic_d6 import sheet as sheets
from bot.views.atomic_d6.harm import last_breath
from bot.views.atomic_d6.magic import escape_button, release_button
from bot.views.atomic_d6.roll import burn_fuel
from bot.views.card import Part, Row
from bot.views.game import GameView
from bot.views.reply import Button, Control, Menu
from bot.views.text import bold, count, dots, listed

_MOST_ESCAPES = 3


def _escapes(sheet: Character) -> list[Button]:
    return [escape_button(sheet, aspect) for aspect in effects.escapable(sheet)[:_MOST_ESCAPES]]


def _recovery(sheet: Character) -> Iterator[Button]:
    args = {"character": sheet.id}
    if sheet.stamina < sheet.max_stamina:
        yield Button("Eat", "rest eat", args, repeat=True)
    if any(wound.severity is Severity.MINOR for wound in sheet.wounds):
        yield Button("Sleep", "rest sleep", args, repeat=True)


class AtomicView(GameView[Character]):
    def sheet_card(self, campaign: Campaign, sheet: Character) -> Sequence[Part]:
        return sheets.character(campaign, sheet)

    def tracks(self, campaign: Campaign, sheet: Character) -> Row:
        return sheets.tracks(sheet)

    def sheet_controls(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        if sheet.incapacity:
            return [*last_breath(sheet), *_escapes(sheet)]
        args = {"character": sheet.id}
        feats = [(dots(name, figure), name) for name, figure in feat_figures(sheet, campaign)]
        spells = [(dots(name, figure), name) for name, figure in GAME.castable(campaign, sheet)]
        controls: list[Control] = [
            Menu("Roll a Feat", "feat", "feat", feats, args, repeat=True),
            Menu("Cast a spell", "cast", "spell", spells, args, repeat=True),
            *last_breath(sheet),
            *_escapes(sheet),
        ]
        if sheet.sustaining:
            controls.append(release_button(sheet))
        controls += [burn_fuel(sheet)] if sheet.is_vehicle else _recovery(sheet)
        return [*controls, Button("Add an Aspect", "aspect.form", args, repeat=True)]

    def contents(self, sheet: Character) -> str:
        return sheets.contents(sheet, "item", count(len(sheet.spells), "spell") if sheet.spells else "")

    def first_steps(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        args = {"character": sheet.id}
        aspect = Button("Add an Aspect", "aspect.form", args, "primary", repeat=True)
        return [aspect] if sheet.concept else [Button("Random Concept", "oracle.concept", args, "primary"), aspect]

    def for_the_gm(self, before: Campaign, after: Campaign) -> tuple[str, Sequence[Control]]:
        orphaned = [each for each in after.where(_is_domain, Domain) if _lost_its_leader(before, after, each)]
        if not orphaned:
            return "", ()
        heirs = [(sheet.name, sheet.id) for sheet in after.all(Character) if sheet.in_play and not sheet.is_vehicle]
        menus = [Menu(f"Who leads {d.name}?", "domain leader", "character", heirs, {"domain": d.id}) for d in orphaned]
        return f"{listed(bold(domain.name) for domain in orphaned)}: the leader is gone. Name a successor.", menus

    def unfinished(self, sheet: Character) -> Sequence[Control]:
        return last_breath(sheet)

    def turn_prompt(self, campaign: Campaign, sheet: Character) -> tuple[str, Sequence[Control]]:
        name = bold(sheet.name)
        reminders = {
            Life.DYING: f"{name} is dying, and must choose how.",
            Life.CRITICAL: f"{name} is in Critical Condition, and must roll: `/deathroll`.",
            Life.ADRENALINE: f"{name} runs on Adrenaline, and this turn is the last.",
        }
        if sheet.life in reminders:
            return reminders[sheet.life], last_breath(sheet)
        return f"{name} is {sheet.incapacity}." if sheet.incapacity else "", _escapes(sheet)

    def after_move(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        return [burn_fuel(sheet)] if sheet.is_vehicle else []


def _is_domain(sheet: Sheet) -> bool:
    return isinstance(sheet, Domain)


def _lost_its_leader(before: Campaign, after: Campaign, domain: Domain) -> bool:
    was = before.sheets.get(domain.leader or "")
    now = after.sheets.get(domain.leader or "")
    return was is not None and was.in_play and now is not None and not now.in_play


VIEW = AtomicView()
