"""How each roll of a GM's call went. Axiom keeps its own count, since a Reroll can change a result either way."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, ClassVar

from pydantic import Field

from bot.rules.ask import Ask
from bot.rules.campaign import MAX_SHEETS, Campaign, Record
from bot.rules.values import Id, value

MAX_GROUPS = 25


@value
class Group:
    """Those who were called for one roll."""

    id: Id
    ask: Ask
    made_it: Annotated[dict[Id, bool | None], Field(max_length=MAX_SHEETS)]
    """None for one who has yet to roll."""

    def awaits(self, sheet_id: str, ask: Ask) -> bool:
        return self.ask == _terms(ask) and sheet_id in self.made_it and self.made_it[sheet_id] is None

    def results(self, campaign: Campaign) -> list[bool]:
        """Nothing until the last has rolled."""
        called = [made_it for key, made_it in self.made_it.items() if key in campaign.sheets]
        rolled = [made_it for made_it in called if made_it is not None]
        return rolled if len(rolled) == len(called) else []


@value
class Groups(Record):
    key: ClassVar[str] = "calls"
    undoable: ClassVar[bool] = False

    newest_first: Annotated[tuple[Group, ...], Field(max_length=MAX_GROUPS)] = ()

    def calling(self, group_id: str, sheet_ids: Sequence[str], ask: Ask) -> "Groups":
        group = Group(id=group_id, ask=_terms(ask), made_it=dict.fromkeys(sheet_ids))
        return Groups(newest_first=(group, *self.newest_first)[:MAX_GROUPS])

    def awaiting(self, sheet_id: str, ask: Ask) -> Group | None:
        """Of two open calls on the very same terms, a roll counts for the later."""
        return next((group for group in self.newest_first if group.awaits(sheet_id, ask)), None)

    def get(self, group_id: str | None) -> Group | None:
        return next((group for group in self.newest_first if group.id == group_id), None)

    def having(self, changed: Group) -> "Groups":
        return Groups(newest_first=tuple(changed if group.id == changed.id else group for group in self.newest_first))


def counted(group: Group, sheet_id: str, *, made_it: bool) -> Group:
    return replace(group, made_it={**group.made_it, sheet_id: made_it})


def _terms(ask: Ask) -> Ask:
    """What every roll of one call has in common: `using` is cut down to each sheet."""
    return replace(ask, using=None, inspired=False)
