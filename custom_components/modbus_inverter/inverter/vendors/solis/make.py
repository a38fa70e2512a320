"""What Solis's hybrids and string inverters share: their name and their link."""

from typing import override

from ...identity import Identity
from ...link import STANDARD_CONNECTIONS, Connection, LinkProfile, Table
from ...vendor import Vendor

MODEL_CODE = range(35000, 35001)
# More than 300 ms between frames and 700 ms between writes, with room for jitter.
_PROFILE = LinkProfile(request_gap=0.31, write_gap=0.72, max_block=50)


class SolisMake(Vendor):
    """The base of both register maps."""

    key = "solis"
    name = "Solis"
    connections = (*STANDARD_CONNECTIONS, Connection.SOLARMAN)
    search_read = (Table.INPUT, MODEL_CODE)
    has_cloud_only_sticks = True

    @override
    def link_profile(
        self, connection: Connection, identity: Identity | None
    ) -> LinkProfile:
        return _PROFILE
