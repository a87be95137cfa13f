"""The first schema."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _campaign(*, primary_key: bool = False, nullable: bool = False, index: bool = False) -> sa.Column[str]:
    parent = sa.ForeignKey("campaigns.id", ondelete="CASCADE")
    return sa.Column("campaign_id", sa.Text, parent, primary_key=primary_key, nullable=nullable, index=index)


def upgrade() -> None:
    op.create_table(
        "realms",
        sa.Column("id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("solo", sa.Boolean, nullable=False),
        sa.Column("revision", sa.BigInteger, nullable=False),
        sa.Column("removed_at", sa.Float),
    )
    op.create_table(
        "campaigns",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("realm_id", sa.BigInteger, sa.ForeignKey("realms.id", ondelete="SET NULL")),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("name_key", sa.Text, nullable=False),
        sa.Column("game", sa.Text, nullable=False),
        sa.Column("created_at", sa.Float, nullable=False),
        sa.UniqueConstraint("realm_id", "name_key"),
    )
    op.create_table(
        "channels",
        sa.Column("id", sa.BigInteger, primary_key=True, autoincrement=False),
        _campaign(index=True),
    )
    op.create_table(
        "members",
        _campaign(primary_key=True),
        sa.Column("user_id", sa.BigInteger, primary_key=True, index=True),
        sa.Column("acted", sa.Boolean, nullable=False),
        sa.Column("chosen_at", sa.Float),
    )
    op.create_table(
        "sheets",
        _campaign(primary_key=True),
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("shelf", sa.Text, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("owner_id", sa.BigInteger, index=True),
        sa.Column("name_key", sa.Text, nullable=False),
        sa.Column("format", sa.Integer, nullable=False),
        sa.Column("data", sa.JSON, nullable=False),
        sa.UniqueConstraint("campaign_id", "shelf", "name_key"),
        sa.CheckConstraint("kind <> 'player' OR owner_id IS NOT NULL", name="players_have_owners"),
    )
    op.create_table(
        "records",
        _campaign(primary_key=True),
        sa.Column("key", sa.Text, primary_key=True),
        sa.Column("format", sa.Integer, nullable=False),
        sa.Column("data", sa.JSON, nullable=False),
    )
    op.create_table(
        "journal",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
        _campaign(),
        sa.Column("at", sa.Float, nullable=False),
        sa.Column("actor_id", sa.BigInteger, nullable=False),
        sa.Column("actor_name", sa.Text, nullable=False),
        sa.Column("by_gm", sa.Boolean, nullable=False),
        sa.Column("secret", sa.Boolean, nullable=False),
        sa.Column("text", sa.Text, nullable=False),
        sa.Column("aside", sa.Text, nullable=False),
        sa.Column("dice", sa.Text, nullable=False),
        sa.Column("changes", sa.JSON),
        sa.Column("undone", sa.Boolean, nullable=False),
    )
    op.create_index("ix_journal_campaign_id_id", "journal", ["campaign_id", "id"])
    undoable = sa.text("changes IS NOT NULL")
    op.create_index(
        "ix_journal_undoable", "journal", ["campaign_id", "id"], sqlite_where=undoable, postgresql_where=undoable
    )
    op.create_table(
        "controls",
        sa.Column("id", sa.Text, primary_key=True),
        _campaign(nullable=True, index=True),
        sa.Column("realm_id", sa.BigInteger, nullable=False, index=True),
        sa.Column("channel_id", sa.BigInteger, nullable=False),
        sa.Column("user_id", sa.BigInteger, nullable=False, index=True),
        sa.Column("created_at", sa.Float, nullable=False),
        sa.Column("body", sa.JSON, nullable=False),
    )
    op.create_table(
        "claims",
        sa.Column("token", sa.Text, primary_key=True),
        _campaign(nullable=True, index=True),
    )
