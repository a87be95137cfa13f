"""A running count of each campaign's dice, and claims that need not last."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.add_column("controls", sa.Column("claim", sa.Text))
    op.add_column("claims", sa.Column("expires_at", sa.Float))
    op.create_table(
        "tallies",
        sa.Column("campaign_id", sa.Text, nullable=False),
        sa.Column("version", sa.BigInteger, nullable=False),
        sa.Column("last_entry", sa.BigInteger, nullable=False),
        sa.Column("counts", sa.JSON, nullable=False),
        sa.PrimaryKeyConstraint("campaign_id", name="pk_tallies"),
        sa.ForeignKeyConstraint(["campaign_id"], ["campaigns.id"], name="fk_tallies_campaign_id", ondelete="CASCADE"),
    )
