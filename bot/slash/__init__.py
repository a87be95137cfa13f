"""The edge that speaks to Discord: actions as slash commands, interactions as requests, outcomes as messages."""
