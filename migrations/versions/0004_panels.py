"""Rolls that a panel can repeat, and controls that need not last."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("journal", sa.Column("again", sa.Text))
    op.add_column("controls", sa.Column("expires_at", sa.Float))
