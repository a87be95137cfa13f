"""SQLAlchemy tables and queries. Only plain rows and JSON cross this boundary."""
