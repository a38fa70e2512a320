"""The journal's file, and its earlier formats."""

from dataclasses import asdict
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..inverter.control.command import Mode
from ..inverter.control.undo import Undo
from ..inverter.memory import FlashWrites
from ..storage import Content, InverterStore
from .request import Rank

_VERSION = 1
_MINOR_VERSION = 3
# Before 1.3, the origin implied the rank.
_RANKS_OF_1_2 = {"plan": Rank.SCHEDULED, "optimizer": Rank.BACKGROUND}


class JournalStore(InverterStore):
    """A migration leaves what is damaged as it is, for the journal to find."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(hass, entry, "journal", _VERSION, _MINOR_VERSION)
        self.revocation_checks.append(_is_request_revoked)

    @override
    def _migrate(self, minor_version: int, stored: Content) -> Content:
        if minor_version == 1:
            stored = _from_1_1(stored)
        migrated = stored | {"early_ends": {}, "saved_at": 0}
        migrated["export_undo"] = Undo().as_dict()
        migrated["background_stops"] = asdict(FlashWrites())
        if isinstance(requests := stored.get("requests"), list):
            migrated["requests"] = [_with_rank(request) for request in requests]
        if isinstance(order := stored.get("order"), dict):
            migrated["order"] = _NO_HOLD | _with_rank(order) | _UNFITTED
        return migrated


_UNFITTED: Content = {"power_cap": None, "stops_export": False}
_NO_HOLD: Content = {"then_hold": False, "held_at": None}


def _from_1_1(stored: Content) -> Content:
    """Version 1.1 had no requests besides the active command, stored as `order`."""
    added: Content = {"requests": [], "waiting_since": {}, "needs_release": False}
    if isinstance(order := stored.get("order"), dict):
        order["request"] = None
        added["requests"] = [order | _NO_HOLD | {"power": order.get("requested_power")}]
    return added | stored


def _with_rank(request: Any) -> Any:
    if not isinstance(request, dict):
        return request
    rank = _RANKS_OF_1_2.get(str(request.get("origin")), Rank.DIRECT)
    sells = rank is Rank.BACKGROUND and request.get("mode") == "discharge"
    return request | {"rank": int(rank), "must_expire": sells}


def _is_request_revoked(saved: Content, unsaved: Content) -> bool:
    def owners(content: Content) -> set[tuple[str, str | None, bool]]:
        return {
            (item["origin"], item["request"], item["mode"] == Mode.STOP_EXPORT)
            for item in content["requests"]
        }

    return not owners(saved) <= owners(unsaved)
