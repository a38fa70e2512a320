"""Inverters in a simulated house. Written from the vendor documents alone.

Nothing here imports the integration, so a wrong address cannot agree with itself.
"""
