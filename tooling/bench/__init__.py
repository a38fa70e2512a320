"""Time a real Home Assistant from the wire. The inverters run in this process."""
