"""What the Energy dashboard is set up with."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from homeassistant.components.energy.data import async_get_manager
from homeassistant.core import HomeAssistant

from ..prices.config import Side
from .options import SIDES

type Meters = Mapping[str, int]
"""The ids of energy statistics, each with its sign in a sum."""

# The sign with which each meter of a grid or a battery counts towards the house's load.
_TOTALS = {"stat_energy_from": 1, "stat_energy_to": -1}
# Since Home Assistant 2026.12, a battery may have these in place of its two totals.
_BATTERY_DIRECTIONS = {
    "stat_energy_to_home": 1,
    "stat_energy_to_grid": 1,
    "stat_energy_from_grid": -1,
    "stat_energy_from_solar": -1,
}


@dataclass(frozen=True)
class Dashboard:
    """The dashboard's energy sources at one moment."""

    sources: Sequence[Mapping[str, Any]]

    @property
    def price_options(self) -> dict[str, Any]:
        """The import price and the export price, under the names of our options."""
        options: dict[str, Any] = {}
        for side in SIDES:
            if len(prices := self._prices(side)) != 1:
                continue
            if isinstance(price := prices.pop(), str):
                options[f"{side}_price_entity"] = price
            elif side == "import":
                options["import_tariff"] = f"{price:.5f}"
            else:
                options["export_price"] = price
        return options

    @property
    def sides_with_several_prices(self) -> list[Side]:
        """Those with a day and a night meter. Nothing tells when each one counts."""
        return [side for side in SIDES if len(self._prices(side)) > 1]

    @property
    def grid_meters(self) -> Meters:
        """The meters that add up to the grid power."""
        return {
            grid[key]: sign
            for grid in self._of_type("grid")
            for key, sign in _TOTALS.items()
            if grid.get(key)
        }

    @property
    def battery_meters(self) -> Meters:
        """The meters that add up to the power of all batteries."""
        meters: dict[str, int] = {}
        for battery in self._of_type("battery"):
            signs = _TOTALS if battery.get("stat_energy_from") else _BATTERY_DIRECTIONS
            meters |= {battery[k]: sign for k, sign in signs.items() if battery.get(k)}
        return meters

    @property
    def home_meters(self) -> Meters:
        """The meters that measure the house's load directly."""
        return {home["stat_energy_to"]: 1 for home in self._of_type("home")}

    @property
    def solar_meters(self) -> Meters:
        """The meters that add up to the sun."""
        return {solar["stat_energy_from"]: 1 for solar in self._of_type("solar")}

    @property
    def forecast_entries(self) -> set[str]:
        """The config entries of the solar forecasts. One may be listed twice."""
        return {
            entry_id
            for solar in self._of_type("solar")
            for entry_id in solar.get("config_entry_solar_forecast") or ()
        }

    def _prices(self, side: Side) -> set[str | float]:
        """Return the price entities and fixed prices of all grids."""
        suffix = "" if side == "import" else "_export"
        prices = (
            grid.get(f"entity_energy_price{suffix}")
            or grid.get(f"number_energy_price{suffix}")
            for grid in self._of_type("grid")
        )
        return {price for price in prices if price is not None}

    def _of_type(self, kind: str) -> list[Mapping[str, Any]]:
        return [source for source in self.sources if source["type"] == kind]


async def async_get_dashboard(hass: HomeAssistant) -> Dashboard:
    """Read it afresh, because a listener on its manager could not be removed."""
    preferences = (await async_get_manager(hass)).data
    return Dashboard(preferences["energy_sources"] if preferences else [])
