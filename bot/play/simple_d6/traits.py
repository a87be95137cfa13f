"""Qualities and Skills, and spending XP."""

from dataclasses import replace

from bot.play import edits, party, shared
from bot.play.simple_d6 import effects
from bot.rules import names
from bot.rules.clock import Span
from bot.rules.refusal import Refusal, Way
from bot.rules.simple_d6 import progress
from bot.rules.simple_d6.character import Character, Effect, Sway, TraitKind
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.powers import Power
from bot.rules.simple_d6.progress import Gain
from bot.rules.simple_d6.situation import read_number
from bot.rules.values import MAX_NAME
from bot.table.actions import action
from bot.table.table import Table
from bot.views.game import show_sheet
from bot.views.reply import Box, Button, Form, Reply, Telling
from bot.views.simple_d6 import controls, phrases
from bot.views.simple_d6.sheet import trait_name
from bot.views.text import bold, dots, escape, listed, quote, small

_TURNS = {Span.BEAT: 1, Span.SCENE: None}


def add(
    table: Table, telling: Telling, sheet: Character, name: str, kind: TraitKind, description: str = "", when: str = ""
) -> None:
    sheet = progress.add_trait(sheet, name, kind, granted=table.is_gm)
    added = replace(sheet.traits[-1], description=description, when=when)
    sheet = replace(sheet, traits=names.put(sheet.traits, added))
    table.save(sheet)
    text = f"{bold(sheet.name)} gains the {kind.term} **{trait_name(added)}**"
    if kind is TraitKind.NEGATIVE:
        advice = small("When it applies, an opponent names it in `using` for a die.")
    else:
        advice = phrases.still_free(sheet)
        if not added.free and sheet.owner is not None:
            text += ", as the GM's grant"
    telling.detail(sheet, f"{text}.", quote(description), advice)


def add_each(table: Table, typed: str | None, name: str, kind: TraitKind, *, buy: bool) -> Reply:
    def add_to(telling: Telling, sheet: Character) -> None:
        if buy:
            _spend(table, telling, sheet, Gain.SKILL, name, None)
        else:
            add(table, telling, sheet, name, kind)

    return party.for_each(table, table.controlled_each(typed, Character), add_to)


def add_quality(table: Table, telling: Telling, sheet: Character, name: str, trait: shared.Trait) -> None:
    """`/aspect add`. A bonus of -1 makes it a Negative Quality, and one that `lasts` is a timed effect."""
    dice = read_number(trait.bonus or "1", "bonus is dice")
    if dice not in (1, -1):
        raise Refusal("A Quality is worth one die. Give a bonus of +1, or -1 for a Negative Quality.")
    lasts = shared.span(trait.lasts, trait.beats)
    if lasts in (None, Span.PERMANENT):
        kind = TraitKind.QUALITY if dice > 0 else TraitKind.NEGATIVE
        when = "" if names.key(trait.when or "none") == "none" else str(trait.when)
        add(table, telling, sheet, name, kind, trait.description or "", when)
        return
    table.require_gm("add an effect")
    if lasts not in _TURNS:
        raise Refusal("In Simple D6 a passing Quality lasts a Beat or a Scene. For longer, leave out lasts.")
    if trait.description or trait.when:
        raise Refusal("A passing Quality has only a name. Leave out description and when, or else lasts.")
    sway = Sway.QUALITY if dice > 0 else Sway.NEGATIVE
    turns = trait.beats or _TURNS[lasts]
    effects.impose(table, telling, sheet, Effect(name=name, kind=sway, turns=turns, passing=True))


def remove(table: Table, telling: Telling, sheet: Character, name: str) -> None:
    """A trait or a Power, else an effect."""
    lasting: list[names.Named] = [*sheet.traits, *sheet.powers]
    every = [*lasting, *sheet.effects]
    gone = names.exact(name, every) or names.match(name, lasting) or names.find(name, every, "trait, Power or effect")
    if isinstance(gone, Effect):
        effects.end(table, telling, sheet, gone.name)
        return
    sheet = edits.lose(table, telling, sheet, "powers" if isinstance(gone, Power) else "traits", gone.name, "trait")
    telling.detail(sheet, phrases.still_free(sheet))


@action("sd6.outline", game=KEY, reads=True)
def outline(table: Table, character: str) -> Form:
    sheet = table.controlled(character, Character)
    boxes = []
    if progress.free_qualities(sheet):
        boxes.append(
            Box("quality", "Quality", required=False, hint="Something broad, such as Smuggler", limit=MAX_NAME)
        )
    if progress.free_skills(sheet):
        hint = f"Up to {progress.free_skills(sheet)}, with commas. Leave room for any Powers"
        boxes.append(Box("skills", "Skills", required=False, hint=hint, limit=500))
    if not boxes:
        spend = Way("Spend XP", {"character": sheet.id}, "sd6.spending")
        raise Refusal(f"{sheet.name} has made every starting choice. More come with /sd6 xp spend.", spend)
    return Form("Quality and Skills", "sd6.choose", boxes, {"character": sheet.id})


@action("sd6.choose", game=KEY)
def choose(table: Table, character: str, quality: str = "", skills: str = "") -> Reply:
    before = table.controlled(character, Character)
    sheet = progress.choose_start(before, quality, names.split(skills))
    table.save(sheet)
    chosen = listed(bold(trait.name) for trait in sheet.traits[len(before.traits) :])
    steps = [*controls.starting_steps(sheet), show_sheet(sheet)]
    return table.about(sheet, [f"{bold(sheet.name)} gains {chosen}.", phrases.still_free(sheet)], steps)


def reword(table: Table, sheet: Character, name: str, rename: str, when: str, description: str) -> Reply:
    old = names.find(name, sheet.traits, "trait")
    new = replace(old, name=rename, when=when, description=description)
    table.save(progress.reworded(sheet, old, new))
    text = f"{bold(sheet.name)} now has the {new.kind.term} **{trait_name(new)}**."
    return table.about(sheet, [text, quote(description)])


def _spend(table: Table, telling: Telling, sheet: Character, on: Gain, name: str | None, aspect: str | None) -> None:
    bought = progress.spend(table.campaign, sheet, on, name, aspect)
    sheet = bought.sheet
    table.save(sheet)
    telling.detail(
        sheet, dots(f"{bold(sheet.name)} spends {bought.cost} XP on {escape(bought.what)}", f"XP {sheet.xp}")
    )
    if bought.power:
        build = Button(
            "Choose its effects", "sd6.design", {"name": bought.power.name, "character": sheet.id}, repeat=True
        )
        telling.detail(sheet, phrases.power_line(table.campaign, sheet, bought.power), controls=[build])
    elif on is not Gain.SKILL:
        telling.detail(sheet, phrases.tracks(sheet))


def spend(table: Table, sheet: Character, on: Gain, name: str | None, aspect: str | None) -> Reply:
    telling = table.telling()
    _spend(table, telling, sheet, on, name, aspect)
    return telling.reply()
