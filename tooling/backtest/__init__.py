"""Run the optimizer over a household's past, and compare the bills."""
