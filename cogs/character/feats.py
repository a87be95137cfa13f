"""/character feat. A Domain's Feats go through the same steps."""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.game import in_dice
from bot.rules.atomic_d6.pool import pool_for
from bot.rules.atomic_d6.traits import Feat, Relation, Roller, with_feat
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.atomic_d6.roll import reasons
from bot.views.reply import Reply
from bot.views.text import bold, lines, small
from cogs.character import group as parent
from cogs.common.atomic_d6 import GAME, FeatName
from cogs.common.options import Who, from_sheet, plain

group = parent.group("feat", "Write Feats on a sheet", game=GAME)

_aspects = from_sheet(Character, lambda sheet: plain(sheet.aspects))
_NOTHING = ("none", "false", "no", "off")

Related = Annotated[Relation, Option("How it relates to its Aspect: a full, half or third share")]
FixedBonus = Annotated[str | None, Option("A fixed bonus that it always gets, such as +1")]


def write_feat(
    table: Table,
    sheet: Roller,
    name: str,
    relation: Relation,
    aspect: str | None = None,
    malus: str | None = None,
    bonus: str | None = None,
) -> Reply:
    """What is not given stays as it was."""
    feat = replace(names.match(name, sheet.feats) or Feat(name=name), relation=relation)
    if aspect:
        concept = names.key(aspect) in (*_NOTHING, "concept", names.key(sheet.concept)) and not sheet.aspect(aspect)
        feat = replace(feat, aspect="" if concept else names.find(aspect, sheet.aspects, "Aspect").name)
    elif relation is Relation.UNRELATED or not sheet.aspect(feat.aspect):
        feat = replace(feat, aspect="")
    if malus:
        nameless = names.key(malus) in (*_NOTHING, "true", "yes", "on")
        source = "" if nameless else (names.match(malus, sheet.aspects) or Feat(name=malus)).name
        feat = replace(feat, malus=names.key(malus) not in _NOTHING, malus_from=source)
    if bonus:
        feat = replace(feat, bonus=Bonus.read(bonus))
    sheet = with_feat(sheet, feat)
    table.save(sheet)
    pool = replace(pool_for(sheet, feat), unlisted=False)
    return table.about(
        sheet, lines(f"{bold(sheet.name)} rolls {in_dice(pool.total)} for {bold(feat.name)}.", small(reasons(pool)))
    )


def strike_feat(table: Table, sheet: Roller, name: str) -> Reply:
    feat = names.find(name, sheet.feats, "Feat")
    table.save(replace(sheet, feats=names.without(sheet.feats, feat)))
    return table.about(sheet, f"{bold(feat.name)} is off the sheet of {bold(sheet.name)}.")


@group.command("set")
def set_(
    table: Table,
    name: FeatName,
    relation: Related,
    aspect: Annotated[str | None, Option("The Aspect that it comes from", _aspects)] = None,
    malus: Annotated[str | None, Option("A standing Malus: what causes it, or true, or false", _aspects)] = None,
    bonus: FixedBonus = None,
    character: Who = None,
) -> Reply:
    """Write a Feat on the sheet, or change its ruling."""
    return write_feat(table, table.controlled(character, Character), name, relation, aspect, malus, bonus)


@group.command()
def remove(table: Table, name: FeatName, character: Who = None) -> Reply:
    """Take a Feat off the sheet."""
    return strike_feat(table, table.controlled(character, Character), name)
