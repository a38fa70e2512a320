"""The house behind one meter: its prices, powers, history and grid limits."""
