"""One side waiting on the other's choice of defence: contests of characters and Domains, and spells."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from bot.play import fields
from bot.play.atomic_d6 import boxes, rolls
from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.contest import OPEN_DEFENCES, Stance, defence_named
from bot.rules.atomic_d6.game import KEY
from bot.rules.atomic_d6.traits import R, Relation, Roller, ruling_aspect
from bot.rules.refusal import Refusal
from bot.table.actions import Options, action
from bot.table.table import Table
from bot.views.atomic_d6 import contest as views
from bot.views.reply import Box, Button, Control, Form, Menu, Reply, Telling
from bot.views.text import bold, listed


def stands(table: Table, defender: Roller, defence: Ask, *, active: bool, hidden: bool = False) -> bool:
    """Whether the caller may name this defence: their own, or one of the usual passive ones for an NPC.

    A hidden roll cannot wait on another player, so there the same goes for anyone's character.
    """
    if not defence.feat or table.controls(defender):
        return bool(defence.feat)
    usual = names.match(defence.feat, OPEN_DEFENCES) or not isinstance(defender, Character)
    plain = bool(usual) and not active and defence == Ask(defence.feat)
    return plain and (hidden or table.campaign.is_secret(defender))


def stance(table: Table, defender: R, defence: Ask, *, active: bool, hidden: bool = False) -> Stance[R]:
    feat = defence_named(defender, defence.feat, readable=table.reads(defender))
    if defence.inspired and not active:
        raise Refusal("A bonus from last words is spent on a roll, and a passive defence rolls nothing.")
    if defence.relation and feat not in defender.feats:
        feat = replace(feat, aspect=ruling_aspect(defender, Relation(defence.relation)))
    situation = rolls.situation(table, defender, feat, defence)
    return Stance(defender, feat, replace(situation, keep=table.controls(defender) and not hidden), active)


def choices(
    table: Table,
    defender: Roller,
    then: str,
    args: Mapping[str, object],
    named: str,
    *,
    active: bool,
    spell: bool = False,
) -> list[Control]:
    """`then` is the action that takes `args`, the chosen `feat`, and whatever else the form below asks for."""
    entries = views.defences(table.campaign, defender, active=active, against_spell=spell, proposed=named)
    controls: list[Control] = [Menu("Choose a defence", then, "feat", entries, args, "pick")]
    if not isinstance(defender, Character):
        fresh = {**args, "feat": named or "Defence"}
        controls += (Button(each.title(), then, fresh | {"relation": each}, group="pick") for each in Relation)
    other = {"sheet": defender.id, "then": then, "args": args, "feat": named}
    if entries:
        listed_too = other | {"choices": entries[: fields.MOST_CHOICES]}
        controls.append(Button("With a modifier", "defence.form", listed_too, group="pick"))
    controls.append(Button("Something else", "defence.form", other, group="pick"))
    if active and isinstance(defender, Character) and defender.inspirations:
        inspired = [(f"Inspired: {label}", name) for label, name in entries]
        controls.append(Menu("Or spend your +1 on it", then, "feat", inspired, {**args, "inspired": True}, "pick"))
    return controls


def ask(table: Table, telling: Telling, defenders: Sequence[Roller], controls: list[Control], *, hidden: bool) -> None:
    """Whoever plays the first of `defenders` chooses for them all. A hidden roll waits on the GM alone."""
    first = defenders[0]
    who = listed(bold(each.name) for each in defenders)
    question = f"how {'does' if len(defenders) == 1 else 'do'} {who} defend? Nobody rolls until then."
    telling.show(*defenders)
    if hidden and table.is_gm:
        telling.say(question[0].upper() + question[1:], controls=controls)
    elif hidden:
        telling.say("The GM chooses the defence, and I will send you the result by DM.")
        telling.confide(f"Choose the defence of {who}, against a hidden roll.", controls=controls)
    else:
        telling.say(f"{telling.wait_for(first)}, {question}")
        if table.campaign.is_secret(first):
            telling.confide(f"Choose the defence of {who}.")
        telling.detail(first, controls=controls)


def told_to(table: Table, reply: Reply, actor: Roller, *, hidden: bool) -> Reply:
    """A hidden result that the GM settled must still reach the player who began it."""
    player = table.campaign.player_of(actor)
    if not hidden or player is None or player == table.actor.id:
        return reply
    return replace(reply, whispers=[(player, reply.text)])


@action("defence.form", game=KEY, reads=True)
def defence_form(
    table: Table,
    sheet: str,
    then: str,
    args: dict[str, object],
    feat: str,
    choices: list[tuple[str, str]] | None = None,
) -> Form:
    """With `choices` the defence is picked from those, and without it is named."""
    defender = table.require_control(table.sheet(sheet, Roller))
    if choices:
        first = [fields.pick("feat", "Defend with", choices, choices[0][1])]
    else:
        first = [Box("feat", "Defend with", feat, hint="Any Feat, such as Judo Throw"), *boxes.relation("ruling")]
    more = [*boxes.bonus(), *boxes.using(table, defender), fields.tick("hindered", "Something hinders it")]
    return Form("Choose a defence", then, [*first, *more], args)


def typed_relation(typed: str | None) -> Relation | None:
    """A form's field may hold anything."""
    return Relation(names.find(typed, [names.Word(each) for each in Relation], "relation").name) if typed else None


def typed_yes(typed: str | None) -> bool:
    return names.key(typed or "") in ("yes", "y", "true")


@dataclass(frozen=True)
class Answer(Options):
    """What a defence's menu, buttons and form pass on."""

    feat: str = ""
    relation: Relation | None = None
    ruling: str | None = None
    bonus: str | None = None
    using: str | None = None
    malus: bool = False
    hindered: str | None = None
    inspired: bool = False

    @property
    def ask(self) -> Ask:
        relation = self.relation or typed_relation(self.ruling)
        malus = self.malus or typed_yes(self.hindered)
        return Ask(self.feat, None, self.bonus, malus, relation, self.using, self.inspired)
