"""The terms of Simple D6's entries. Each kind has one function that reads a term, and one that writes them all."""

import re
from collections.abc import Iterator, Sequence

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.simple_d6.character import COMBAT, Effect, Gear, Sway, Track, Trait, TraitKind
from bot.rules.simple_d6.gear import WARES
from bot.rules.simple_d6.powers import MAX_LEVEL, Currency, Power, Trick, read_effects
from bot.rules.simple_d6.tables import Grade, Weapon
from bot.rules.values import MAX_NAME, Json, load
from bot.sheets.terms import after, member, words
from bot.sheets.vocabulary import bare

EARNED = "earned"
"""It fills none of the starting places."""
LEVEL = r"(?:level|lvl|lv)\.?:? ?([0-9]{1,2})"

_PURCHASE = re.compile(rf"(?i)(?:{'|'.join(Trick)})(?: ?[x×] ?[0-9]{{1,2}})?(?: for [0-9]{{1,2}}(?: turns?)?)?")
_COST = re.compile(r"(?i)(?:costs?|paid in):? (?:-?[0-9]{1,2} )?(.+) (hp|def)")
_BOOK_COST = re.compile(r"([A-Z]) ?(?:[-−][0-9]{1,2}/0|(0)/[-−][0-9]{1,2})")
_USES = re.compile(r"(?i)(?:uses:? )?(?:([0-9]{1,4})/)?([0-9]{1,4})( uses?)?")
_GEAR: dict[str, Json] = {
    **{word: {"armor": True} for word in ("armor", "armour")},
    **{word: {"armor": False} for word in ("not armor", "not armour")},
    # A "heavy" coat is no weapon, so the short words count only in a table's Type column.
    **{f"type {bare(each).removesuffix(' weapon')}": {"weapon": each} for each in Weapon},
    **{word: {"weapon": Weapon.ARROWS} for word in ("arrows", "wand", "ranged weapon")},
    **{word: {"weapon": Weapon.CLAWS} for word in ("claws", "teeth")},
    "daily": {"daily": True},
    "conjured": {"conjured": True},
}


def trait_term(term: str) -> Json | None:
    if bare(term) in (EARNED, "bought"):
        return {"free": False}
    when = after("when", term)
    return {"when": when} if when else None


def trait_terms(trait: Trait) -> Iterator[str]:
    if not trait.free and trait.kind is not TraitKind.NEGATIVE:
        yield EARNED
    if trait.when:
        yield f"when: {words(trait.when)}"


def _aspect_term(term: str, tracks: Sequence[Track]) -> Json | None:
    """A table's column called Aspect comes as `name`."""
    found = re.fullmatch(r"(?i)(?:on|name) (.+)", term)
    track = names.same(found[1], tracks) if found else None
    return {"aspect": track.name} if track else None


def _workings_term(term: str, tracks: Sequence[Track]) -> Json | None:
    """What a Power and an item that holds one have in common."""
    purchase = re.sub(r"(?i)^effects?: ?", "", term)
    if _PURCHASE.fullmatch(purchase):
        return {"effects": (purchase,)}
    if label := after("leaves", term, MAX_NAME):
        return {"label": label}
    return _aspect_term(term, tracks)


def _workings_terms(power: Power) -> Iterator[str]:
    if power.aspect:
        yield f"on {words(power.aspect)}"
    if power.label:
        yield f"leaves: {words(power.label)}"


def power_term(tracks: Sequence[Track], term: str) -> Json | None:
    level = re.fullmatch(f"(?i){LEVEL}", term)
    if level and 1 <= int(level[1]) <= MAX_LEVEL:
        return {"level": int(level[1])}
    if bare(term) in (EARNED, "bought"):
        return {"free": False}
    if bare(term) == "free form":
        return {"effects": ()}
    if (cost := _COST.fullmatch(term)) and len(cost[1]) <= MAX_NAME:
        track = names.same(cost[1], tracks)
        return {"source": track.name if track else cost[1], "pay": member(Currency, cost[2])}
    if cost := _BOOK_COST.fullmatch(term):
        return {"source": _payer(cost[1], tracks), "pay": Currency.DEF if cost[2] else Currency.HP}
    return _workings_term(term, tracks)


