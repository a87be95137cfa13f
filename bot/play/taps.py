"""What the `/play` panel asks of a game. Its package here may have a `TAPS` in its `taps` module."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any, Generic

from bot.play import fields
from bot.play.fields import Choices, Fields
from bot.rules import names
from bot.rules.game import package_of
from bot.rules.sheet import S
from bot.table.table import Table
from bot.views.game import view_of
from bot.views.reply import Box, Button, Control, Form, Menu, opens

ITEM = "item"
TRAIT = "trait"
_CONCEPTS = (
    *("Disgraced lighthouse keeper", "Travelling bonesetter", "Smuggler gone honest", "Heir to a flooded manor"),
    *("Retired pit fighter", "Mapmaker's runaway apprentice", "Toll collector with debts", "Last of the ferry guild"),
    *("Deserter with a good horse", "Beekeeper and poisoner", "Preacher who has doubts", "Thief of small things"),
)


class Taps(Generic[S]):
    """Each method has a default, made from the game's shared commands. Permission for `sheet` has been checked."""

    def feats(self, table: Table, sheet: S) -> Choices:
        """Each (label, `feat`) that the panel rolls at a tap."""
        return fields.labelled(table.game.rollable(table.campaign, sheet))

    def party_feats(self, table: Table) -> Choices:
        """For a hidden check or a call. What most of the party can roll comes first."""
        sheets: list[S | None] = [*table.campaign.party(table.game.character), None]
        known = Counter(name for sheet in sheets for name, _ in table.game.rollable(table.campaign, sheet))
        return [(name, name) for name, _ in known.most_common()]

    def initiative(self, table: Table) -> list[Box]:
        """The field of `Start a fight` for the `feat` of `/turn start`."""
        choices = self.party_feats(table)[: fields.MOST_CHOICES]
        return [fields.pick("feat", "Roll for the order with", choices, required=False)]

    def usual_difficulty(self) -> str | None:
        """For a game whose rolls need one: what the panel and its forms begin on."""
        return None

    def urgent(self, table: Table, sheet: S) -> Sequence[Control]:
        """What the character's state calls for now, such as a choice of deaths."""
        return view_of(table.game.key).unfinished(sheet)

    def extras(self, table: Table, sheet: S) -> Sequence[Control]:
        """Whatever else the game lets a character do."""
        return ()

    def to_choose(self, table: Table, sheet: S) -> tuple[Sequence[str], Sequence[Control]]:
        """What a new character has left to choose, in the game's order and in plain text, and the way to each."""
        return (), ()

    def concept(self, table: Table) -> str:
        """A Concept for `Surprise me`."""
        return _CONCEPTS[table.dice.roll(len(_CONCEPTS)) - 1]

    def attack(self, table: Table, sheet: S, targets: Choices) -> Form | None:
        """Its first fields are Feat and Target, and any other has a default."""
        if "contest" not in table.game.plays:
            return None
        form = Fields(table, "contest", {"character": sheet.id})
        return form.form(
            "Attack",
            [fields.pick("feat", "Feat", self.feats(table, sheet)), fields.pick("against", "Target", targets)],
            self.difficulty(form),
            form.box("using", "Using"),
            form.box("bonus", "Bonus"),
            form.box("malus", "Something hinders it"),
        )

    def can_cast(self, table: Table, sheet: S) -> bool:
        return "cast" in table.game.plays and any(table.game.castable(table.campaign, sheet))

    def cast(self, table: Table, sheet: S, targets: Choices) -> Form:
        form = Fields(table, "cast", {"character": sheet.id})
        target = [fields.pick("target", "Target", targets, required=False)] if targets and form.takes("target") else []
        return form.form(
            "Cast", form.box("spell", "Spell"), target, self.difficulty(form), form.box("effect", "What it leaves")
        )

    def difficulty(self, form: Fields) -> list[Box]:
        usual = self.usual_difficulty()
        return form.box("difficulty", "Difficulty", *filter(None, [usual]))

    def harm(self, table: Table, form: Fields) -> list[Box]:
        """The fields of `Harm` after Who, for `/hit`. Each has a default."""
        return [
            *form.box("amount", "How much"),
            *form.box("wound", "Name of the Wound, if it makes one"),
            *form.box("mental", "It harms the mind"),
        ]

    def advance(self, table: Table) -> Form | None:
        """The GM's reward for the party. Its first field is Size, where the game has sizes."""
        return None

    def for_the_gm(self, table: Table) -> Sequence[Control]:
        """More for the GM's panel."""
        return ()

    def foe_fields(self, table: Table) -> list[Box]:
        """Up to two more fields for `New foe`, for the options `strength` and `good_at`. Each has a default."""
        return []

    def foe(self, table: Table, sheet: S, strength: str | None, good_at: str | None) -> S:
        """A blank NPC, made ready to fight."""
        return sheet

    def rested(self, sheet: S) -> S:
        """A foe as a copy of it should begin: unhurt, and under nobody's spell."""
        return sheet

    def entries(self, table: Table, sheet: S) -> dict[str, Sequence[str]]:
        """The names of all that `Edit` reaches, by kind. A kind is a short word, such as "Aspect" or "spell"."""
        traits = [name for name, _ in table.game.aspects(sheet)]
        return {TRAIT: traits, ITEM: [item.name for item in sheet.items]}

    def entry(self, table: Table, sheet: S, kind: str, name: str) -> Sequence[Control]:
        """What can be done with one of `entries`."""
        args = {"character": sheet.id, "name": name}
        if kind != ITEM:
            return [Button("Remove", "aspect remove", args, "danger", repeat=True)]
        item = names.find(name, sheet.items, "item")
        form = Fields(table, "item edit", args)
        change = form.form(
            "Change an item",
            form.box("rename", "Name", item.name),
            fields.clearable(form.box("bonus", "Bonus", *filter(None, [item.figure])), "none" if item.figure else ""),
            fields.clearable(form.box("helps", "It always helps", *item.helps), "none" if item.helps else ""),
            form.box("count", "How many", str(item.count)),
            form.box("description", "Description", *filter(None, [item.description])),
        )
        others = fields.people(each for each in table.known(table.game.character) if each.id != sheet.id)
        return [
            opens("Change", change),
            Button("Remove one", "item remove", args, "danger", repeat=True),
            Menu("Give one to", "item give", "to", others, args, repeat=True),
        ]

    def additions(self, table: Table, sheet: S) -> Sequence[Control]:
        """The ways to put something new on the sheet."""
        form = Fields(table, "item add", {"character": sheet.id})
        item = form.form(
            "Add an item",
            form.box("name", "Name"),
            form.box("bonus", "Bonus"),
            form.box("helps", "It always helps"),
            form.box("count", "How many"),
            form.box("description", "Description"),
        )
        return [opens("Add an item", item)]


@cache
def taps_of(game: str) -> Taps[Any]:
    package = f"bot.play.{package_of(game)}"
    if find_spec(package) is None or find_spec(f"{package}.taps") is None:
        return Taps()
    taps: Taps[Any] = import_module(f"{package}.taps").TAPS
    return taps
