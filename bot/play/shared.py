"""The options of each shared command, beyond those of a roll. A game's `Verbs` are handed these whole.

The runner has already refused any that the game's `plays` does not list.
"""

from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated

from bot.play import options as o
from bot.rules.clock import Span
from bot.rules.refusal import Refusal
from bot.table.actions import Option, Options, Suggestions, Typed
from bot.table.table import Table

_channels = o.from_game(lambda table, sheet: table.game.channels(table.campaign, sheet))
_aspects = o.from_game(lambda table, sheet: table.game.aspects(sheet))


def _their_modifiers(table: Table, typed: Typed) -> Suggestions:
    sheet = o.opponent(table, typed)
    if sheet is None or not table.controls(sheet):
        return ()
    return o.usable(table, {"character": sheet.id, "feat": typed.get("against_feat")})


Lasts = Annotated[Span | None, Option("How long it lasts (default: until removed)")]
Beats = Annotated[int | None, Option("How many Beats it lasts", least=1, most=100)]
Hinders = Annotated[
    str | None, Option("What it hinders, with commas; or all, or none", o.rollable, many=True, most=o.MAX_LIST)
]
AspectName = Annotated[str, Option("Which one", _aspects)]
HurtAspect = Annotated[str | None, Option("Which Aspect's HP (Simple D6)", _channels)]
Mode = Annotated[
    str | None,
    Option(
        "Who rolls, you first (Atomic D6; default: active-passive)",
        choices={mode: mode for mode in ("active-passive", "active-active", "passive-passive")},
    ),
]


@dataclass(frozen=True)
class Defender(Options):
    """The other side of `/contest`."""

    against_feat: Annotated[
        str | None, Option("What they defend with, or the Aspect that you strike at", o.defences)
    ] = None
    mode: Mode = None
    against_bonus: Annotated[str | None, Option("A bonus for the defence, if you play the defender")] = None
    against_malus: Annotated[bool, Option("Something hinders the defence, if you play the defender")] = False
    against_relation: Annotated[
        o.Relation | None, Option("How the defence relates to an Aspect, if you play the defender")
    ] = None
    against_using: Annotated[
        str | None,
        Option("What counts for the defence, if you play the defender", _their_modifiers, many=True, most=o.MAX_LIST),
    ] = None


@dataclass(frozen=True)
class Spell(Options):
    """`/cast`"""

    target: Annotated[str | None, Option("Whom it is cast on", o.known_characters, many=True, most=o.MAX_LIST)] = None
    defense: Annotated[str | None, Option("What they defend with (default: they pick it)", o.defences)] = None
    resist: Annotated[
        str | None,
        Option("Whether the target rolls (default: passive)", choices={"passive": "passive", "active": "active"}),
    ] = None
    effect: Annotated[str | None, Option("The Aspect or Condition that it leaves, such as Entangled")] = None
    sustain: Annotated[bool, Option("Keep it up. You can sustain one spell, and cannot rest meanwhile")] = False
    lasts: Lasts = None
    beats: Beats = None
    hinders: Hinders = None
    helps: Annotated[
        str | None, Option("Feats that the effect helps, with commas", o.party_rollable, many=True, most=o.MAX_LIST)
    ] = None
    effect_bonus: Annotated[str | None, Option("What the effect adds, such as +1 (default: the full bonus)")] = None
    aspect: Annotated[str | None, Option("The school, Aspect or Attribute that it works through", _channels)] = None
    magnitude: Annotated[int | None, Option("How far the power reaches, 1 to 3 (Axiom)", least=1, most=3)] = None
    cost: Annotated[int | None, Option("The Strain that the GM asks (Axiom)", most=100)] = None
    improvised: bool = False
    """The name is taken just as it was typed, and not as short for a spell on the sheet."""


@dataclass(frozen=True)
class Blow(Options):
    """`/hit`"""

    amount: Annotated[int | None, Option("Hits, damage, HP or Strain (default: one hit)", least=1, most=10_000)] = None
    wound: Annotated[str | None, Option("A name for the Wound, if it makes one", most=180)] = None
    severity: Annotated[
        str | None, Option("Skip Stamina and deal a Wound this bad (GM)", choices={"minor": "minor", "major": "major"})
    ] = None
    mental: Annotated[bool, Option("It harms the mind")] = False
    hinders: Hinders = None
    disables: Annotated[str | None, Option("An implant that the Wound knocks out (Atomic D6)", _aspects)] = None
    aspect: HurtAspect = None
    hidden: Annotated[bool, Option("Show it only to you and the GM")] = False


