"""From what was asked to the pool that is rolled. Every Action Roll, initiative and `/odds` come this way."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.axiom import modifiers
from bot.rules.axiom import pool as pools
from bot.rules.axiom.attempt import Attempt, Omission
from bot.rules.axiom.attributes import Attribute, attribute_called, attributes
from bot.rules.axiom.character import Character, Gear, Trait
from bot.rules.axiom.modifiers import Source
from bot.rules.axiom.pool import Edge, Part, Pool, Side
from bot.rules.axiom.tables import Band, read_bonus, read_difficulty, signed
from bot.rules.campaign import Campaign
from bot.rules.modifiers import Applies, Modifier, nameable, weigh
from bot.rules.refusal import Missing, NotAllowed, Refusal

_EDGE = "Talent, Skillset or Condition"


@dataclass(frozen=True)
class Extras:
    """What `/axiom` can say of a roll beyond an `Ask`."""

    favorable: int = 0
    unfavorable: int = 0
    item: str | None = None
    wealth: bool = False
    distance: Band | None = None
    option: str = "feat"
    """The option that names the Attribute, for when it has to be asked for."""


@dataclass(frozen=True)
class Defence:
    """An opponent's side of a roll, as it was typed."""

    feat: str | None = None
    """Their Attribute, then what helps them."""
    using: str | None = None
    item: str | None = None
    bonus: str | None = None
    malus: bool = False


@dataclass(frozen=True)
class Setup:
    """A roll that is ready for its dice."""

    ask: Ask
    side: Side
    pool: Pool
    foe: Character | None
    not_counted: Sequence[Modifier[Source]]
    skilled: bool
    """A Talent or Skillset was named."""
    lacking: Sequence[str]
    """What a GM called for that is not on this sheet."""

    def attempt(self, what: str = "") -> Attempt:
        """A plain Action Roll, to which a power or an attack adds its stakes."""
        rolled = self.side.attribute.name
        if self.foe:
            rolled += f" against {self.foe.name}"
        omitted = (
            Omission(name=each.name, figure=each.figure, when=each.when, bearer=each.bearer, secret=each.secret)
            for each in self.not_counted
        )
        return Attempt(
            sheet=self.side.sheet.id,
            title=f"{what} · {rolled}" if what else rolled,
            pool=self.pool,
            note=self.ask.note or "",
            hidden=self.ask.hidden,
            opponent=self.foe.id if self.foe else None,
            secret=self.ask.secret,
            unseen=self.ask.unseen,
            not_counted=tuple(omitted),
        )


def attribute_in(campaign: Campaign, feat: str) -> Attribute | None:
    """The Attribute that half-typed text opens with, if that is clear yet."""
    first = feat.partition(",")[0].strip()
    every = attributes(campaign)
    fitting = [each for each in every if first and names.starts_a_word(first, each.name)]
    return fitting[0] if len(fitting) == 1 else names.exact(first, every)


def read_feat(
    campaign: Campaign, typed: str | None, known: Sequence[names.Named], default: int | None, option: str = "feat"
) -> tuple[Attribute, list[str]]:
    """Read "Agility, Climbing" as an Attribute and what helps. With no Attribute and no `default`, it is asked for."""
    every = attributes(campaign)
    parts = names.split(typed, known)
    for at, part in enumerate(parts):
        attribute = names.exact(part, every)
        if at == 0 and not attribute and not names.exact(part, known):
            attribute = names.match(part, every)
        if attribute:
            return attribute, parts[:at] + parts[at + 1 :]
    if parts and not names.match(parts[0], known):
        return attribute_called(campaign, parts[0]), parts[1:]
    if default is None:
        choices = [(each.name, ", ".join([each.name, *parts])) for each in every]
        raise Missing("Which Attribute is rolled?", option, choices)
    return every[default], parts


def prepare(
    campaign: Campaign,
    sheet: Character,
    ask: Ask,
    extras: Extras | None = None,
    foe: Character | None = None,
    defence: Defence | None = None,
    *,
    default: int | None = None,
    attack: bool = False,
    secrets: bool = False,
) -> Setup:
    """`default` is the Attribute if none was typed. With `secrets`, as for a GM, all on an NPC's sheet can be named."""
    extras = extras or Extras()
    defence = defence or Defence()
    _check_opponent(sheet, foe, defence)
    own_names: list[Source] = [*pools.edges(sheet), *sheet.kit]
    attribute, helpers = read_feat(campaign, ask.feat, own_names, default, extras.option)
    lacking = [name for name in helpers if ask.called and not names.match(name, own_names)]
    typed = [name for name in helpers if name not in lacking] + names.split(ask.using, own_names)

    their_attribute = attribute
    theirs: list[Modifier[Source]] = []
    if foe:
        their_attribute, theirs = _their_side(campaign, foe, defence, attribute, secrets=secrets)
    named, others = _own_edges_first(sheet, typed, nameable(theirs, secrets=secrets))
    wielded = pools.wielded(sheet, extras.item)
    ours = modifiers.own(sheet, attribute, attack=attack, also=[edge.name for edge in named])
    weighed = weigh([*_counting(ours, [*named, *wielded]), *theirs], ", ".join(others), secrets=secrets)

    side = _side(sheet, attribute, [each.effect for each in weighed.counted if not each.bearer])
    pool = _own_pool(side, ask, extras)
    if foe:
        against = _side(foe, their_attribute, [each.effect for each in weighed.counted if each.bearer])
        secret = campaign.is_secret(foe)
        pool = pools.opposed(pool, against, secret=secret, bonus=read_bonus(defence.bonus), malus=defence.malus)
    skilled = any(isinstance(edge, Trait) for edge in named)
    return Setup(ask, side, pool, foe, modifiers.most_telling_first(weighed.not_counted), skilled, lacking)


