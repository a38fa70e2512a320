"""Tell the two maps apart by what the registers hold, and find the optional parts.

The wrong map gives believable numbers and no error, so an answer alone proves nothing.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from ...errors import (
    BusyError,
    ModelUnclearError,
    NoReplyError,
    RefusedError,
    WrongDeviceError,
)
from ...identity import Identity
from ...link import Table, Unit
from ...model.codecs import Clock, Text, Words
from .maps import CURRENT, LEGACY, MAPS, Feature, Map, Model

# The serial numbers of the modules, the inverter and the Wi-Fi stick; the IP settings.
OTHER_PRIVATE = (
    range(0x0150, 0x016E),
    range(0x064A, 0x0654),
    range(0x0753, 0x0759),
    range(0x0809, 0x080F),
)
# Both maps have these, with the same meaning.
_BATTERY = range(0x0100, 0x0126)
INVERTER = range(0x0400, 0x0429)
_MODULE_COUNT = 0x0118
_METER_FREQUENCY = 0x001A
_COUPLING = 0x0805
_AC_COUPLED = 1
_MAINS_FREQUENCY = range(4500, 6501)
_SERIAL_PREFIXES = ("AL", "AE")
_SHORTEST_SERIAL = 8

# Features that are present if one of their registers is not zero.
_BY_CONTENT = {
    CURRENT: {
        Feature.PV_METER: (0x0090, 19),
        Feature.PHASE_ENERGY: (0x0037, 12),
        Feature.INVERTER_EXTRAS: (0x0441, 18),
        Feature.INVERTER_FIRMWARE: (0x0640, 10),
        Feature.ARM_FIRMWARE: (0x0654, 5),
    },
    LEGACY: {
        Feature.PV_METER: (0x000C, 10),
        Feature.BATTERY_EXTRAS: (0x0126, 11),
        Feature.WORK_MODE: (LEGACY.work_mode, 2),
    },
}
# Settings that are often zero. They are present if the read is answered.
_BY_ANSWER = {
    CURRENT: {
        Feature.MINUTES: (0x085A, 8),
        Feature.UNBALANCE: (0x0811, 1),
        Feature.PV_SWITCH: (0x0880, 11),
    },
    LEGACY: {},
}


@dataclass(frozen=True)
class _Probe:
    """Reads where an exception and silence both mean that there is nothing."""

    unit: Unit
    attempts: int

    async def read(self, address: int, count: int = 1) -> list[int]:
        for _ in range(self.attempts):
            try:
                return await self.unit.read(
                    Table.HOLDING, address, count, timeless=True
                )
            except RefusedError:
                return []
            except NoReplyError, BusyError:
                continue
        # This raises if it is the link that has gone.
        await self.unit.read(Table.HOLDING, INVERTER.start, 4)
        return []

    async def read_span(self, span: range) -> dict[int, int]:
        words = await self.read(span.start, len(span)) or [0] * len(span)
        return dict(zip(span, words, strict=True))


def _serial_in(words: Words) -> str | None:
    text = Text(len(words)).decode(words) or ""
    return text if len(text) >= _SHORTEST_SERIAL and text.isalnum() else None


async def read_serial(unit: Unit, identity: Identity) -> str | None:
    """Read the serial number. With none, only check that the unit answers."""
    if identity.serial is None:
        await unit.read(Table.HOLDING, _MODULE_COUNT, timeless=True)
        return None
    span = Model.of(identity).map.serial
    return _serial_in(
        await unit.read(Table.HOLDING, span.start, len(span), timeless=True)
    )


async def on_the_other_map(unit: Unit, known: Identity) -> Identity | None:
    """Return the unit's new identity, if its serial number is now on the other map."""
    other = CURRENT if Model.of(known).legacy else LEGACY
    if await _serial_on(_Probe(unit, 1), other) != known.serial:
        return None
    found = await identify(unit, None, None)
    return found if (found.family, found.serial) == (other.key, known.serial) else None


