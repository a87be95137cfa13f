"""Sheets and campaigns as files, in and out. `docs/formats.md` describes each format and its limits."""
