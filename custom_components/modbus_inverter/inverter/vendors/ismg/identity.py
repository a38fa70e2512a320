"""Find out which ISMG answers, and for which country it is set."""

from contextlib import suppress

from ...errors import BadReplyError, NoReplyError, WrongDeviceError
from ...identity import Identity
from ...link import Table, Unit

COUNTRY = 0x12
COUNTRIES = dict(enumerate(("germany", "italy", "taiwan", "special", "usa", "spain")))
ENERGY_TODAY = 0xD9
SERIAL = 0x109


async def read_serial(unit: Unit) -> str | None:
    """Read the serial number: the model code, the year and month, and a count."""
    try:
        words = await unit.read(Table.HOLDING, SERIAL, 3, timeless=True)
    except NoReplyError, BadReplyError:
        # One public reader always sends its first request twice.
        words = await unit.read(Table.HOLDING, SERIAL, 3, timeless=True)
    model, made, count = words
    if not 100 <= model <= 999 or made > 9999 or count > 9999:
        return None
    return f"{model}{made:04}{count:04}"


def serial_words(serial: str) -> list[int]:
    """Return the three registers of a serial number."""
    return [int(serial[:3]), int(serial[3:7]), int(serial[7:])]


async def identify(unit: Unit, known: Identity | None) -> Identity:
    """Detect the model. No other make answers frames with this envelope."""
    if (serial := await read_serial(unit)) is None:
        raise WrongDeviceError("wrong_make")
    *words, hardware, dsp1, dsp2 = await unit.read(Table.HOLDING, SERIAL, 6)
    if words != serial_words(serial):
        raise BadReplyError("bad_reply")
    traits = known.traits if known else {}
    return Identity(
        family="ismg",
        model=f"ISMG {serial[:3]}",
        serial=serial,
        firmware=f"{dsp1}/{dsp2}",
        hardware=str(hardware),
        traits={
            "country": await _country(unit, traits.get("country")),
            "energy_today": traits.get("energy_today") or await _has_energy_today(unit),
        },
    )


async def _country(unit: Unit, known: str | None) -> str | None:
    # Zero is Germany. The bus address is never zero, so it exposes a reply of zeros.
    code, address = await unit.read_optional(Table.HOLDING, COUNTRY, 2) or (0, 0)
    return COUNTRIES.get(code) if address else known


async def _has_energy_today(unit: Unit) -> bool:
    # Only Motech's firmware is known to have it, and others may not answer at all.
    with suppress(NoReplyError):
        return await unit.read_optional(Table.HOLDING, ENERGY_TODAY) is not None
    return False


SAMPLES = tuple(
    Identity(
        family="ismg", model=name, traits={"country": country, "energy_today": True}
    )
    for name, country in (
        ("set for Germany", "germany"),
        ("set for Italy", "italy"),
        ("set for Spain", "spain"),
        ("set for another country", None),
    )
)
