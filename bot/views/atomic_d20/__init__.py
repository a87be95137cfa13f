"""Atomic D20 as Discord messages."""
