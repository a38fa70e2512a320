"""Run a real Home Assistant on loopback, with a simulated inverter of every make."""

import argparse
import asyncio
from contextlib import AsyncExitStack, suppress
import os
from pathlib import Path
import shutil
import signal
import sys
import tempfile
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from simulator.bus import Bus
from tooling.home_assistant import (
    PASSWORD,
    USERNAME,
    ApiError,
    HomeAssistant,
    StartError,
    free_port,
    prepare,
)
from tooling.paths import ROOT

from . import dashboard, energy, household, inverters, past, plans, records

_USUAL_PORT = 8123
_SPARE_PORT = 5020
_RESTART_STATUS = 100


def _say(text: str) -> None:
    print(f"==> {text}", flush=True)


def _local_zone() -> ZoneInfo:
    linked = str(Path("/etc/localtime").resolve()).partition("zoneinfo/")[2]
    try:
        return ZoneInfo(os.environ.get("TZ") or linked)
    except ValueError, ZoneInfoNotFoundError:
        return ZoneInfo("UTC")


def _lay_out(folder: Path, zone: ZoneInfo) -> None:
    yaml = Path(__file__).with_name("configuration.yaml").read_text()
    yaml = yaml.replace("PRICE_BY_HOUR", str(list(household.PRICE_BY_HOUR)))
    prepare(folder, yaml.replace("TIME_ZONE", zone.key))
    (folder / "automations.yaml").write_text("[]")
    (folder / "scripts.yaml").write_text("{}")
    shutil.copytree(ROOT / "blueprints", folder / "blueprints")
    household.install_forecast(folder)


def _welcome(home: HomeAssistant, buses: dict[str, Bus], spare: Bus) -> None:
    added = "\n".join(f"  {m:20}{inverters.describe(bus)}" for m, bus in buses.items())
    print(
        f"\nThese simulated inverters are added:\n{added}\n"
        "To add one yourself: Settings > Devices & services > Add integration > "
        f"Modbus Inverter\n  {inverters.SPARE:20}{inverters.describe(spare)}\n\n"
        f"Home Assistant is process {home.pid}. Its log is {home.log}\n\n"
        f"  Open {home.url} and log in as {USERNAME}, password {PASSWORD}\n\n"
        "Ctrl-C stops everything, and forgets what you changed.",
        flush=True,
    )


async def _wait_for_go_ahead() -> None:
    """Wait for Enter or, as there may be no terminal, for a signal."""
    loop = asyncio.get_running_loop()
    asked = asyncio.Event()

    def read() -> None:
        if os.read(sys.stdin.fileno(), 4096):
            asked.set()
        else:
            loop.remove_reader(sys.stdin)

    loop.add_signal_handler(signal.SIGUSR1, asked.set)
    # A file, such as /dev/null, cannot be waited on.
    with suppress(PermissionError):
        loop.add_reader(sys.stdin, read)
    _say(f"Press Enter, or run `kill -USR1 {os.getpid()}`, to start it again")
    try:
        await asked.wait()
    finally:
        loop.remove_reader(sys.stdin)


async def _outlive(home: HomeAssistant) -> None:
    while True:
        status = await home.wait()
        await home.stop()
        if status != _RESTART_STATUS:
            how = signal.strsignal(-status) if status < 0 else f"exit status {status}"
            _say(f"Home Assistant has ended ({how}). The inverters are still running.")
            await _wait_for_go_ahead()
        _say("Starting Home Assistant again")
        await home.start()
        _say(f"Home Assistant is back at {home.url}, as process {home.pid}")


async def _run(folder: Path, port: int) -> None:
    zone = _local_zone()
    _lay_out(folder, zone)
    async with AsyncExitStack() as running:
        buses = {
            model: await inverters.serve(model, connection, zone)
            for model, connection in inverters.ADDED.items()
        }
        spare = await inverters.serve(
            inverters.SPARE, "tcp", zone, free_port(_SPARE_PORT)
        )
        for bus in (*buses.values(), spare):
            running.push_async_callback(bus.stop)
        house = next(iter(buses.values())).devices[0].house
        lived = past.live_through(house)
        records.store_savings(folder, inverters.FIRST_SERIAL, lived)
        _say("Starting Home Assistant. Its very first start takes a few minutes.")
        home = await running.enter_async_context(HomeAssistant(folder, port=port))
        running.callback(_say, "Stopping")
        _say("Adding the inverters")
        added = await asyncio.gather(
            *(inverters.add(home.api, bus) for bus in buses.values())
        )
        _say("Recording two weeks of the past, and making the plans")
        entities = added[0].entities | {"price": household.PRICE_ENTITY}
        forecast = await household.add_forecast(home.api, house)
        await records.import_statistics(home.api, entities, lived)
        await records.import_states(folder, entities, lived)
        await energy.set_up(home.api, entities, forecast)
        await asyncio.gather(
            plans.start_optimizer(home.api, added[0], zone),
            plans.start_charging_plan(home.api, added[1], zone),
        )
        await dashboard.set_up(home.api, added)
        _welcome(home, buses, spare)
        await _outlive(home)


async def _run_until_stopped(folder: Path, port: int) -> None:
    demo = asyncio.create_task(_run(folder, port))
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        # A second Ctrl-C must not cut the stopping short.
        asyncio.get_running_loop().add_signal_handler(
            number, lambda: demo.cancelling() or demo.cancel()
        )
    with suppress(asyncio.CancelledError):
        await demo


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65_535:
        raise argparse.ArgumentTypeError(f"{text} is not a port number")
    port = free_port(int(text))
    if int(text) not in (0, port):
        raise argparse.ArgumentTypeError(f"cannot listen on port {text}")
    return port


def main() -> None:
    """Run the demo in a folder that lasts as long as the simulated inverters."""
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    parser.add_argument(
        "--port", type=_port, help=f"by default {_USUAL_PORT}, or else any free one"
    )
    port = parser.parse_args().port or free_port(_USUAL_PORT)
    with tempfile.TemporaryDirectory(prefix="modbus-inverter-demo-") as folder:
        try:
            asyncio.run(_run_until_stopped(Path(folder), port))
        except (ApiError, StartError) as error:
            raise SystemExit(str(error)) from error


if __name__ == "__main__":
    main()
