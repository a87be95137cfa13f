"""The sheet, and the lines of it that other replies repeat."""

from bot.rules.axiom.character import Character, Condition, Gear, Immunity, NpcType, Special, TraitKind
from bot.rules.axiom.game import attribute_figures
from bot.rules.axiom.tables import Quality, signed
from bot.rules.campaign import Campaign
from bot.rules.sheet import Item
from bot.views.game import item_name
from bot.views.text import bold, count, dots, escape, inline, lines, mention, small

USUALLY = {
    NpcType.SHADOW: "Shadows usually come three or more at a time, with nothing special about them.",
    NpcType.SUPPORTING: "Usually 1 Talent, 1 or 2 Fine items, and perhaps a Special Trait.",
    NpcType.ANTAGONIST: (
        "Usually 2 to 4 Talents, 1 to 3 Skillsets, 2 or 3 Fine or Masterwork items, and up to 2 Special Traits."
    ),
}


def strain(sheet: Character) -> str:
    scars = sheet.health.scars
    return dots(f"Strain {sheet.health.strain}/{sheet.slots}", f"Scars {scars}" * bool(scars))


def points(sheet: Character) -> str:
    return "" if sheet.is_npc else f"Axiom Points {sheet.points}"


def status(sheet: Character) -> str:
    state = f"**{sheet.incapacity}**" * bool(sheet.incapacity)
    return dots(strain(sheet), state, points(sheet), f"Power Level {sheet.power}", f"Wealth {sheet.wealth}")


def attribute_line(campaign: Campaign, sheet: Character) -> str:
    return dots(*(f"{escape(name)} **{figure}**" for name, figure in attribute_figures(campaign, sheet)))


def condition_name(condition: Condition) -> str:
    lasts = f", for this {condition.lasts}" if condition.lasts else ""
    return f"{escape(condition.name)} ({'positive' if condition.positive else 'negative'}{lasts})"


def conditions(sheet: Character) -> str:
    return _labelled("Conditions", ", ".join(map(condition_name, sheet.health.conditions)))


def gear_figures(gear: Gear) -> str:
    parts = (
        f"{gear.quality} {signed(gear.quality.modifier)}" if gear.quality is not Quality.AVERAGE else "Average",
        "depleted" if gear.depleted else "consumable" * gear.consumable,
        f"{gear.range} range" if gear.range else "",
        "guard" * gear.guard,
    )
    return ", ".join(filter(None, parts))


def special_line(special: Special) -> str:
    immune = "Strain and Conditions" if special.immune is Immunity.BOTH else special.immune
    parts = (
        f"deals {special.deals} Strain" * (special.deals > 1),
        f"{special.actions} actions a turn" * (special.actions > 1),
        f"absorbs {special.absorbs} Strain a hit" * bool(special.absorbs),
        f"immune to {immune}" * (special.immune is not Immunity.NOTHING),
        "concealed" * special.concealed,
        "**negated**" * special.negated,
    )
    return dots(bold(special.name), ", ".join(filter(None, parts)), escape(special.description))


def _labelled(label: str, text: str) -> str:
    return f"**{label}:** {text}" if text else ""


def traits(sheet: Character) -> str:
    named = ((kind, ", ".join(escape(trait.name) for trait in sheet.traits_of(kind))) for kind in TraitKind)
    return lines(*(_labelled(f"{kind}s", text) for kind, text in named))


def story(sheet: Character) -> str:
    told = {"Conviction": sheet.conviction, "Flaw": sheet.flaw, "Relationship": sheet.relationship}
    return lines(*(_labelled(label, escape(text)) for label, text in told.items()))


def _item_line(sheet: Character, item: Item) -> str:
    return f"- {item_name(item)} ({gear_figures(sheet.gear_of(item))})" + (
        f": {inline(item.description)}" if item.description else ""
    )


def _still_to_choose(sheet: Character) -> str:
    if sheet.is_npc:
        return ""
    room = ((sheet.room_for(kind) - len(sheet.traits_of(kind)), kind) for kind in TraitKind)
    open_ = [count(left, what) for left, what in (*room, (sheet.upgrades, "upgrade")) if left > 0]
    return small(f"Still to choose: {', '.join(open_)}") if open_ else ""


def character(campaign: Campaign, sheet: Character) -> str:
    whose = mention(sheet.owner) if sheet.owner else f"{sheet.npc_type or ''} NPC".strip()
    return lines(
        dots(bold(sheet.name), escape(sheet.concept), whose),
        attribute_line(campaign, sheet),
        status(sheet),
        traits(sheet),
        conditions(sheet),
        story(sheet),
        "**Special Traits**" * bool(sheet.specials),
        *(f"- {special_line(special)}" for special in sheet.specials),
        "**Inventory**" * bool(sheet.items),
        *(_item_line(sheet, item) for item in sheet.items),
        _still_to_choose(sheet),
    )
