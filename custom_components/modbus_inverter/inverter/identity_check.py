"""Make sure that the inverter which answers is the one that was set up."""

import time

from .errors import (
    BadReplyError,
    EmptyReplyError,
    InverterError,
    ModelUnclearError,
    RefusedError,
    WrongDeviceError,
)
from .identity import Identity
from .link import Table, Unit
from .vendor import Vendor

# On a serial line a unit can be swapped between two slow polls without any error.
_TRUST_WITHOUT_CONTACT = 30.0


class IdentityChangedError(InverterError):
    """The same inverter now has other capabilities, so its points are out of date."""

    def __init__(self, identity: Identity) -> None:
        """Carry what was found."""
        super().__init__("identity_changed")
        self.identity = identity


async def identify_again(
    vendor: Vendor, unit: Unit, known: Identity, model: str | None
) -> Identity:
    """Detect a known inverter afresh, as its firmware or equipment may be new."""
    await _check_same(vendor, unit, known)
    try:
        found = await vendor.identify(unit, known, model)
    except ModelUnclearError, RefusedError, WrongDeviceError:
        # It has just shown that it is the same one, so this failure is temporary.
        return known
    return found if known.serial in (None, found.serial) else known


async def _check_same(vendor: Vendor, unit: Unit, known: Identity) -> None:
    try:
        same = await vendor.is_same(unit, known)
    except EmptyReplyError as error:
        # It answered this read at set-up, so this is no sign of another device.
        raise BadReplyError("bad_reply") from error
    except RefusedError:
        same = False
    if not same:
        raise WrongDeviceError("wrong_device")


class IdentityCheck:
    """Checks the identity again after every break in the link."""

    def __init__(self, vendor: Vendor, identity: Identity, model: str | None) -> None:
        """Start with the identity unchecked."""
        self._vendor = vendor
        self._identity = identity
        self._model = model
        self._detected = False
        self._checked_after: int | None = None
        self._last_contact = 0.0

    def _mark_confirmed(self, unit: Unit) -> None:
        """Note that the identity has just been confirmed through `unit`."""
        self._detected = True
        self._checked_after = unit.interruptions
        self._last_contact = time.monotonic()

    def invalidate(self) -> None:
        """Have the identity checked before the next request."""
        self._checked_after = None

    async def confirm(self, unit: Unit) -> None:
        """Raise unless the right inverter answers. A good link needs no request."""
        quiet = time.monotonic() - self._last_contact
        if self._checked_after == unit.interruptions and quiet < _TRUST_WITHOUT_CONTACT:
            return
        self.invalidate()
        if self._detected:
            await _check_same(self._vendor, unit, self._identity)
        else:
            found = await identify_again(
                self._vendor, unit, self._identity, self._model
            )
            if found != self._identity:
                raise IdentityChangedError(found)
        self._mark_confirmed(unit)

    async def read(self, unit: Unit, table: Table, span: range) -> list[int]:
        """Read registers that are sure to come from the right inverter.

        If they have all become zero, check the serial number and read them again: a
        gateway that has lost the inverter may answer everything with zeros.
        """
        had_content = any(map(unit.seen[table].get, span))
        words = await self._read(unit, table, span)
        if had_content and not any(words):
            self.invalidate()
            words = await self._read(unit, table, span)
        return words

    async def _read(self, unit: Unit, table: Table, span: range) -> list[int]:
        await self.confirm(unit)
        words = await unit.read(table, span.start, len(span))
        self._last_contact = time.monotonic()
        # The link may have been reopened while the read waited for the bus.
        await self.confirm(unit)
        return words
