"""Ingeteam's Ingecon Sun inverters."""

from collections.abc import Callable

from simulator.device import Device

from .storage import OldOnePlay, OnePlayTLM
from .three_play import ThreePlay
from .unit import Ingeteam

MODELS: dict[str, Callable[..., Device]] = {
    "ingeteam-1play-tl-m": OnePlayTLM,
    "ingeteam-1play": OldOnePlay,
    "ingeteam-3play": ThreePlay,
}

__all__ = ["MODELS", "Ingeteam", "OldOnePlay", "OnePlayTLM", "ThreePlay"]
