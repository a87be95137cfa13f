"""Adding, editing and removing what a sheet carries. A Domain's Holdings go through the same steps."""

from dataclasses import replace
from typing import Any

from bot.play.options import listed_or_none
from bot.rules import gear, names
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Sheet, carry, drop
from bot.table.actions import Suggestions
from bot.table.table import Table
from bot.views.game import bonus_terms, bonuses_read, item_name
from bot.views.reply import Telling
from bot.views.text import bold, quote, small


def carried(sheet: Sheet) -> Suggestions:
    return [(item.name, f"×{item.count}" if item.count > 1 else "") for item in sheet.items]


def figures(table: Table, sheet: Sheet, bonus: str | None, helps: str | None, when: str | None) -> dict[str, Any]:
    """The typed options that give an item its figures, as its fields. One that was not given is left out."""
    fields: dict[str, Any] = {}
    if bonus:
        fields["bonus"] = table.game.read_figure("0" if names.key(bonus) == "none" else bonus)
    if helps:
        fields["helps"] = listed_or_none(helps, (name for name, _ in table.game.rollable(table.campaign, sheet)))
    if when:
        fields["when"] = "" if names.key(when) == "none" else when
    return fields


def add(table: Table, telling: Telling, sheet: Sheet, item: Item) -> None:
    sheet = carry(sheet, item)
    _require_a_bonus(table, sheet, item)
    table.save(sheet)
    _tell(telling, sheet, "gains", item)


def edit(table: Table, telling: Telling, sheet: Sheet, old: Item, **changes: object) -> None:
    given = {field: typed for field, typed in changes.items() if typed is not None}
    if not given:
        raise Refusal(f"Say what to change about {old.name}: add an option such as description, rename or bonus.")
    new = gear.edited(old, **given)
    if "helps" in given or "when" in given:
        _require_a_bonus(table, sheet, replace(new, name=old.name))
    edited = replace(sheet, items=names.swap(sheet.items, old, new))
    table.save(table.game.rename_item(edited, old.name, new.name) if new.name != old.name else edited)
    _tell(telling, sheet, "now has", new)


def remove(table: Table, telling: Telling, sheet: Sheet, item: Item, count: int) -> None:
    table.save(drop(sheet, item, count))
    left = f", and has {item.count - count} left" if item.count > count else ""
    telling.detail(sheet, f"{bold(sheet.name)} parts with **{item_name(replace(item, count=count))}**{left}.")


def _require_a_bonus(table: Table, sheet: Sheet, item: Item) -> None:
    """A game's own figures for the item, such as a Quality, will do."""
    own = names.same(item.name, getattr(sheet, table.game.item_figures, ()))
    if (item.helps or item.when) and not (item.figure or own):
        raise Refusal(f"{item.name} has no bonus for helps or when to go with. Add the bonus option, such as +1.")


def _tell(telling: Telling, sheet: Sheet, verb: str, item: Item) -> None:
    line = f"{bold(sheet.name)} {verb} **{item_name(item)}**"
    if item.figure and (item.bonus or item.helps or item.when):
        line += f" ({bonus_terms(item.figure, item.helps, item.when)})"
    advice = ""
    if item.figure and not item.bonus and not item.helps:
        advice = bonuses_read([item])
    elif item.figure and (item.when or not item.helps):
        advice = "Name it in `using` to count it."
    telling.detail(sheet, f"{line}.", quote(item.description), small(advice))
