"""/play: a private panel from which a whole game can be played by tapping."""
