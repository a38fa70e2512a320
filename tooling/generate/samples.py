"""Every point that a make can have."""

from collections.abc import Iterator
from datetime import datetime

from custom_components.modbus_inverter.inverter.identity import Identity, Setup
from custom_components.modbus_inverter.inverter.model.points import Point
from custom_components.modbus_inverter.inverter.vendor import Vendor


def sample_points(vendor: Vendor) -> Iterator[tuple[Identity, Point]]:
    """Yield the points of each of the make's sample identities."""
    for identity in vendor.samples:
        for point in vendor.all_points(Setup(identity, datetime.now)).values():
            yield identity, point
