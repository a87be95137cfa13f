"""The offline table: the real bot behind a simulated Discord, in the browser."""
