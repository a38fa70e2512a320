"""Every fault bit by name."""

from ..families import HPS, PBD, PCS, TL
from .bms import BMS_WORDS
from .central import HPS_WORDS, PCS_WORDS
from .hps_tl import TL_WORDS
from .pbd import PBD_WORDS

FAULT_WORDS = {HPS: HPS_WORDS, TL: TL_WORDS, PCS: PCS_WORDS, PBD: PBD_WORDS}

__all__ = ["BMS_WORDS", "FAULT_WORDS"]
