"""What commands do at a table. Each mechanism that games share is here once, and each game has a package."""
