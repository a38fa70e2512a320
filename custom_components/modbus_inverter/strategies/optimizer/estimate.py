"""Replay the house's recent past, to tell what the optimizer would have saved."""

from collections.abc import Mapping
from dataclasses import replace
from threading import Event
from typing import Any

from homeassistant.core import callback
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey
import numpy as np
from sqlalchemy.exc import SQLAlchemyError

from ...battery.controller import BatteryController
from ...battery.limits import BatteryDescription
from ...const import DOMAIN
from ...inverter.errors import InvalidRequestError, InverterError
from ...messages import translated_message
from ...planning.plan import HISTORY
from ...planning.replay import Decider, Household, Replay, self_use
from ...planning.series import DAY, HOUR
from ...prices.source import PriceProblem
from ...site.site import Site
from ...site.solar_forecast import RECORDED_AHEAD
from .planner import Planner
from .status import CannotPlanError

_IS_RUNNING: HassKey[bool] = HassKey(f"{DOMAIN}_estimating")
_HOURS_A_DAY = 24
# A day counts if so many of its hours have both powers and both prices.
_HOURS_OF_A_COUNTED_DAY = 20
_FEWEST_DAYS = 3
# The local hour by which day-ahead markets have published tomorrow's prices.
_PRICES_AT = 13
_MOSTLY = 0.9


