"""The time of one plan, and the time and memory of a year's backtest."""

import asyncio
from contextlib import suppress
import json
from pathlib import Path
import re
import resource
from statistics import median
import tempfile
import time
from typing import NamedTuple

from tooling.paths import BACKTEST_PYTHON, ROOT

from .made_up_house import write_house
from .table import milliseconds, seconds, table

# A name, the minutes of a period and the number of periods.
_PLANS = (
    ("36 hours", 60, 36),
    ("192 quarter-hours", 15, 192),
)
# A full history, the days of the plans, and their horizon.
_PLAN_DAYS = 35
_MEMORY_INTERVAL = 0.1


class RunError(Exception):
    """A measured program failed."""


class Run(NamedTuple):
    """What a program printed, and what it took in seconds and bytes."""

    output: str
    cpu: float
    elapsed: float
    memory: int


async def plan(_duration: float) -> str:
    """Time plans at each hour of four days, without Home Assistant."""
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "house.csv")
        for name, minutes, periods in _PLANS:
            write_house(path, _PLAN_DAYS, minutes)
            run = await measure(
                BACKTEST_PYTHON, "-m", "tooling.bench.plans", path, str(periods)
            )
            cells = [
                milliseconds(figure(times), 1)
                for times in json.loads(run.output)
                for figure in (median, max)
            ]
            rows.append((name, *cells))
    head = (
        "Periods",
        "Median",
        "Worst",
        "Median, no buying to sell",
        "Worst, no buying to sell",
    )
    return table("CPU time of one plan", head, rows)


async def backtest(_duration: float) -> str:
    """Run `scripts/backtest` with its defaults on a made-up year."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "house.csv")
        write_house(path, 365, 60)
        run = await measure(ROOT / "scripts" / "backtest", path)
    return table(
        "A year's backtest, hourly",
        ("Measure", "Result"),
        [
            ("Time", seconds(run.elapsed)),
            ("CPU time", seconds(run.cpu)),
            ("Peak memory", f"{run.memory / 1e6:.0f} MB"),
        ],
    )


async def measure(*command: str | Path) -> Run:
    """Run a program to its end."""
    started, used, memory = time.monotonic(), _children_cpu(), 0
    process = await asyncio.create_subprocess_exec(
        *command,
        cwd=ROOT,
        stdout=asyncio.subprocess.PIPE,
        stderr=asyncio.subprocess.PIPE,
    )
    finishing = asyncio.create_task(process.communicate())
    try:
        while not finishing.done():
            memory = max(memory, _peak_memory(process.pid))
            await asyncio.wait([finishing], timeout=_MEMORY_INTERVAL)
    finally:
        with suppress(ProcessLookupError):
            process.kill()
        output, errors = await finishing
    if process.returncode:
        raise RunError(f"{command[0]} failed:\n{errors.decode()}")
    elapsed = time.monotonic() - started
    return Run(output.decode(), _children_cpu() - used, elapsed, memory)


def _children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _peak_memory(pid: int) -> int:
    """Read the peak from /proc. That of `getrusage` starts from the parent's size."""
    with suppress(FileNotFoundError, ProcessLookupError):
        status = Path(f"/proc/{pid}/status").read_text()
        if found := re.search(r"VmHWM:\s*(\d+) kB", status):
            return 1024 * int(found[1])
    return 0
