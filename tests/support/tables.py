"""Values for tests of the pure rules."""

from importlib.resources import files

from bot.rules.dice import Dice
from bot.sheets.files import read_sheet


def loaded(*faces):
    queue = list(faces)
    return Dice(lambda _: queue.pop(0))


def written(name):
    return (files("bot.demo") / f"{name}.md").read_text(encoding="utf-8")


def example(name):
    return read_sheet(written(name).encode()).sheet
