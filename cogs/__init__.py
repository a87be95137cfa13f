"""One module or package for each slash command or group, named after it. `common` holds what several share."""
