"""Calls, hidden checks and group Feats: one Feat for several characters."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import party
from bot.play.atomic_d6 import rolls
from bot.play.verbs import HiddenCheck, Opposition
from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import contest as rules
from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.attempt import attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, require_able
from bot.rules.atomic_d6.contest import Side
from bot.rules.atomic_d6.pool import Pool, Situation, bare, pool_for
from bot.rules.atomic_d6.roll import Roll, hand_for, throw
from bot.rules.atomic_d6.traits import Feat, Relation, feat_called, needs_ruling
from bot.rules.refusal import NotAllowed, Refusal
from bot.table.table import Table
from bot.views.atomic_d6 import contest as views
from bot.views.atomic_d6.roll import signed, why
from bot.views.card import Part, row
from bot.views.modifiers import not_counted
from bot.views.reply import Reply
from bot.views.text import bold, dots, escape, listed, quote, small


def _for_all(sheets: Sequence[Character], ask: Ask) -> Ask:
    """The ask, with a name that means the same Feat on each sheet."""
    return replace(ask, feat=(rules.shared_feat(sheets, ask.feat) or Feat(name=ask.feat)).name)


def _situation(table: Table, sheet: Character, ask: Ask) -> Situation:
    own = party.own_using(table, sheet, ask)
    return replace(rolls.situation(table, sheet, feat_called(sheet, ask.feat), own), keep=False)


def _passive_side(table: Table, sheet: Character, ask: Ask) -> Side[Character]:
    return Side(sheet, pool_for(sheet, feat_called(sheet, ask.feat), _situation(table, sheet, ask)))


def call_terms(sheets: Sequence[Character], ask: Ask) -> tuple[Ask, str]:
    ask = _for_all(sheets, ask)
    needed = tiers.any_difficulty(ask.difficulty)
    terms = [f"roll {bold(ask.feat)}"]
    if needed is not None and not ask.secret:
        terms[0] += f" against difficulty {needed}"
    if extra := Bonus.read(ask.bonus):
        terms.append(f"at {signed(extra)}")
    if ask.malus:
        terms.append("under a Malus")
    return ask, ", ".join(terms)


def passive(table: Table, sheets: Sequence[Character], ask: Ask, opposition: Opposition) -> HiddenCheck:
    if (ask.difficulty and opposition.against) or (opposition.against_feat and not opposition.against):
        raise Refusal("Give one thing to check against: a difficulty, or against with an NPC or a bonus.")
    ask = _for_all(sheets, ask)
    needed = tiers.any_difficulty(ask.difficulty)
    report: list[Part] = [] if needed is None else [f"Difficulty {needed}"]
    if opposition.against:
        opposed = _opposing_rolls(table, opposition.against, opposition.against_feat)
        needed = rules.to_pass([roll.successes for *_, roll in opposed])
        sheets = [sheet for sheet in sheets if all(sheet.name != name for name, *_ in opposed)]
        report += _opposition_report(opposed, needed)
    results = []
    for sheet in sheets:
        side = _passive_side(table, sheet, ask)
        passes = None if needed is None else side.score >= needed
        report += views.checked(side, passes)
        results.append((sheet, passes))
    return HiddenCheck(ask.feat, [*report, _slip(ask.feat, sheets)], results)


def _opposing_rolls(table: Table, against: str, typed: str | None) -> list[tuple[str, Pool, Roll]]:
    if Bonus.parse(against) is not None and not names.exact(against, table.campaign.all(Character)):
        pool = bare(typed or "", Bonus.read(against))
        return [("The opposition", pool, throw(hand_for(pool.total, table.campaign), table.dice))]
    opposed = []
    for sheet in table.several(against, Character):
        require_able(sheet)
        feat = Feat(name="Concept", relation=Relation.DIRECT)
        if typed:
            feat = names.match(typed, sheet.feats) or Feat(name=typed)
        rolled = attempt(table.campaign, sheet, feat, rolls.situation(table, sheet, feat, Ask()), table.dice)
        table.save(rolled.sheet)
        opposed.append((sheet.name, rolled.pool if typed else replace(rolled.pool, unlisted=False), rolled.roll))
    return opposed


def _opposition_report(opposed: Sequence[tuple[str, Pool, Roll]], needed: int) -> list[Part]:
    report: list[Part] = []
    for name, pool, roll in opposed:
        report.append(row(f"Against {bold(name)}", escape(pool.feat), views.scored(roll)))
        report += [small(dots(why(pool, roll, None), "the roller wins a tie")), small(not_counted(pool.not_counted))]
    if len(opposed) > 1:
        report.append(f"As a group they score the mean, **{needed - 1}**.")
    return report


def _slip(name: str, sheets: Sequence[Character]) -> str:
    known = {feat.name for sheet in sheets for feat in sheet.feats}
    near = [] if name in known else names.near(name, sorted(known), 2)
    return small(f"Did you mean {listed(map(escape, near), 'or')}?") if near else ""


def group(table: Table, characters: str | None, ask: Ask, *, passive: bool) -> Reply:
    members, unable = party.able(table, characters, Character)
    if others := [sheet.name for sheet in members if not table.controls(sheet)]:
        raise NotAllowed(f"A group Feat rolls for {others[0]} too, who is not yours to play. Ask a GM to run it.")
    needed = tiers.difficulty(ask.difficulty or "")
    if not (rules.shared_feat(members, ask.feat) or ask.relation or passive):
        raise needs_ruling(ask.feat, sorted({f.name for sheet in members for f in sheet.feats}), "any of their sheets")
    if ask.inspired and (passive or not any(sheet.inspirations for sheet in members)):
        raise Refusal("Nobody here has a bonus from last words to spend on a roll. Leave out inspired.")
    ask = _for_all(members, ask)
    party.require_somebody_has(table, members, ask)
    telling = table.telling()
    if passive:
        sides = [_passive_side(table, sheet, replace(ask, bonus=None)) for sheet in members]
        size = Bonus.read(ask.bonus)
        views.tell_passive_group(
            telling, ask.feat, sides, rules.group_passive([s.pool for s in sides], size), needed, size
        )
        telling.say(quote(ask.note))
    else:
        attempts = []
        for sheet in members:
            situation = _situation(table, sheet, replace(ask, inspired=ask.inspired and bool(sheet.inspirations)))
            attempts.append(attempt(table.campaign, sheet, feat_called(sheet, ask.feat), situation, table.dice, needed))
        table.save(*(rolled.sheet for rolled in attempts))
        views.tell_group(telling, ask.feat, attempts, needed, ask.note)
    telling.say(party.left_out(table, unable))
    return telling.reply(hidden=ask.hidden, log=True)
