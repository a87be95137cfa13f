"""/classic"""

from bot.rules.classic.game import KEY
from bot.table.actions import Group

group = Group("classic", "Play Atomic D6, 2024 edition", KEY)
