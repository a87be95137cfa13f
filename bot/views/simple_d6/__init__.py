"""Simple D6 as text and controls."""
