"""Atomic D6 at the table."""
