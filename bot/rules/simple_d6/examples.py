"""The book's example Powers, as lists of effects. Its anti-armor one is over its points, and is not here."""

from dataclasses import dataclass

from bot.rules.campaign import Campaign
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.progress import Design


@dataclass(frozen=True)
class Example:
    name: str
    effects: str
    label: str | None = None
    bodily: bool = False
    """The physical Aspect pays for it."""
    mental: bool = False
    """It acts on the spirit."""


EXAMPLES = (
    Example("Fireball", "Damage, Inflict, Ranged", "On Fire"),
    Example("Stunning punch", "Damage, Stun, Boost", bodily=True),
    Example("Healing spell", "Heal x3, Ranged"),
    Example("Attack buff", "Empower x3, Ranged"),
    Example("AoE attack", "Damage, Area, Ranged"),
    Example("Time Stop", "Stun for 2 turns, Ranged"),
    Example("Turtle guard", "Guard for 2 turns, Boost", bodily=True),
    Example("Hallucinate", "Damage, Mental, Ranged", "Hallucinating", mental=True),
    Example("Spell breaker", "Damage, Dispel, Boost"),
    Example("Melee NQ", "Damage, Pierce, Inflict", bodily=True),
    Example("Melee slow", "Damage, Boost, Slow", bodily=True),
    Example("Melee anti-heal", "Damage, Boost, Blight", bodily=True),
    Example("Melee speed", "Damage, Boost, Haste", bodily=True),
    Example("Melee heal", "Damage, Heal x2, Sixes", bodily=True),
    Example("Melee buff", "Damage, Boost x2, Sixes", bodily=True),
    Example("Ranged snipe", "Damage, Boost, Ranged, Sixes", bodily=True),
    Example("Curse of agony", "Bleed for 3 turns, Ranged"),
    Example("Poison attack", "Bleed for 4 turns", bodily=True),
    Example("Poisoned strike", "Damage, Bleed for 2 turns, Sixes", bodily=True),
    Example("Lasting attack buff", "Empower for 3 turns, Ranged"),
    Example("Quicken", "Haste x2, Ranged"),
    Example("Ward", "Ward for 2 turns, Ranged"),
    Example("Flurry", "Other, Ranged, Boost", "Extra attack"),
    Example("Gift package", "Heal, Empower x2, Ranged"),
    Example("Holy shield", "Shield x3, Ranged"),
    Example("Blessing of fortitude", "Guard for 2 turns, Ranged"),
    Example("Explosive shield", "Thorns x3, Ranged"),
    Example("Mines", "Mines x2, Ranged"),
    Example("Vanish", "Other for 2 turns, Boost", "Invisible"),
    Example("Conjure weapon", "Conjure, Ranged"),
)


def design(campaign: Campaign, example: Example) -> Design:
    aspects = campaign.record(Aspects)
    aspect = (aspects.spirit or aspects.used[-1].name) if example.mental else None
    source = aspects.physical if example.bodily else None
    return Design(example.effects, aspect, source, label=example.label)
