"""/domain"""

from bot.table.actions import Group
from cogs.common.atomic_d6 import GAME

group = Group("domain", "Kingdoms, guilds and other powers that roll like characters", GAME)
