"""Keep each lifetime total continuous when its source changes.

A meter that is found later adds its whole lifetime to a sum, and integration that
replaces a counter starts at zero. The recorder would count either as energy, so the
total goes on from its last value and the difference is kept as an offset.
"""

from collections.abc import Iterator, Mapping

from ..memory import Memory, Sample, TotalSource
from ..model.codecs import Number
from ..model.kinds import Kind
from ..model.points import Integrated, Point

_INTEGRATED = "integrated"
_UNRECORDED = "unrecorded"
# The first readings of a new source have no history to be checked against.
_TRIAL_SECONDS = 1200


def _leaves(point: Point, points: Mapping[str, Point]) -> Iterator[str]:
    if register := point.register:
        codec = register.codec
        scale = f" x{codec.scale:g}" if isinstance(codec, Number) else ""
        yield f"{register.table} {register.address}{scale}"
    elif isinstance(point.source, Integrated):
        yield f"{_INTEGRATED} {point.key}"
    else:
        for key in point.inputs:
            yield from _leaves(points[key], points)


def _describe_source(point: Point, points: Mapping[str, Point]) -> str:
    """Name the registers behind a total. The text is stored, so it must not vary."""
    if isinstance(point.source, Integrated):
        return _INTEGRATED
    return ", ".join(sorted(set(_leaves(point, points))))


class Totals:
    """The offsets between what the counters read and what is shown."""

    def __init__(self, points: Mapping[str, Point], memory: Memory, now: float) -> None:
        """Compare each total's source with the stored one, at a Unix time."""
        self._memory = memory
        for key, point in points.items():
            if point.kind is Kind.ENERGY and not point.control:
                source = _describe_source(point, points)
                if key not in memory.sources:
                    memory.sources[key] = self._infer_source(key, source, now)
                if memory.sources[key].source != source:
                    self._switch_source(key, source)

    def accept(
        self, key: str, previous: Sample | None, reading: Sample, *, jumped: bool
    ) -> float:
        """Return the total for a reading that its guard has accepted."""
        record = self._memory.sources[key]
        if record.resume_from is not None:
            record.offset = record.resume_from - reading.value
            record.resume_from = None
            record.trusted_from = reading.at + _TRIAL_SECONDS
        elif previous and jumped:
            # With an offset, a counter that is reset would not take the total to zero.
            was_reset = record.offset and reading.value < previous.value
            if was_reset or previous.at < record.trusted_from:
                record.offset += previous.value - reading.value
        return self.with_offset(key, reading.value)

    def with_offset(self, key: str, reading: float) -> float:
        """Return the total that a counter's reading stands for."""
        offset = self._memory.sources[key].offset
        return round(reading + offset, 4) if offset else reading

    def _infer_source(self, key: str, source: str, now: float) -> TotalSource:
        """Start the record of a total. Version 1.1 of the memory stored none."""
        counted = key in self._memory.samples
        integrated = key in self._memory.totals
        if integrated and (not counted or source == _INTEGRATED):
            return TotalSource(_INTEGRATED)
        if not counted:
            return TotalSource(source)
        if source == _INTEGRATED:
            return TotalSource(_UNRECORDED)
        # The stored reading may have come from other registers.
        return TotalSource(source, trusted_from=now)

    def _switch_source(self, key: str, source: str) -> None:
        memory = self._memory
        old = self._memory.sources[key]
        sample = memory.samples.pop(key, None)
        integrated = memory.totals.pop(key, None)
        if old.source == _INTEGRATED:
            last_shown = None if integrated is None else round(integrated, 3)
        else:
            last_shown = sample.value + old.offset if sample else old.resume_from
        if source == _INTEGRATED:
            memory.sources[key] = TotalSource(source)
            memory.totals[key] = last_shown or 0.0
        else:
            memory.sources[key] = TotalSource(source, resume_from=last_shown)
