"""Atomic D20 at the table: what the shared commands and `/d20` both run."""
