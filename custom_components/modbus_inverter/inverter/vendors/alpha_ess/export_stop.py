"""Stop export by switching the panels off under a lease, or with the feed-in limit."""

from typing import override

from ...control.export_stop import ExportStopMethod, LeasedStop, StoredStop
from ...control.journaled_session import JournaledSession
from ...identity import Setup
from .maps import Feature, Model
from .settings import export_limit_watts, pv_size_keys

_KEY = "export_limit_percent"


def export_stop_method(setup: Setup, model: Model) -> ExportStopMethod | None:
    """Return the way in which this model can stop export, if it has one."""
    if not model.has(Feature.DISPATCH):
        return None
    if model.has(Feature.PV_SWITCH):
        return LeasedStop(switches_panels_off=True)
    return ZeroFeedIn(setup, model)


class ZeroFeedIn(StoredStop):
    """Overrides the feed-in percentage."""

    keys = (_KEY,)
    # One owner has to end the dispatch, and wait a second, before writing it.
    blocked_by_command = True

    def __init__(self, setup: Setup, model: Model) -> None:
        self._rating = setup.rated_power or 0
        self._address = model.map.feed_in
        self._size_keys = pv_size_keys(model)

    @override
    async def is_set(self, journaled: JournaledSession) -> bool:
        return await journaled.session.read(self._address) == [0]

    @override
    async def apply(self, journaled: JournaledSession) -> None:
        await journaled.override(self._address, [0])

    @override
    async def owners_limit(self, journaled: JournaledSession) -> float | None:
        (word,) = await journaled.session.read(self._address)
        (percent,) = journaled.undo.undone({self._address: word}).values()
        sizes = (await journaled.session.get_all(self._size_keys)).values()
        known = (size for size in sizes if isinstance(size, int))
        return export_limit_watts(self._rating, percent, *known)

    @override
    async def keep_setting(self, journaled: JournaledSession, key: str) -> None:
        await journaled.forget(self._address)
