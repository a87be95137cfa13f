"""Which of the GM's sheets the players have heard of."""

from collections.abc import Iterable

from bot.rules.campaign import Campaign, Spotlight


def shown(campaign: Campaign, sheet_ids: Iterable[str]) -> Campaign:
    """The campaign once these sheets have been named in public."""
    sheets = (campaign.sheets[key] for key in sheet_ids if key in campaign.sheets)
    unheard = [sheet.id for sheet in sheets if not campaign.is_known(sheet)]
    if not unheard:
        return campaign
    seen = [key for key in campaign.record(Spotlight).seen if key in campaign.sheets]
    return campaign.having(Spotlight(seen=(*seen, *sorted(set(unheard)))))


def without_new_names(before: Campaign, after: Campaign) -> Campaign:
    """The players have heard a sheet's old name, and not its new one."""
    seen = after.record(Spotlight).seen
    in_both = (key for key in seen if key in before.sheets and key in after.sheets)
    renamed = {key for key in in_both if before.sheets[key].name != after.sheets[key].name}
    if not renamed:
        return after
    return after.having(Spotlight(seen=tuple(key for key in seen if key not in renamed)))
