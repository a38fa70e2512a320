"""What cheap gateways, long cables and confused firmware do to a reply."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
import random
from typing import Any, cast

from .bus import Bus
from .device import Device
from .framing import Frame
from .house import House
from .stick import HEARTBEAT, INVERTER_SILENT, INVERTER_TIMEOUT, UNASKED, StickFrame

type Packets = list[tuple[float, bytes]]
type Fault = Callable[[Faults, Frame, Frame], Packets]

_READS = (3, 4)
_BUSY = 6
_NO_PATH = 10
_NO_TARGET = 11
_HIGH_WORD = 65_536
FAULTS: dict[str, Fault] = {}
"""Each turns a request and its true reply into packets, each with its delay."""
_ONLY_ON = {
    "bad-crc": ("rtu_over_tcp", "serial", "solarman"),
    "echo": ("rtu_over_tcp", "serial"),
    "other-transaction": ("tcp", "solarman"),
    "mixed-up": ("tcp", "solarman"),
    "no-path": ("tcp",),
    "no-target": ("tcp",),
    "dropped": ("tcp", "rtu_over_tcp", "solarman"),
    "half-open": ("tcp", "rtu_over_tcp", "solarman"),
    **dict.fromkeys(
        ("heartbeat", "double-crc", "stick-traffic", "inverter-silent"), ("solarman",)
    ),
}


def faults_on(connection: str) -> list[str]:
    """List the faults that can occur on a connection."""
    return [name for name in FAULTS if connection in _ONLY_ON.get(name, [connection])]


class Faults:
    """Spoils a share of the replies on a bus, from the moment it is made."""

    def __init__(
        self,
        bus: Bus,
        names: Sequence[str],
        rate: float = 1,
        *,
        seed: int = 0,
        times: int | None = None,
        only: Callable[[Frame], bool] = lambda _request: True,
        delay: tuple[float, float] = (3.1, 12),
    ) -> None:
        """Stop after `times`. A late reply takes a `delay` between these seconds."""
        self.bus = bus
        self.names = names
        self.rate = rate
        self.times = times
        self.only = only
        self.delay = delay
        self.random = random.Random(seed)
        self.counts = dict.fromkeys(names, 0)
        self.held: Frame | None = None
        """A reply that the gateway will pass off as the next one."""
        bus.tamper = self._tamper

    def _tamper(self, request: Frame, reply: Frame | None) -> Packets:
        if held := self.held:
            self.held = None
            return _now(replace(held, transaction_id=request.transaction_id))
        if reply is None:
            return [(0, request.encode())] if list(self.names) == ["echo"] else []
        spent = self.times is not None and sum(self.counts.values()) >= self.times
        if spent or not self.only(request) or self.random.random() >= self.rate:
            return _now(reply)
        name = self.random.choice(self.names)
        self.counts[name] += 1
        return FAULTS[name](self, request, reply)


@contextmanager
def misreporting(device: Device, **false: Any) -> Iterator[None]:
    """Have a device report these fields of its `House`, while the true ones run on."""
    refresh = device.refresh

    def lie(house: House) -> None:
        refresh(replace(house, **false))

    device.refresh = lie  # type: ignore[method-assign]
    try:
        yield
    finally:
        device.refresh = refresh  # type: ignore[method-assign]


def _fault(fault: Fault) -> Fault:
    FAULTS[fault.__name__.strip("_").replace("_", "-")] = fault
    return fault


def _now(frame: Frame) -> Packets:
    return [(0, frame.encode())]


def _falsified(reply: Frame) -> Frame:
    """Change a read's data, so that a client which believes it gives itself away."""
    if reply.pdu[0] not in _READS:
        return reply
    data = bytes(byte ^ index % 2 for index, byte in enumerate(reply.pdu[2:]))
    return replace(reply, pdu=reply.pdu[:2] + data)


def _exception(request: Frame, code: int) -> Packets:
    return _now(replace(request, pdu=bytes([request.pdu[0] | 0x80, code])))


@_fault
def _lost(faults: Faults, request: Frame, reply: Frame) -> Packets:
    return []


@_fault
def _late(faults: Faults, request: Frame, reply: Frame) -> Packets:
    return [(faults.random.uniform(*faults.delay), reply.encode())]


@_fault
def _mixed_up(faults: Faults, request: Frame, reply: Frame) -> Packets:
    """Hand the reply to the next request, under that one's transaction id."""
    faults.held = reply
    if isinstance(reply, StickFrame):
        return _inverter_silent(faults, request, reply)
    return _exception(request, _NO_TARGET) * faults.random.randrange(2)


@_fault
def _duplicated(faults: Faults, request: Frame, reply: Frame) -> Packets:
    return [(0, reply.encode()), (faults.random.uniform(0, 1), reply.encode())]


@_fault
def _cut_short(faults: Faults, request: Frame, reply: Frame) -> Packets:
    data = _falsified(reply).encode()
    return [(0, data[: faults.random.randrange(1, len(data))])]


@_fault
def _too_few(faults: Faults, request: Frame, reply: Frame) -> Packets:
    """Send a well-formed reply that lacks the last register."""
    function, size, *data = _falsified(reply).pdu[:-2].ljust(2, b"\0")
    return _now(replace(reply, pdu=bytes([function, max(size - 2, 0), *data])))


