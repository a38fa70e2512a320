"""Count what the optimizer saves on a peak tariff."""

from dataclasses import dataclass

from ...site.peak import EndedInterval, MonthlyPeak

# The site rounds its peak to the watt.
_SAME_PEAK = 0.001


@dataclass
class SimulatedPeaks:
    """The month's peaks of the two batteries that a total of savings compares.

    Each is kept by how much more it imports than the real one. So a peak that is set
    while nothing is simulated counts for both.
    """

    month: float = 0.0
    minutes: float = 0.0
    """With `month`, what the peaks are for."""
    self_use: float = 0.0
    optimized: float = 0.0
    self_use_energy: float = 0.0
    optimized_energy: float = 0.0
    """With `self_use_energy`, the extra kWh in the running interval."""
    real: float = 0.0
    """The real peak at the end of the last interval."""

    def count(
        self, real: float, self_use: float, optimized: float, hours: float
    ) -> None:
        """Add the grid powers of the time between two readings."""
        self.self_use_energy += (max(self_use, 0) - max(real, 0)) * hours
        self.optimized_energy += (max(optimized, 0) - max(real, 0)) * hours

    def end_interval(self, ended: EndedInterval) -> float:
        """Return the money that an interval adds to the savings."""
        tariff = ended.tariff
        if (self.month, self.minutes) != (ended.month, tariff.minutes):
            self.month = ended.month
            self.minutes = tariff.minutes
            self.self_use = ended.peak_before
            self.optimized = ended.peak_before
        before = tariff.billed(self.self_use) - tariff.billed(self.optimized)
        if ended.peak_before > self.real + _SAME_PEAK:
            # The recorder has brought a peak from a time that was not counted.
            self.self_use = max(self.self_use, ended.peak_before)
            self.optimized = max(self.optimized, ended.peak_before)
        hours = tariff.minutes / 60
        self.self_use = max(self.self_use, ended.mean + self.self_use_energy / hours)
        self.optimized = max(self.optimized, ended.mean + self.optimized_energy / hours)
        self.self_use_energy = 0.0
        self.optimized_energy = 0.0
        self.real = max(ended.peak_before, ended.mean)
        after = tariff.billed(self.self_use) - tariff.billed(self.optimized)
        return tariff.price * (after - before)

    def to_plan_with(self, peak: MonthlyPeak | None) -> float:
        """Return the optimized battery's peak, which is the real one but in preview."""
        if peak is None or peak.peak is None:
            return 0.0
        is_current = self.month == peak.month and peak.peak <= self.real + _SAME_PEAK
        return self.optimized if is_current else peak.peak
