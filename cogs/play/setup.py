"""What is set on the panel before a roll."""

from dataclasses import asdict, dataclass, replace
from typing import Any

from bot.play import fields
from bot.play.options import modifier_figures
from bot.play.taps import taps_of
from bot.rules.ask import Ask
from bot.rules.sheet import Sheet
from bot.table.controls import SHOW_PANEL
from bot.table.table import Table
from bot.views.reply import Menu
from bot.views.text import dots, escape, small

_SWITCHES = {"malus": "Something hinders it", "inspired": "Spend your inspiration", "hidden": "Hide it from the table"}


@dataclass(frozen=True)
class Setup:
    difficulty: str | None = None
    using: tuple[str, ...] = ()
    bonus: int = 0
    switches: tuple[str, ...] = ()

    def changed(self, change: str | None) -> "Setup":
        """`change` is a field and a value, with a colon between. What is on already goes off."""
        field, _, value = (change or "").partition(":")
        match field:
            case "difficulty":
                return replace(self, difficulty=value or None)
            case "bonus":
                return replace(self, bonus=self.bonus + int(value))
            case "using":
                return replace(self, using=_toggled(self.using, value))
            case "switch":
                return replace(self, switches=_toggled(self.switches, value))
        return self

    def chosen(self) -> dict[str, Any]:
        """As a roll's options."""
        given = {
            "difficulty": self.difficulty,
            "using": ", ".join(self.using),
            "bonus": f"{self.bonus:+}" if self.bonus else None,
        }
        return {name: each for name, each in given.items() if each} | dict.fromkeys(self.switches, True)

    def options(self, table: Table) -> dict[str, Any]:
        """For `/feat`, which in some games must have a difficulty."""
        usual = taps_of(table.game.key).usual_difficulty()
        return {"difficulty": usual} | self.chosen() if usual else self.chosen()

    def line(self, table: Table) -> str:
        terms = (name if each is True else f"{name} {each}" for name, each in self.options(table).items())
        shown = escape(dots(*terms))
        return small(f"Next roll: {shown}") if shown else ""

    def menus(self, table: Table, sheet: Sheet) -> list[Menu]:
        state = {name: each for name, each in asdict(self).items() if each}
        args = {"character": sheet.id, "setup": state or None}
        chosen = self.options(table).get("difficulty")
        title = f"Difficulty: {chosen}" if chosen else "Difficulty, if there is one"
        return [
            Menu(title, SHOW_PANEL, "level", self._difficulties(table), args, repeat=True),
            Menu("Modifiers, if any count", SHOW_PANEL, "change", self._modifiers(table, sheet), args, repeat=True),
        ]

    def _difficulties(self, table: Table) -> list[tuple[str, str]]:
        entries = [(label, f"difficulty:{name}") for label, name in fields.labelled(table.game.difficulties())]
        return [("Clear it", "difficulty:"), *entries] if self.difficulty else entries

    def _modifiers(self, table: Table, sheet: Sheet) -> list[tuple[str, str]]:
        taken = table.game.plays["feat"]
        entries = []
        if "using" in taken:
            named = fields.labelled(modifier_figures(table, sheet, Ask()))
            entries += [(_ticked(label, on=name in self.using), f"using:{name}") for label, name in named]
        if "bonus" in taken:
            entries += [("Bonus +1", "bonus:+1"), ("Penalty −1", "bonus:-1")]
        for name, label in _SWITCHES.items():
            if name in taken and (name != "inspired" or table.game.is_inspired(sheet)):
                entries.append((_ticked(label, on=name in self.switches), f"switch:{name}"))
        return entries


def _toggled(held: tuple[str, ...], name: str) -> tuple[str, ...]:
    return tuple(each for each in held if each != name) if name in held else (*held, name)


def _ticked(label: str, *, on: bool) -> str:
    return f"✓ {label}" if on else label
