"""The sheet, and the lines of it that other replies repeat."""

from collections.abc import Callable

from bot.rules.axiom.attributes import attributes
from bot.rules.axiom.character import Character, Condition, Gear, Immunity, NpcType, Special, Trait, TraitKind
from bot.rules.axiom.creation import traits_left
from bot.rules.axiom.pool import Edge, edges
from bot.rules.axiom.setup import usual_figure
from bot.rules.axiom.tables import Quality, signed
from bot.rules.campaign import Campaign
from bot.rules.clock import Span
from bot.views.card import Fold, Part, Row, Title, Track, row
from bot.views.game import item_line
from bot.views.text import bold, count, dots, escape, inline, lines, listed, mention, quote, section, small

USUALLY = {
    NpcType.SHADOW: "Shadows usually come three or more at a time, with nothing special about them.",
    NpcType.SUPPORTING: "Usually 1 Talent, 1 or 2 Fine items, and perhaps a Special Trait.",
    NpcType.ANTAGONIST: (
        "Usually 2 to 4 Talents, 1 to 3 Skillsets, 2 or 3 Fine or Masterwork items, and up to 2 Special Traits."
    ),
}


def strain(sheet: Character) -> Row:
    scars = sheet.health.scars
    return row(Track("Strain", sheet.health.strain, sheet.slots), f"Scars {scars}" if scars else "")


def points(sheet: Character) -> str:
    return "" if sheet.is_npc else f"Axiom Points {sheet.points}"


def tracks(sheet: Character) -> Row:
    state = bold(sheet.incapacity) if sheet.incapacity else ""
    return row(strain(sheet), state, points(sheet), f"Power Level {sheet.power}", f"Wealth {sheet.wealth}")


def attribute_line(campaign: Campaign, sheet: Character) -> str:
    """Each Attribute, and what it rolls where something else on the sheet always counts."""
    shown = []
    for attribute in attributes(campaign):
        figure = signed(sheet.attributes[attribute.at])
        usual = usual_figure(sheet, attribute)
        line = f"{escape(attribute.name)} **{figure}**"
        shown.append(line if usual == figure else f"{line} (rolls {usual})")
    return dots(*shown)


def duration(condition: Condition) -> str:
    if condition.lasts is Span.BEAT:
        return f"for {count(condition.beats, 'Beat')}"
    return f"for this {condition.lasts}" if condition.lasts else "until removed"


def edge_name(campaign: Campaign, edge: Edge, style: Callable[[str], str] = escape) -> str:
    """Its name, and what there is to say of when it counts."""
    terms = []
    if isinstance(edge, Condition):
        terms.append("positive" if edge.positive else "negative")
        if edge.lasts:
            terms.append(duration(edge))
    if edge.bears_on:
        terms.append(f"on {listed(escape(each.name) for each in attributes(campaign) if each.at in edge.bears_on)}")
    if edge.when:
        terms.append(escape(edge.when))
    return f"{style(edge.name)} ({', '.join(terms)})" if terms else style(edge.name)


def edge_gained(campaign: Campaign, edge: Edge) -> str:
    """What follows "Isolde gains"."""
    kind = edge.kind if isinstance(edge, Trait) else "Condition"
    advice = "Pick it, or name it in `using`, on any roll that it bears on." if edge.when or not edge.bears_on else ""
    return lines(f"the {kind} {edge_name(campaign, edge, bold)}.", quote(edge.description), small(advice))


def conditions(campaign: Campaign, sheet: Character) -> str:
    return _labelled("Conditions", ", ".join(edge_name(campaign, each) for each in sheet.health.conditions))


def gear_figures(gear: Gear) -> str:
    parts = ["Average" if gear.quality is Quality.AVERAGE else f"{gear.quality} {signed(gear.quality.modifier)}"]
    if gear.depleted:
        parts.append("depleted")
    elif gear.consumable:
        parts.append("consumable")
    if gear.range:
        parts.append(f"{gear.range} range")
    if gear.guard:
        parts.append("guard")
    return ", ".join(parts)


def special_line(special: Special) -> str:
    parts = []
    if special.deals > 1:
        parts.append(f"deals {special.deals} Strain")
    if special.actions > 1:
        parts.append(f"{special.actions} actions a turn")
    if special.absorbs:
        parts.append(f"absorbs {special.absorbs} Strain a hit")
    if special.immune is Immunity.BOTH:
        parts.append("immune to Strain and Conditions")
    elif special.immune is not Immunity.NOTHING:
        parts.append(f"immune to {special.immune}")
    if special.concealed:
        parts.append("concealed")
    if special.negated:
        parts.append("**negated**")
    return dots(bold(special.name), ", ".join(parts), escape(special.description))


def _labelled(label: str, text: str) -> str:
    return f"**{label}:** {text}" if text else ""


def traits(campaign: Campaign, sheet: Character) -> str:
    named = ((kind, ", ".join(edge_name(campaign, trait) for trait in sheet.traits_of(kind))) for kind in TraitKind)
    return lines(*(_labelled(f"{kind}s", text) for kind, text in named))


def story(sheet: Character) -> str:
    told = {"Conviction": sheet.conviction, "Flaw": sheet.flaw, "Relationship": sheet.relationship}
    return lines(*(_labelled(label, escape(text)) for label, text in told.items()))


def _still_to_choose(sheet: Character) -> str:
    if sheet.is_npc:
        return ""
    room = ((left, kind) for kind, left in traits_left(sheet).items())
    open_ = [count(left, what) for left, what in (*room, (sheet.upgrades, "upgrade")) if left > 0]
    return small(f"Still to choose: {', '.join(open_)}") if open_ else ""


def card(campaign: Campaign, sheet: Character) -> list[Part]:
    whose = mention(sheet.owner) if sheet.owner else f"{sheet.npc_type or ''} NPC".strip()
    described = (f"{bold(edge.name)}: {inline(edge.description)}" for edge in edges(sheet) if edge.description)
    parts: list[Part] = [
        row(Title(sheet), escape(sheet.concept), whose),
        tracks(sheet),
        attribute_line(campaign, sheet),
        conditions(campaign, sheet),
        traits(campaign, sheet),
        Fold(),
        story(sheet),
        quote(sheet.description),
        section("", described),
        section("Special Traits", map(special_line, sheet.specials)),
        section("Inventory", (item_line(item, gear_figures(sheet.gear_of(item))) for item in sheet.items)),
        _still_to_choose(sheet),
    ]
    return [part for part in parts if part]
