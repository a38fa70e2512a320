"""Forecasts and planners. Import nothing here: the backtest runs them alone."""
