"""Find out which ATESS answers."""

from typing import Any

from ...errors import ModelUnclearError, RefusedError, WrongDeviceError
from ...identity import Identity, Setup
from ...link import Table, Unit
from ...model.codecs import Text
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show
from .families import CENTRAL, HPS, NAMES, PCS, PRODUCTS, TL, Family, Product, family_of

SERIAL = range(180, 186)
PBD_OPTION = "pbd_on_dc_port"
PBD_CHOICES = ("auto", "present", "absent")
TYPE_CODE = 43
_PBD_COUNT = 45
_PBD_POWER = 152
_METER_ENABLED = 249
_LAST_SEASONAL_SLOT = 1025
_SERIES = ("HPS", "PCS", "PBD")


async def read_type_code(unit: Unit) -> int:
    """Read the device type code (DTC)."""
    return (await unit.read(Table.HOLDING, TYPE_CODE, timeless=True))[0]


async def read_serial(unit: Unit) -> str | None:
    """Read the serial number. The document lists 12 characters, and units have 10."""

    async def read(count: int) -> str | None:
        words = await unit.read(Table.HOLDING, SERIAL.start, count, timeless=True)
        return Text(count).decode(words)

    try:
        return await read(len(SERIAL))
    except RefusedError:
        return await read(len(SERIAL) - 1)


async def _read_text(unit: Unit, address: int, size: int) -> str | None:
    words = await unit.read_optional(Table.INPUT, address, size)
    return Text(size).decode(words) if words else None


async def identify(unit: Unit, known: Identity | None, model: str | None) -> Identity:
    """Detect the model. One that the document does not list is only read."""
    try:
        code = await read_type_code(unit)
    except RefusedError as error:
        raise WrongDeviceError("wrong_make") from error
    firmware = await _read_text(unit, 280, 20)
    if (product := PRODUCTS.get(code)) is None:
        if not (code and firmware and firmware.startswith(_SERIES)):
            raise WrongDeviceError("wrong_make")
        if model is None:
            raise ModelUnclearError
        product = Product(Family[model.upper()], NAMES[model])
    hardware = await _read_text(unit, 270, 10)
    traits = await _traits(unit, product.family, known.traits if known else {})
    meter = await _meter_traits(unit, known) if product.family is HPS else {}
    return Identity(
        family=product.family.key,
        model=product.name,
        serial=await read_serial(unit),
        firmware=firmware or (known.firmware if known else None),
        hardware=hardware or (known.hardware if known else None),
        rated_power=product.rating,
        has_battery=True,
        writable=code in PRODUCTS,
        traits={"code": code, **traits, **meter},
    )


async def _traits(unit: Unit, family: Family, known: dict[str, Any]) -> dict[str, bool]:
    seasons = family in CENTRAL and (
        known.get("seasons")
        or await unit.read_optional(Table.HOLDING, _LAST_SEASONAL_SLOT) is not None
    )
    # The two switches that announce a PBD have other meanings in later firmware.
    pbd = family is PCS and (
        known.get("pbd")
        or any(await unit.read_optional(Table.HOLDING, _PBD_COUNT) or ())
        or any(await unit.read_optional(Table.INPUT, _PBD_POWER) or ())
    )
    return {"seasons": seasons, "pbd": pbd}


async def _meter_traits(unit: Unit, known: Identity | None) -> dict[str, int]:
    """Tell whether an HPS uses an external meter, and how often that has changed."""
    had_meter = known is not None and has_meter(known)
    words = await unit.read_optional(Table.HOLDING, _METER_ENABLED)
    meter = had_meter if words is None else words[0] == 1
    changes = meter_changes(known) + (meter != had_meter) if known else 0
    # Empty traits are left out, so that an entry stored without them stays the same.
    traits = {"meter": meter, "meter_changes": changes}
    return {name: value for name, value in traits.items() if value}


def has_meter(identity: Identity) -> bool:
    """Tell whether this is an HPS with an external meter at the grid connection."""
    return bool(identity.traits.get("meter"))


def meter_changes(identity: Identity) -> int:
    """Return how often the meter has come or gone since the unit was added."""
    return int(identity.traits.get("meter_changes", 0))


def meter_switched_point(identity: Identity) -> Point:
    """Declare the flag that has an HPS detected again when its meter comes or goes."""
    switched = Derived(["external_meter_enabled"], lambda on: on != has_meter(identity))
    return Point("equipment_changed", Kind.FLAG, switched, Show.NEVER)


def has_pbd(setup: Setup) -> bool:
    """Tell whether this is a PCS whose DC port carries solar power as well."""
    choice = setup.options.get(PBD_OPTION, "auto")
    found = setup.identity.traits["pbd"] if choice == "auto" else choice == "present"
    return family_of(setup.identity) is PCS and bool(found)


def _sample(family: Family, model: str, **found: bool) -> Identity:
    traits = {"code": 0, "seasons": family in CENTRAL, "pbd": False, **found}
    return Identity(family=family.key, model=model, has_battery=True, traits=traits)


SAMPLES = (
    *(_sample(family, NAMES[family.key]) for family in Family),
    _sample(HPS, "HPS with meter", meter=True),
    _sample(PCS, "PCS with PBD", pbd=True),
    _sample(PCS, "PCS50TL"),
    _sample(TL, "HPS40KTL"),
)
