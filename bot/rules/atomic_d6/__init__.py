"""Atomic D6. `docs/rulings.md` states what is settled here where the rulebook is silent."""
