"""What commands do in the 2024 edition."""
