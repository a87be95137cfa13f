"""Outcomes as messages. A view decides nothing, and every piece of typed text goes through `text.escape`."""
