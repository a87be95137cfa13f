"""/axiom"""

from bot.rules.axiom.game import KEY
from bot.table.actions import Group

group = Group("axiom", "Play Axiom", KEY)
