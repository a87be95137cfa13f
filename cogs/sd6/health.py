"""/sd6 harm, heal, concentrate, grit, fate and karma."""

from dataclasses import replace
from typing import Annotated

from bot.rules.simple_d6 import harm as rules
from bot.rules.simple_d6 import house
from bot.rules.simple_d6.character import Character, find_track, require_in_play
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.reply import Reply
from bot.views.simple_d6 import sheet as views
from bot.views.simple_d6.harm import tell_blow
from bot.views.simple_d6.roll import heading, signed
from bot.views.text import bold, dots, escape, listed
from cogs.sd6 import group
from cogs.sd6.options import Hidden, OwnAspect, Party, Who, one_track

fate = group.group("fate", "Fate points")

Points = Annotated[int, Option("Points each", least=-100, most=100)]


def _regained(table: Table, before: Character, after: Character, how: str, *more: str) -> Reply:
    table.save(after)
    changed = [(old, new) for old, new in zip(before.tracks, after.tracks, strict=True) if new.hp != old.hp]
    gains = listed(
        f"{new.hp - old.hp} in {escape(new.name)}" if changed[1:] else str(new.hp - old.hp) for old, new in changed
    )
    tracks = (views.hp(new) for _, new in changed)
    return table.about(after, dots(f"{bold(after.name)} {how} {gains}", *tracks, views.strength(after), *more))


@group.command()
def harm(
    table: Table,
    amount: Annotated[int, Option("HP to lose", least=1, most=10_000)],
    aspect: OwnAspect = None,
    character: Who = None,
) -> Reply:
    """Take damage that ignores Def."""
    sheet = table.controlled(character, Character)
    require_in_play(sheet)
    blow = rules.lose(table.campaign, sheet, one_track(sheet, aspect, sheet.tracks), amount)
    table.save(blow.sheet)
    telling = table.telling()
    tell_blow(telling, blow)
    return telling.reply()


@group.command()
def heal(
    table: Table,
    aspect: OwnAspect = None,
    amount: Annotated[int | None, Option("HP (default: all)", least=1, most=10_000)] = None,
    character: Who = None,
) -> Reply:
    """Regain HP, in one Aspect or in all."""
    sheet = table.controlled(character, Character)
    return _regained(table, sheet, rules.heal(sheet, find_track(sheet, aspect) if aspect else None, amount), "regains")


@group.command()
def concentrate(table: Table, aspect: OwnAspect = None, character: Who = None) -> Reply:
    """Spend a turn to regain your Def in HP."""
    campaign, sheet = table.campaign, table.controlled(character, Character)
    track = one_track(sheet, aspect, rules.restful(campaign, sheet) or rules.regenerating(campaign, sheet)[:1])
    return _regained(table, sheet, rules.concentrate(campaign, sheet, track), "concentrates, and regains")


@group.command()
def grit(table: Table, aspect: OwnAspect = None, character: Who = None, hidden: Hidden = False) -> Reply:
    """Roll True Grit at 0 HP."""
    sheet = table.controlled(character, Character)
    track = one_track(sheet, aspect, rules.gritty(table.campaign, sheet))
    after, face = rules.true_grit(table.campaign, sheet, track, table.dice)
    table.save(after)
    left, telling = find_track(after, track.name), table.telling()
    verdict = "**Success**: back in it" if left.hp > 0 else f"**Failure**: {after.ending or 'still down'}"
    telling.say(heading(sheet.name, "True Grit"), f"**{face}**, needing under Def {sheet.defense(track)}")
    telling.say(dots(verdict, views.hp(left)))
    return telling.reply(hidden=hidden)


@fate.command()
def recover(table: Table, aspect: OwnAspect = None, character: Who = None) -> Reply:
    """Spend Fate to regain 2 HP."""
    house.require(table.campaign, house.FATE)
    sheet = table.controlled(character, Character)
    after = rules.recover_by_fate(table.campaign, sheet, one_track(sheet, aspect, rules.hurt(sheet)))
    return _regained(table, sheet, after, "calls on Fate, and regains", f"Fate {after.fate}")


@fate.command()
def award(table: Table, amount: Points = 1, character: Party = None) -> Reply:
    """Give Fate points (GM)."""
    table.require_gm("give Fate points")
    house.require(table.campaign, house.FATE)
    telling = table.telling()
    for sheet in table.several(character, Character):
        table.save(after := replace(sheet, fate=max(sheet.fate + amount, 0)))
        telling.detail(sheet, f"{bold(sheet.name)} {signed(after.fate - sheet.fate)} · Fate {after.fate}")
    return telling.reply()


@group.command()
def karma(table: Table, amount: Points, character: Party = None) -> Reply:
    """Give or take Karma (GM)."""
    table.require_gm("give or take Karma")
    house.require(table.campaign, house.KARMA)
    telling = table.telling()
    for sheet in table.several(character, Character):
        table.save(after := replace(sheet, karma=sheet.karma + amount))
        telling.detail(sheet, f"{bold(sheet.name)} {signed(amount)} · Karma {after.karma}")
    return telling.reply()
