"""/spell"""

from dataclasses import replace
from typing import Annotated

from bot.play import fields
from bot.play.atomic_d6 import boxes, rolls
from bot.play.options import Description, RollOptions, Who, asked, from_sheet, plain
from bot.rules import names
from bot.rules.atomic_d6 import effects, magic, tiers
from bot.rules.atomic_d6.character import BLANK_FEATS, Character, Paradox, Spell, require_able
from bot.rules.atomic_d6.contest import defence_named
from bot.rules.atomic_d6.traits import Aspect
from bot.rules.clock import Span
from bot.rules.refusal import Refusal, Way
from bot.table.actions import Group, Option, Suggestions, Then, action
from bot.table.table import Table
from bot.views.atomic_d6.contest import defences
from bot.views.atomic_d6.roll import tell_attempt
from bot.views.atomic_d6.sheet import grimoire
from bot.views.reply import Button, Menu, Reply, opens, private
from bot.views.text import bold, escape, lines, quote, small
from cogs.common.atomic_d6 import GAME, Difficulty, FeatName, side_page

group = Group("spell", "The grimoire, and what follows a casting", GAME)


def written(sheet: Character) -> Suggestions:
    return [(spell.name, f"difficulty {spell.difficulty}") for spell in sheet.spells]


SpellName = Annotated[str, Option("Which spell", from_sheet(Character, written))]
_schools = from_sheet(Character, lambda sheet: [(aspect.school, "") for aspect in sheet.aspects if aspect.school])
_bindings = from_sheet(Character, lambda sheet: plain(effects.bindings(sheet)))


@group.command()
def add(
    table: Table,
    name: Annotated[str, Option("What the spell is called")],
    difficulty: Difficulty,
    description: Description = None,
    character: Who = None,
    school: Annotated[str | None, Option("The school that casts it, if you have several", _schools)] = None,
) -> Reply:
    """Write a spell in the grimoire, or rewrite one. A written spell earns a pip."""
    sheet = table.controlled(character, Character)
    magic.require_school(sheet)
    spell = names.same(name, sheet.spells) or Spell(name=name, difficulty=0)
    spell = replace(spell, difficulty=tiers.difficulty(difficulty), description=description or spell.description)
    if school:
        spell = replace(spell, school=magic.schools_called(sheet, school)[0].school)
    table.save(replace(sheet, spells=names.put(sheet.spells, spell)))
    text = f"{bold(sheet.name)} writes {bold(spell.name)} in the grimoire, at difficulty {spell.difficulty}."
    button = Button("Cast it", "cast", {"spell": spell.name, "character": sheet.id}, repeat=True)
    return table.about(sheet, lines(text, quote(spell.description)), [button])


@group.command()
def remove(table: Table, name: SpellName, character: Who = None) -> Reply:
    """Take a spell out of the grimoire. Any Paradox on it stays."""
    sheet = table.controlled(character, Character)
    spell = names.find(name, sheet.spells, "spell")
    table.save(replace(sheet, spells=names.without(sheet.spells, spell)))
    return table.about(sheet, f"{bold(sheet.name)} strikes {bold(spell.name)} from the grimoire.")


@group.command("list", reads=True)
def list_(table: Table, character: Who = None) -> Reply:
    """Show the grimoire."""
    sheet = table.readable(character, Character)
    entries = [(f"{name} · {figure}", name) for name, figure in written(sheet) if table.controls(sheet)]
    text = lines(bold(sheet.name), grimoire(sheet) or "The grimoire is empty. Write in it with `/spell add`.")
    return private(text, [Menu("Cast a spell", "cast", "spell", entries, {"character": sheet.id}, repeat=True)])


@group.command()
def release(table: Table, character: Who = None) -> Reply:
    """Stop sustaining a spell, which ends its effect."""
    sheet = table.controlled(character, Character)
    if sheet.sustaining is None:
        raise Refusal(f"{sheet.name} is not sustaining a spell. A cast with sustain set would be one.")
    table.save(replace(sheet, sustaining=None))
    telling = table.telling()
    telling.event(sheet, f"{bold(sheet.name)} releases {bold(sheet.sustaining.spell)}.")
    for bearer in filter(None, (table.campaign.get(key, Character) for key in sheet.sustaining.bearers)):
        telling.event(bearer, f"Its effect on {bold(bearer.name)} ends.")
    return telling.reply()


