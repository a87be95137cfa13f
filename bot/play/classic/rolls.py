"""Skill Rolls, attacks, defences and skirmishes. In each, `ask.feat` is the Skill alone."""

from bot.rules.ask import Ask
from bot.rules.classic import combat, modifiers, rolls, skills
from bot.rules.classic.character import Character, require_standing
from bot.rules.classic.offers import Offer, Offers
from bot.rules.classic.purpose import Purpose
from bot.rules.classic.rolls import Rolled
from bot.rules.classic.terms import chance_of, settle
from bot.rules.refusal import Refusal
from bot.rules.values import new_id, one_line
from bot.table.table import Table
from bot.views.classic import harm as harm_views
from bot.views.classic import roll as views
from bot.views.reply import Reply, Telling, private
from bot.views.text import bold, dots


def able(table: Table, character: str | None) -> Character:
    sheet = table.controlled(character, Character)
    require_standing(sheet)
    return sheet


def needs_no_sheet(table: Table) -> bool:
    """The GM names the dice, so a GM can roll without a character, and so can anyone outside a campaign."""
    return not table.has_campaign or (table.is_gm and not table.active(Character))


def roller(table: Table, character: str | None) -> Character | None:
    if not character and needs_no_sheet(table):
        return None
    return able(table, character)


def roll(table: Table, telling: Telling, sheet: Character | None, ask: Ask, purpose: Purpose) -> Rolled:
    if sheet:
        require_standing(sheet)
    terms = settle(sheet, ask, purpose)
    rolled = rolls.make(sheet, chance_of(ask), terms, table.dice)
    _tell(table, telling, rolled, ask)
    if rolled.sheet and not ask.unseen:
        table.save(rolled.sheet)
        views.tell_if_no_defence(telling, rolled.sheet, terms)
        if rolled.roller_is_hit:
            _offer_hit(table, telling, rolled.sheet)
        if purpose is Purpose.SKIRMISH:
            harm_views.offer_exertion(telling, rolled.sheet)
    return rolled


def roll_alone(table: Table, sheet: Character | None, ask: Ask, purpose: Purpose) -> Reply:
    telling = table.telling()
    roll(table, telling, sheet, ask, purpose)
    return telling.reply(hidden=ask.hidden)


def attacker(table: Table, character: str | None) -> Character:
    sheet = _only(table.controlled_each(character, Character))
    require_standing(sheet)
    return sheet


def attack(table: Table, character: str | None, target: str | None, ask: Ask) -> Reply:
    sheet = attacker(table, character)
    if not target:
        return roll_alone(table, sheet, ask, Purpose.ATTACK)
    # The chance comes first, so that asking for it tells a player nothing about who is on the GM's books.
    chance = chance_of(ask)
    foe = _only(table.several(target, Character))
    combat.require_target(sheet, foe)
    opposing = modifiers.opposing(foe, Purpose.ATTACK, secret=table.campaign.is_secret(foe))
    terms = settle(sheet, ask, Purpose.ATTACK, opposing, secrets=table.is_gm)
    rolled = rolls.make(sheet, chance, terms, table.dice)
    telling = table.telling()
    telling.show(foe)
    _tell(table, telling, rolled, ask, foe)
    if rolled.roll.succeeded:
        _offer_hit(table, telling, foe)
    return telling.reply(hidden=ask.hidden)


def ask_chance(table: Table, character: str, skill: str) -> Reply:
    """The step between picking a Skill on the sheet and rolling it."""
    sheet = able(table, character)
    args = {"character": sheet.id}
    if skill == Purpose.ATTACK.noun:
        command = "classic attack"
    else:
        command = "classic defend" if skill in skills.DEFENCES else "classic roll"
        args["skill"] = skill
    menu = views.chance_menu("Pick the chance", command, args, repeat=False)
    return private(f"{bold(dots(sheet.name, skill))}: what chance does the GM give?", [menu])


def aim(table: Table, character: str, target: str) -> Reply:
    """The step between picking a target on one's turn and attacking it."""
    sheet = able(table, character)
    foe = table.sheet(target, Character)
    args = {"character": sheet.id, "target": foe.id}
    menu = views.chance_menu("Pick the chance", "classic attack", args, repeat=False)
    return private(f"{bold(sheet.name)} attacks {bold(foe.name)}: what chance does the GM give?", [menu])


def _only(sheets: list[Character]) -> Character:
    if len(sheets) > 1:
        raise Refusal("An attack has one attacker and one target. To settle a whole fight, /call for a Skirmish.")
    return sheets[0]


def _tell(table: Table, telling: Telling, rolled: Rolled, ask: Ask, target: Character | None = None) -> None:
    what = rolled.terms.purpose.noun
    means = views.meaning(rolled, target)
    views.tell_roll(telling, rolled, one_line(table.actor.name), what=what, means=means, note=ask.note)


def _offer_hit(table: Table, telling: Telling, sheet: Character) -> None:
    mark = new_id()
    table.save(table.record(Offers).having(Offer(name=mark, sheet=sheet.id)))
    harm_views.offer_hit(telling, sheet, mark)
