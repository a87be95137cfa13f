"""/sd6. All its subcommands share Discord's 8,000 characters of names and descriptions."""

from bot.rules.simple_d6.game import KEY
from bot.table.actions import Group

group = Group("sd6", "Play Simple D6", game=KEY)
