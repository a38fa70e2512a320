"""Stop export with the export limit, where dispatch has no self-use mode.

The PV shutdown in 44108 is never used: no source says that it ends with the dispatch.
"""

from typing import override

from ...control.export_stop import ExportStopMethod, LeasedStop, StoredStop
from ...control.journaled_session import JournaledSession
from ...model.codecs import s16
from .identity import Model
from .owner_limits import EXPORT_LIMIT, EXPORT_LIMIT_ON, EXPORT_SWITCHES, OwnerLimits
from .settings import export_access


def export_stop_method(model: Model) -> ExportStopMethod | None:
    """Return the way in which this model can stop export, if it has one."""
    if not model.has_battery:
        return None
    if model.dispatch and not model.dispatch_v1:
        return LeasedStop()
    return ZeroExportLimit(model) if model.family.export_step else None


class ZeroExportLimit(StoredStop):
    """Overrides the limit in 43074, and its switch in 43073."""

    keys = ("export_limit", "export_limit_enabled")

    def __init__(self, model: Model) -> None:
        self._model = model
        self.access = export_access(model)

    @override
    async def is_set(self, journaled: JournaledSession) -> bool:
        switches, word = await journaled.session.read(EXPORT_SWITCHES, 2)
        return bool(switches & EXPORT_LIMIT_ON) and not _allows_export(word)

    @override
    async def apply(self, journaled: JournaledSession) -> None:
        # The value first, so that an old limit never comes into force.
        if _allows_export(await self._read_limit(journaled)):
            await journaled.override(EXPORT_LIMIT, [0])
        await journaled.override(
            EXPORT_SWITCHES, [EXPORT_LIMIT_ON], mask=EXPORT_LIMIT_ON
        )

    @override
    async def owners_limit(self, journaled: JournaledSession) -> float | None:
        found = await OwnerLimits.read(journaled.session, self._model)
        return OwnerLimits(self._model, journaled.undo.undone(found.words)).export_power

    @override
    async def release(self, journaled: JournaledSession) -> None:
        await self._read_limit(journaled)
        await journaled.restore()

    @override
    async def keep_setting(self, journaled: JournaledSession, key: str) -> None:
        # Setting the limit also turns it on. The switch leaves the value as it was.
        await journaled.forget(EXPORT_SWITCHES)
        if key == "export_limit":
            await journaled.forget(EXPORT_LIMIT)

    async def _read_limit(self, journaled: JournaledSession) -> int:
        """Read 43074. Whoever has set it while we had it switched on wants it on."""
        (word,) = await journaled.session.read(EXPORT_LIMIT)
        record = journaled.undo.record_at(EXPORT_LIMIT)
        if word not in (0, *(record.original if record else ())):
            await journaled.forget(EXPORT_SWITCHES)
        return word


def _allows_export(word: int) -> bool:
    return (s16().decode([word]) or 0) > 0
