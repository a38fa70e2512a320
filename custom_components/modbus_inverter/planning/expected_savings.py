"""What a plan should save against self-use, if its forecasts come true."""

from collections.abc import Sequence
from dataclasses import replace

from .battery_model import BatteryModel, PlanMode, cost_of, run_period
from .peak_tariff import month_bounds
from .plan import Period, Setting, Situation
from .series import DAY, HOUR


def expected_savings(situation: Situation, periods: Sequence[Period]) -> float:
    """Return the difference of the bills, without wear, and of the energy left."""
    if all(p.mode is PlanMode.NORMAL and not p.export_stopped for p in periods):
        return 0.0
    planned, planned_left = _run(situation, periods, is_planned=True)
    self_use, self_use_left = _run(situation, periods, is_planned=False)
    refill = _cheapest_refill(situation.battery, periods)
    return self_use - planned + (planned_left - self_use_left) * refill


def _run(
    situation: Situation, periods: Sequence[Period], *, is_planned: bool
) -> tuple[float, float]:
    """Return the bill, and the kWh that are stored at the end."""
    battery = replace(situation.battery, wear_cost=0)
    stored = battery.energy_at(situation.soc)
    bill = 0.0
    peak = situation.month_peak
    _, month_end = month_bounds(situation.zone, situation.now.timestamp())
    for period in periods:
        hours = (period.end - period.start).total_seconds() / HOUR
        setting = Setting(period.mode, period.power) if is_planned else Setting()
        flow = run_period(
            battery,
            replace(situation.limits, import_cap=period.import_cap),
            *setting,
            stored=stored,
            load=period.load,
            pv=period.pv,
            hours=hours,
        )
        export_price = (
            0 if is_planned and period.export_stopped else period.export_price
        )
        bill += float(cost_of(battery, flow, period.import_price, export_price, hours))
        stored = float(flow.stored)
        if period.start.timestamp() < month_end:
            peak = max(peak, float(flow.grid))
    if tariff := situation.peak_tariff:
        # The peak must be kept until the month ends, so a plan earns only its share.
        now = situation.now.timestamp()
        share = min((periods[-1].end.timestamp() - now) / (month_end - now), 1)
        bill += share * tariff.price * tariff.billed(peak)
    return bill, stored


def _cheapest_refill(battery: BatteryModel, periods: Sequence[Period]) -> float:
    """Return the lowest cost of storing a kWh on the plan's last day."""
    since = periods[-1].end.timestamp() - DAY
    lowest = min(
        period.export_price if period.pv > period.load else period.import_price
        for period in periods
        if period.end.timestamp() > since
    )
    return max(lowest, 0) / battery.efficiency
