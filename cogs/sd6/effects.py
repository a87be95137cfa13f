"""/sd6 effect, crowd and evidence."""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import effects, task
from bot.rules.simple_d6.casting import IN_AN_ASPECT
from bot.rules.simple_d6.character import SOCIAL, Character, Crowd, Effect, Sway, find_track
from bot.rules.simple_d6.task import Situation
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.reply import Reply
from bot.views.simple_d6 import controls
from bot.views.simple_d6.roll import tell_task
from bot.views.simple_d6.sheet import effect_line
from bot.views.text import bold, escape, lines, small
from cogs.common.options import MAX_LIST, from_sheet, known_characters, plain
from cogs.sd6 import fate, group
from cogs.sd6.fate import Fated
from cogs.sd6.options import Hidden, NewName, OwnAspect, Using, Who, campaign_aspects, one_track

effect = group.group("effect", "Timed effects")

EVIDENCE = "Evidence"
_KINDS = [kind for kind in Sway if kind is not Sway.COST]
_SIGNED = (Sway.DEF, Sway.INITIATIVE, Sway.DAMAGE, Sway.RESULT)

Arena = Annotated[str, Option("The Aspect (default: Social)", campaign_aspects)]


@effect.command()
def add(
    table: Table,
    name: NewName,
    kind: Annotated[str, Option("What it does", lambda *_: [(kind.value, "") for kind in _KINDS])],
    character: Who = None,
    amount: Annotated[int, Option("How much, such as 2 or -1", least=-100, most=100)] = 1,
    turns: Annotated[int | None, Option("How long (default: the Scene)", least=1, most=100)] = None,
    aspect: OwnAspect = None,
) -> Reply:
    """Put an effect on someone (GM)."""
    table.require_gm("add an effect")
    sheet = table.controlled(character, Character)
    sway = Sway(names.find(kind, [task.Factor(each.value) for each in _KINDS], "kind of effect").name)
    if amount == 0 or (amount < 0 and sway not in _SIGNED):
        raise Refusal(f"An amount of {amount} means nothing for {sway}. Give 1 or more.")
    placed = sway in IN_AN_ASPECT or (aspect and sway is Sway.RESULT)
    where, seen = one_track(sheet, aspect, sheet.tracks).name if placed else "", not table.campaign.is_secret(sheet)
    made = Effect(name=name, kind=sway, amount=amount, aspect=where, turns=turns, seen=seen)
    if sway is Sway.MENTAL and find_track(sheet, where).hp > 0:
        raise Refusal(f"A Mental effect holds only at 0 HP, and {sheet.name} has more. Use the kind Other.")
    sheet, laid = effects.lay(table.campaign, sheet, made)
    table.save(sheet)
    return table.about(sheet, f"{bold(sheet.name)}: {effect_line(laid)}")


@effect.command()
def remove(
    table: Table,
    name: Annotated[str, Option("Which effect", from_sheet(Character, lambda sheet: plain(sheet.effects)))],
    character: Who = None,
) -> Reply:
    """End an effect."""
    sheet = table.controlled(character, Character)
    gone = names.find(name, sheet.effects, "effect")
    if gone not in effects.buffs(sheet):
        table.require_gm("lift a harmful effect")
    table.save(effects.without(sheet, gone))
    return table.about(sheet, f"{bold(sheet.name)}: {escape(gone.name)} ends.")


@effect.command()
def shake(
    table: Table,
    name: Annotated[str, Option("Which effect", from_sheet(Character, lambda sheet: plain(effects.shakeable(sheet))))],
    using: Using = None,
    character: Who = None,
    hidden: Hidden = False,
    *,
    fated: Fated = None,
) -> Reply:
    """Roll to shed a Negative Quality."""
    sheet = table.controlled(character, Character)
    held = names.find(name, effects.shakeable(sheet), "Negative Quality to shake off")
    setup = task.prepare(table.campaign, sheet, Situation(using))
    thrown = fate.roll(table, [setup.hand], fated)
    roll, telling = thrown.rolls[0], table.telling()
    tell_task(telling, setup, roll, f"Shaking off {held.name}" if held.seen else "Task")
    if roll.dos:
        table.save(effects.without(sheet, held))
    (telling.say if held.seen else telling.confide)(f"{escape(held.name)} {'ends' if roll.dos else 'stays'}.")
    telling.detail(sheet, controls=[] if roll.dos else controls.shakes(sheet, hidden=hidden))
    thrown.offer(table, telling, "sd6 effect shake", {"name": held.name, "using": using, "hidden": hidden}, sheet.id)
    return telling.reply(hidden=hidden)


@group.command()
def crowd(
    table: Table,
    rivals: Annotated[
        str | None, Option("Two names, with a comma. Leave out to end it", known_characters, many=True, most=MAX_LIST)
    ] = None,
    aspect: Arena = SOCIAL,
) -> Reply:
    """Let a crowd favor who leads (GM)."""
    table.require_gm("bring on a crowd")
    watched = [sheet for sheet in table.campaign.all(Character) if sheet.crowd]
    pair = table.several(rivals, Character) if rivals else []
    if len(pair) != 2 and (pair or not watched):
        raise Refusal("A crowd weighs two rivals. Name both, with a comma between.")
    table.save(*(replace(sheet, crowd=None) for sheet in watched))
    if not pair:
        return Reply("The crowd drifts away.")
    for sheet, rival in (pair, pair[::-1]):
        table.save(replace(sheet, crowd=Crowd(rival=rival.id, aspect=find_track(sheet, aspect).name)))
    arena = escape(find_track(pair[0], aspect).name)
    rule = f"A lead of 2 {arena} HP gives +1 Initiative, and double the HP also gives +1 to rolls. It lasts the Scene."
    return Reply(lines(f"A crowd gathers around {bold(pair[0].name)} and {bold(pair[1].name)}.", small(rule)))


@group.command()
def evidence(
    table: Table,
    modifier: Annotated[int, Option("Weak -1, circumstantial +1, hard +2. 0 clears it", least=-20, most=20)],
    character: Who = None,
    aspect: Arena = SOCIAL,
) -> Reply:
    """Enter evidence for or against someone's rolls (GM)."""
    table.require_gm("weigh evidence")
    sheet = table.controlled(character, Character)
    where = find_track(sheet, aspect).name
    earlier = [each for each in sheet.swayed(Sway.RESULT, aspect=where) if each.name.startswith(EVIDENCE)]
    sheet, amount = effects.without(sheet, *earlier), modifier and modifier + sum(each.amount for each in earlier)
    if not amount:
        table.save(sheet)
        return table.about(sheet, f"The evidence now counts for nothing in the rolls of {bold(sheet.name)}.")
    weighed = Effect(name=EVIDENCE, kind=Sway.RESULT, amount=amount, aspect=where)
    sheet, laid = effects.lay(table.campaign, sheet, weighed)
    table.save(sheet)
    return table.about(sheet, f"{bold(sheet.name)}: {effect_line(laid)}")
