"""The party at a glance, in one message. It holds only what the players may know."""

from bot.rules.campaign import LOOK, Campaign
from bot.rules.clock import Clock
from bot.rules.game import games
from bot.rules.order import Order
from bot.rules.sheet import Sheet
from bot.views.card import Fold, Part, Title, row
from bot.views.clock import reading
from bot.views.drawn import drawn
from bot.views.game import view_of
from bot.views.reply import Button, Reply, told
from bot.views.text import bold, clip, dots, escape, length, listed, small

_ROOM = {"cards": 2700, "plain": 1500}
"""For the party's rows. An edit cannot run on into a second message."""
_MOST_NAMES = 6
_LONGEST_CONDITION = 40


def board(campaign: Campaign, *, live: bool = True) -> Reply:
    up = _names([sheet.name for sheet in _acting(campaign)])
    if live:
        note = "This keeps itself up to date."
    else:
        note = "I can't edit messages in this channel, so this stays as it is until someone presses Refresh."
    return told(
        Title(campaign.name),
        small(reading(campaign.record(Clock))),
        f"▶ Up now: {up}" if up else "",
        Fold(),
        *_party(campaign) or ["Nobody has a character yet."],
        small(note),
        controls=[Button("Refresh", "board.refresh", repeat=True)],
    )


def retired(channel: int) -> Reply:
    return Reply(small(f"This board is retired. There is a newer one in <#{channel}>."))


def _acting(campaign: Campaign) -> list[Sheet]:
    sheets = (campaign.sheets[fighter.sheet] for fighter in campaign.record(Order).acting)
    return [sheet for sheet in sheets if campaign.is_known(sheet)]


def _names(names: list[str]) -> str:
    shown = [escape(clip(name, _LONGEST_CONDITION)) for name in names[:_MOST_NAMES]]
    if len(names) > _MOST_NAMES:
        shown.append(f"{len(names) - _MOST_NAMES} more")
    return listed(shown)


def _party(campaign: Campaign) -> list[Part]:
    game = games()[campaign.game]
    party = campaign.party(game.character)
    parts: list[Part] = []
    for at, sheet in enumerate(party):
        heading = dots(bold(sheet.name), _names(list(game.conditions(sheet))))
        more = [*parts, row(f"\n{heading}" if parts else heading, view_of(campaign.game).tracks(campaign, sheet))]
        if length(drawn(more, {})) > _ROOM[campaign.rule(LOOK)]:
            return [*parts, f"And {len(party) - at} more, who are all in `/campaign show`."]
        parts = more
    return parts
