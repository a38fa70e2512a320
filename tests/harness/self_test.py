"""Run the self-test as an owner does."""

import asyncio

from .battery import install_battery
from .steps import STRINGS

LONGEST_SECONDS = 15 * 60


async def install_in_sun(install, model, **options):
    """Install a battery that spare sun charges at two fifths of its limit."""
    site = await install_battery(install, model, **options)
    site.house.sun = 3 * site.unit
    return site


def attributes(site):
    return site.state("self_test_result").attributes


def steps(site):
    return {step["step"]: step for step in attributes(site)["steps"]}


def results(site):
    return {name: step["result"] for name, step in steps(site).items()}


def why(site, step):
    return steps(site)[step]["reason_key"].removeprefix("self_test_")


def failures(site):
    """Return each failed step with its reason."""
    return {
        s: why(site, s) for s, result in results(site).items() if result == "failed"
    }


async def finish(site, each_second=lambda: None):
    """Wait for the running test, and return its result."""
    for _ in range(LONGEST_SECONDS):
        if (result := site.value("self_test_result")) != "running":
            for step in steps(site).values():
                message = STRINGS["exceptions"][step["reason_key"]]["message"]
                assert step["reason"] == message.format(**step["placeholders"])
            return result
        each_second()
        await asyncio.sleep(1)
    raise AssertionError("The self-test took over 15 minutes")


async def run_self_test(site, each_second=lambda: None):
    await site.set("self_test")
    assert site.value("self_test_result") == "running"
    return await finish(site, each_second)
