"""The optimizer in Home Assistant: its inputs, its commands and its entities."""
