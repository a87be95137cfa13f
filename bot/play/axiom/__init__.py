"""Axiom at the table: what its own commands and the shared ones both run."""
