"""`python -m bot`, for where the `atomic-d6` script is not on the path."""

from bot.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
