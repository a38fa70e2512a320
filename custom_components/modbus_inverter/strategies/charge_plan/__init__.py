"""Charge the battery in the cheapest hours before a deadline."""
