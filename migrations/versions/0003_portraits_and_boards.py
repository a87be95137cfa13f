"""Characters' portraits, and each campaign's live board."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def _campaign() -> sa.Column[str]:
    return sa.Column("campaign_id", sa.Text, sa.ForeignKey("campaigns.id", ondelete="CASCADE"), primary_key=True)


def upgrade() -> None:
    op.create_table(
        "portraits",
        _campaign(),
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("user_id", sa.BigInteger, nullable=False),
        sa.Column("owner_id", sa.BigInteger),
        sa.Column("created_at", sa.Float, nullable=False),
        sa.Column("picture", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "boards",
        _campaign(),
        sa.Column("channel_id", sa.BigInteger, nullable=False),
        sa.Column("message_id", sa.BigInteger, nullable=False),
        sa.Column("is_card", sa.Boolean, nullable=False),
    )
