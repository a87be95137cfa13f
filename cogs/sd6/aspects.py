"""/sd6 aspect"""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import aspects
from bot.rules.simple_d6.aspects import MAX_ASPECTS, Aspect, Aspects
from bot.rules.simple_d6.character import MOST, Character, find_track
from bot.rules.values import MAX_NAME
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.reply import Reply
from bot.views.simple_d6 import sheet as views
from bot.views.text import bold, dots, lines, small
from cogs.sd6 import group
from cogs.sd6.options import Who, campaign_aspects, own_aspects

aspect = group.group("aspect", "HP and Def")


@aspect.command()
def move(
    table: Table,
    source: Annotated[str, Option("The Aspect that gives 1 HP", own_aspects)],
    to: Annotated[str, Option("The Aspect that gains it", own_aspects)],
    character: Who = None,
) -> Reply:
    """Move one HP between Aspects, once."""
    table.save(sheet := aspects.move_hp(table.controlled(character, Character), source, to))
    return table.about(sheet, lines(f"{bold(sheet.name)} moves one HP.", views.status(sheet)))


@aspect.command()
def add(
    table: Table,
    name: Annotated[str, Option("A new Aspect, or one to change", campaign_aspects, most=MAX_NAME)],
    regenerates: Annotated[bool, Option("Concentrating restores it")] = False,
) -> Reply:
    """Add or change a campaign Aspect (GM)."""
    table.require_gm("choose the Aspects")
    used = table.record(Aspects).used
    twin = names.same(name, used)
    if twin and twin.regenerates == regenerates:
        raise Refusal(f"{twin.name} is already in use. The regenerates option changes whether it regenerates.")
    if not twin and len(used) == MAX_ASPECTS:
        raise Refusal(f"A campaign has {MAX_ASPECTS} Aspects at most. Make room with /sd6 aspect remove.")
    table.save(Aspects(used=names.put(used, Aspect(name=twin.name if twin else name, regenerates=regenerates))))
    fresh = small("Everyone starts the new one at 5 HP and 1 Def.") * (not twin)
    return Reply(lines(views.aspect_list(table.record(Aspects)), fresh))


@aspect.command()
def remove(table: Table, name: Annotated[str, Option("Which Aspect", campaign_aspects)]) -> Reply:
    """Drop a campaign Aspect (GM)."""
    table.require_gm("choose the Aspects")
    record = table.record(Aspects)
    gone = names.find(name, record.used, "Aspect")
    if len(record.used) == 1:
        raise Refusal("A campaign needs an Aspect. Add another with /sd6 aspect add first.")
    table.save(record := replace(record, used=names.without(record.used, gone)))
    return Reply(lines(f"{bold(gone.name)} leaves every sheet. `/undo` brings it back.", views.aspect_list(record)))


@aspect.command("set")
def set_(
    table: Table,
    aspect: Annotated[str, Option("Which Aspect", own_aspects)],
    character: Who = None,
    hp: Annotated[int | None, Option("HP now", least=-MOST, most=MOST)] = None,
    maximum: Annotated[int | None, Option("Full HP", least=1, most=MOST)] = None,
    defense: Annotated[int | None, Option("Its Def", most=100)] = None,
) -> Reply:
    """Set someone's HP or Def (GM)."""
    table.require_gm("set HP and Def")
    sheet = table.controlled(character, Character)
    table.save(sheet := aspects.set_track(sheet, find_track(sheet, aspect), hp, maximum, defense))
    return table.about(sheet, dots(bold(sheet.name), views.status(sheet)))
