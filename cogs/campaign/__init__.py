"""/campaign"""

from bot.table.actions import Group

group = Group("campaign", "Start and run a campaign", always=True)
