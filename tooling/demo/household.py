"""A made-up household: its weather, its habits, its prices and its solar forecast."""

from datetime import date, datetime, timedelta
from functools import cache
from pathlib import Path
import random
import shutil
from statistics import fmean

from simulator.house import Demand, House
from tooling.home_assistant import Api

PRICE_ENTITY = "sensor.electricity_price"
PRICE_BY_HOUR = (
    *(0.22, 0.19, 0.15, 0.13, 0.14, 0.20, 0.29, 0.37, 0.39, 0.33, 0.28, 0.25),
    *(0.23, 0.22, 0.24, 0.28, 0.34, 0.42, 0.46, 0.43, 0.36, 0.31, 0.27, 0.24),
)
EXPORT_PRICE = 0.08
_FORECAST_DOMAIN = "demo_solar_forecast"
_FORECAST_DAYS = 60
# The load in each hour, as a multiple of the simulator's 1 kW.
_LOAD_BY_HOUR = (
    *(0.4, 0.35, 0.3, 0.3, 0.3, 0.4, 0.9, 1.5, 1.2, 0.7, 0.6, 0.7),
    *(1.1, 0.8, 0.6, 0.7, 1.0, 1.7, 2.2, 1.9, 1.4, 1.1, 0.8, 0.5),
)


@cache
def _of_the_day(day: date, subject: str, low: float, high: float) -> float:
    """Return a number that stays the same all day, in every run."""
    return random.Random(f"{subject} {day}").uniform(low, high)


def _weather(time: datetime) -> float:
    # Too dull to fill the battery on most days, so that there is something to plan.
    return _of_the_day(time.date(), "sun", 0.25, 0.5)


def _habits(time: datetime) -> float:
    return _LOAD_BY_HOUR[time.hour] * _of_the_day(time.date(), "load", 0.85, 1.15)


def move_in(house: House) -> None:
    """Give a house nights, changing weather, and a morning and an evening peak."""
    house.always_day = False
    house.weather = _weather
    house.habits = _habits


def install_forecast(folder: Path) -> None:
    """Put an integration that offers a solar forecast into a configuration folder."""
    target = folder / "custom_components" / _FORECAST_DOMAIN
    shutil.copytree(Path(__file__).with_name("solar_forecast"), target)
    # hassfest would take a file of this name in the repository for a real integration.
    (target / "description.json").rename(target / "manifest.json")


async def add_forecast(api: Api, house: House) -> str:
    """Add a forecast that is off by up to 15 %, and return its entry's id."""
    panels = House(size=house.size, zone=house.zone, weather=house.weather)
    midnight = datetime.now(house.zone).replace(
        hour=0, minute=0, second=0, microsecond=0
    )
    wh_hours = {}
    for hours in range(_FORECAST_DAYS * 24):
        start = midnight + timedelta(hours=hours)
        samples = []
        for minutes in range(2, 60, 5):
            panels.balance(Demand(), start.timestamp() + 60 * minutes)
            samples.append(panels.offered)
        error = _of_the_day(start.date(), "forecast", 0.85, 1.15)
        wh_hours[start.isoformat()] = round(fmean(samples) * error)
    flows = "config/config_entries/flow"
    form = await api.post(flows, {"handler": _FORECAST_DOMAIN})
    done = await api.post(f"{flows}/{form['flow_id']}", wh_hours)
    return str(done["result"]["entry_id"])