class Pause(StrEnum):
    MEAL = "meal"
    SLEEP = "sleep"


@dataclass(frozen=True)
class Rest:
    """`/rest eat` and `/rest sleep`"""

    pause: Pause
    poor_rations: bool = False
    later: bool = False
    """The caller has said that enough time has passed since the last such rest."""


@dataclass(frozen=True)
class LastBreath(Options):
    """`/deathroll`"""

    choice: Annotated[
        str | None,
        Option(
            "How to spend the last breaths. It is chosen once",
            choices={each: each for each in ("Last words", "Adrenaline", "Critical Condition", "Miraculous Recovery")},
        ),
    ] = None
    allies: Annotated[
        str | None,
        Option("Who hears the last words (default: the party)", o.known_characters, many=True, most=o.MAX_LIST),
    ] = None
    words: Annotated[str | None, Option("The last words themselves", most=o.MAX_NOTE)] = None
    aspect: HurtAspect = None


Linked = Annotated[
    str | None, Option("Feats it gives the full bonus, with commas (Atomic D6)", o.rollable, many=True, most=o.MAX_LIST)
]
HalfLinked = Annotated[
    str | None, Option("Feats it gives half the bonus, with commas (Atomic D6)", o.rollable, many=True, most=o.MAX_LIST)
]


@dataclass(frozen=True)
class Trait(Options):
    """`/aspect add`, beyond the name."""

    description: o.Description = None
    school: Annotated[str | None, Option("A school of magic, if it casts spells (none takes it away)")] = None
    lasts: Lasts = None
    hinders: Hinders = None
    direct: Linked = None
    tangential: HalfLinked = None
    broad: Annotated[bool | None, Option("It is too broad, so it gives a half share at most")] = None
    implant: Annotated[bool | None, Option("It is a cybernetic implant, which costs a Stamina to use")] = None
    bonus: Annotated[str | None, Option("A bonus or a penalty that it carries, such as +1")] = None
    helps: o.Helps = None
    when: o.When = None
    beats: Beats = None


def span(lasts: Span | None, beats: int | None) -> Span | None:
    """A number of Beats says by itself that it is counted in Beats."""
    if beats and lasts not in (None, Span.BEAT):
        raise Refusal(f"It cannot last both the {lasts} and a number of Beats. Leave one of those out.")
    return Span.BEAT if beats else lasts


_LIVES = {
    "alive": "alive",
    "dying": "dying",
    "critical": "Critical Condition",
    "adrenaline": "Adrenaline",
    "out": "knocked out",
    "dead": "dead",
}


def _levels(what: str) -> o.Suggest:
    return lambda table, _: table.game.levels(what)


@dataclass(frozen=True)
class Figures(Options):
    """`/adjust`"""

    stamina: Annotated[int | None, Option("Stamina, or a vehicle's Fuel", most=100)] = None
    mana: Annotated[int | None, Option("Mana", most=100)] = None
    bonus: Annotated[str | None, Option("Concept Bonus, such as 4", _levels("bonus"))] = None
    wealth: Annotated[str | None, Option("Wealth", _levels("wealth"))] = None
    tech: Annotated[int | None, Option("Its Tech Level, 0 (Stone Age) to 10", most=10)] = None
    max_stamina: Annotated[int | None, Option("The most Stamina or Fuel it can have", most=100)] = None
    max_mana: Annotated[int | None, Option("The most Mana it can have", most=100)] = None
    max_wounds: Annotated[int | None, Option("How many Wounds it can take", most=100)] = None
    life: Annotated[str | None, Option("Kill, or bring back", choices=_LIVES)] = None
    flashbacks: Annotated[int | None, Option("Flashbacks held", most=100)] = None
    hearts: Annotated[int | None, Option("Hearts left (Atomic D20)", most=100)] = None
    brains: Annotated[int | None, Option("Brains left (Atomic D20)", most=100)] = None
    strain: Annotated[int | None, Option("Strain taken (Axiom)", most=100)] = None
    hp: Annotated[int | None, Option("HP left (Simple D6)", most=10_000)] = None
    aspect: HurtAspect = None
