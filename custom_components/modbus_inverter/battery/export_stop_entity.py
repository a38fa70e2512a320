"""The sensor that shows whether export is stopped."""

from typing import Any, override

from homeassistant.components.binary_sensor import BinarySensorEntity

from .controller import BatteryController, BatteryState
from .entities import BatteryEntity
from .monitor import Following
from .publisher import EXPORT_STOPPED


class ExportStoppedSensor(BatteryEntity, BinarySensorEntity):
    """On while the inverter has the stop, unless the meter shows that it exports."""

    _unrecorded_attributes = frozenset({"requests"})

    def __init__(self, controller: BatteryController) -> None:
        super().__init__(controller, EXPORT_STOPPED)
        self._stop = controller.export_stop

    @property
    @override
    def is_on(self) -> bool | None:
        """The state. It is unknown while the grid power is."""
        if not self._stop.is_in_force:
            return None if self._stop.is_undoing else False
        following = self._stop.following
        return None if following is None else following is not Following.NOT_FOLLOWING

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        """How the stop is going, and who has asked for it until when."""
        stop = self._stop
        attributes: dict[str, Any] = {"status": self._status()}
        if wait := stop.waiting_for:
            attributes["waiting_for"] = str(wait)
        if requests := stop.requests:
            ends = [request.command.until for request in requests]
            known = [end for end in ends if end]
            attributes["until"] = max(known).isoformat() if known == ends else None
            attributes["requests"] = [
                {
                    "request": request.name,
                    "origin": str(request.origin),
                    "until": end and end.isoformat(),
                }
                for request, end in zip(requests, ends, strict=True)
            ]
        return attributes

    def _status(self) -> str | None:
        stop = self._stop
        if stop.is_in_force:
            return stop.following and str(stop.following)
        if stop.is_undoing:
            return str(BatteryState.UNDOING)
        return str(BatteryState.WAITING if stop.requests else BatteryState.NORMAL)
