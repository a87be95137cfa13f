"""The dice, as emoji of the application's own."""

import logging
from importlib.resources import files

import discord

from bot.slash.responder import FAILURES, summary
from bot.views.drawn import EMOJI

log = logging.getLogger(__name__)


def picture(name: str) -> bytes:
    return (files("bot.art") / "emoji" / f"{name}.png").read_bytes()


class DiceEmoji:
    def __init__(self) -> None:
        self.markup: dict[str, str] = {}
        """By name. It is empty until Discord has them all, so that no reply mixes drawn dice with digits."""

    async def install(self, client: discord.Client) -> None:
        """Upload those that are missing. If that fails, dice stay digits until it is tried again."""
        wanted = set(EMOJI.values())
        try:
            found = {each.name: str(each) for each in await client.fetch_application_emojis() if each.name in wanted}
            for name in sorted(wanted - found.keys()):
                found[name] = str(await client.create_application_emoji(name=name, image=picture(name)))
        except FAILURES as error:
            log.warning("Dice are shown as digits for now, since Discord did not take their emoji: %s", summary(error))
            return
        self.markup = found
