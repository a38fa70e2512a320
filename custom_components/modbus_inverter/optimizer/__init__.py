"""The battery optimizer. Import nothing here: the backtest runs the planner alone."""
