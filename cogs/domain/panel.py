"""Domains by tapping: a page that lists them, and a page for each."""

from collections.abc import Iterator, Sequence

from bot.play import fields
from bot.play.atomic_d6 import boxes
from bot.play.fields import Fields
from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.advancement import Figure, Size
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.game import feat_figures
from bot.rules.atomic_d6.traits import Relation
from bot.rules.names import Named
from bot.table.actions import action
from bot.table.table import Table
from bot.views.atomic_d6.sheet import scope
from bot.views.card import Part, Title
from bot.views.reply import Box, Button, Control, Form, Menu, Reply, opens
from bot.views.text import bold, clip, dots, escape, quote, small
from cogs.common.atomic_d6 import GAME, side_page

_MOST_ROWS = 12


@action("domain.panel", game=GAME, reads=True)
def listing(table: Table) -> Reply:
    known = table.known(Domain)
    rows = [dots(bold(each.name), scope(each) if table.reads(each) else "") for each in known[:_MOST_ROWS]]
    if len(known) > _MOST_ROWS:
        rows.append(small(f"And {len(known) - _MOST_ROWS} more."))
    controls: list[Control] = [
        Menu("Act for a Domain", "domain.page", "domain", fields.people(table.mine(Domain)), repeat=True),
        Button("Found a Domain", "domain.found", repeat=True),
    ]
    if known and table.is_gm:
        controls.append(Button("Domain Turn", "domain turn", style="primary", repeat=True))
    none = "There are none yet. A Domain is a kingdom, a guild or any other power that acts as one."
    return side_page([Title("Domains"), *(rows or [none])], controls)


@action("domain.found", game=GAME, reads=True)
def found(table: Table) -> Form:
    form = Fields(table, "domain create")
    leaders = _people(table.mine(Character))
    label = "Leader (with none, it is your secret)" if table.is_gm else "Leader, if not your own character"
    return form.form(
        "Found a Domain",
        form.box("name", "Name"),
        form.box("concept", "Concept"),
        boxes.level("bonus", "Scope", tiers.SCOPE, tiers.SCOPE[1].name),
        [fields.pick("leader", label, leaders, required=False)] if leaders else [],
    )


@action("domain.page", game=GAME, reads=True)
def page(table: Table, domain: str, *, again: bool = False) -> Reply:
    sheet = table.controlled(domain, Domain)
    args = {"domain": sheet.id}
    parts: list[Part] = [
        Title(sheet),
        dots(escape(sheet.concept), scope(sheet), f"Wealth {sheet.wealth}"),
        quote(clip(sheet.orders, 300)) or small("No orders yet."),
    ]
    forms = [*_rolls(table, sheet), *_additions(table, sheet), *_offices(table, sheet)]
    controls: list[Control] = [
        Menu("Roll", "domain feat", "feat", fields.labelled(feat_figures(sheet)), args, repeat=True),
        Button("Give orders", "domain.orders_form", args, "primary", repeat=True),
        *(opens(form.label, form) for form in forms),
        Button("Sheet", "domain sheet", args, repeat=True),
        Button("Refresh", "domain.page", args | {"again": True}, repeat=True),
        _removal("an Aspect", "domain aspect remove", sheet, sheet.aspects),
        _removal("a Holding", "domain holding remove", sheet, sheet.items),
        _removal("a member", "domain member remove", sheet, sheet.members),
    ]
    return side_page(parts, controls, update=again)


def _people(sheets: Sequence[Character]) -> list[tuple[str, str]]:
    return fields.people(each for each in sheets if each.in_play and not each.is_vehicle)


def _removal(what: str, command: str, sheet: Domain, entries: Sequence[Named]) -> Menu:
    listed = boxes.named(each.name for each in entries)
    return Menu(f"Remove {what}", command, "name", listed, {"domain": sheet.id}, repeat=True)


def _offices(table: Table, sheet: Domain) -> Iterator[Form]:
    if not table.is_gm and table.campaign.player_of(sheet) != table.actor.id:
        return
    people = _people(table.known(Character))
    for office, holder in (("leader", sheet.leader), ("regent", sheet.regent)):
        now = [key for _, key in people if key == holder and len(people) <= fields.MOST_CHOICES]
        who = fields.pick("character", "Who (nobody leaves it vacant)", people, *now, required=False)
        yield Form(f"Name a {office}", f"domain {office}", [who], {"domain": sheet.id})


def _rolls(table: Table, sheet: Domain) -> Iterator[Form]:
    args = {"domain": sheet.id}
    feat = fields.pick_or_type("feat", "Feat", fields.labelled(feat_figures(sheet)))
    ruling = boxes.relation("relation", *([] if sheet.feats else [Relation.DIRECT]), hint="For a Feat that is new")
    roll = Fields(table, "domain feat", args)
    difficulty = boxes.difficulty(tiers.DOMAIN_FEATS, required=False)
    yield roll.form("Other roll", feat, ruling, difficulty, roll.box("financial", "It is a matter of money"))
    if rivals := fields.people(each for each in table.known(Domain) if each.id != sheet.id):
        against = [fields.pick("against", "Against", rivals)]
        yield Fields(table, "domain contest", args).form("Contest", feat, against, ruling, boxes.bonus())
    if table.is_gm:
        grow = Fields(table, "domain advance", args)
        what = grow.box("what", "What grows", Figure.CONCEPT, required=True)
        yield grow.form("Grow or shrink", grow.box("size", "Size", Size.SMALL), what, grow.box("lose", "It is a loss"))


def _additions(table: Table, sheet: Domain) -> Iterator[Form]:
    args = {"domain": sheet.id}
    aspect = Fields(table, "domain aspect add", args)
    feats = boxes.feat_names(sheet)
    yield aspect.form(
        "Add an Aspect",
        aspect.box("name", "Aspect"),
        fields.pick_or_type("direct", "Feats it gives the full bonus", boxes.named(feats), many=True),
        boxes.feats("hinders", "Feats it hinders", feats, every=True),
    )
    holding = Fields(table, "domain holding add", args)
    helps = boxes.feats("helps", "The bonus always counts for", feats, every=True)
    yield holding.form("Add a Holding", holding.box("name", "Name"), boxes.bonus(), helps)
    member = Fields(table, "domain member add", args)
    yield member.form(
        "Add a member",
        fields.pick_or_type("name", "Who", boxes.named(name for name, _ in _people(table.known(Character)))),
        [Box("role", "Role or rank", required=False)],
        member.box("aspect", "Aspect that it gives them"),
    )