@group.command()
def paradox(
    table: Table,
    name: SpellName,
    amount: Annotated[int, Option("How much harder it gets. Below 0 eases it, and 0 clears it", least=-100, most=100)],
    character: Who = None,
) -> Reply:
    """Add Paradox to one caster's spell (GM)."""
    table.require_gm("deal out Paradox")
    sheet = table.controlled(character, Character)
    magic.require_school(sheet)
    name = (names.match(name, sheet.spells) or names.match(name, sheet.paradoxes) or Paradox(name=name, amount=0)).name
    old = names.same(name, sheet.paradoxes) or Paradox(name=name, amount=0)
    new = replace(old, amount=max(old.amount + amount, 0) if amount else 0)
    paradoxes = names.put(sheet.paradoxes, new) if new.amount else names.without(sheet.paradoxes, old)
    table.save(replace(sheet, paradoxes=paradoxes))
    return table.about(sheet, f"{bold(name)} now carries Paradox {new.amount} for {bold(sheet.name)}.")


@action("spell.plan", game=GAME, reads=True)
def plan(
    table: Table,
    character: str,
    spell: str,
    target: str | None = None,
    difficulty: str | None = None,
    effect: str | None = None,
) -> Then | Reply:
    """The panel's Cast. One form has no room for what an effect does, so that is asked in a second."""
    sheet = table.controlled(character, Character)
    given = {"character": sheet.id, "spell": spell, "target": target, "difficulty": difficulty, "effect": effect}
    args = {option: each for option, each in given.items() if each}
    if not effect:
        return Then("cast", args)
    bearers = [each for each in table.several(target, Character) if table.reads(each)] if target else [sheet]
    feats = [*dict.fromkeys([*(name for each in bearers for name in boxes.feat_names(each)), *BLANK_FEATS])]
    feats = feats[: fields.MOST_CHOICES - 1]
    form = fields.Fields(table, "cast", args)
    details = form.form(
        effect,
        boxes.feats("hinders", "Feats it hinders", feats, every=True),
        boxes.feats("helps", "Feats it helps", feats, every=True),
        boxes.bonus("effect_bonus", "It helps by, if not the full bonus"),
        form.box("lasts", "It lasts", Span.SCENE),
        form.box("sustain", "Sustain it: you cannot rest meanwhile"),
    )
    controls = [replace(opens("Say what it does", details), style="primary"), Button("Just roll", "cast", args)]
    return side_page([f"{bold(spell)} will leave {bold(effect)}. What does that do, and for how long?"], controls)


def _binding(sheet: Character, typed: str | None) -> Aspect:
    held = effects.escapable(sheet)
    if not held:
        require_able(sheet)
        raise Refusal(f"No spell has a hold on {sheet.name}, so there is nothing to escape.")
    if len(held) > 1 and not typed:
        raise Refusal("Escape which?", *(Way(aspect.name, {"aspect": aspect.name}) for aspect in held[:20]))
    return names.find(typed, held, "spell effect") if typed else held[0]


@action("spell.struggle", game=GAME, reads=True)
def struggle(table: Table, character: str, aspect: str) -> Reply:
    sheet = table.controlled(character, Character)
    bond = _binding(sheet, aspect)
    menu = Menu(
        "Break free with",
        "spell escape",
        "feat",
        defences(table.campaign, sheet, active=True),
        {"character": sheet.id, "aspect": bond.name},
    )
    advice = small("Endure or Melee suits a physical bond, and Resolve a mental one.")
    return private(lines(f"How does {bold(sheet.name)} fight {bold(bond.name)}?", advice), [menu])


@group.command("escape")
def escape_(
    table: Table,
    feat: FeatName,
    aspect: Annotated[str | None, Option("Which effect, if there are several", _bindings)] = None,
    character: Who = None,
    *,
    options: RollOptions,
) -> Reply:
    """Try to break free of a spell's effect."""
    sheet = table.controlled(character, Character)
    bond = _binding(sheet, aspect)
    ask = asked(table, feat, None, options)
    means = defence_named(sheet, ask.feat, readable=True)
    rolled = effects.escape(table.campaign, sheet, bond, means, rolls.situation(table, sheet, means, ask), table.dice)
    table.save(rolled.sheet)
    telling = table.telling()
    tell_attempt(telling, rolled, f"Escape with {rolled.pool.feat}", ask.note, against="Escape Difficulty")
    telling.say(f"{bold(sheet.name)} breaks free." if rolled.succeeded else f"{escape(bond.name)} holds.")
    return telling.reply(hidden=ask.hidden)
