"""How a command is sent: its code at 1000 and its data behind it, in one request."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from ...control.session import Session
from ...errors import WriteDroppedError
from ...model.codecs import Codec, Words, nearest, s16

type Effect = Callable[[], Awaitable[bool]]

COMMAND = 1000
POWER_REFERENCE = 1005
STRATEGY = 1010
FULL_SCALE = 32767

STRATEGIES = {0: "stand_alone", 1: "grid_support", 2: "backup", 3: "self_consumption"}


@dataclass(frozen=True)
class Fraction(Codec):
    """A signed word in which 32767 stands for `whole`."""

    whole: float
    decimals: int

    def decode(self, words: Words) -> float:
        """Scale the word."""
        raw = s16().decode(words) or 0
        return round(raw / FULL_SCALE * self.whole, self.decimals) or 0

    def encode(self, value: float) -> list[int]:
        """Round to the nearest word."""
        return s16().encode(nearest(value * FULL_SCALE, self.whole))


PERCENT = Fraction(100, 1)
RATIO = Fraction(1, 3)


def echoes(address: int, word: int) -> list[int]:
    """List what a read-back register may hold once it has been sent `word`.

    The document's own example reads a fraction back one step off.
    """
    slack = (-1, 0, 1) if POWER_REFERENCE <= address <= 1008 else (0,)
    return [word + step & 0xFFFF for step in slack]


def _unsigned(words: Words) -> list[int]:
    return [word & 0xFFFF for word in words]


def _not_taken(address: int) -> WriteDroppedError:
    return WriteDroppedError("command_not_taken", address=address)


async def send(session: Session, words: Words, *, stored: bool) -> None:
    """Send a code with its data once. `stored` counts it as a write to flash."""
    await session.write_unverified(COMMAND, _unsigned(words), persistent=stored)


async def expect(session: Session, address: int, took_effect: Effect) -> None:
    """Raise unless the register `address` shows the effect of a command."""
    async for _ in session.read_back_attempts():
        if await took_effect():
            return
    raise _not_taken(address)


async def send_and_check(
    session: Session, words: Words, address: int, took_effect: Effect, *, stored: bool
) -> None:
    """Send a command once, and raise unless it has its effect."""
    await session.write_and_confirm(
        COMMAND,
        _unsigned(words),
        took_effect,
        persistent=stored,
        dropped=_not_taken(address),
    )


async def holds(session: Session, address: int, word: int) -> bool:
    """Tell whether a read-back register has this value."""
    return (await session.read(address))[0] in echoes(address, word)


async def send_and_read_back(
    session: Session, words: Words, address: int, *, stored: bool = True
) -> None:
    """Send a setting, whose last word must then be at `address`."""
    await send_and_check(
        session,
        words,
        address,
        lambda: holds(session, address, words[-1]),
        stored=stored,
    )