async def identify(unit: Unit, known: Identity | None, chosen: str | None) -> Identity:
    """Detect the map and the optional parts."""
    # One try is enough for a known unit: detection runs again at the next start.
    probe = _Probe(unit, attempts=1 if known else 2)
    try:
        inverter = await unit.read(Table.HOLDING, INVERTER.start, len(INVERTER))
    except RefusedError as error:
        raise WrongDeviceError("wrong_make") from error
    common = dict(zip(INVERTER, inverter, strict=True))
    common |= await probe.read_span(_BATTERY)
    layout, serial = await _find_map(probe, known, common)
    certain = layout is not None
    if layout is None:
        if chosen is None:
            raise ModelUnclearError
        layout = MAPS[chosen]
    if known and known.family != layout.key:
        known = None
    # A battery that sleeps shows no voltage, but has been charged before.
    has_battery = bool(known and known.has_battery) or any(
        common[address] for address in (0x0100, 0x0102, 0x0120, 0x0121)
    )
    features = set(known.traits["features"] if known else ())
    features |= await _features(probe, layout, common, features)
    if has_battery:
        features |= await _battery_controls(probe, layout)
    version = await probe.read(layout.version, 3)
    firmware = ".".join(map(str, version)) if any(version) else None
    return Identity(
        family=layout.key,
        # No register names the model.
        model="Storage",
        hardware=f"{layout.key} register map",
        serial=serial,
        firmware=firmware or (known.firmware if known else None),
        has_battery=has_battery,
        writable=certain,
        traits={"features": sorted(map(str, features))},
    )


async def _find_map(
    probe: _Probe, known: Identity | None, common: dict[int, int]
) -> tuple[Map | None, str | None]:
    if known and known.serial:
        return MAPS[known.family], known.serial
    # The current map first: some of its units have other data at the legacy address.
    for layout in (CURRENT, LEGACY):
        if serial := await _serial_on(probe, layout):
            return layout, serial
    if known and known.writable:
        return MAPS[known.family], None
    if not _looks_like_a_storage_system(common):
        raise WrongDeviceError("wrong_make")
    # The legacy meter block ends just below this address.
    frequency = await probe.read(_METER_FREQUENCY)
    return (CURRENT if frequency and frequency[0] in _MAINS_FREQUENCY else None), None


async def _serial_on(probe: _Probe, layout: Map) -> str | None:
    serial = _serial_in(await probe.read(layout.serial.start, len(layout.serial)))
    if serial is None or serial.startswith(_SERIAL_PREFIXES):
        return serial
    clock = await probe.read(layout.clock, 3)
    return serial if clock and Clock(3).decode(clock) else None


def _looks_like_a_storage_system(common: dict[int, int]) -> bool:
    on_mains = common[0x041C] in _MAINS_FREQUENCY and 800 <= common[0x0400] <= 4800
    has_cells = common[0x0100] > 0 and 0 < common[0x0102] <= 1000
    return on_mains or (has_cells and 0 < common[0x0107] <= common[0x010A] < 5000)


async def _features(
    probe: _Probe, layout: Map, common: dict[int, int], known: Collection[str]
) -> set[Feature]:
    shown = {
        Feature.THREE_PHASES: any(common[a] for a in (0x0401, 0x0402, 0x040F, 0x0410)),
        Feature.BATTERY_HEALTH: common[0x011B] > 0,
        Feature.STRINGS: layout is LEGACY
        or await probe.read(_COUPLING) != [_AC_COUPLED]
        or any(await probe.read(layout.string_energy, 2)),
    }
    if layout is CURRENT:
        shown |= {Feature.BATTERY_EXTRAS: True, Feature.WORK_MODE: True}
    for parts, is_proof in ((_BY_CONTENT, any), (_BY_ANSWER, bool)):
        for feature, (address, count) in parts[layout].items():
            if feature not in known:
                shown[feature] = is_proof(await probe.read(address, count))
    return {feature for feature, present in shown.items() if present}


async def _battery_controls(probe: _Probe, layout: Map) -> set[Feature]:
    if layout is CURRENT:
        return {Feature.SCHEDULE, Feature.DISPATCH}
    blocks = {
        Feature.SCHEDULE: await probe.read(layout.schedule, 10),
        Feature.DISPATCH: await probe.read(layout.dispatch, 7),
    }
    # V1.6 has neither, and may answer for both with zeros.
    if not any(map(any, blocks.values())):
        return set()
    return {feature for feature, words in blocks.items() if words}


def _sample(name: str, layout: Map, features: Iterable[Feature]) -> Identity:
    traits = {"features": sorted(map(str, features))}
    return Identity(family=layout.key, model=name, has_battery=True, traits=traits)


_EVERYDAY = {Feature.STRINGS, Feature.PV_METER, Feature.BATTERY_HEALTH}
_V17 = {Feature.BATTERY_EXTRAS, Feature.WORK_MODE, Feature.SCHEDULE, Feature.DISPATCH}
SAMPLES = (
    _sample("V1.6", LEGACY, {*_EVERYDAY, Feature.THREE_PHASES}),
    _sample("V1.17", LEGACY, {*_EVERYDAY, *_V17, Feature.THREE_PHASES}),
    _sample("V1.23", CURRENT, {*_EVERYDAY, *_V17, Feature.THREE_PHASES}),
    _sample("newer", CURRENT, Feature),
)
