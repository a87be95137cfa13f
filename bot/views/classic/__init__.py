"""How the 2024 edition reads."""
