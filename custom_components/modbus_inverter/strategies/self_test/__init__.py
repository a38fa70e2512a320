"""Try each battery command on the real inverter, and judge it by the meter."""
