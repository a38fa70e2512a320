"""The reserve and the grid charge level, whose step is 1 % or 0.1 % by unit.

The vendor documents 0.1 %. Five projects and a captured B3 have 1 % on the current map.
"""

from collections.abc import Iterator, Mapping
from functools import partial

from ...control.session import Session
from ...errors import InvalidRequestError
from ...identity import Setup
from ...model.codecs import nearest, u16
from ...model.controls import Ceiling, Floor
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, setting
from ...model.values import Value
from .maps import Model, raw
from .scales import SOC_OPTION, Scale, apply_step

# Offsets from the start of the schedule.
_OFFSETS = {"min_soc": 0, "grid_charge_soc": 5}
KEYS = tuple(_OFFSETS)
RAW_KEYS = tuple(f"{key}_raw" for key in KEYS)
# In 0.1 %, smaller words would be a reserve under 4 % or a charge to under 10 %.
_LOWEST_RESERVE = 40
_LOWEST_CHARGE = 100
_LAST_WRITTEN = "soc_settings_written"


class SocSettings:
    """Reads and writes both levels. It writes only where the step is certain."""

    def __init__(self, setup: Setup, model: Model) -> None:
        """Start from 0.1 % on the legacy map, where no source has another step."""
        self._learned = setup.learned
        self._model = model
        usual = 0.1 if model.legacy else 1
        self._scale = Scale(setup, "soc_setting", usual, SOC_OPTION)

    def points(self) -> Iterator[Point]:
        """Declare both levels."""
        step = Derived(RAW_KEYS, self._step_to_read, every_reading=True)
        yield Point(self._scale.key, Kind.PLAIN, step, Show.NEVER)
        for key, offset in _OFFSETS.items():
            yield raw(key, self._model.map.schedule + offset, u16(), Tier.SETTING)
            level = Derived([f"{key}_raw", self._scale.key], _percent)
            limit = Floor if key == "min_soc" else Ceiling
            control = limit(0, 100, write=partial(self._write, key))
            yield setting(key, Kind.PERCENT, level, control, Show.DETAIL)

    def check_schedule(
        self, planned: Mapping[str, Value], current: Mapping[str, Value]
    ) -> None:
        """Refuse a schedule before its first write, if a level cannot be written."""
        if any(planned[key] != current[key] for key in KEYS):
            self._step_to_write(_words_in(current))

    def _fitting_step(self, reserve: int, charge: int) -> float | None:
        """Return the step, if only one gives levels that an owner would set."""
        if [reserve, charge] == self._learned.get(_LAST_WRITTEN):
            # An unusual level that was set from here says nothing about the step.
            return None
        if (highest := max(reserve, charge)) > 100:
            return 0.1 if highest <= 1000 else None
        too_low = 0 < reserve < _LOWEST_RESERVE or (charge and highest < _LOWEST_CHARGE)
        return 1 if too_low else None

    def _step_to_read(self, reserve: int, charge: int) -> float | None:
        fitting = self._fitting_step(reserve, charge)
        # Never unknown: a discharge must have the reserve to stop at.
        return self._scale.observe(fitting) or fitting

    def _step_to_write(self, words: list[int]) -> float:
        scale = self._scale
        documented = scale.usual if self._model.legacy else None
        step = scale.chosen or self._fitting_step(*words) or scale.stored or documented
        if step is None:
            raise InvalidRequestError("soc_scale_unclear")
        return step

    async def _write(self, key: str, session: Session, percent: float) -> None:
        words = _words_in(await session.get_all(list(RAW_KEYS)))
        step = self._step_to_write(words)
        if not self._scale.chosen and step != self._scale.stored:
            # One garbled reply must not decide the step.
            if words != _words_in(await session.get_all(list(RAW_KEYS))):
                raise InvalidRequestError("soc_scale_unclear")
            # The new words may fit both steps.
            self._scale.store(step)
        count = words[KEYS.index(key)] = nearest(percent, step)
        await session.write_value_if_changed(f"{key}_raw", count)
        if not self._scale.chosen:
            self._learned[_LAST_WRITTEN] = words


def _words_in(values: Mapping[str, Value]) -> list[int]:
    return [word for key in RAW_KEYS if isinstance(word := values[key], int)]


def _percent(count: float, step: float) -> float | None:
    percent = apply_step(count, step)
    return percent if percent <= 100 else None
