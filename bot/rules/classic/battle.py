"""A large battle: a row of quick skirmishes, kept stage by stage."""

from dataclasses import replace
from typing import Annotated, ClassVar

from pydantic import Field

from bot.rules.campaign import Record
from bot.rules.classic.chance import Chance, Roll, throw
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal, Way
from bot.rules.values import Id, Line, ShortName, value

MAX_STAGES = 25


@value
class Stage:
    mark: Id
    """Tells a button whether this is still the stage that it was posted for."""
    chance: Chance
    title: Line = ""
    roll: Roll | None = None
    roller: Line = ""
    hidden: bool = False
    note: Line = ""
    """What came of it in the story."""


@value
class Battle(Record):
    key: ClassVar[str] = "classic-battle"

    name: ShortName | None = None
    """None between battles."""
    stages: Annotated[tuple[Stage, ...], Field(max_length=MAX_STAGES)] = ()

    @property
    def waiting(self) -> Stage | None:
        return self.stages[-1] if self.stages and not self.stages[-1].roll else None

    @property
    def seemingly_waiting(self) -> Stage | None:
        """To the players, a stage that was rolled in secret is still open."""
        return self.stages[-1] if self.stages and self.stages[-1].hidden else self.waiting

    def having(self, changed: Stage) -> "Battle":
        return replace(self, stages=tuple(changed if stage.mark == changed.mark else stage for stage in self.stages))


def begin(battle: Battle, name: str) -> Battle:
    if battle.name:
        raise Refusal(f"{battle.name} is still being fought. Close it with /classic battle end.")
    return Battle(name=name)


def running(battle: Battle) -> Battle:
    if not battle.name:
        raise Refusal("No battle is being fought. A GM begins one with /classic battle start.")
    return battle


def declare(battle: Battle, mark: str, chance: Chance, title: str = "") -> Battle:
    """Set the next stage. It takes the place of one that is still unrolled, so a GM can rule again."""
    waiting = running(battle).waiting
    fought = battle.stages[:-1] if waiting else battle.stages
    if len(fought) == MAX_STAGES:
        raise Refusal(f"A battle has {MAX_STAGES} stages at most. Use /classic battle end, and start another.")
    if waiting and not title:
        title = waiting.title
    stage = Stage(mark=mark, chance=chance, title=title)
    return replace(battle, stages=(*fought, stage))


def require_waiting(battle: Battle, mark: str | None = None) -> Stage:
    if mark and not (battle.waiting and battle.waiting.mark == mark):
        ways = [Way("Show the battle", action="classic battle show")] if battle.name else []
        raise Refusal("That is out of date: the battle has moved on since.", *ways)
    if stage := running(battle).waiting:
        return stage
    raise Refusal("No stage is waiting for a roll. A GM sets the next with /classic battle stage.")


def fight(battle: Battle, roller: str, dice: Dice, *, hidden: bool = False, rungs: int = 0) -> tuple[Battle, Roll]:
    stage = require_waiting(battle)
    roll = throw(stage.chance.shifted(rungs), dice)
    return battle.having(replace(stage, roll=roll, roller=roller, hidden=hidden)), roll


def fought(battle: Battle, number: int | None) -> Stage:
    """The rolled stage of that number, else the last one rolled."""
    rolled = [stage for at, stage in enumerate(running(battle).stages, 1) if stage.roll and number in (None, at)]
    if not rolled:
        which = f"Stage {number} has not" if number else "No stage has"
        raise Refusal(f"{which} been rolled. See /classic battle show.")
    return rolled[-1]


def number_of(battle: Battle, mark: str) -> int:
    """Of the rolled stage that a control was posted for."""
    for number, stage in enumerate(battle.stages, 1):
        if stage.mark == mark and stage.roll:
            return number
    raise Refusal("That is out of date: the roll was undone, or its battle is over.")
