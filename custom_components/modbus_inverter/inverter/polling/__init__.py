"""Read plans, block reads and the guards against false readings."""
