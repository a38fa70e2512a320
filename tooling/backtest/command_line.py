"""Run the optimizer over a household's past, and print its bill beside three others."""

import argparse
from collections.abc import Callable, Sequence
import csv
from dataclasses import replace
from datetime import UTC, datetime
import math
from pathlib import Path
import sys
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from tqdm import tqdm

from custom_components.modbus_inverter.planning.battery_model import (
    BatteryModel,
    PlanMode,
)
from custom_components.modbus_inverter.planning.peak_tariff import PeakTariff
from custom_components.modbus_inverter.planning.replay import (
    Decision,
    Replay,
    self_use,
)

from .foresight import perfect_foresight
from .household import read_household
from .spreadsheet import FileError

# Of a smaller gap, in the file's currency, a share would be rounding noise.
_LEAST_GAP = 0.01
# Periods take about equally long, so the bar needs no thread to watch for a stall.
tqdm.monitor_interval = 0


def _number(wanted: str, accept: Callable[[float], bool]) -> Callable[[str], float]:
    def parse(text: str) -> float:
        try:
            value = float(text)
        except ValueError:
            value = math.nan
        if not (math.isfinite(value) and accept(value)):
            raise argparse.ArgumentTypeError(f"must be a number {wanted}, not {text!r}")
        return value

    return parse


def _zone(text: str) -> ZoneInfo:
    try:
        return ZoneInfo(text)
    except ZoneInfoNotFoundError, ValueError, OSError:
        message = f"must be a name like Europe/Berlin, not {text!r}"
        raise argparse.ArgumentTypeError(message) from None


def _hour(text: str) -> int | None:
    if text == "always":
        return None
    if not text.isdecimal() or int(text) > 23:
        message = f"must be an hour from 0 to 23, or always, not {text!r}"
        raise argparse.ArgumentTypeError(message)
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="scripts/backtest", description=__doc__)
    parser.add_argument(
        "file",
        type=Path,
        metavar="FILE",
        help="a CSV with the columns time, load_kw, pv_kw, import_price, export_price "
        "and, if there is one, pv_forecast_kw",
    )
    positive = _number("above 0", lambda value: value > 0)
    share = _number("above 0 and at most 1", lambda value: 0 < value <= 1)
    percentage = _number("from 0 to below 100", lambda value: 0 <= value < 100)
    cost = _number("of 0 or more", lambda value: value >= 0)
    flags: list[tuple[str, str, Callable[[str], object], str, str]] = [
        ("--time-zone", "ZONE", _zone, "UTC", "the household's time zone"),
        (
            "--prices-at",
            "HOUR",
            _hour,
            "13",
            "when tomorrow's prices appear, or always",
        ),
        ("--capacity", "KWH", positive, "10", "the battery's capacity"),
        ("--power", "KW", positive, "5", "its highest power, either way"),
        ("--efficiency", "SHARE", share, "0.95", "its efficiency each way, 0 to 1"),
        ("--reserve", "PERCENT", percentage, "10", "its lowest level, and its first"),
        ("--wear", "PRICE", cost, "0.02", "the cost of each kWh that it gives"),
    ]
    for flag, metavar, parse, default, meaning in flags:
        text = f"{meaning} (default: {default})"
        parser.add_argument(
            flag, metavar=metavar, type=parse, default=default, help=text
        )
    parser.add_argument(
        "--forced-power",
        metavar="KW",
        type=positive,
        default=math.inf,
        help="the highest power of a forced charge or discharge (default: --power)",
    )
    parser.add_argument(
        "--peak-price",
        metavar="PRICE",
        type=cost,
        help="the cost of each kW of a month's highest row of import (default: none)",
    )
    parser.add_argument(
        "--peak-floor",
        metavar="KW",
        type=cost,
        help="the peak that is billed anyway (default: 0)",
    )
    parser.add_argument(
        "--no-export", action="store_true", help="never force the battery to discharge"
    )
    parser.add_argument(
        "--trace",
        type=Path,
        metavar="OUT.csv",
        help="write the optimizer's mode, power and import cap for every period",
    )
    return parser


