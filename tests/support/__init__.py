"""What the tests play on."""
