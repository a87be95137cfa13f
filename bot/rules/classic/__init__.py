"""Atomic D6, 2024 edition."""
