"""Editing a sheet: its Attributes, its Talents and story, and figures set by hand."""

from dataclasses import dataclass, replace

from bot.play import edits, party
from bot.rules import names
from bot.rules.axiom import goods, growth
from bot.rules.axiom.attributes import arranged, attribute_called, attributes, renamed
from bot.rules.axiom.character import Character, Trait, TraitKind
from bot.rules.axiom.figures import Figures, adjusted, with_attribute
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_TEXT
from bot.table.table import Table
from bot.views.axiom import sheet as views
from bot.views.axiom.game import arrange_menu
from bot.views.reply import Box, Form, Reply, Telling, private
from bot.views.text import bold, dots, lines


@dataclass(frozen=True)
class Story:
    """What `/axiom edit` was given."""

    talents: str | None = None
    skillsets: str | None = None
    conviction: str | None = None
    flaw: str | None = None
    relationship: str | None = None


def arrange(table: Table, character: str | None, order: str | None) -> Reply:
    sheet = table.controlled(character, Character)
    campaign = table.campaign
    best = names.find_each(order, attributes(campaign), "Attribute")
    if not best:
        return private(dots(bold(sheet.name), views.attribute_line(campaign, sheet)), [arrange_menu(campaign, sheet)])
    sheet = replace(sheet, attributes=arranged(sheet.attributes, best), attributes_unpicked=False)
    table.save(sheet)
    return table.about(sheet, f"{bold(sheet.name)} now has {views.attribute_line(campaign, sheet)}")


def rename(table: Table, attribute: str, name: str) -> Reply:
    table.require_gm("rename an Attribute")
    old = attribute_called(table.campaign, attribute)
    record = renamed(table.campaign, old, name)
    new = record.called[old.at]
    table.save(record, *(goods.follow_attribute(sheet, old.name, new) for sheet in table.campaign.all(Character)))
    return Reply(f"{bold(old.name)} is now called {bold(new)}, on every sheet.")


def _edit_form(sheet: Character) -> Form:
    def listing(option: str, kind: TraitKind, hint: str) -> Box:
        held = ", ".join(trait.name for trait in sheet.traits_of(kind))
        return Box(option, f"{kind}s, with commas between", held, required=False, hint=hint, limit=MAX_TEXT)

    boxes = [
        listing("talents", TraitKind.TALENT, "Two knacks: Climbing, Haggling"),
        listing("skillsets", TraitKind.SKILLSET, "One trade: Ferryman"),
        Box("conviction", "Conviction", sheet.conviction, required=False, hint="What they believe in"),
        Box("flaw", "Flaw", sheet.flaw, required=False, hint="What gets them into trouble"),
        Box("relationship", "Relationship", sheet.relationship, required=False, hint="How they see a companion"),
    ]
    return Form("Talents and story", "axiom edit", boxes, {"character": sheet.id, "submitted": True})


def _listed(sheet: Character, typed: str | None, kind: TraitKind) -> list[Trait]:
    """One that was already on the sheet keeps what else was written about it."""
    fresh = (Trait(name=name, kind=kind) for name in names.split(typed, sheet.traits))
    return [replace(names.same(each.name, sheet.traits) or each, name=each.name, kind=kind) for each in fresh]


def edit(table: Table, character: str | None, story: Story, *, submitted: bool) -> Reply | Form:
    sheet = table.controlled(character, Character)
    if not submitted and story == Story():
        return _edit_form(sheet)
    # The form shows everything, so a box that comes back empty was cleared.
    kept = replace(sheet, traits=(), conviction="", flaw="", relationship="") if submitted else sheet
    talents = _listed(sheet, story.talents, TraitKind.TALENT) or kept.traits_of(TraitKind.TALENT)
    skillsets = _listed(sheet, story.skillsets, TraitKind.SKILLSET) or kept.traits_of(TraitKind.SKILLSET)
    sheet = replace(
        growth.with_traits(sheet, (*talents, *skillsets), freely=table.is_gm),
        conviction=story.conviction or kept.conviction,
        flaw=story.flaw or kept.flaw,
        relationship=story.relationship or kept.relationship,
    )
    table.save(sheet)
    heading = f"The sheet of {bold(sheet.name)} is updated."
    return table.about(sheet, lines(heading, views.traits(table.campaign, sheet), views.story(sheet)))


def adjust(table: Table, character: str | None, figures: Figures, attribute: str | None, modifier: int | None) -> Reply:
    if attribute is None and modifier is None:
        return edits.adjust(table, character, Character, lambda sheet: adjusted(sheet, figures))
    table.require_gm("set figures by hand")
    if attribute is None or modifier is None:
        raise Refusal("To set an Attribute, give both attribute and modifier.")
    chosen = attribute_called(table.campaign, attribute)

    # The shared report compares stored fields, where the Attributes are four bare numbers.
    def set_on(telling: Telling, sheet: Character) -> None:
        sheet = with_attribute(adjusted(sheet, figures), chosen, modifier)
        table.save(sheet)
        heading = f"The GM adjusts {bold(sheet.name)}."
        telling.detail(sheet, heading, views.tracks(sheet), views.attribute_line(table.campaign, sheet))

    return party.for_each(table, table.controlled_each(character, Character), set_on)
