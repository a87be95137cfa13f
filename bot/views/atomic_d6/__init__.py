"""Atomic D6's outcomes as messages."""
