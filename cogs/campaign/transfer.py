"""/campaign export and import."""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.campaign import Charter
from bot.rules.values import MAX_NAME
from bot.sheets import files
from bot.table import archive
from bot.table.actions import Option, Then, Upload, action
from bot.table.table import Table
from bot.views.reply import File, Reply, private
from bot.views.text import bold, lines, small
from cogs.campaign import group
from cogs.campaign.founding import establish


@group.command(reads=True)
async def export(
    table: Table, log: Annotated[bool, Option("Include the log (default: yes)")] = True, *, latest: int | None = None
) -> Reply:
    """Download the whole campaign, secrets and all, as one file (GM)."""
    table.require_gm("export it")
    content, extension = await table.campaigns.pack(table.campaign, log=log, latest=latest)
    advice = small("It holds the GM's secrets. `/campaign import` makes a new campaign from it.")
    if log and latest:
        advice = lines(advice, small(f"Of the log, it has the latest {latest:,} entries. `/log export` has them all."))
    file = File(files.file_name(table.campaign.name, extension), content)
    return private(lines(f"Here is {bold(table.campaign.name)}.", advice), file=file)


@group.command(reads=True, home=True, awaited=True)
async def import_(
    table: Table, file: Annotated[Upload, Option("A file from /campaign export", most=files.MAX_UPLOAD_BYTES)]
) -> Then:
    """Make a new campaign from an exported one, with you as its GM."""
    return Then("campaign.adopt", {"staged": await table.campaigns.stage(file.content)})


@action("campaign.adopt", home=True, always=True)
def adopt(table: Table, staged: archive.Staged) -> Reply:
    charter = staged.campaign.record(Charter)
    name = names.unused(charter.name, table.campaigns.here, lambda name, number: f"{name[: MAX_NAME - 4]} {number}")
    campaign = staged.campaign.having(replace(charter, name=name, gms=(table.actor.id,)))
    reply = establish(table, campaign, staged=staged)
    for user in staged.people:
        table.invite(user)
    return reply
