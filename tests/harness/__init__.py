"""A real Home Assistant, simulated inverters on real sockets, and time that skips."""
