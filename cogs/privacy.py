"""/privacy"""

from bot.table.actions import Group, action
from bot.table.retention import GRACE_DAYS
from bot.table.table import Table
from bot.views.campaign import confirmation
from bot.views.reply import Audience, Reply, private
from bot.views.text import count

group = Group("privacy", "What the bot keeps about you", always=True)


@group.command(reads=True, home=True)
def show(_: Table) -> Reply:
    """See what the bot stores, and for how long."""
    return private(
        "I keep your Discord id and display name, your sheets and portraits, and the rolls, changes and notes that you "
        f"make. I never read messages. A server's data is deleted {GRACE_DAYS} days after I am removed from it. "
        "`/privacy erase` deletes yours at once."
    )


@group.command(reads=True, home=True)
def erase(_: Table) -> Reply:
    """Erase your characters, log entries and solo campaigns, on every server. It asks first."""
    return private(
        "Erase your characters, portraits and log entries, and the campaigns that only you have played in, on "
        "**every** server? You also stop being a GM. This cannot be taken back: "
        "`/character export` saves a copy first.",
        confirmation("privacy.erase", {}),
    )


@action("privacy.erase", unlocked=True, home=True, always=True)
async def confirm_erase(table: Table) -> Reply:
    touched = await table.erase_caller()
    return Reply(f"Your data is erased from {count(touched, 'campaign')}.", (), Audience.PRIVATE, update=True)
