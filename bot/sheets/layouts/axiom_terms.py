"""The terms of Axiom's entries. Each kind has one function that reads a term, and one that writes them all."""

import re
from collections.abc import Iterator

from bot.rules.axiom.character import MAX_SLOTS, Condition, Gear, Immunity, Special, Trait
from bot.rules.axiom.tables import Band, Quality, signed
from bot.rules.clock import Span
from bot.rules.values import Json
from bot.sheets.layouts.axiom_figures import ATTRIBUTES
from bot.sheets.terms import after, member, words
from bot.sheets.vocabulary import bare

_CONDITION: dict[str, Json] = {
    **{word: {"positive": True} for word in ("positive", "favorable", "favourable")},
    **{word: {"positive": False} for word in ("negative", "unfavorable", "unfavourable")},
    **{f"this {span.lower()}": {"lasts": span} for span in (Span.SCENE, Span.SEQUENCE, Span.ACT)},
    "evident": {"evident": True},
}
_GEAR: dict[str, Json] = {
    "consumable": {"consumable": True},
    "depleted": {"consumable": True, "depleted": True},
    "guard": {"guard": True},
    **{word: {"range": band} for band in Band for word in (f"{band.lower()} range", f"range {band.lower()}")},
}
_IMMUNE = {
    Immunity.STRAIN: "immune to Strain",
    Immunity.CONDITIONS: "immune to Conditions",
    Immunity.BOTH: "immune to Strain and Conditions",
}
_SPECIAL: dict[str, Json] = {
    "concealed": {"concealed": True},
    "negated": {"negated": True},
    **{bare(term): {"immune": immunity} for immunity, term in _IMMUNE.items()},
}
_AMOUNTS = (
    ("deals", r"deals ([0-9]{1,2})(?: strain)?", MAX_SLOTS),
    ("actions", r"([0-9]{1,2}) actions(?: (?:a|per) turn)?", 10),
    ("absorbs", r"absorbs ([0-9]{1,2})(?: strain)?", MAX_SLOTS),
)


def trait_term(term: str) -> Json | None:
    for at, name in enumerate(ATTRIBUTES):
        if bare(term) == f"on {name.lower()}":
            return {"bears_on": (at,)}
    when = after("when", term)
    return {"when": when} if when else None


def trait_terms(trait: Trait | Condition) -> Iterator[str]:
    yield from (f"on {ATTRIBUTES[at]}" for at in trait.bears_on)
    if trait.when:
        yield f"when: {words(trait.when)}"


def condition_term(term: str) -> Json | None:
    said = bare(term).removeprefix("for ")
    if beats := re.fullmatch(r"([1-9][0-9]?) beats?", said):
        return {"lasts": Span.BEAT, "beats": int(beats[1])}
    return _CONDITION.get(said) or trait_term(term)


def condition_terms(condition: Condition) -> Iterator[str]:
    yield "positive" if condition.positive else "negative"
    if condition.lasts is Span.BEAT:
        yield "1 Beat" if condition.beats == 1 else f"{condition.beats} Beats"
    elif condition.lasts:
        yield f"this {condition.lasts}"
    if condition.evident:
        yield "evident"
    yield from trait_terms(condition)


def gear_term(term: str) -> Json | None:
    for quality in Quality:
        if re.fullmatch(rf"(?i){quality}(?: quality)?(?: {re.escape(signed(quality.modifier))})?", term):
            return {"quality": quality}
    band = member(Band, term)
    return {"range": band} if band else _GEAR.get(bare(term))


def implied(name: str) -> Json | None:
    """The Quality that begins a name such as Fine rapier."""
    first, space, _ = name.partition(" ")
    quality = member(Quality, first) if space else None
    return {"quality": quality} if quality and quality.modifier else None


def gear_terms(gear: Gear) -> Iterator[str]:
    yield gear.quality
    if gear.depleted:
        yield "depleted"
    elif gear.consumable:
        yield "consumable"
    if gear.range:
        yield f"{gear.range} range"
    if gear.guard:
        yield "guard"


def special_term(term: str) -> Json | None:
    for key, pattern, most in _AMOUNTS:
        found = re.fullmatch(pattern, bare(term))
        if found and 1 <= int(found[1]) <= most:
            return {key: int(found[1])}
    return _SPECIAL.get(bare(term))


def special_terms(special: Special) -> Iterator[str]:
    if special.deals > 1:
        yield f"deals {special.deals} Strain"
    if special.actions > 1:
        yield f"{special.actions} actions"
    if special.absorbs:
        yield f"absorbs {special.absorbs}"
    yield _IMMUNE.get(special.immune, "")
    if special.concealed:
        yield "concealed"
    if special.negated:
        yield "negated"
