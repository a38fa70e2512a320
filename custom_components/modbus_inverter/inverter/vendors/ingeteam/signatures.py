"""No register names the model, so each map is known by what its registers hold."""

from collections.abc import Callable
from dataclasses import dataclass

from ...model.codecs import Words, s16, wall_clock
from .families import Family

SPAN = range(55)
"""The input registers that all three maps have."""
MAINS = range(4500, 6501)
_MAINS_VOLTS = range(90, 301)
_TL_M_NOT_RUNNING = (0, 1, 5, 9, 10)
_OLD_STATES = (0, 2, 11, 15, 18, 32, 43, 64)


@dataclass(frozen=True)
class Signature:
    """How to recognise one register map."""

    fits: Callable[[Words], bool]
    """Nothing contradicts it. That is enough once the user has named the model."""
    shows: Callable[[Words], bool]
    """There is evidence for it, such as a mains frequency in the right place."""


def has_clock(words: Words, start: int = 0) -> bool:
    """Tell whether six registers hold a date and a time."""
    return wall_clock(*words[start : start + 6]) is not None


def _tl_m_has_mains(words: Words) -> bool:
    return words[45] in MAINS or words[50] in MAINS


def _fits_tl_m(words: Words) -> bool:
    # The lists of states have grown with the firmware, so higher codes are allowed.
    return (
        (has_clock(words) or _tl_m_has_mains(words))
        and max(words[20], words[21]) <= 100
        and max(words[15], words[26]) < 32
    )


def _shows_tl_m(words: Words) -> bool:
    # Without a mains frequency, it must be stopped and carry no current.
    dead = words[15] in _TL_M_NOT_RUNNING and not any(words[a] for a in (44, 49, 51))
    return has_clock(words) and words[28] < 512 and (_tl_m_has_mains(words) or dead)


def _fits_old(words: Words) -> bool:
    switches = (words[address] for address in (45, 46, 49, 50))
    return words[13] <= 3 and max(words[17], words[18]) <= 100 and max(switches) <= 1


def _shows_old(words: Words) -> bool:
    ports = ((26, 28), (34, 36))
    return (
        words[12] in _OLD_STATES
        and words[21] <= 9
        and any(words[v] in _MAINS_VOLTS and words[f] in MAINS for v, f in ports)
    )


def _fits_3play(words: Words) -> bool:
    volts = words[24:27]
    cos_phi = s16().decode(words[31:32]) or 0
    return (
        (words[27] in MAINS or not words[27])
        and min(volts) >= 0.8 * max(volts)
        and abs(cos_phi) <= 1000
    )


def _shows_3play(words: Words) -> bool:
    return words[27] in MAINS and 1000 <= words[24] <= 10_000


SIGNATURES = {
    Family.TL_M: Signature(_fits_tl_m, _shows_tl_m),
    Family.OLD_1PLAY: Signature(_fits_old, _shows_old),
    Family.THREE_PLAY: Signature(_fits_3play, _shows_3play),
}


def fits(family: Family, words: Words) -> bool:
    """Tell whether the registers could be this family's."""
    return family in SIGNATURES and any(words) and SIGNATURES[family].fits(words)


def families_shown(words: Words) -> list[Family]:
    """List the families that the registers give evidence for."""
    return [
        f for f, sign in SIGNATURES.items() if sign.fits(words) and sign.shows(words)
    ]
