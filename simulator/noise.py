"""A kettle and passing clouds, at times that follow from a seed."""

from dataclasses import dataclass
from functools import lru_cache
import random

_KETTLE_SLOT = 150
_KETTLE_CHANCE = 0.6
_SHORTEST_BOIL = 20
_CLOUD_SLOT = 70
_CLOUD_CHANCE = 0.4
_CLOUD_EDGE = 10
_DARKEST = 0.15


@lru_cache(maxsize=256)
def _draws(seed: int, subject: str, slot: int) -> tuple[float, ...]:
    """Return three numbers from 0 to 1 that depend on the arguments alone."""
    generator = random.Random(f"{seed} {subject} {slot}")
    return tuple(generator.random() for _ in range(3))


@dataclass(frozen=True)
class Noise:
    """Disturbs a house. The same seed and time always give the same powers."""

    seed: int = 0
    kettle: float = 2000
    """Its power in W."""
    flicker: float = 30
    """The most by which the small loads add to the house from second to second."""

    def extra_load(self, now: float) -> float:
        """Return the W that come on top of the house's consumption at a Unix time."""
        slot, elapsed = divmod(now, _KETTLE_SLOT)
        chance, start, length = _draws(self.seed, "kettle", int(slot))
        seconds = _SHORTEST_BOIL + length * (_KETTLE_SLOT - _SHORTEST_BOIL)
        boiling = 0 <= elapsed - start * (_KETTLE_SLOT - seconds) < seconds
        small = self.flicker * _draws(self.seed, "flicker", int(now))[0]
        return small + (self.kettle if boiling and chance < _KETTLE_CHANCE else 0)

    def sunshine(self, now: float) -> float:
        """Return the share of the sun that gets past the clouds at a Unix time."""
        slot, elapsed = divmod(now, _CLOUD_SLOT)
        before = self._sunshine_in(int(slot) - 1)
        progress = min(elapsed / _CLOUD_EDGE, 1)
        return before + progress * (self._sunshine_in(int(slot)) - before)

    def _sunshine_in(self, slot: int) -> float:
        chance, thinness, _ = _draws(self.seed, "cloud", slot)
        return _DARKEST + thinness * (1 - _DARKEST) if chance < _CLOUD_CHANCE else 1
