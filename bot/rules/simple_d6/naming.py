"""Reading what was typed for a roll: the traits and gear that it names, and any label for the task."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.rules import names
from bot.rules.modifiers import Applies, Modifier
from bot.rules.refusal import Refusal, UnknownName, Way
from bot.rules.simple_d6 import effects
from bot.rules.simple_d6.character import Character, TraitKind
from bot.rules.simple_d6.modifiers import Edge
from bot.rules.simple_d6.situation import Situation

_QUOTES = '"“”„'


@dataclass(frozen=True)
class Reading:
    named: Sequence[Modifier[Edge]]
    labels: Sequence[str]


def pick(typed: str, every: Sequence[Modifier[Edge]], *, secrets: bool) -> Modifier[Edge] | None:
    """A trait comes before gear that starts the same. A secret one answers to its whole name, once that is learnt."""
    offered = [each for each in every if secrets or not each.secret]
    whole = names.exact(typed, [each for each in every if each.applies is not Applies.ALWAYS])
    traits = [each for each in offered if each.effect.trait]
    return whole or names.match(typed, traits) or names.match(typed, offered)


def read(sheet: Character, every: Sequence[Modifier[Edge]], situation: Situation, *, secrets: bool) -> Reading:
    offered = [each for each in every if (secrets or not each.secret) and each.applies is not Applies.ALWAYS]
    traits = [each for each in offered if each.effect.trait]
    named = {}
    labels = []
    for typed in names.split(situation.feat, every):
        if situation.called:
            found = names.exact(typed, every)
        elif is_quoted(typed):
            found = None
        else:
            found = pick(typed, every, secrets=secrets)
        if found:
            named[found.name] = found
            continue
        if not (situation.called or is_quoted(typed)):
            _require_not_misplaced(sheet, typed, _as_label(situation.feat, typed))
            require_no_slip(situation.feat, typed, traits)
        labels.append(typed.strip(_QUOTES) or typed)
    for typed in names.split(situation.using, every):
        found = pick(typed, every, secrets=secrets) or _refuse(sheet, typed, offered)
        named[found.name] = found
    return Reading(list(named.values()), labels)


def is_quoted(typed: str) -> bool:
    """Quotes mark a label, however like a trait it looks."""
    return len(typed) > 2 and typed[0] in _QUOTES and typed[-1] in _QUOTES


def _as_label(feat: str, typed: str) -> Way:
    parts = (f'"{part}"' if part == typed else part for part in names.split(feat))
    return Way("Roll with no die for it", {"feat": ", ".join(parts)})


def require_no_slip(feat: str, typed: str, traits: Sequence[names.Named]) -> None:
    """A label that is nearly a trait's name would cost a die, so it is asked about before any is rolled."""
    close = names.near(typed, [each.name for each in traits])
    if close:
        question = f"There is no Skill or Quality called “{typed}”. Did you mean {' or '.join(close)}?"
        raise UnknownName(question, typed, close, _as_label(feat, typed))


def _require_not_misplaced(sheet: Character, typed: str, *ways: Way) -> None:
    flaws: list[names.Named] = [trait for trait in sheet.traits if trait.kind is TraitKind.NEGATIVE]
    flaw = names.match(typed, [*flaws, *effects.shakeable(sheet)])
    if flaw:
        raise Refusal(f"{flaw.name} is a Negative Quality: its die goes to whoever rolls against {sheet.name}.", *ways)
    power = names.match(typed, sheet.powers)
    if power:
        use = Way(f"Use {power.name}", {"spell": power.name, "character": sheet.id}, "cast")
        raise Refusal(f"{power.name} is a Power, which has a roll of its own: /cast.", use, *ways)


def _refuse(sheet: Character, typed: str, offered: Sequence[Modifier[Edge]]) -> Modifier[Edge]:
    _require_not_misplaced(sheet, typed)
    item = names.exact(typed, sheet.items)
    if item:
        raise Refusal(f"{item.name} does nothing for this roll. Give it a bonus with /item edit, or leave it out.")
    if not offered:
        raise Refusal(f"{sheet.name} has no Skills or Qualities yet. Add them with /sd6 trait add.")
    return names.find(typed, offered, "Skill, Quality or gear")
