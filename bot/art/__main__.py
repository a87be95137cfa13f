"""`python -m bot.art` redraws the pictures that are kept beside the code."""

from pathlib import Path

from bot.art import dice, portraits

HERE = Path(__file__).parent

for name, picture in dice.every().items():
    picture.save(HERE / "emoji" / f"{name}.png", optimize=True)
for name, picture in portraits.every().items():
    picture.save(HERE.parent / "demo" / f"{name}.webp", quality=85)
