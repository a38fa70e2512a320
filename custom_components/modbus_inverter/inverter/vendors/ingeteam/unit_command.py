"""One command: its values, who may send it, and how it is checked."""

from collections.abc import Awaitable, Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from ...control.session import Session
from ...errors import InvalidRequestError, InverterError, RefusedError
from ...model.controls import Access, Choice, Control
from ...model.values import Value
from . import protocol
from .families import Family, Model

type Values = Mapping[str, Any]
type Check = Callable[[Session, Model, Values], Awaitable[None]]


@dataclass(frozen=True)
class UnitCommand:
    """A command, with its values in real units."""

    name: str
    code: int
    families: Collection[Family]
    fields: Mapping[str, Control] = field(default_factory=dict)
    data: Callable[..., list[int]] = list
    """Converts the values, by name, to the data words."""
    _: KW_ONLY
    defaults: Values = field(default_factory=dict)
    access: Access = Access.STANDARD
    stored: bool = False
    """It changes a setting. No source says if in flash, so it is counted as flash."""
    read_back: int | None = None
    """The holding register that repeats the last data word."""
    selects_mode: bool = False
    """It also switches a mode, so it is sent even if the read-back matches."""
    assumes: Callable[..., Mapping[str, Value]] | None = None
    """Converts the values to the states of the entities that cannot read them."""
    reported_in: range | None = None
    """The holding registers that report its progress."""
    before: Check | None = None
    """Raises if the inverter's present state rules it out."""

    def check(self, given: Values) -> dict[str, Value]:
        """Return the values as they will be sent, or raise."""
        for name in given:
            if name not in self.fields:
                known = ", ".join(self.fields) or "-"
                raise InvalidRequestError("unknown_field", field=name, known=known)
        values = {**self.defaults, **given}
        checked = {}
        for name, control in self.fields.items():
            if name not in values:
                raise InvalidRequestError(
                    "value_missing", command=self.name, field=name
                )
            value = str(values[name]) if isinstance(control, Choice) else values[name]
            checked[name] = control.check(name, value)
        return checked

    def words(self, values: Values) -> list[int]:
        """Return the code and the data."""
        return [self.code, *self.data(**values)]

    async def send(self, session: Session, model: Model, values: Values) -> None:
        """Send checked values, and read them back where the document allows."""
        words = self.words(values)
        if self.before:
            await self.before(session, model, values)
        address = self.read_back
        unchanged = False
        try:
            if address:
                unchanged = await protocol.holds(session, address, words[-1])
        except RefusedError:
            # Some units end their read-back registers early.
            address = None
        if address is None:
            await protocol.send(session, words, stored=self.stored)
        elif self.selects_mode or not unchanged:
            await protocol.send_and_read_back(session, words, address)
        for key, value in (self.assumes(**values) if self.assumes else {}).items():
            session.assume(key, value)
        if self.reported_in:
            # Only to update the entities at once. The command has been taken.
            with suppress(InverterError):
                await session.read(self.reported_in.start, len(self.reported_in))
