"""The actions that only Axiom's controls on the panel run."""

from bot.play.axiom import deeds, gm_forms, traits
from bot.play.axiom.deeds import Deed
from bot.play.axiom.gm_forms import Ruling
from bot.rules.axiom.game import KEY
from bot.table.actions import action
from bot.table.table import Table
from bot.views.reply import Form, Reply


@action("axiom.deed", game=KEY, reads=True)
def deed_form(table: Table, character: str, deed: Deed) -> Form:
    return deeds.form_for(table, character, deed)


@action("axiom.ruling", game=KEY, reads=True)
def ruling_form(table: Table, ruling: Ruling) -> Form:
    return gm_forms.form_for(table, ruling)


@action("axiom.revise", game=KEY)
def revise(
    table: Table,
    character: str,
    name: str,
    rename: str,
    condition: bool = False,
    bears_on: str | None = None,
    when: str = "",
    description: str = "",
) -> Reply:
    """The form shows everything, so a field that comes back empty was cleared."""
    revision = traits.Revision(rename, bears_on, when, description)
    return traits.revise(table, character, name, revision, condition=condition)
