"""/domain orders and /domain turn."""

from dataclasses import replace
from typing import Annotated

from bot.play import fields
from bot.play.atomic_d6 import boxes
from bot.play.atomic_d6.defence import typed_relation, typed_yes
from bot.rules import names
from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.traits import Relation, ruled
from bot.rules.refusal import Refusal, Way
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.atomic_d6.roll import signed
from bot.views.reply import Box, Button, Form, Menu, Reply, private
from bot.views.text import bold, clip, lines, quote, small
from cogs.common.atomic_d6 import GAME, WhichDomain
from cogs.common.options import MAX_NOTE
from cogs.domain import group

_AS_BUTTONS = 10


@group.command()
def orders(
    table: Table,
    text: Annotated[str, Option("What it is to do until told otherwise (none clears them)", most=MAX_NOTE)],
    domain: WhichDomain = None,
) -> Reply:
    """Give a Domain its standing orders."""
    sheet = replace(table.controlled(domain, Domain), orders="" if names.key(text) == "none" else text)
    table.save(sheet)
    return table.about(
        sheet, lines(f"{bold(sheet.name)} has {'new' if sheet.orders else 'no'} orders.", quote(sheet.orders))
    )


@action("domain.orders_form", game=GAME, reads=True)
def orders_form(table: Table, domain: str | None = None) -> Form:
    sheet = table.controlled(domain, Domain)
    hint = "Such as Raise a levy. They stand until you change them"
    limit = max(MAX_NOTE, len(sheet.orders))
    text = Box("text", "Orders", sheet.orders, required=False, long=True, hint=hint, limit=limit, empty="none")
    return Form(sheet.name, "domain orders", [text], {"domain": sheet.id})


@group.command()
def turn(table: Table) -> Reply:
    """Run a Domain Turn: list everyone's orders, then set each difficulty (GM)."""
    table.require_gm("run a Domain Turn")
    domains = table.campaign.all(Domain)
    telling = table.telling()
    if not domains:
        raise Refusal(
            "There are no Domains to take a turn. Found one first.", Way("Found a Domain", action="domain.found")
        )
    telling.say("**Domain Turn**", small("Each Domain gets a Roll button once the GM has set its difficulty."))
    for domain in domains:
        telling.detail(domain, bold(domain.name), quote(domain.orders) or small("No orders"))
    telling.say(controls=[Button("Give orders", "domain.orders_form", repeat=True)])
    ordered = sorted(domains, key=lambda domain: not domain.orders)
    if len(ordered) <= _AS_BUTTONS:
        buttons = [Button(f"Set difficulty: {d.name}", "domain.task", {"domain": d.id}, repeat=True) for d in ordered]
        telling.confide(controls=buttons)
    else:
        telling.confide(
            controls=[Menu("Set a difficulty", "domain.task", "domain", [(d.name, d.id) for d in ordered], repeat=True)]
        )
    return telling.reply(log=True)


@action("domain.task", game=GAME, reads=True)
def task_form(table: Table, domain: str) -> Form:
    table.require_gm("set the difficulty")
    sheet = table.sheet(domain, Domain)
    ordered = clip(sheet.orders.partition("\n")[0], 80)
    known = names.same(ordered, sheet.feats)
    feats = boxes.named(filter(None, [known.name if known else ordered, *boxes.feat_names(sheet)]))
    asked = [
        *boxes.difficulty(tiers.DOMAIN_FEATS, 1),
        fields.pick("feat", "Feat", feats, *(name for _, name in feats[:1])),
        *boxes.relation("ruling", hint="If empty: as its sheet says, or else direct"),
        *boxes.bonus(),
        fields.tick("financial", "It is financial, so roll its Wealth Level"),
    ]
    return Form(sheet.name, "domain.set", asked, {"domain": domain})


@action("domain.set", game=GAME)
def set_task(
    table: Table,
    domain: str,
    difficulty: str,
    feat: str,
    ruling: str | None = None,
    bonus: str | None = None,
    financial: str = "no",
) -> Reply:
    table.require_gm("set the difficulty")
    sheet = table.sheet(domain, Domain)
    needed = tiers.difficulty(difficulty)
    known = names.match(feat, sheet.feats)
    relation = typed_relation(ruling) or (known.relation if known else Relation.DIRECT)
    name = ruled(sheet, feat, relation).name
    secret = table.campaign.is_secret(sheet)
    args = {"feat": name, "domain": domain, "relation": relation, "difficulty": str(needed), "bonus": bonus}
    button = Button(
        "Roll", "domain feat", args | {"financial": typed_yes(financial), "hidden": secret, "once": True}, "primary"
    )
    extra = Bonus.read(bonus)
    terms = f"difficulty {needed}, with {signed(extra)}" if extra else f"difficulty {needed}"
    text = f"{bold(sheet.name)} attempts {bold(name)} at {terms}."
    stewards = (table.campaign.sheets.get(key) for key in sheet.stewards)
    roller = next((each for each in stewards if each and each.owner and each.in_play), None)
    if roller is None:
        return replace(private(text, [button]), log=True)
    telling = table.telling()
    # A secret Domain's regent may be a player, who has to be called in public. Its orders stay out of that.
    call = f"{bold(sheet.name)} is ready to carry out its orders." if secret else text
    telling.show(sheet)
    telling.say(f"{call} {telling.wait_for(roller)}", controls=[button])
    return telling.reply(log=True)
