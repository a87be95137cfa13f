"""Each game's written sheet. See `bot.sheets.layout`."""
