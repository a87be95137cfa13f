"""The pictures that the project draws: dice for emoji, and the offline table's portraits."""