def _battery(arguments: argparse.Namespace) -> BatteryModel:
    return BatteryModel(
        capacity=arguments.capacity,
        max_charge=arguments.power,
        max_discharge=arguments.power,
        charge_power=arguments.forced_power,
        discharge_power=arguments.forced_power,
        efficiency=arguments.efficiency,
        reserve=arguments.reserve,
        wear_cost=arguments.wear,
        modes=frozenset(PlanMode) - {PlanMode.DISCHARGE}
        if arguments.no_export
        else frozenset(PlanMode),
    )


def _replay(arguments: argparse.Namespace) -> Replay:
    house = read_household(arguments.file, battery_power=arguments.power)
    tariff = None
    if arguments.peak_price is not None:
        tariff = PeakTariff(
            price=arguments.peak_price,
            floor=arguments.peak_floor or 0.0,
            minutes=60 * house.hours,
        )
    return Replay(
        house=house,
        battery=_battery(arguments),
        zone=arguments.time_zone,
        prices_at=arguments.prices_at,
        peak_tariff=tariff,
    )


def _check_trace(trace: Path, source: Path) -> None:
    """Fail before the run, and leave an earlier trace as it is until the end."""
    if trace.exists() and trace.samefile(source):
        raise SystemExit("--trace would overwrite FILE. Give it another name.")
    trace.open("a").close()


def _write_trace(path: Path, replay: Replay, decisions: Sequence[Decision]) -> None:
    columns = 4 if replay.peak_tariff else 3
    with path.open("w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["time", "mode", "power_kw", "import_cap_kw"][:columns])
        for start, decision in zip(replay.house.edges[:-1], decisions, strict=True):
            mode, power = decision.setting
            time = datetime.fromtimestamp(start, UTC)
            form = "%Y-%m-%dT%H:%M:%SZ" if time.second else "%Y-%m-%dT%H:%MZ"
            row = [
                time.strftime(form),
                mode,
                f"{power:.6g}",
                f"{decision.import_cap:.6g}",
            ]
            writer.writerow(row[:columns])


def _run(arguments: argparse.Namespace) -> None:
    replay = _replay(arguments)
    house = replay.house
    if arguments.trace:
        _check_trace(arguments.trace, arguments.file)

    progress = tqdm(
        replay.run(replay.optimizer),
        desc="Planning",
        total=len(house.load),
        unit=" periods",
        # A log file keeps every update.
        mininterval=0.2 if sys.stderr.isatty() else 10,
    )
    decisions, costs = zip(*progress, strict=True)
    optimized = sum(costs)
    own = replay.bill(self_use)
    idle = replace(replay.battery, max_charge=0, max_discharge=0)
    without_battery = replace(replay, battery=idle).bill(self_use)
    # Perfect foresight follows the house through forced modes, at full power.
    free = replace(replay.battery, charge_power=math.inf, discharge_power=math.inf)
    unlimited = replace(replay, battery=free)
    perfect = unlimited.bill(perfect_foresight(unlimited))
    print(f"Bills for {len(costs)} periods of {60 * house.hours:g} minutes")
    print(f"No battery        {without_battery:10.2f}")
    print(f"Self-use          {own:10.2f}")
    print(f"Optimizer         {optimized:10.2f}")
    print(f"Perfect foresight {perfect:10.2f}")
    if own - perfect >= _LEAST_GAP:
        print(f"Share of the gap  {100 * (own - optimized) / (own - perfect):9.1f} %")
    if arguments.trace:
        _write_trace(arguments.trace, replay, decisions)


def main(argv: Sequence[str] | None = None) -> None:
    """Run the backtest that the command line describes."""
    parser = _parser()
    arguments = parser.parse_args(argv)
    if arguments.peak_floor is not None and arguments.peak_price is None:
        parser.error("argument --peak-floor: must be given with --peak-price")
    try:
        _run(arguments)
    except FileError as error:
        raise SystemExit(f"{arguments.file}: {error}") from None
    except OSError as error:
        raise SystemExit(f"Cannot write {arguments.trace}: {error.strerror}.") from None
    except KeyboardInterrupt:
        raise SystemExit("Stopped.") from None
