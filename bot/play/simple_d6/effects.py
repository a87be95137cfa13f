"""Timed effects, crowds and evidence."""

from bot.play import party
from bot.play.simple_d6.choices import one_track
from bot.rules import names
from bot.rules.simple_d6 import effects, social
from bot.rules.simple_d6.casting import IN_AN_ASPECT
from bot.rules.simple_d6.character import Character, Effect, Sway, find_track
from bot.table.table import Table
from bot.views.reply import Reply, Telling
from bot.views.simple_d6 import phrases
from bot.views.text import bold, escape, listed, small

KINDS = [names.Word(kind.value) for kind in Sway if kind is not Sway.COST]


def impose(table: Table, telling: Telling, sheet: Character, effect: Effect) -> None:
    sheet, laid = effects.impose(table.campaign, sheet, effect)
    table.save(sheet)
    telling.detail(sheet, f"{bold(sheet.name)}: {phrases.effect_line(laid)}")


def add(
    table: Table, typed: str | None, name: str, kind: str, amount: int, turns: int | None, aspect: str | None
) -> Reply:
    table.require_gm("add an effect")
    sway = Sway(names.find(kind, KINDS, "kind of effect").name)
    placed = sway in IN_AN_ASPECT or (aspect and sway is Sway.RESULT)

    def add_to(telling: Telling, sheet: Character) -> None:
        where = one_track(sheet, aspect, sheet.tracks).name if placed else ""
        impose(table, telling, sheet, Effect(name=name, kind=sway, amount=amount, aspect=where, turns=turns))

    return party.for_each(table, table.controlled_each(typed, Character), add_to)


def end(table: Table, telling: Telling, sheet: Character, name: str) -> None:
    gone = names.find(name, sheet.effects, "effect")
    if gone not in effects.buffs(sheet):
        table.require_gm("lift a harmful effect")
    table.save(effects.without(sheet, gone))
    telling.detail(sheet, f"{bold(sheet.name)}: {escape(gone.name)} ends.")


def crowd(table: Table, rivals: str | None, aspect: str) -> Reply:
    table.require_gm("bring on a crowd")
    pair = table.several(rivals, Character) if rivals else []
    table.save(*social.gather_crowd(table.campaign, pair, aspect))
    if not pair:
        return Reply("The crowd drifts away.")
    arena = escape(find_track(pair[0], aspect).name)
    rule = f"A lead of 2 {arena} HP gives +1 Initiative, and double the HP also gives +1 to rolls. It lasts the Scene."
    telling = table.telling()
    telling.show(*pair)
    telling.say(f"A crowd gathers around {listed(bold(sheet.name) for sheet in pair)}.", small(rule))
    return telling.reply()


def evidence(table: Table, character: str | None, modifier: int, aspect: str) -> Reply:
    table.require_gm("weigh evidence")
    sheet, laid = social.enter_evidence(table.campaign, table.controlled(character, Character), modifier, aspect)
    table.save(sheet)
    if laid is None:
        return table.about(sheet, f"The evidence now counts for nothing in the rolls of {bold(sheet.name)}.")
    return table.about(sheet, f"{bold(sheet.name)}: {phrases.effect_line(laid)}")
