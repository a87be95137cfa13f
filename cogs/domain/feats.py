"""/domain feat, contest, ruling and advance."""

from dataclasses import replace
from typing import Annotated

from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.advancement import Figure
from bot.rules.atomic_d6.contest import Mode
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.game import feat_figures
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.atomic_d6.roll import tell_attempt
from bot.views.reply import Reply
from cogs.advance import HowLarge, Lose, What, move
from cogs.character.feats import FixedBonus, Related, strike_feat, write_feat
from cogs.common.atomic_d6 import Extra, Malus, Ruling, WhichDomain, feats_of, ladder, my_domains, situation, try_feat
from cogs.common.opposition import Effort, challenge
from cogs.common.options import Hidden, Note, from_sheet, plain
from cogs.contest import ContestMode, TheirBonus, TheirMalus, TheirRuling
from cogs.domain import group

rulings = group.group("ruling", "The Feats on a Domain's sheet")


def _known(table: Table, _: Typed) -> Suggestions:
    return plain(table.known(Domain))


own_feats = from_sheet(Domain, feat_figures, "domain")
own_aspects = from_sheet(Domain, lambda domain: plain(domain.aspects), "domain")
DomainFeat = Annotated[str, Option("What it attempts, such as Muster", own_feats, otherwise="new Feat")]


@group.command()
def feat(
    table: Table,
    feat: DomainFeat,
    domain: WhichDomain = None,
    relation: Ruling = None,
    difficulty: Annotated[
        str | None, Option("Successes needed: a number or a scope", ladder(tiers.DOMAIN_FEATS))
    ] = None,
    financial: Annotated[bool, Option("Roll its Wealth Level in place of its Concept Bonus")] = False,
    bonus: Extra = None,
    malus: Malus = False,
    note: Note = None,
    hidden: Hidden = False,
    *,
    once: bool = False,
) -> Reply:
    """Roll a Feat for a Domain."""
    sheet, bearing = table.controlled(domain, Domain), replace(situation(bonus, malus, relation), financial=financial)
    rolled, telling = (
        try_feat(table, sheet, feat, bearing, tiers.any_difficulty(difficulty), keep=not (hidden or once)),
        table.telling(),
    )
    tell_attempt(telling, rolled, note=note)
    return telling.reply(hidden=hidden)


@group.command()
def contest(
    table: Table,
    feat: DomainFeat,
    domain: Annotated[str, Option("The Domain that acts", my_domains)],
    against: Annotated[str, Option("The Domain that defends", _known)],
    against_feat: Annotated[str | None, Option("Its defence (default: it picks)", feats_of("against", Domain))] = None,
    relation: Ruling = None,
    against_relation: TheirRuling = None,
    mode: ContestMode = Mode.ACTIVE_PASSIVE,
    bonus: Extra = None,
    malus: Malus = False,
    against_bonus: TheirBonus = None,
    against_malus: TheirMalus = False,
) -> Reply:
    """Pit one Domain against another: a war, a trade dispute, a schism."""
    actor, defender = table.controlled(domain, Domain), table.target(against, Domain)
    defence = Effort(against_feat, against_bonus, against_malus, against_relation)
    return challenge(table, actor, Effort(feat, bonus, malus, relation), defender, defence, mode)


@rulings.command("set")
def set_ruling(
    table: Table,
    feat: DomainFeat,
    relation: Related,
    aspect: Annotated[str | None, Option("The Aspect that it comes from", own_aspects)] = None,
    malus: Annotated[str | None, Option("A standing Malus: what causes it, or true, or false", own_aspects)] = None,
    bonus: FixedBonus = None,
    domain: WhichDomain = None,
) -> Reply:
    """Write a Feat on a Domain's sheet, or change its ruling."""
    return write_feat(table, table.controlled(domain, Domain), feat, relation, aspect, malus, bonus)


@rulings.command("remove")
def remove_ruling(table: Table, feat: DomainFeat, domain: WhichDomain = None) -> Reply:
    """Take a Feat off a Domain's sheet."""
    return strike_feat(table, table.controlled(domain, Domain), feat)


@group.command()
def advance(
    table: Table, size: HowLarge, domain: WhichDomain = None, what: What = Figure.CONCEPT, lose: Lose = False
) -> Reply:
    """Roll an Advancement as a Domain grows or shrinks (GM)."""
    table.require_gm("award an Advancement")
    return move(table, [table.controlled(domain, Domain)], size, what, lose=lose)
