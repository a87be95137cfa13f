"""Atomic D20."""
