"""What Simple D6 does at a table. The shared commands and `/sd6` both run this."""
