"""Who started each campaign, where it is played, who took each interaction, and names that keep their accents."""

import re
import unicodedata

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

_QUOTES = str.maketrans("‘’‛′`´“”„–—−", "''''''\"\"\"---")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufe0f]")

_campaigns = sa.table("campaigns", *map(sa.column, ("id", "name", "name_key")), sa.column("creator_id", sa.BigInteger))
_sheets = sa.table("sheets", *map(sa.column, ("campaign_id", "id", "name_key")), sa.column("data", sa.JSON))
_records = sa.table("records", *map(sa.column, ("campaign_id", "key")), sa.column("data", sa.JSON))


def upgrade() -> None:
    op.add_column("realms", sa.Column("played_at", sa.Float))
    op.add_column("campaigns", sa.Column("creator_id", sa.BigInteger))
    op.create_table(
        "visits",
        sa.Column("campaign_id", sa.Text, sa.ForeignKey("campaigns.id", ondelete="CASCADE"), primary_key=True),
        sa.Column("channel_id", sa.BigInteger, primary_key=True),
        sa.Column("at", sa.Float, nullable=False),
    )
    # Unlogged, since each command writes here and nothing here matters after a crash.
    op.create_table(
        "interactions",
        sa.Column("id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("process", sa.BigInteger, nullable=False),
        sa.Column("at", sa.Float, nullable=False),
        prefixes=["UNLOGGED"] if op.get_bind().dialect.name == "postgresql" else [],
    )
    _find_play_without_the_bot()
    _find_visits()
    _find_creators()
    _rekey_names()


def _find_play_without_the_bot() -> None:
    op.execute(
        "UPDATE realms SET played_at = (SELECT MAX(journal.at) FROM journal JOIN campaigns"
        " ON campaigns.id = journal.campaign_id WHERE campaigns.realm_id = realms.id"
        " AND journal.at > realms.removed_at) WHERE removed_at IS NOT NULL"
    )


def _find_visits() -> None:
    """Stored controls are the only record of where a campaign has been played."""
    op.execute(
        "INSERT INTO visits (campaign_id, channel_id, at) SELECT campaign_id, channel_id, MAX(created_at) FROM controls"
        " WHERE campaign_id IS NOT NULL AND channel_id NOT IN (SELECT id FROM channels)"
        " GROUP BY campaign_id, channel_id"
    )


def _find_creators() -> None:
    """A campaign's first GM stands for whoever started it."""
    connection = op.get_bind()
    for charter in connection.execute(sa.select(_records).where(_records.c.key == "charter")).all():
        if gms := charter.data.get("gms"):
            update = _campaigns.update().where(_campaigns.c.id == charter.campaign_id)
            connection.execute(update.values(creator_id=int(gms[0])))


def _rekey_names() -> None:
    connection = op.get_bind()
    for campaign in connection.execute(sa.select(_campaigns)).all():
        if _identity(campaign.name) != campaign.name_key:
            update = _campaigns.update().where(_campaigns.c.id == campaign.id)
            connection.execute(update.values(name_key=_identity(campaign.name)))
        own = _sheets.c.campaign_id == campaign.id
        for sheet in connection.execute(sa.select(_sheets).where(own)).all():
            name_key = _identity(sheet.data["name"])
            if name_key != sheet.name_key:
                connection.execute(_sheets.update().where(own, _sheets.c.id == sheet.id).values(name_key=name_key))


def _identity(name: str) -> str:
    """A copy of `bot.rules.names.identity`, since a migration must not change when the bot does."""
    decomposed = unicodedata.normalize("NFKD", name.casefold().translate(_QUOTES))
    return "".join(_INVISIBLE.sub("", decomposed).casefold().split())
