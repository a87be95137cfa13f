"""Whether a campaign's game has a command, and each option that was given."""

from collections.abc import Iterable, Mapping
from typing import Any

from bot.rules.game import Game, games
from bot.rules.refusal import Refusal
from bot.table.actions import Action
from bot.table.table import Table
from bot.views.text import listed

_IN_EVERY_GAME = ("character", "characters")


def check_command(table: Table, action: Action) -> None:
    if action.always or not table.has_campaign:
        return
    game = table.game
    if game.key not in table.offered_games:
        raise Refusal(
            f"{table.campaign.name} plays {game.title}, which this bot's host has switched off. Its data is "
            "safe: ask the host to add it to GAMES, or take it with you by /campaign export."
        )
    if action.game not in (None, game.key):
        raise Refusal(
            f"That belongs to {games()[action.game or game.key].title}, and {table.campaign.name} plays "
            f"{game.title}. Use {_nearest(game, action)} here, or see /help."
        )
    if action.shared and action.name not in game.plays:
        raise Refusal(f"{game.title} has no rule for /{action.name}. The nearest is {_nearest(game, action)}.")


def check_options(table: Table, action: Action, args: Mapping[str, Any]) -> None:
    """An option that means nothing in this game is refused, never ignored."""
    if not action.shared or not (table.has_campaign or action.reads):
        return
    taken = table.game.plays[action.name]
    unused = [name for name in _typed(action, args) if name not in taken and name not in _IN_EVERY_GAME]
    if unused:
        raise Refusal(
            f"{table.game.title} has no use for {listed(unused)} in /{action.name}. Leave that out: it takes "
            f"{listed([*taken, 'character']) if 'character' in action.parameters else listed(taken)}."
        )


def _typed(action: Action, args: Mapping[str, Any]) -> Iterable[str]:
    for name, given in args.items():
        parameter = action.parameters[name]
        if parameter.option and given is not None and given != parameter.default:
            yield name


def _nearest(game: Game[Any], action: Action) -> str:
    return game.instead.get(action.name) or game.instead.get(action.name.partition(" ")[0]) or game.roll_command
