"""/log"""

import asyncio
import time
from collections import Counter, defaultdict
from typing import Annotated

from bot.rules.refusal import Refusal
from bot.rules.values import MAX_TEXT
from bot.sheets import files
from bot.table.actions import Group, Option, Person
from bot.table.table import Table
from bot.views import dice, journal
from bot.views.reply import Audience, Button, File, Reply, private, seen_by
from bot.views.text import bold, escape, lines, quote, small

group = Group("log", "The campaign's journal of rolls, changes and notes", always=True)

_FETCH = 12
PART_ENTRIES = 100_000


@group.command(reads=True)
async def show(table: Table, *, before: int | None = None, turning: bool = False) -> Reply:
    """Read the latest entries, a page at a time."""
    entries = await table.log.latest(_FETCH + 1, before)
    text, shown = journal.page(entries[:_FETCH])
    buttons = []
    if entries[shown:]:
        buttons.append(Button("Older", "log show", {"before": entries[shown - 1].id, "turning": True}, repeat=True))
    if before is not None:
        buttons.append(Button("Latest", "log show", {"turning": True}, repeat=True))
    return Reply(text, buttons, Audience.PRIVATE, update=turning)


@group.command()
def note(
    table: Table,
    text: Annotated[str, Option("What to write down", most=MAX_TEXT)],
    hidden: Annotated[bool, Option("Keep it for the GM's eyes")] = False,
) -> Reply:
    """Write a note in the log."""
    if not quote(text):
        raise Refusal("That note is empty. Type what you want to write down.")
    heading = f"{bold(table.actor.name)} notes in {escape(table.campaign.name)}:"
    return Reply(lines(heading, quote(text)), audience=seen_by(hidden=hidden), log=True)


@group.command(reads=True)
async def export(table: Table, *, after: int = 0, part: int = 1) -> Reply:
    """Download the log as a Markdown file. A GM's copy has the secrets too."""
    campaign = table.campaign
    packer = files.Packer("md")
    packer.write(f"# {escape(campaign.name)}\n\n")
    written = 0
    more = []
    async for entries in table.log.pages(after):
        if written >= PART_ENTRIES or packer.packed > files.MAX_UPLOAD_BYTES // 2:
            more = [Button("Next part", "log export", {"after": after, "part": part + 1}, "primary", repeat=True)]
            break
        await asyncio.to_thread(packer.write, "".join(map(journal.section, entries)))
        written += len(entries)
        after = entries[-1].id
    content, extension = packer.finish("Read it by /log show, or ask the bot's host for a backup.")
    which = f"part {part} of the log" if more or part > 1 else "the log"
    name = f"{campaign.name} log {time.strftime('%Y-%m-%d')} {part if more or part > 1 else ''}"
    secrets = small("It holds the GM's secrets.") if table.log.secrets else ""
    text = lines(f"Here is {which} of {bold(campaign.name)}.", secrets)
    return private(text, more, file=File(files.file_name(name, extension), content))


@group.command(reads=True)
async def stats(table: Table, user: Annotated[Person | None, Option("Count only this person's rolls")] = None) -> Reply:
    """See how the dice have fallen, against chance."""
    rolled = await table.log.dice(user.id if user else None)
    faces: dict[int, Counter[int]] = defaultdict(Counter)
    for die, times in rolled.items():
        face, sides = map(int, die.split("/"))
        faces[sides][face] = times
    return private(dice.statistics(faces))
