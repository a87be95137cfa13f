"""Axiom's outcomes as messages."""
