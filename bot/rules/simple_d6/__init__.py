"""The rules of Simple D6."""
