"""Running a battery command, and making sure that it ends."""
