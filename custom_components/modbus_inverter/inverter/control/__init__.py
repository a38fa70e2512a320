"""Checked writes, battery drivers, undo records and schedules."""
