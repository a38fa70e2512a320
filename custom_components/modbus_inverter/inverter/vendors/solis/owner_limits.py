"""The import, export and SOC limits set in the inverter, which every command keeps."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Self

from ...control.session import Session
from ...errors import RefusedError
from ...model.codecs import u16
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, holding_at, setting
from .identity import Model
from .settings import PEAK_SHAVING, RESERVE, STORAGE_CONTROL

_MAX_SOC = 43010
_MIN_SOC = 43011
_RESERVE_SOC = 43024
# In the 2018 map 43071 is another switch, whose codes do not include 1.
_HARD_LIMIT_SWITCH = 43071
_HARD_LIMIT = 43072
_HARD_LIMIT_ON = 1
EXPORT_SWITCHES = 43073
EXPORT_LIMIT = 43074
EXPORT_LIMIT_ON = 1 << 4
_EXPORT_CURRENT_LIMIT_ON = 1 << 7
_GRID_SWITCHES = 43483
_PEAK_SHAVING_SOC = 43487
_IMPORT_LIMIT = 43488
_EXPORT_FORBIDDEN = 1 << 3
_IMPORT_LIMIT_ON = 1 << 7
_COARSE_STEP = 100
# With an unknown step, a word above this would be over 100 kW, so it counts in 1 W.
_LARGEST_COARSE_LIMIT = 1000
_NEGATIVE = 0x8000


@dataclass(frozen=True)
class OwnerLimits:
    """Decodes holding registers, given by address. A missing one counts as zero."""

    model: Model
    words: Mapping[int, int]

    @classmethod
    async def read(cls, session: Session, model: Model) -> Self:
        """Read the limits afresh."""
        words: dict[int, int] = {}

        async def read_span(first: int, last: int) -> None:
            found = await session.read(first, last + 1 - first)
            words.update(enumerate(found, first))

        await read_span(_MAX_SOC, _RESERVE_SOC)
        await read_span(_HARD_LIMIT_SWITCH, STORAGE_CONTROL)
        if _has_grid_switches(model):
            # Firmware that refuses these registers does not have their limits.
            with suppress(RefusedError):
                await read_span(_GRID_SWITCHES, _IMPORT_LIMIT)
        return cls(model, words)

    def _word(self, address: int) -> int:
        return self.words.get(address, 0)

    @property
    def min_soc(self) -> int:
        """The lowest level, in %."""
        return self._word(_MIN_SOC)

    @property
    def max_soc(self) -> int:
        """The highest level, in %."""
        return self._word(_MAX_SOC) or 100

    @property
    def reserve_soc(self) -> int | None:
        """The level that is kept for a power cut or for peak shaving, if any."""
        for bit, address in (
            (RESERVE, _RESERVE_SOC),
            (PEAK_SHAVING, _PEAK_SHAVING_SOC),
        ):
            if self._word(STORAGE_CONTROL) & bit:
                return self._word(address) or None
        return None

    @property
    def import_power(self) -> int | None:
        """The import limit in W, if one is on."""
        on = (
            self._word(_GRID_SWITCHES) & _IMPORT_LIMIT_ON
            or self._word(STORAGE_CONTROL) & PEAK_SHAVING
        )
        if on and _IMPORT_LIMIT in self.words:
            return _COARSE_STEP * self.words[_IMPORT_LIMIT]
        return None

    @property
    def export_power(self) -> int | None:
        """The lowest of the export limits in W that are on, if any."""
        limits = []
        if self._word(_GRID_SWITCHES) & _EXPORT_FORBIDDEN:
            limits.append(0)
        if self._word(_HARD_LIMIT_SWITCH) == _HARD_LIMIT_ON:
            limits.append(_COARSE_STEP * self._word(_HARD_LIMIT))
        if self._word(EXPORT_SWITCHES) & EXPORT_LIMIT_ON:
            word = self._word(EXPORT_LIMIT)
            likely_step = 1 if word > _LARGEST_COARSE_LIMIT else _COARSE_STEP
            step = self.model.family.export_step or likely_step
            limits.append(0 if word & _NEGATIVE else word * step)
        return min(limits, default=None)

    @property
    def export_limited_by_current(self) -> bool:
        """Whether a limit in A is on."""
        return bool(self._word(EXPORT_SWITCHES) & _EXPORT_CURRENT_LIMIT_ON)


def _has_grid_switches(model: Model) -> bool:
    return model.later_map or model.dispatch


def limit_points(model: Model) -> Iterator[Point]:
    """Declare the limits in force, for the command monitor and the planners."""
    later = (_GRID_SWITCHES, _PEAK_SHAVING_SOC, _IMPORT_LIMIT)
    later_here = later if _has_grid_switches(model) else ()
    export = range(_HARD_LIMIT_SWITCH, EXPORT_LIMIT + 1)
    for address in (_RESERVE_SOC, *export, STORAGE_CONTROL, *later_here):
        register = holding_at(address, u16())
        yield setting(f"word_{address}", Kind.PLAIN, register, None, Show.NEVER)

    def derived(name: str, addresses: Sequence[int]) -> Derived:
        def compute(*found: int | None) -> int | None:
            pairs = zip((*addresses, *later_here), found, strict=True)
            words = {address: word for address, word in pairs if word is not None}
            limit: int | None = getattr(OwnerLimits(model, words), name)
            return limit

        required, optional = ([f"word_{a}" for a in s] for s in (addresses, later_here))
        return Derived(required, compute, optional)

    for key, kind, source in (
        ("export_limit_in_force", Kind.PLAIN, derived("export_power", export)),
        (
            "import_limit_in_force",
            Kind.PLAIN,
            derived("import_power", [STORAGE_CONTROL]),
        ),
        (
            "soc_floor",
            Kind.PERCENT,
            derived("reserve_soc", [STORAGE_CONTROL, _RESERVE_SOC]),
        ),
    ):
        yield Point(key, kind, source, Show.NEVER)
