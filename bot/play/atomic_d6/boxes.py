"""The fields that Atomic D6's forms share."""

from collections.abc import Iterable
from dataclasses import replace

from bot.play import fields
from bot.play.options import modifier_figures
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.game import tier_figures
from bot.rules.atomic_d6.traits import Relation, Roller
from bot.table.table import Table
from bot.views.reply import Box

_BONUSES = ("+.1", "+.2", "+1", "+2", "+3", "+4", "-.1", "-.2", "-1", "-2", "-3")
_BETWEEN_TIERS = (4, 6, 8)
_RELATIONS = (
    ("Direct: the full bonus", Relation.DIRECT.value),
    ("Tangential: half", Relation.TANGENTIAL.value),
    ("Unrelated: a third", Relation.UNRELATED.value),
)


def named(names: Iterable[str]) -> list[tuple[str, str]]:
    return [(name, name) for name in dict.fromkeys(names)]


def feat_names(sheet: Roller) -> list[str]:
    return [feat.name for feat in sheet.feats]


def bonus(option: str = "bonus", label: str = "Bonus", now: Bonus | None = None) -> list[Box]:
    """Emptying one that held a bonus takes that away."""
    held = [now.signed] if now else []
    box = fields.pick(option, label, named([*held, *_BONUSES]), *held, required=False)
    return [replace(box, hint="+1 is a die, and +.1 is a pip", empty="0" if now else "")]


def relation(option: str, *now: str, required: bool = False, hint: str = "") -> list[Box]:
    return [replace(fields.pick(option, "Relation to an Aspect", _RELATIONS, *now, required=required), hint=hint)]


def difficulty(ladder: tiers.Ladder, *now: int, required: bool = True, hint: str = "") -> list[Box]:
    labels = {number: str(number) for number in (*now, *_BETWEEN_TIERS)}
    labels |= {tier.number: f"{tier.name} · {tier.number}" for tier in ladder}
    choices = [(label, str(number)) for number, label in sorted(labels.items())]
    return [replace(fields.pick("difficulty", "Difficulty", choices, *map(str, now), required=required), hint=hint)]


def level(option: str, label: str, ladder: tiers.Ladder, *now: str, required: bool = True) -> list[Box]:
    return [fields.pick(option, label, fields.labelled(tier_figures(ladder)), *now, required=required)]


def using(table: Table, sheet: Roller) -> list[Box]:
    """There is no field for a sheet with nothing to use."""
    choices = fields.labelled(modifier_figures(table, sheet, Ask()))
    return [fields.pick("using", "Using", choices, many=True, required=False)] if choices else []


def feats(option: str, label: str, names: Iterable[str], *now: str, every: bool = False) -> list[Box]:
    """A list of Feats. With `every`, it can be all of them, and emptying it says "none"."""
    listed = named(name for name in (*names, *now) if name != "all")
    choices = [("All of them", "all"), *listed] if every else listed
    box = fields.pick(option, label, choices, *now, many=True, required=False)
    return [replace(box, empty="none" if every and now else "")]
