"""/axiom strain, downtime, heal and condition."""

from typing import Annotated

from bot.rules import names
from bot.rules.axiom import harm
from bot.rules.axiom.attempt import Attempt, Effect
from bot.rules.axiom.attributes import MIND
from bot.rules.axiom.character import Character, Condition, Trait, require_able, require_present
from bot.rules.axiom.game import KEY
from bot.rules.axiom.harm import Blow
from bot.rules.clock import Unit
from bot.rules.refusal import Refusal, Way
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.views.axiom import harm as views
from bot.views.axiom.sheet import condition_name
from bot.views.reply import Reply
from bot.views.text import bold, escape, small
from cogs.axiom import group
from cogs.axiom import options as o
from cogs.axiom.rolling import own_pool, own_side, perform, roller, titled
from cogs.common.options import known_characters

conditions = group.group("condition", "Passing states")


@group.command()
def strain(
    table: Table,
    amount: Annotated[int, Option("From one hit (default: 1)", least=1, most=100)] = 1,
    character: o.Who = None,
    hidden: o.Hidden = False,
) -> Reply:
    """Mark Strain. Going past the last slot brings a Scar."""
    hurt = harm.suffer(table.controlled(character, Character), Blow(strain=amount), harm.scar_roll(table.dice))
    table.save(hurt.sheet)
    telling = table.telling()
    views.tell_hurt(telling, hurt)
    return telling.reply(hidden=hidden)


def _healing_traits(table: Table, typed: Typed) -> Suggestions:
    healer = typed.get("healer")
    sheet = table.readable(healer, Character) if healer else table.controlled(typed.get("character"), Character)
    return [(trait.name, trait.kind) for trait in sheet.traits]


@group.command()
def downtime(
    table: Table,
    using: Annotated[str | None, Option("A Talent or Skillset that makes it 2", _healing_traits)] = None,
    healer: Annotated[str | None, Option("Whose it is, if not yours", known_characters)] = None,
    party: Annotated[bool, Option("Everyone rests (GM)")] = False,
    character: o.Who = None,
) -> Reply:
    """Rest, and recover 1 Strain."""
    if party and character:
        raise Refusal("Choose the party or one character, not both.")
    if party or (table.is_gm and not character and not table.active(Character)):
        table.require_gm("give the whole party downtime")
        resting, own = table.several(None, Character), None
    else:
        own = table.controlled(character, Character)
        resting = [own]
    care = _care(table, table.readable(healer, Character) if healer else own, using, for_others=bool(healer))
    healings = [harm.downtime(sheet, skilled=bool(care)) for sheet in resting]
    table.save(*(healing.sheet for healing in healings))
    telling = table.telling()
    telling.event(resting[0], "**Downtime**")
    for healing in healings:
        views.tell_healing(telling, healing)
    telling.detail(resting[0], small(care))
    return telling.reply()


def _care(table: Table, carer: Character | None, using: str | None, *, for_others: bool) -> str:
    """Credit for the Talent or Skillset that doubles recovery, if one does."""
    if not (using or for_others):
        return ""
    if not (using and carer):
        raise Refusal("Name both the healer and, in using, their Talent or Skillset.")
    if for_others:
        require_able(carer)
    trait = names.find(using, carer.traits, "Talent or Skillset")
    if for_others and table.campaign.is_secret(carer):
        return "skilled care doubles recovery"
    return f"{escape(carer.name)}'s {escape(trait.name)} doubles recovery"


@action("axiom.recover", game=KEY)
def recover(table: Table, character: str, strain: int) -> Reply:
    sheet = table.require_control(table.sheet(character, Character))
    if sheet.health.strain != strain:
        raise Refusal(f"That is out of date: the Strain of {sheet.name} has changed since. Use /axiom downtime.")
    return downtime(table, character=sheet.id)


@group.command()
def heal(
    table: Table,
    target: Annotated[str | None, Option("The patient (default: you)", known_characters)] = None,
    using: o.Using = None,
    attribute: Annotated[str | None, Option("Your Attribute (default: the third)", o.own_attributes)] = None,
    difficulty: o.Difficulty = None,
    favorable: o.Favorable = 0,
    unfavorable: o.Unfavorable = 0,
    item: o.Items = None,
    character: o.Who = None,
    hidden: o.Hidden = False,
) -> Reply:
    """Roll a healing Talent or Skillset to clear 1 Strain."""
    sheet = roller(table, character)
    patient = table.target(target, Character) if target else sheet
    (harm.require_hurt if table.reads(patient) else require_present)(patient)
    side = own_side(table, sheet, attribute, using, item, MIND)
    if not any(isinstance(edge, Trait) for edge in side.using):
        ways = (Way(trait.name, {"using": ", ".join(filter(None, (using, trait.name)))}) for trait in sheet.traits[:10])
        raise Refusal("Healing takes a Talent or Skillset that fits: name it in using, or take /axiom downtime.", *ways)
    attempt = Attempt(
        sheet=sheet.id,
        title=titled(side, f"Healing {patient.name}"),
        pool=own_pool(side, difficulty, favorable, unfavorable),
        hidden=hidden,
        effect=Effect.HEAL,
        target=patient.id,
    )
    return perform(table, side, attempt)


@conditions.command()
def add(
    table: Table,
    name: Annotated[str, Option("Such as Burning", most=MAX_NAME)],
    positive: Annotated[bool, Option("It helps")] = False,
    lasts: Annotated[Unit | None, Option("Default: until removed")] = None,
    character: o.Who = None,
) -> Reply:
    """Gain a Condition."""
    sheet, condition = table.controlled(character, Character), Condition(name=name, positive=positive, lasts=lasts)
    table.save(harm.with_conditions(sheet, names.add(sheet.health.conditions, condition, "a Condition")))
    advice = small("Name it in `using` on any roll that it bears on.")
    return table.about(sheet, f"{bold(sheet.name)} gains the Condition {condition_name(condition)}.\n{advice}")


@conditions.command()
def remove(table: Table, name: Annotated[str, Option("Which", o.own_conditions)], character: o.Who = None) -> Reply:
    """End a Condition."""
    sheet = table.controlled(character, Character)
    condition = names.find(name, sheet.health.conditions, "Condition")
    table.save(harm.with_conditions(sheet, names.without(sheet.health.conditions, condition)))
    return table.about(sheet, f"{bold(sheet.name)} loses the Condition {bold(condition.name)}.")
