"""Inverters over Modbus, in plain Python. Nothing here imports Home Assistant."""
