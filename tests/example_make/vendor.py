"""Acme, an invented battery inverter whose driver can only charge."""

from collections.abc import Iterable
from typing import override

from ...control.battery_driver import BatteryDriver
from ...control.command import Command, Mode
from ...control.journaled_session import JournaledSession
from ...errors import RefusedError, WrongDeviceError
from ...identity import Identity, Setup
from ...link import Connection, LinkProfile, Table, Unit
from ...model.codecs import Text, s16, u16, u32
from ...model.controls import Range
from ...model.kinds import Kind
from ...model.points import (
    Integrated,
    Point,
    Show,
    Tier,
    holding_at,
    input_at,
    live,
    setting,
)
from ...vendor import Vendor

_MAKER, _SERIAL = range(100, 102), range(102, 108)
_MIN_SOC, _POWER, _MODE = 300, 301, 302
_CHARGING = 1
_RATED_POWER = 5000


async def _read_text(unit: Unit, span: range) -> str | None:
    words = await unit.read(Table.INPUT, span.start, len(span), timeless=True)
    return Text(len(span)).decode(words)


class ForcedCharge(BatteryDriver):
    """Charges through two stored settings, which the journal puts back."""

    modes = (Mode.CHARGE,)
    renew_every = 60

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        await journaled.override(_POWER, [command.power or 0])
        await journaled.override(_MODE, [_CHARGING])


class Acme(Vendor):
    """One model, with no grid meter."""

    key = "acme"
    name = "Acme"
    samples = (Identity(family="home", model="Home 5", has_battery=True),)

    @override
    def link_profile(
        self, connection: Connection, identity: Identity | None
    ) -> LinkProfile:
        return LinkProfile(request_gap=0.05, max_block=50)

    @override
    async def identify(
        self, unit: Unit, known: Identity | None, model: str | None
    ) -> Identity:
        try:
            maker = await _read_text(unit, _MAKER)
        except RefusedError as error:
            raise WrongDeviceError("wrong_make") from error
        if maker != "ACME":
            raise WrongDeviceError("wrong_make")
        return Identity(
            family="home",
            model="Home 5",
            serial=await _read_text(unit, _SERIAL),
            rated_power=_RATED_POWER,
            has_battery=True,
        )

    @override
    async def read_serial(self, unit: Unit, identity: Identity) -> str | None:
        return await _read_text(unit, _SERIAL)

    @override
    def points(self, setup: Setup) -> Iterable[Point]:
        yield live("pv_power", Kind.POWER, input_at(200, u16()))
        # The device counts charging as positive, so the scale turns the sign.
        yield live("battery_power", Kind.POWER, input_at(201, s16(-1)))
        yield live("battery_soc", Kind.SOC, input_at(202, u16(0.1)))
        yield Point(
            "battery_voltage",
            Kind.VOLTAGE,
            input_at(203, u16(0.1)),
            Show.MAIN,
            tier=Tier.LIVE,
            never_zero=True,
        )
        yield Point("pv_energy", Kind.ENERGY, input_at(204, u32(0.1)), Show.MAIN)
        for way, sign in (("charge", -1), ("discharge", 1)):
            flow = Integrated("battery_power", sign)
            yield Point(f"battery_{way}_energy", Kind.ENERGY, flow, Show.MAIN)
        reserve = holding_at(_MIN_SOC, u16())
        yield setting("min_soc", Kind.PERCENT, reserve, Range(5, 50), Show.DETAIL)

    @override
    def private_registers(self, identity: Identity) -> Iterable[tuple[Table, range]]:
        return [(Table.INPUT, _SERIAL)]

    @override
    def battery(self, setup: Setup) -> BatteryDriver | None:
        return ForcedCharge()


VENDOR = Acme()