def usual_figure(sheet: Character, attribute: Attribute) -> str:
    """What a roll comes to when nothing is named, as in "+3, 1 Unfavorable"."""
    counted = weigh(modifiers.own(sheet, attribute), None).counted
    pool = pools.pool_for(_side(sheet, attribute, [each.effect for each in counted]))
    if not pool.extra:
        return signed(pool.modifier)
    return f"{signed(pool.modifier)}, {abs(pool.extra)} {'Favorable' if pool.extra > 0 else 'Unfavorable'}"


def workings(pool: Pool) -> str:
    """Each named part of a pool, in plain text."""
    figures = [f"{part.amount:+} {part.source}" for part in pool.modifiers]
    dice = [f"{part.source} {'Favorable' if part.amount > 0 else 'Unfavorable'}" for part in pool.circumstances]
    return ", ".join([*figures, *dice])


def with_asked(pool: Pool, ask: Ask) -> Pool:
    """The pool with the Difficulty, bonus and malus that were typed."""
    if ask.difficulty:
        difficulty = read_difficulty(ask.difficulty)
        pool = pool.plus([Part(amount=difficulty.modifier, source=difficulty.name, cover="GM" if ask.secret else "")])
    if bonus := read_bonus(ask.bonus):
        pool = pool.plus([Part(amount=bonus, source="bonus" if bonus > 0 else "penalty")])
    if ask.malus:
        pool = pool.plus((), [Part(amount=-1, source="malus")])
    return pool


def _check_opponent(sheet: Character, foe: Character | None, defence: Defence) -> None:
    if foe is None:
        if defence != Defence():
            raise Refusal("Those options describe an opponent. Name the opponent too.")
    elif foe.id == sheet.id:
        raise Refusal(f"{foe.name} cannot be on both sides. Name someone else.")
    elif not foe.in_play:
        raise Refusal(f"{foe.name} is already out of the fight. Name someone else.")


def _own_edges_first(
    sheet: Character, typed: Sequence[str], theirs: Sequence[Modifier[Source]]
) -> tuple[list[Edge], list[str]]:
    """The roller's own Circumstances among `typed`, and the other names. "Climb" is Climbing before Climbing Rope."""
    edges = pools.edges(sheet)
    rivals: list[names.Named] = [*sheet.items, *theirs]
    named = []
    others = []
    for name in typed:
        edge = names.exact(name, edges) if names.exact(name, rivals) else names.match(name, edges)
        if edge:
            named.append(edge)
        else:
            others.append(name)
    return named, others


def _their_side(
    campaign: Campaign, foe: Character, defence: Defence, rolled: Attribute, *, secrets: bool
) -> tuple[Attribute, list[Modifier[Source]]]:
    closed = campaign.is_secret(foe) and not secrets
    if closed and defence.item:
        raise NotAllowed(f"Only a GM can name the items of {foe.name}. Leave that out: any guard counts by itself.")
    edges = [edge for edge in pools.edges(foe) if pools.is_evident(edge) or not closed]
    kit = [] if closed else foe.kit
    known: list[Source] = [*edges, *kit]
    attribute, helpers = read_feat(campaign, defence.feat, known, rolled.at)
    named: list[Source] = [*pools.wielded(foe, defence.item)]
    guarded = not named
    for name in [*helpers, *names.split(defence.using, known)]:
        found = names.exact(name, edges) or names.exact(name, kit) or names.match(name, edges) or names.match(name, kit)
        if closed and not found:
            raise _for_the_gm_to_name(foe, edges)
        named.append(found or names.find(name, known, _EDGE))
    return attribute, _counting(modifiers.opposing(campaign, foe, attribute, guarded=guarded), named, foe.name)


def _for_the_gm_to_name(foe: Character, seen: Sequence[Edge]) -> NotAllowed:
    """It reads the same whether or not the name was on the sheet."""
    advice = f"You can name {', '.join(edge.name for edge in seen)}." if seen else "Leave that out, or ask the GM."
    return NotAllowed(
        f"The Talents, Skillsets and Conditions of {foe.name} are for the GM to name, except a Condition that the "
        f"table saw inflicted. {advice}"
    )


def _counting(found: Sequence[Modifier[Source]], named: Sequence[Source], bearer: str = "") -> list[Modifier[Source]]:
    """The same modifiers, with those that were named made to count. A bare Quality is on no sheet, so it is added."""
    on_sheet = [each.effect for each in found]
    listed = [replace(each, applies=Applies.ALWAYS) if each.effect in named else each for each in found]
    borrowed = [Modifier(each.name, "", Applies.ALWAYS, each, bearer=bearer) for each in named if each not in on_sheet]
    return [*listed, *borrowed]


def _side(sheet: Character, attribute: Attribute, counted: Sequence[Source]) -> Side:
    edges = [source for source in counted if not isinstance(source, Gear)]
    return Side(sheet, attribute, edges, [source for source in counted if isinstance(source, Gear)])


def _own_pool(side: Side, ask: Ask, extras: Extras) -> Pool:
    pool = with_asked(pools.pool_for(side, None, extras.favorable, extras.unfavorable), ask)
    if extras.wealth or ask.financial:
        pool = pools.with_wealth(pool, side.sheet)
    if extras.distance:
        pool = pools.at_distance(pool, side.gear, extras.distance)
    return pool
