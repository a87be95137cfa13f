"""/axiom attributes, rename, edit, trait and adjust."""

from typing import Annotated

from bot.play.axiom import sheets, traits
from bot.play.party import for_each
from bot.rules.axiom.attributes import MAX_ATTRIBUTE_NAME
from bot.rules.axiom.character import MAX_POWER, MAX_SCARS, MAX_SLOTS, Character, Trait, TraitKind
from bot.rules.axiom.figures import Figures
from bot.rules.axiom.tables import MAX_MODIFIER
from bot.rules.values import MAX_NAME, MAX_TEXT
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.reply import Form, Reply, Telling
from cogs.axiom import group
from cogs.axiom import options as o

trait_group = group.group("trait", "Talents and Skillsets")


@group.command("attributes")
def attributes_(
    table: Table,
    order: Annotated[str | None, Option("Best first, with commas", o.attribute_names, many=True)] = None,
    character: o.Who = None,
) -> Reply:
    """Rearrange your Attribute modifiers."""
    return sheets.arrange(table, character, order)


@group.command()
def rename(
    table: Table,
    attribute: Annotated[str, Option("Which", o.attribute_names)],
    name: Annotated[str, Option("Its new name", most=MAX_ATTRIBUTE_NAME)],
) -> Reply:
    """Rename an Attribute for this campaign (GM)."""
    return sheets.rename(table, attribute, name)


@group.command()
def edit(
    table: Table,
    talents: Annotated[str | None, Option("All of them, with commas", most=MAX_TEXT)] = None,
    skillsets: Annotated[str | None, Option("All of them, with commas", most=MAX_TEXT)] = None,
    conviction: Annotated[str | None, Option("What you believe in")] = None,
    flaw: Annotated[str | None, Option("What gets you into trouble")] = None,
    relationship: Annotated[str | None, Option("How you see a companion")] = None,
    character: o.Who = None,
    *,
    submitted: bool = False,
) -> Reply | Form:
    """Write your Talents, Skillsets and story. No options: a form."""
    story = sheets.Story(talents, skillsets, conviction, flaw, relationship)
    return sheets.edit(table, character, story, submitted=submitted)


@trait_group.command()
def add(
    table: Table,
    name: Annotated[str, Option("Such as Climbing", most=MAX_NAME)],
    kind: Annotated[TraitKind, Option("Default: Talent")] = TraitKind.TALENT,
    character: o.Whom = None,
) -> Reply:
    """Add a Talent or a Skillset."""
    learners = table.controlled_each(character, Character)
    trait = Trait(name=name, kind=kind)
    return for_each(table, learners, lambda telling, sheet: traits.gain(table, telling, sheet, trait))


@trait_group.command()
def remove(table: Table, name: Annotated[str, Option("Which", o.own_traits)], character: o.Whom = None) -> Reply:
    """Remove a Talent or a Skillset."""

    def forget(telling: Telling, sheet: Character) -> None:
        traits.lose(table, telling, sheet, name, sheet.traits, "Talent or Skillset")

    return for_each(table, table.controlled_each(character, Character), forget)


@group.command()
def adjust(
    table: Table,
    character: o.Whom = None,
    power: Annotated[int | None, Option("Power Level", most=MAX_POWER)] = None,
    wealth: Annotated[int | None, Option("Wealth Level", least=1, most=4)] = None,
    strain: Annotated[int | None, Option("Slots marked", most=MAX_SLOTS)] = None,
    slots: Annotated[int | None, Option("An NPC's Strain slots", least=1, most=MAX_SLOTS)] = None,
    scars: Annotated[int | None, Option("Scars marked", most=MAX_SCARS)] = None,
    removed: Annotated[bool | None, Option("Out of play for good")] = None,
    attribute: Annotated[str | None, Option("One to set", o.attribute_names)] = None,
    modifier: Annotated[int | None, Option("Its new figure", least=-MAX_MODIFIER, most=MAX_MODIFIER)] = None,
) -> Reply:
    """Set any figure on a sheet (GM)."""
    return sheets.adjust(table, character, Figures(power, wealth, strain, slots, scars, removed), attribute, modifier)