def _payer(initial: str, tracks: Sequence[Track]) -> str:
    """The Aspect in a cost such as S-2/0. In the book P is Physical and S is Spirit."""
    meant = {"P": ("Physical", COMBAT), "S": ("Spirit",)}.get(initial, ())
    fitting = [name for name in meant if names.same(name, tracks)]
    fitting += [track.name for track in tracks if track.name.upper().startswith(initial)]
    return fitting[0] if fitting else ""


def power_terms(power: Power) -> Iterator[str]:
    yield f"level {power.level}"
    if not power.free:
        yield EARNED
    if power.source:
        yield f"costs {words(power.source)} {power.pay}"
    yield from _workings_terms(power)


def effects_line(power: Power) -> str:
    return ", ".join(map(str, power.effects)) or "Free-form"


def with_effects(name: str, fields: Json) -> Power:
    """Refused if the effects cannot be bought so."""
    typed = ", ".join(fields.get("effects", ()))
    try:
        return load(Power, {**fields, "name": name, "effects": read_effects(typed)})
    except ValueError:
        raise Refusal(f"{name} buys an effect more often than any level allows.") from None


def gear_term(tracks: Sequence[Track], term: str) -> Json | None:
    if weapon := member(Weapon, term):
        return {"weapon": weapon}
    if grade := member(Grade, term):
        return {"grade": grade}
    uses = _USES.fullmatch(term)
    if uses and "use" in term.lower() and int(uses[1] or 0) <= int(uses[2]):
        return {"uses": int(uses[2]), "spent": int(uses[2]) - int(uses[1] or uses[2])}
    return _GEAR.get(bare(term)) or _workings_term(term, tracks)


def _grade_in(name: str) -> Grade | None:
    first, space, _ = name.partition(" ")
    grade = member(Grade, first) if space else None
    return grade if grade and grade.damage else None


def implied(tracks: Sequence[Track], name: str) -> Json | None:
    """The figures of one of the book's special items, or the grade that begins a name such as Divine spear."""
    if grade := _grade_in(name):
        return {"grade": grade}
    ware = names.same(name, WARES)
    if ware is None:
        return None
    figures: Json = {"uses": ware.uses, "daily": ware.daily}
    if ware.effects:
        figures["effects"] = (ware.effects,)
    if ware.spirit:
        figures["aspect"] = (names.same("Spirit", tracks) or tracks[-1]).name
    return figures


def gear_terms(gear: Gear) -> Iterator[str]:
    figures = [gear.weapon or "", {True: "armor", False: "not armor", None: ""}[gear.armor]]
    if gear.uses:
        figures.append(f"uses {gear.uses - gear.spent}/{gear.uses}")
    figures += [word for word, holds in (("daily", gear.daily), ("conjured", gear.conjured)) if holds]
    if gear.power:
        figures += [*map(str, gear.power.effects), *_workings_terms(gear.power)]
    if gear.grade is not Grade.ORDINARY or not any(figures) or _grade_in(gear.name):
        yield gear.grade
    yield from figures


def effect_term(tracks: Sequence[Track], term: str) -> Json | None:
    if turns := re.fullmatch(r"(?i)(?:for )?([0-9]{1,2}) turns?", term):
        return {"turns": int(turns[1])}
    sized = re.fullmatch(r"(.+?)(?: ([-+]?[0-9]{1,2}))?", term)
    if sized and (kind := member(Sway, sized[1])):
        return {"kind": kind, "amount": int(sized[2] or 1)}
    return _aspect_term(term, tracks)


def effect_terms(effect: Effect) -> Iterator[str]:
    yield effect.kind if effect.amount == 1 else f"{effect.kind} {effect.amount:+}"
    if effect.aspect:
        yield f"on {words(effect.aspect)}"
    if effect.turns is not None:
        yield "1 turn" if effect.turns == 1 else f"{effect.turns} turns"
