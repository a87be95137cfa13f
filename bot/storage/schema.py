"""The tables. A change here needs a new migration, and a test holds the two together."""

from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    CheckConstraint,
    Column,
    Float,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
    text,
)

DOCUMENT_FORMAT = 1

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        "ck": "ck_%(table_name)s_%(constraint_name)s",
    }
)


def _campaign(*, primary_key: bool = False, nullable: bool = False, index: bool = False) -> Column[str]:
    parent = ForeignKey("campaigns.id", ondelete="CASCADE")
    return Column("campaign_id", Text, parent, primary_key=primary_key, nullable=nullable, index=index)


# A realm is a Discord server, or one person's DMs. Its revision rises with every change in it.
realms = Table(
    "realms",
    metadata,
    Column("id", BigInteger, primary_key=True, autoincrement=False),
    Column("solo", Boolean, nullable=False),
    Column("revision", BigInteger, nullable=False),
    Column("removed_at", Float),
    Column("played_at", Float),
)

# A campaign has no realm while an import fills it or a deletion empties it. Nobody can reach it then.
campaigns = Table(
    "campaigns",
    metadata,
    Column("id", Text, primary_key=True),
    Column("realm_id", BigInteger, ForeignKey("realms.id", ondelete="SET NULL")),
    Column("name", Text, nullable=False),
    Column("name_key", Text, nullable=False),
    Column("game", Text, nullable=False),
    Column("created_at", Float, nullable=False),
    Column("creator_id", BigInteger),
    UniqueConstraint("realm_id", "name_key"),
)

channels = Table(
    "channels",
    metadata,
    Column("id", BigInteger, primary_key=True, autoincrement=False),
    _campaign(index=True),
)

# When a campaign was last played in a channel that was bound to none.
visits = Table(
    "visits",
    metadata,
    _campaign(primary_key=True),
    Column("channel_id", BigInteger, primary_key=True),
    Column("at", Float, nullable=False),
)

members = Table(
    "members",
    metadata,
    _campaign(primary_key=True),
    Column("user_id", BigInteger, primary_key=True, index=True),
    Column("acted", Boolean, nullable=False),
    Column("chosen_at", Float),
)

sheets = Table(
    "sheets",
    metadata,
    _campaign(primary_key=True),
    Column("id", Text, primary_key=True),
    Column("shelf", Text, nullable=False),
    Column("kind", Text, nullable=False),
    Column("owner_id", BigInteger, index=True),
    Column("name_key", Text, nullable=False),
    Column("format", Integer, nullable=False),
    Column("data", JSON, nullable=False),
    UniqueConstraint("campaign_id", "shelf", "name_key"),
    CheckConstraint("kind <> 'player' OR owner_id IS NOT NULL", name="players_have_owners"),
)

records = Table(
    "records",
    metadata,
    _campaign(primary_key=True),
    Column("key", Text, primary_key=True),
    Column("format", Integer, nullable=False),
    Column("data", JSON, nullable=False),
)

journal = Table(
    "journal",
    metadata,
    Column("id", BigInteger().with_variant(Integer, "sqlite"), primary_key=True),
    _campaign(),
    Column("at", Float, nullable=False),
    Column("actor_id", BigInteger, nullable=False),
    Column("actor_name", Text, nullable=False),
    Column("by_gm", Boolean, nullable=False),
    Column("secret", Boolean, nullable=False),
    Column("text", Text, nullable=False),
    Column("aside", Text, nullable=False),
    Column("dice", Text, nullable=False),
    Column("changes", JSON(none_as_null=True)),
    Column("undone", Boolean, nullable=False),
    Column("again", Text),
    Index(None, "campaign_id", "id"),
    # Partial on PostgreSQL too, by its migration. Saying so here would load that dialect on every host.
    Index("ix_journal_undoable", "campaign_id", "id", sqlite_where=text("changes IS NOT NULL")),
)

controls = Table(
    "controls",
    metadata,
    Column("id", Text, primary_key=True),
    _campaign(nullable=True, index=True),
    Column("realm_id", BigInteger, nullable=False, index=True),
    Column("channel_id", BigInteger, nullable=False),
    Column("user_id", BigInteger, nullable=False, index=True),
    Column("created_at", Float, nullable=False),
    Column("body", JSON, nullable=False),
    Column("expires_at", Float),
    Column("claim", Text),
)

# How often each face has fallen, as far as `last_entry` of the journal. It can always be counted anew.
tallies = Table(
    "tallies",
    metadata,
    _campaign(primary_key=True),
    Column("version", BigInteger, nullable=False),
    Column("last_entry", BigInteger, nullable=False),
    Column("counts", JSON, nullable=False),
)

# A sheet names its portrait by id, which keeps pictures out of the cache and the journal.
portraits = Table(
    "portraits",
    metadata,
    _campaign(primary_key=True),
    Column("id", Text, primary_key=True),
    Column("user_id", BigInteger, nullable=False),
    Column("owner_id", BigInteger),
    Column("created_at", Float, nullable=False),
    Column("picture", LargeBinary, nullable=False),
)

# The one message in each campaign that is kept up to date.
boards = Table(
    "boards",
    metadata,
    _campaign(primary_key=True),
    Column("channel_id", BigInteger, nullable=False),
    Column("message_id", BigInteger, nullable=False),
    Column("is_card", Boolean, nullable=False),
)

# A row here is a button that has been used up.
claims = Table(
    "claims",
    metadata,
    Column("token", Text, primary_key=True),
    _campaign(nullable=True, index=True),
    Column("expires_at", Float),
)

# Which process took each recent interaction, since Discord sends it to every process on the shard. Unused on SQLite.
interactions = Table(
    "interactions",
    metadata,
    Column("id", BigInteger, primary_key=True, autoincrement=False),
    Column("process", BigInteger, nullable=False),
    Column("at", Float, nullable=False),
)
