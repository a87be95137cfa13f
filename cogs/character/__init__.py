"""/character"""

from bot.table.actions import Group

group = Group("character", "Make, bring in and manage characters")
