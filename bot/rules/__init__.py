"""The games as pure functions and frozen values: a package for each game, and what they share beside them."""
