"""What an attack on someone with Thorns costs the attacker."""

from bot.rules.simple_d6 import harm
from bot.rules.simple_d6.character import Character
from bot.table.table import Table
from bot.views.reply import Telling
from bot.views.simple_d6.harm import tell_blow
from bot.views.text import bold


def set_off(table: Table, telling: Telling, attacker: str, target: str, aspect: str, *, hidden: bool) -> None:
    """Call once the attack is saved. `attacker` and `target` are ids."""
    recoil = harm.recoil(table.campaign, table.sheet(attacker, Character), table.sheet(target, Character), aspect)
    if recoil is None:
        return
    spent, blow = recoil
    table.save(spent, blow.sheet)
    telling.say(f"The Thorns on {bold(spent.name)} strike back.")
    tell_blow(telling, blow, hidden=hidden)
