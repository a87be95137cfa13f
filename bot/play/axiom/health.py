"""Strain and downtime."""

from bot.play import party
from bot.rules import names
from bot.rules.axiom import harm
from bot.rules.axiom.character import Character, require_able
from bot.rules.axiom.harm import MAX_BLOW, Blow
from bot.rules.modifiers import Applies, Modifier
from bot.rules.refusal import Missing, Refusal, Way
from bot.table.table import Table
from bot.views.axiom import harm as views
from bot.views.card import Title
from bot.views.modifiers import tell_not_counted
from bot.views.reply import Reply, Telling
from bot.views.text import escape, quote, small


def strain(table: Table, telling: Telling, sheet: Character, amount: int) -> None:
    if amount > MAX_BLOW:
        raise Refusal(f"One hit is {MAX_BLOW} Strain at most, which is past any track. Give a smaller amount.")
    hurt = harm.suffer(sheet, Blow(strain=amount), harm.scar_roll(table.dice))
    table.save(hurt.sheet)
    views.tell_hurt(telling, hurt)
    views.tell_defences_left_out(telling, sheet)


def rest(
    table: Table,
    telling: Telling,
    sheet: Character,
    using: str | None,
    healer: Character | None = None,
    note: str | None = None,
) -> None:
    """One period of downtime. `using` is a Talent or Skillset of the healer's, or else the sheet's own."""
    care = _care(table, sheet, using, healer)
    healing = harm.downtime(sheet, skilled=bool(care))
    table.save(healing.sheet)
    heading = Title("Downtime")
    if heading not in telling.everything():
        telling.detail(sheet, heading, quote(note))
    views.tell_healing(telling, healing)
    telling.detail(sheet, small(care))
    if healing.sheet.health.strain and not care:
        traits = [Modifier(trait.name, "heals 2", Applies.MAYBE, trait) for trait in sheet.traits]
        tell_not_counted(telling, sheet, traits)


def _care(table: Table, sheet: Character, using: str | None, healer: Character | None) -> str:
    """Credit for the Talent or Skillset that doubles recovery, if one does."""
    carer = healer or sheet
    traits = names.find_each(using, carer.traits, "Talent or Skillset")
    if not traits:
        return ""
    if healer and table.campaign.is_secret(healer):
        return "skilled care doubles recovery"
    return f"{escape(carer.name)}'s {escape(traits[0].name)} doubles recovery"


def downtime(
    table: Table, character: str | None, using: str | None, healer: str | None, *, everyone: bool, hidden: bool = False
) -> Reply:
    if everyone and character:
        raise Refusal("Choose the party or one character, not both.")
    if table.is_gm and not character and not table.active(Character):
        everyone = True
    if everyone:
        table.require_gm("give the whole party downtime")
    resting = table.several(None, Character) if everyone else table.controlled_each(character, Character)
    carer = table.readable(healer, Character) if healer else None
    if carer and carer.traits and not using:
        choices = [(trait.name, trait.name) for trait in carer.traits]
        raise Missing("Which of their Talents or Skillsets helps?", "using", choices)
    if (carer and not using) or (using and everyone and not carer):
        raise Refusal("Name both the healer and, in using, their Talent or Skillset.")
    if carer:
        require_able(carer)
    return party.for_each(
        table, resting, lambda telling, sheet: rest(table, telling, sheet, using, carer), hidden=hidden
    )


def recover(table: Table, sheet_id: str, marked: int) -> Reply:
    """The Downtime button, which stands while the track shows the Strain that was `marked` then."""
    sheet = table.require_control(table.sheet(sheet_id, Character))
    if sheet.health.strain != marked:
        again = Way("Recover now", {"character": sheet.id}, "rest sleep")
        raise Refusal(f"That is out of date: the Strain of {sheet.name} has changed since.", again)
    return downtime(table, sheet.id, None, None, everyone=False)
