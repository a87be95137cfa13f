"""The three ways to spend a last breath."""

from collections.abc import Sequence

from bot.rules.ask import Ask
from bot.rules.atomic_d20.character import SMALL_BOON, Character, Life
from bot.rules.atomic_d20.death import SURVIVES, WAKES, Choice, Struggle
from bot.rules.atomic_d20.maneuver import Plan
from bot.rules.atomic_d20.odds import waking_chance
from bot.views.atomic_d20.controls import last_breath
from bot.views.atomic_d20.harm import is_now, tell_tracks
from bot.views.atomic_d20.roll import die_line, tell_why
from bot.views.card import Title, Tone, Verdict
from bot.views.reply import Telling
from bot.views.text import bold, escape, listed, percent, quote, small


def tell_struggle(telling: Telling, struggle: Struggle, plan: Plan, words: str | None, ask: Ask) -> None:
    sheet = struggle.sheet
    title = Title(sheet, Choice.RECOVERY.value)
    telling.event(sheet, title, quote(words), quote(ask.note), die_line(struggle.face, struggle.bonus))
    if sheet.life is Life.CONSCIOUS:
        telling.event(sheet, Verdict(f"{bold(sheet.name)} comes round, **conscious** again.", Tone.SUCCESS))
        tell_tracks(telling, sheet)
        tell_why(telling, sheet, plan)
    elif sheet.life is Life.CLINGING:
        holds_on = f"{bold(sheet.name)} survives this turn, still **dying**. Roll again on the next."
        telling.event(sheet, Verdict(holds_on, Tone.MIXED))
        needs = f"Each roll needs {SURVIVES} to hold on and {WAKES} to wake"
        chance = f"{percent(waking_chance(struggle.bonus))} chance in the end"
        if struggle.bonus:
            chance += f", at {struggle.bonus:+} each time"
        tell_why(telling, sheet, plan, needs, chance)
        telling.detail(sheet, controls=last_breath(sheet, hidden=ask.hidden))
    else:
        telling.event(sheet, is_now(sheet))
        tell_why(telling, sheet, plan, f"Holding on needed {SURVIVES} or more")


def tell_care(telling: Telling, sheet: Character, note: str | None) -> None:
    care = (
        f"is under care: **{sheet.care:+}** on each roll, from their next turn"
        if sheet.care
        else "is under no care now"
    )
    telling.detail(sheet, f"{bold(sheet.name)} {care}.", quote(note))


def tell_adrenaline(telling: Telling, sheet: Character, words: str | None, ask: Ask) -> None:
    surge = Verdict(f"One more turn, right now, with +{SMALL_BOON} on the next roll.", Tone.MIXED)
    telling.event(sheet, Title(sheet, Choice.ADRENALINE.value), quote(words), quote(ask.note), surge)
    ending = small("The life ends with that turn: on End turn, when the order moves on, or when time passes.")
    telling.detail(sheet, ending, controls=last_breath(sheet, hidden=ask.hidden))


def tell_last_turn_ends(telling: Telling, sheet: Character) -> None:
    telling.event(sheet, Title(sheet, "The last turn ends"), is_now(sheet))


def tell_last_words(
    telling: Telling, sheet: Character, inspired: Sequence[Character], words: str | None, ask: Ask
) -> None:
    secret = [escape(ally.name) for ally in inspired if telling.campaign.is_secret(ally)]
    players = [escape(ally.name) for ally in inspired if not telling.campaign.is_secret(ally)]
    if players:
        # The boon on a player's sheet bears the speaker's name.
        telling.show(sheet)
    telling.event(sheet, Title(sheet, Choice.LAST_WORDS.value), quote(words), quote(ask.note), is_now(sheet))
    boon = f"a +{SMALL_BOON} boon for one roll in this Scene. Spend it from the panel's modifiers, or with `inspired`."
    if players:
        telling.say(f"For {listed(players)}: {boon}")
    if secret:
        telling.confide(f"For {listed(secret)}: {boon}")