class SavingsEstimator:
    """Answers `estimate_savings`. It sends nothing to the inverter but reads."""

    def __init__(
        self, controller: BatteryController, site: Site, planner: Planner
    ) -> None:
        self._hass = controller.coordinator.hass
        self._controller = controller
        self._site = site
        self._planner = planner
        self._stop = Event()

    @callback
    def async_stop(self) -> None:
        """End a run that is under way, as its thread cannot be cancelled."""
        self._stop.set()

    async def async_estimate(self, days: int) -> dict[str, Any]:
        """Return the bills of the last `days`, as the action does."""
        hass = self._hass
        if hass.data.get(_IS_RUNNING):
            raise InvalidRequestError("estimate_running")
        hass.data[_IS_RUNNING] = True
        self._stop = stop = Event()
        try:
            description = await self._async_describe_battery()
            replay = await self._async_replay(days, description)
            counted = len({(p - replay.first) // _HOURS_A_DAY for p in replay.periods})
            bills = None
            if counted >= min(days, _FEWEST_DAYS):
                bills = await hass.async_add_executor_job(
                    _bills, replay, self._optimized(replay, description), stop
                )
        finally:
            stop.set()
            hass.data[_IS_RUNNING] = False
        return self._response(replay, days, counted, bills)

    async def _async_describe_battery(self) -> BatteryDescription:
        description = await self._controller.limits.async_describe(as_usual=True)
        try:
            self._planner.battery(description)
        except CannotPlanError as error:
            raise error.explanation.cause or error from None
        return description

    async def _async_replay(self, days: int, description: BatteryDescription) -> Replay:
        site = self._site
        await site.async_refresh()
        if site.prices.options_error:
            raise site.prices.options_error
        if not site.prices.imports.is_set_up:
            raise InvalidRequestError("estimate_no_price")
        now = dt_util.utcnow().timestamp()
        end = now - now % HOUR
        # The first plans learn from the weeks before them, as a real one would.
        edges = np.arange(end - (days + HISTORY.days) * DAY, end + 1, HOUR)
        try:
            past = await site.async_read_past(edges)
            imports, exports = await site.prices.async_history(edges[0], end)
        except SQLAlchemyError as error:
            raise InverterError("estimate_no_recorder") from error
        is_paid = site.prices.exports.is_set_up
        house = Household(
            edges,
            past.load,
            np.nan_to_num(past.pv),
            imports.means(edges),
            exports.means(edges) if is_paid else np.zeros(len(past.load)),
            site.solar_forecast.past.means(edges),
        )
        first = HISTORY.days * _HOURS_A_DAY
        has_entities = site.prices.imports.entity_ids or site.prices.exports.entity_ids
        warning = site.prices.warning
        tariff = site.options.peak_tariff
        return Replay(
            house=_without_partial_days(house, first),
            battery=self._planner.battery(description),
            limits=self._planner.grid_limits,
            zone=dt_util.get_default_time_zone(),
            prices_at=_PRICES_AT if has_entities else None,
            knows_coming_prices=not (
                warning and warning.problem is PriceProblem.NO_FUTURE_PRICES
            ),
            forecast_lead=RECORDED_AHEAD,
            may_buy_to_sell=site.options.may_buy_to_sell,
            peak_tariff=tariff and replace(tariff, minutes=60),
            bills_whole_months=False,
            first=first,
        )

    def _optimized(
        self, replay: Replay, description: BatteryDescription
    ) -> dict[str, Replay]:
        """Return the optimizer's terms as they are, and after each open choice."""
        controller = self._controller
        if (
            self._site.options.stops_export
            and controller.limits.may_stop_export
            and not controller.export_stop.switches_panels_off
        ):
            # A stop makes a surplus cost nothing.
            prices = np.maximum(replay.house.export_prices, 0)
            replay = replace(replay, house=replace(replay.house, export_prices=prices))
        battery = replay.battery
        alternatives = {
            "battery_export": replace(
                battery, modes=self._planner.allowed_modes(may_export=True)
            ),
            "full_power": self._planner.battery(description, at_full_power=True),
        }
        return {"optimizer": replay} | {
            key: replace(replay, battery=other)
            for key, other in alternatives.items()
            if other != battery
        }

    def _response(
        self, replay: Replay, days: int, counted: int, bills: Mapping[str, float] | None
    ) -> dict[str, Any]:
        round_trip = self._site.round_trip
        forecast = _forecast_used(replay)
        values = {"days": str(counted), "days_requested": str(days)}
        keys = ("days", f"forecast_{forecast}") if bills else ("too_few_days",)
        return {
            "days": counted,
            "days_requested": days,
            "enough_days": bills is not None,
            "message": " ".join(
                translated_message(self._hass, f"estimate_{key}", values)
                for key in keys
            ),
            "currency": self._hass.config.currency,
            **_figures(bills),
            "solar_forecast": forecast,
            "round_trip_efficiency": round(100 * round_trip.efficiency),
            "round_trip_source": str(round_trip.source),
        }


def _without_partial_days(house: Household, first: int) -> Household:
    """Leave the days with too few complete hours unbilled. They stay as history."""
    hours = house.complete.reshape(-1, _HOURS_A_DAY).sum(axis=1)
    is_partial = np.repeat(hours < _HOURS_OF_A_COUNTED_DAY, _HOURS_A_DAY)
    is_partial[:first] = False
    return replace(
        house, import_prices=np.where(is_partial, np.nan, house.import_prices)
    )


def _bills(
    replay: Replay, optimized: Mapping[str, Replay], stop: Event
) -> dict[str, float]:
    def bill(each: Replay, decide: Decider) -> float:
        total = 0.0
        for _, cost in each.run(decide):
            if stop.is_set():
                raise InverterError("estimate_stopped")
            total += cost
        return round(total, 2)

    return {
        "self_use": bill(replay, self_use),
        **{key: bill(each, each.optimizer) for key, each in optimized.items()},
    }


def _figures(bills: Mapping[str, float] | None) -> dict[str, Any]:
    if bills is None:
        names = ("self_use_bill", "optimizer_bill", "savings")
        return {**dict.fromkeys(names), "alternatives": []}
    others = dict(bills)
    on_self_use = others.pop("self_use")
    optimized = others.pop("optimizer")
    return {
        "self_use_bill": on_self_use,
        "optimizer_bill": optimized,
        "savings": round(on_self_use - optimized, 2),
        "alternatives": [
            {"key": key, "optimizer_bill": b, "extra_savings": round(optimized - b, 2)}
            for key, b in others.items()
        ],
    }


def _forecast_used(replay: Replay) -> str:
    recorded = np.isfinite(replay.house.pv_forecast[replay.periods])
    if not recorded.any():
        return "recent_days"
    return "recorded" if recorded.mean() >= _MOSTLY else "partly_recorded"