@_fault
def _split(faults: Faults, request: Frame, reply: Frame) -> Packets:
    data = reply.encode()
    first, second = sorted(faults.random.sample(range(1, len(data)), 2))
    return [(0, data[:first]), (0.02, data[first:second]), (0.2, data[second:])]


@_fault
def _noise(faults: Faults, request: Frame, reply: Frame) -> Packets:
    noise = faults.random.randbytes(faults.random.randrange(1, 40))
    return [(0, noise + reply.encode())]


@_fault
def _bad_crc(faults: Faults, request: Frame, reply: Frame) -> Packets:
    data = bytearray(reply.rtu if isinstance(reply, StickFrame) else reply.encode())
    last_of_pdu = -3 - len(reply.envelope[1])
    data[last_of_pdu] ^= 1 << faults.random.randrange(8)
    if isinstance(reply, StickFrame):
        return [(0, reply.reply_with(bytes(data)))]
    return [(0, bytes(data))]


@_fault
def _other_unit(faults: Faults, request: Frame, reply: Frame) -> Packets:
    return _now(replace(_falsified(reply), unit_id=reply.unit_id ^ 0x40))


@_fault
def _other_function(faults: Faults, request: Frame, reply: Frame) -> Packets:
    function, *rest = _falsified(reply).pdu
    # This swaps the two read functions.
    return _now(replace(reply, pdu=bytes([function ^ 7, *rest])))


@_fault
def _other_transaction(faults: Faults, request: Frame, reply: Frame) -> Packets:
    other = (reply.transaction_id or 0) ^ 0x4040
    return _now(replace(_falsified(reply), transaction_id=other))


@_fault
def _echo(faults: Faults, request: Frame, reply: Frame) -> Packets:
    return [(0, request.encode()), (0.01, reply.encode())]


@_fault
def _busy(faults: Faults, request: Frame, reply: Frame) -> Packets:
    return _exception(request, _BUSY)


@_fault
def _no_path(faults: Faults, request: Frame, reply: Frame) -> Packets:
    return _exception(request, _NO_PATH)


@_fault
def _no_target(faults: Faults, request: Frame, reply: Frame) -> Packets:
    return _exception(request, _NO_TARGET)


@_fault
def _dropped(faults: Faults, request: Frame, reply: Frame) -> Packets:
    faults.bus.drop_clients()
    return []


@_fault
def _half_open(faults: Faults, request: Frame, reply: Frame) -> Packets:
    faults.bus.forget_clients()
    return []


@_fault
def _heartbeat(faults: Faults, request: Frame, reply: Frame) -> Packets:
    """Send an unasked frame first, with the waiting request's sequence number."""
    kind = faults.random.choice((HEARTBEAT, *UNASKED))
    return [(0, cast(StickFrame, reply).wrap(kind, b"\0")), (0.05, reply.encode())]


@_fault
def _double_crc(faults: Faults, request: Frame, reply: Frame) -> Packets:
    wrapped = cast(StickFrame, reply)
    return [(0, wrapped.reply_with(wrapped.rtu + b"\0\0"))]


@_fault
def _stick_traffic(faults: Faults, request: Frame, reply: Frame) -> Packets:
    """Copy the stick's own commands and reads to the socket."""
    own_read = replace(_falsified(reply), transaction_id=0)
    text = b"AT+YZCMPVER=MW_08_0501_1.58\r\n"
    return [(0, text + own_read.encode()), (0.05, reply.encode())]


@_fault
def _inverter_silent(faults: Faults, request: Frame, reply: Frame) -> Packets:
    return [(INVERTER_TIMEOUT, cast(StickFrame, reply).reply_with(INVERTER_SILENT))]


@_fault
def _zeros(faults: Faults, request: Frame, reply: Frame) -> Packets:
    if reply.pdu[0] not in _READS:
        return _now(reply)
    return _now(replace(reply, pdu=reply.pdu[:2].ljust(len(reply.pdu), b"\0")))


@_fault
def _false_soc(faults: Faults, request: Frame, reply: Frame) -> Packets:
    socs = (faults.random.choice((0, 100)), 40, 60)
    false, low, high = (_misreported(faults, request, reply, soc=soc) for soc in socs)
    pdu = bytearray(reply.pdu)
    for word in (slice(start, start + 2) for start in range(2, len(pdu), 2)):
        # Only the SOC, in whole or tenth percent, and not what follows from it.
        if int.from_bytes(high[word]) - int.from_bytes(low[word]) in (20, 200):
            pdu[word] = false[word]
    return _now(replace(reply, pdu=bytes(pdu)))


@_fault
def _false_counters(faults: Faults, request: Frame, reply: Frame) -> Packets:
    factor, leap = faults.random.choice(((0, 0), (0.5, 0), (1, _HIGH_WORD)))
    totals = _sender(faults, reply).house.totals
    false = {flow: factor * total + leap for flow, total in totals.items()}
    return _now(replace(reply, pdu=_misreported(faults, request, reply, totals=false)))


def _sender(faults: Faults, reply: Frame) -> Device:
    return next(d for d in faults.bus.devices if d.unit_id == reply.unit_id)


def _misreported(faults: Faults, request: Frame, reply: Frame, **false: Any) -> bytes:
    if reply.pdu[0] not in _READS:
        return reply.pdu
    device = _sender(faults, reply)
    with misreporting(device, **false):
        return device.answer(request.pdu) or reply.pdu
