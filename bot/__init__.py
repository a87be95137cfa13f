"""A Discord bot for Atomic D6 and its sibling games. docs/architecture.md is the map."""
