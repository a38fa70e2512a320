"""Judge the readings: their signs, their sum, and how the meter follows the battery."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from statistics import median

from .evidence import Sample
from .verdict import Verdict, failed, not_tested, passed

_GRID = "grid_power"
_BATTERY = "battery_power"
_FLIPS = ((_GRID,), (_BATTERY,), (_GRID, _BATTERY))
# The battery and the panels are measured before the inverter's losses.
_LOSSES = 0.15
_EDGE_TOLERANCE = 0.25
_FEWEST_SAMPLES = 6
_MOST = 0.8
# A kettle can fake one edge, or both edges of one command.
_EDGES_TO_PASS = 2
_EDGES_TO_FAIL = 3
_LARGER = 1.5


class _Response(Enum):
    SAME = auto()
    REVERSED = auto()
    WEAKER = auto()
    OTHER = auto()


@dataclass(frozen=True)
class _Edge:
    """The start or the end of a command, with the changes in W that it brought."""

    supply: float
    """Of the sun and the battery together, so that a cloud drops out."""
    grid: float
    response: _Response


class ReadingsCheck:
    """Collects the edges of one run's commands."""

    def __init__(
        self, samples: Sequence[Sample], margin: float, invertible: Collection[str]
    ) -> None:
        """Take the run's growing samples, and the powers that an option can invert."""
        self._samples = samples
        self._margin = margin
        self._invertible = invertible
        self._edges: list[_Edge] = []
        self.has_moved_as_told = False
        """A charge or a discharge was followed, which proves the battery's sign."""

    def add_edge(
        self, before: Sequence[Sample], after: Sequence[Sample], *, followed: bool
    ) -> None:
        """Compare the two sides of an edge. `followed` says that a command made it."""
        battery = median(s.battery for s in after) - median(s.battery for s in before)
        supply = median(map(_supply, after)) - median(map(_supply, before))
        grid = median(s.grid for s in after) - median(s.grid for s in before)
        if min(abs(battery), abs(supply)) < 2 * self._margin:
            return
        tolerance = _EDGE_TOLERANCE * abs(supply) + self._margin / 2
        if abs(supply + grid) <= tolerance:
            response = _Response.SAME
        elif abs(supply - grid) <= tolerance and all(
            # A restless house can look like a reversed meter for a moment.
            _spread([_supply(s) - s.grid for s in side]) <= tolerance
            for side in (before, after)
        ):
            response = _Response.REVERSED
        elif followed:
            is_weaker = abs(grid) * _LARGER < abs(supply)
            response = _Response.WEAKER if is_weaker else _Response.OTHER
        else:
            return
        self._edges.append(_Edge(supply, grid, response))

    @property
    def doubts_signs(self) -> bool:
        """Whether a sign may be wrong, so that no command can be judged yet."""
        counts = self._counts
        reversed_only = counts[_Response.REVERSED] and not counts[_Response.SAME]
        return bool(reversed_only or self._flips_that_add_up())

    @property
    def needs_more_edges(self) -> bool:
        """Whether one more command may let it tell."""
        return self.verdict() == not_tested("restless")

    def wrong_sign(self) -> Verdict | None:
        """Return the failure, once a sign is known to be wrong."""
        counts = self._counts
        flips = self._flips_that_add_up()
        is_reversed = not counts[_Response.SAME] and (
            counts[_Response.REVERSED] >= _EDGES_TO_FAIL
        )
        bms_disagrees = _BATTERY in self._invertible and self._bms_disagrees()
        if not flips and is_reversed:
            flips = (_BATTERY,) if bms_disagrees else (_GRID,)
        # In a steady house, another inverter's sun can spoil the sum in the same way.
        witness = _Response.SAME if len(flips) > 1 else _Response.REVERSED
        if not flips or not (counts[witness] or bms_disagrees):
            return None
        if len(flips) > 1:
            return failed("both_signs")
        if _BATTERY in flips:
            return failed("battery_sign")
        return failed("grid_sign" if _GRID in self._invertible else "meter_reversed")

    def verdict(self) -> Verdict:
        """Judge all that the run has seen."""
        if failure := self.wrong_sign() or self._wrong_scale() or self._wrong_sum():
            return failure
        counts = self._counts
        same = counts[_Response.SAME]
        weaker = counts[_Response.WEAKER]
        if same >= _EDGES_TO_PASS and same > weaker + counts[_Response.REVERSED]:
            return passed("readings_agree")
        if weaker >= max(_EDGES_TO_PASS, len(self._edges) / 2):
            return not_tested("other_battery")
        return not_tested("restless" if self._edges else "battery_did_not_move")

    @property
    def _counts(self) -> Counter[_Response]:
        return Counter(edge.response for edge in self._edges)

    def _bms_disagrees(self) -> bool:
        products = [
            sample.bms_direction * sample.battery
            for sample in self._samples
            if sample.bms_direction and abs(sample.battery) > 2 * self._margin
        ]
        against = sum(product < 0 for product in products)
        return against >= max(_FEWEST_SAMPLES, _MOST * len(products))

    def _gaps(self, flips: Collection[str] = ()) -> list[float]:
        """Return, for each sample, the W by which the supply exceeds the load.

        A gap that the losses explain is zero.
        """
        gaps = []
        for sample in self._samples:
            # The load reading stops at zero while another inverter has a surplus.
            if not sample.load:
                continue
            battery = -sample.battery if _BATTERY in flips else sample.battery
            grid = -sample.grid if _GRID in flips else sample.grid
            gap = sample.pv + battery + grid - sample.load
            allowed = 2 * self._margin + _LOSSES * (sample.pv + abs(battery))
            gaps.append(gap if abs(gap) > allowed else 0)
        return gaps

    def _flips_that_add_up(self) -> tuple[str, ...]:
        """Return the signs whose change mends a sum that is wrong, if there are any."""
        wrong = sum(map(bool, self._gaps()))
        if wrong < _FEWEST_SAMPLES:
            return ()
        left = {
            flips: sum(map(bool, self._gaps(flips)))
            for flips in _FLIPS
            if self._fits_edges(flips)
        }
        best = min(left, key=left.__getitem__, default=())
        return best if best and left[best] <= (1 - _MOST) * wrong else ()

    def _fits_edges(self, flips: Collection[str]) -> bool:
        """Rule out signs that only sun on another inverter makes look wrong."""
        if _BATTERY in flips and (
            self.has_moved_as_told or _BATTERY not in self._invertible
        ):
            return False
        # One wrong sign reverses the meter's response, and two leave it as it is.
        counts = self._counts
        return len(flips) > 1 or counts[_Response.SAME] <= counts[_Response.REVERSED]

    def _wrong_sum(self) -> Verdict | None:
        gaps = self._gaps()
        if len(gaps) < _FEWEST_SAMPLES or gaps.count(0) >= len(gaps) / 2:
            return None
        if (gap := float(median(gaps))) <= 0:
            return not_tested("other_source", watts=-gap)
        return failed("sum", watts=gap)

    def _wrong_scale(self) -> Verdict | None:
        """Notice a meter that moves by a fixed multiple, which no kettle does."""
        if len(self._edges) < _EDGES_TO_FAIL:
            return None
        ratios = [-edge.grid / edge.supply for edge in self._edges]
        sizes = [abs(edge.supply) for edge in self._edges]
        ratio = median(ratios)
        if (
            ratio >= _LARGER
            and _spread(ratios) <= _LOSSES * ratio
            and max(sizes) >= _LARGER * min(sizes)
        ):
            return failed("scale", factor=f"{ratio:.1f}")
        return None


def _supply(sample: Sample) -> float:
    return sample.pv + sample.battery


def _spread(numbers: Sequence[float]) -> float:
    return max(numbers) - min(numbers)
