"""Electricity prices: from entities, lists and daily tariffs."""
