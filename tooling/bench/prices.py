"""How long the largest inputs of a plan hold Home Assistant's event loop."""

import asyncio
from datetime import UTC, datetime, timedelta
import json
from pathlib import Path
import shutil
import tempfile
import time

from tooling.home_assistant import ApiError, HomeAssistant, Json, prepare

from .rig import add_inverters, serving, steady
from .table import milliseconds, table

_DOMAIN = "modbus_inverter"
_ENTITY = "sensor.price"
_UNIT = {"unit_of_measurement": "EUR/kWh"}
_MOST_PRICES = 10_000
_FIVE_MINUTES = 300
_KEPT_SECONDS = 14 * 86_400
# The optimizer plans again at most this often.
_BETWEEN_PLANS = 10
_TARIFF = "\n".join(
    f"{n // 12}:{n % 12 * 5:02}-{(n + 1) // 12}:{(n + 1) % 12 * 5:02} 0.{100 + n}"
    for n in range(288)
)


class _Trial:
    """One inverter, whose optimizer is given one large input after another."""

    def __init__(self, home: HomeAssistant, entry_id: str) -> None:
        self.rows: list[tuple[str, str]] = []
        self._home = home
        self._api = home.api
        self._entry_id = entry_id

    async def plan(self) -> None:
        """Turn the optimizer to Preview, which reads its inputs, and fetch the plan."""
        await self.select("preview")
        if not (plan := await self.call("get_plan"))["periods"]:
            raise ApiError(f"There is no plan: {plan['reason']}")

    async def select(self, option: str) -> None:
        """Set the optimizer's select."""
        entity_id = (await self._api.entity_ids(self._entry_id))["optimizer"]
        await self._api.call("select.select_option", entity_id=entity_id, option=option)

    async def call(self, action: str, **fields: object) -> Json:
        """Call one of the integration's actions."""
        device_id = await self._api.device_id(self._entry_id)
        response: Json = await self._api.call(
            f"{_DOMAIN}.{action}", device_id=device_id, **fields
        )
        return response

    async def preview_charge(self, **fields: object) -> None:
        """Preview a charging plan with the furthest deadline."""
        ready_by = (datetime.now(UTC) + timedelta(days=7, minutes=-1)).isoformat()
        await self.call(
            "charge_cheapest", target_soc=100, ready_by=ready_by, preview=True, **fields
        )

    async def configure(self, **options: object) -> None:
        """Replace the options while the optimizer is off, and then start timing."""
        await self.select("off")
        options["battery_capacity"] = 10
        await self._api.call(
            "probe.set_options", entry_id=self._entry_id, options=options
        )
        await self.finish(None)

    async def publish(self, state: float, items: list[Json] | None = None) -> None:
        """Set the price entity."""
        attributes = _UNIT | ({"prices": items} if items else {})
        await self._api.post(
            f"states/{_ENTITY}", {"state": state, "attributes": attributes}
        )

    async def remember_two_weeks(self) -> None:
        """Store what two weeks of a changing state leave behind."""
        disable = {"entry_id": self._entry_id, "disabled_by": "user"}
        await self._api.command("config_entries/disable", **disable)
        (path,) = (self._home.folder / ".storage").glob(f"{_DOMAIN}.*.optimizer")
        stored = json.loads(path.read_text())
        now = int(time.time())
        stored["data"]["import_prices"]["slots"] = [
            [start, start + _FIVE_MINUTES, 0.2 + start % 97 / 1000]
            for start in range(now - _KEPT_SECONDS, now, _FIVE_MINUTES)
        ]
        path.write_text(json.dumps(stored))
        enable = {"entry_id": self._entry_id, "disabled_by": None}
        await self._api.command("config_entries/disable", **enable)
        await self.finish(None)

    async def finish(self, name: str | None) -> None:
        """Give the longest step since the last call a row, unless it has no name."""
        seconds = (await self._api.call("probe.longest_step"))["seconds"]
        if name:
            self.rows.append((name, milliseconds(seconds)))


def _listed(seconds: int) -> list[Json]:
    first = datetime.now(UTC).replace(second=0, microsecond=0)
    return [
        {
            "start": (first + timedelta(seconds=n * seconds)).isoformat(),
            "price": 0.2 + n % 97 / 1000,
        }
        for n in range(_MOST_PRICES)
    ]


async def _run(trial: _Trial, home: HomeAssistant, probe_id: str) -> None:
    await trial.configure(
        import_tariff=_TARIFF, import_fee_tariff=_TARIFF, export_tariff=_TARIFF
    )
    await trial.plan()
    await trial.finish(
        "Import, fee and export tariffs of 288 lines: a plan, `get_plan`"
    )
    await trial.preview_charge()
    await trial.finish("The same: `charge_cheapest`, seven days ahead")

    await trial.publish(0.3)
    await trial.configure(import_price_entity=_ENTITY, import_tax_factor=1.21)
    await trial.plan()
    await trial.remember_two_weeks()
    for price in (0.31, 0.32):
        await trial.publish(price)
        await asyncio.sleep(_BETWEEN_PLANS)
    await trial.finish("A state that changes every 10 s, after two weeks")

    await trial.publish(0.2, _listed(15))
    await asyncio.sleep(_BETWEEN_PLANS)
    await trial.finish("A list of 10,000 prices within two days: reading it, a plan")
    await trial.plan()
    await trial.finish("The same: `get_plan`")
    await trial.preview_charge(price_entity=_ENTITY)
    await trial.finish("The same: `charge_cheapest`")

    solar = {
        "type": "solar",
        "stat_energy_from": "sensor.solar",
        "config_entry_solar_forecast": [probe_id],
    }
    await home.api.command("energy/save_prefs", energy_sources=[solar])
    await trial.configure(import_tariff="0.3")
    await trial.plan()
    await trial.finish("A solar forecast with two years of half-hours: a plan")


async def event_loop(_duration: float) -> str:
    """Plan with each of the largest inputs, and time Home Assistant's steps."""
    with tempfile.TemporaryDirectory() as name:
        prepare(folder := Path(name), "energy:\n")
        probe = folder / "custom_components" / "probe"
        shutil.copytree(Path(__file__).with_name("probe"), probe)
        # hassfest takes any manifest.json in the repository for an integration.
        manifest = {"domain": "probe", "name": "Probe", "version": "1.0.0"}
        manifest_text = json.dumps(manifest | {"config_flow": True})
        (probe / "manifest.json").write_text(manifest_text)
        async with (
            HomeAssistant(folder) as home,
            serving([steady("solis-s6")]) as buses,
        ):
            (entry_id,) = await add_inverters(home, buses[0])
            flow = await home.api.post(
                "config/config_entries/flow", {"handler": "probe"}
            )
            trial = _Trial(home, entry_id)
            await _run(trial, home, flow["result"]["entry_id"])
    head = ("Input", "Longest step")
    return table("CPU time in the event loop, at the largest inputs", head, trial.rows)
