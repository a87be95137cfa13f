"""Option types and steps that several cogs share."""
