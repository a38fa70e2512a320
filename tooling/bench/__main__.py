"""Measure Home Assistant on simulated inverters, and the optimizer. Print Markdown."""

import argparse
import asyncio
from importlib.metadata import version
import os
from pathlib import Path
import platform
import re
import signal
import sys

from tooling.home_assistant import ApiError, StartError

from . import many_inverters, one_inverter, optimizer, prices
from .rig import BAUDRATE, TURNAROUND
from .wire import TooShortError

_CASES = {
    "pace": one_inverter.pace,
    "write": one_inverter.write,
    "fleet": many_inverters.fleet,
    "models": many_inverters.models,
    "plan": optimizer.plan,
    "prices": prices.event_loop,
    "backtest": optimizer.backtest,
}
_SHORTEST = 12
_LONGEST = 300


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument(
        "cases",
        nargs="*",
        choices=_CASES,
        metavar="CASE",
        help=f"{', '.join(_CASES)} (default: all)",
    )
    parser.add_argument(
        "--duration",
        type=float,
        default=40,
        metavar="SECONDS",
        help="how long to watch: pace takes 4.5 times it, fleet 1.5 (default: 40)",
    )
    arguments = parser.parse_args()
    # A token lasts half an hour, and a bus's log is finite too.
    if not _SHORTEST <= arguments.duration <= _LONGEST:
        parser.error(f"--duration must be from {_SHORTEST} to {_LONGEST}")
    if sys.platform != "linux":
        parser.error("it reads another process's CPU clock, which needs Linux")
    return arguments


def _conditions(duration: float) -> str:
    named = re.search(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text())
    return (
        f"Home Assistant {version('homeassistant')} and Python "
        f"{platform.python_version()} on {os.process_cpu_count()} cores of "
        f"{named[1] if named else platform.machine()}, at a load average of "
        f"{os.getloadavg()[0]:.1f} before the run. {BAUDRATE} baud, "
        f"{1000 * TURNAROUND:.0f} ms turnaround, `--duration {duration:g}`.\n"
    )


async def _run(cases: list[str], duration: float) -> None:
    # Home Assistant is stopped on the way out, which a plain SIGTERM would skip.
    if task := asyncio.current_task():
        asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, task.cancel)
    print(_conditions(duration), flush=True)
    for name in cases:
        print(f"==> {name}", file=sys.stderr)
        print(await _CASES[name](duration), flush=True)


def main() -> None:
    """Run the cases that the command line names."""
    arguments = _arguments()
    try:
        asyncio.run(_run(arguments.cases or list(_CASES), arguments.duration))
    except TooShortError:
        raise SystemExit("A value came less than twice. Raise --duration.") from None
    except (ApiError, StartError, optimizer.RunError) as error:
        raise SystemExit(str(error)) from error
    except KeyboardInterrupt, asyncio.CancelledError:
        raise SystemExit("Stopped.") from None


if __name__ == "__main__":
    main()
