"""/domain feat, contest, ruling and advance."""

from dataclasses import dataclass, replace
from typing import Annotated

from bot.play import options as o
from bot.play.atomic_d6 import contests, growth, rolls
from bot.play.atomic_d6.rulings import strike_feat, write_feat
from bot.play.shared import Defender, Mode
from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.advancement import Figure
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.game import feat_figures
from bot.table.actions import Option, Options, Suggestions, Typed
from bot.table.table import Table
from bot.views.atomic_d6.roll import tell_attempt
from bot.views.reply import Reply
from cogs.common.atomic_d6 import FixedBonus, HowLarge, Lose, Related, What, WhichDomain, ladder, my_domains
from cogs.domain import group

rulings = group.group("ruling", "The Feats on a Domain's sheet")


def _known(table: Table, _: Typed) -> Suggestions:
    return o.plain(table.known(Domain))


def _their_feats(table: Table, typed: Typed) -> Suggestions:
    sheet = names.match(typed.get("against") or "", table.known(Domain))
    return feat_figures(sheet) if sheet and table.reads(sheet) else []


def _usable(option: str) -> o.Suggest:
    return lambda table, typed: o.modifier_figures(table, table.controlled(typed.get(option), Domain), Ask())


own_feats = o.from_sheet(Domain, feat_figures, "domain")
own_aspects = o.from_sheet(Domain, lambda domain: o.plain(domain.aspects), "domain")
DomainFeat = Annotated[str, Option("What it attempts, such as Muster", own_feats, otherwise="new Feat")]


@dataclass(frozen=True)
class DomainOptions(Options):
    """As a character's roll, but no Domain hears last words."""

    relation: o.Ruling = None
    financial: Annotated[bool, Option("Roll its Wealth Level in place of its Concept Bonus")] = False
    bonus: o.Extra = None
    malus: o.Malus = False
    using: Annotated[
        str | None, Option("Holdings or Aspects that count, with commas", _usable("domain"), many=True, most=o.MAX_LIST)
    ] = None
    note: o.Note = None
    hidden: o.Hidden = False


@group.command()
def feat(
    table: Table,
    feat: DomainFeat,
    domain: WhichDomain = None,
    difficulty: Annotated[
        str | None, Option("Successes needed: a number or a scope", ladder(tiers.DOMAIN_FEATS))
    ] = None,
    *,
    options: DomainOptions,
    once: bool = False,
) -> Reply:
    """Roll a Feat for a Domain."""
    ask = o.asked(table, feat, difficulty, options)
    sheet = table.controlled(domain, Domain)
    rolled = rolls.try_feat(table, sheet, ask, lambda situation: replace(situation, keep=situation.keep and not once))
    telling = table.telling()
    tell_attempt(telling, rolled, note=ask.note)
    return telling.reply(hidden=ask.hidden)


@group.command()
def contest(
    table: Table,
    feat: DomainFeat,
    domain: Annotated[str, Option("The Domain that acts", my_domains)],
    against: Annotated[str, Option("The Domain that defends", _known)],
    against_feat: Annotated[str | None, Option("Its defence (default: it picks)", _their_feats)] = None,
    against_relation: Annotated[
        o.Relation | None, Option("How its defence relates to an Aspect, if it is yours")
    ] = None,
    mode: Mode = None,
    against_bonus: Annotated[str | None, Option("A bonus for the defence, if it is yours")] = None,
    against_malus: Annotated[bool, Option("A Malus on the defence, if it is yours")] = False,
    against_using: Annotated[
        str | None,
        Option("What counts for the defence, if it is yours", _usable("against"), many=True, most=o.MAX_LIST),
    ] = None,
    *,
    options: DomainOptions,
) -> Reply:
    """Pit one Domain against another: a war, a trade dispute, a schism."""
    actor = table.controlled(domain, Domain)
    defender = Defender(against_feat, mode, against_bonus, against_malus, against_relation, against_using)
    return contests.challenge(
        table, [actor], o.asked(table, feat, None, options), [table.target(against, Domain)], defender
    )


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
    return growth.advance(table, [table.controlled(domain, Domain)], size, what, lose=lose)
