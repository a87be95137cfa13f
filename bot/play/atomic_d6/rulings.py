"""Writing Feats on a character's or a Domain's sheet."""

from dataclasses import replace

from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import asking
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.game import KEY
from bot.rules.atomic_d6.pool import in_dice, pool_for
from bot.rules.atomic_d6.traits import Feat, Relation, Roller, feat_called, overruled, with_feat
from bot.rules.refusal import Refusal
from bot.table.actions import action
from bot.table.table import Table
from bot.views.atomic_d6.roll import aspect_pick, reasons
from bot.views.reply import Button, Reply, private
from bot.views.text import bold, lines, small

_NOTHING = ("none", "false", "no", "off")
_NAMELESS = (*_NOTHING, "true", "yes", "on")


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
    feat = names.match(name, sheet.feats) or Feat(name=name)
    feat = overruled(sheet, feat, relation, _aspect_named(sheet, aspect) if aspect else None)
    if malus:
        source = "" if names.key(malus) in _NAMELESS else (names.match(malus, sheet.aspects) or Feat(name=malus)).name
        feat = replace(feat, malus=names.key(malus) not in _NOTHING, malus_from=source)
    if bonus:
        feat = replace(feat, bonus=Bonus.read(bonus))
    sheet = with_feat(sheet, feat)
    table.save(sheet)
    pool = replace(pool_for(sheet, feat, asking.situation(table.campaign, sheet, Ask(feat.name))), unlisted=False)
    text = lines(f"{bold(sheet.name)} rolls {in_dice(pool.total)} for {bold(feat.name)}.", small(reasons(pool)))
    return table.about(sheet, text, [] if aspect else aspect_pick(sheet, pool))


def _aspect_named(sheet: Roller, typed: str) -> str:
    """Empty for the Concept itself, or for none."""
    if not sheet.aspect(typed) and names.key(typed) in (*_NOTHING, "concept", names.key(sheet.concept)):
        return ""
    return names.find(typed, sheet.aspects, "Aspect").name


def strike_feat(table: Table, sheet: Roller, name: str) -> Reply:
    feat = names.find(name, sheet.feats, "Feat")
    table.save(replace(sheet, feats=names.without(sheet.feats, feat)))
    return table.about(sheet, f"{bold(feat.name)} is off the sheet of {bold(sheet.name)}.")


@action("feat.reconsider", game=KEY, reads=True)
def reconsider(table: Table, sheet: str, feat: str) -> Reply:
    table.require_gm("change a ruling here")
    found = table.sheet(sheet, Roller)
    args = {"sheet": sheet, "feat": feat}
    buttons = [Button(each.title(), "feat.rule", args | {"relation": each}, group="rule") for each in Relation]
    now = feat_called(found, feat).relation
    return private(f"{bold(feat)} is {now} for {bold(found.name)}. What should it be?", buttons)


@action("feat.rule", game=KEY)
def rule(table: Table, sheet: str, feat: str, relation: Relation, aspect: str | None = None) -> Reply:
    """With `aspect`, it ties the ruling as it now stands to that Aspect."""
    found = table.require_control(table.sheet(sheet, Roller))
    written = names.same(feat, found.feats)
    if written is None:
        raise Refusal(f"That is out of date: {feat} is no longer on the sheet of {found.name}.")
    return write_feat(table, found, feat, written.relation if aspect else relation, aspect)
