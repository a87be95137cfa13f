"""/d20"""

from bot.rules.atomic_d20.character import KEY
from bot.table.actions import Group

group = Group("d20", "Play Atomic D20", game=KEY)
