"""A large battle, stage by stage."""

from bot.rules.classic.battle import Battle, Stage
from bot.views.card import Title, row
from bot.views.classic.roll import in_dice, outcome
from bot.views.reply import Button, Reply, Telling, told
from bot.views.text import dots, escape, quote, small


def stage_name(battle: Battle, stage: Stage) -> str:
    """In plain text."""
    return f"Stage {battle.stages.index(stage) + 1}" + (f": {stage.title}" if stage.title else "")


def roll_button(stage: Stage) -> Button:
    return Button("Roll", "classic battle roll", {"mark": stage.mark}, "primary")


def note_button(stage: Stage) -> Button:
    return Button("GM: what came of it", "classic.battle.note", {"mark": stage.mark}, repeat=True)


def announce(battle: Battle, stage: Stage) -> Reply:
    title = Title(battle.name or "", stage_name(battle, stage))
    return told(title, "One player rolls for the side.", small(in_dice(stage.chance)), controls=[roll_button(stage)])


def _row(battle: Battle, stage: Stage, *, whole: bool) -> str:
    result = f"{outcome(stage.roll)} by {escape(stage.roller)}" if stage.roll and whole else "open"
    return dots(escape(stage_name(battle, stage)), stage.chance, result)


def tell_battle(telling: Telling, battle: Battle, *, over: bool = False, secrets: bool = True) -> None:
    """To the table, a stage that was rolled in secret looks like one still to be rolled."""
    results = [stage.roll.succeeded for stage in battle.stages if stage.roll and not stage.hidden]
    score = f"won {sum(results)} of {len(results)}" if results else ""
    telling.say(row(Title(f"{battle.name} is over" if over else f"{battle.name}"), score))
    for stage in battle.stages:
        telling.say(_row(battle, stage, whole=not stage.hidden), "" if stage.hidden else quote(stage.note))
        if stage.hidden and secrets:
            telling.confide(_row(battle, stage, whole=True), quote(stage.note))
    if battle.seemingly_waiting and not over:
        telling.say(controls=[roll_button(battle.seemingly_waiting)])
