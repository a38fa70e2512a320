"""What all actions share: the device, checked fields and translated errors."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field
import math
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_get_device_and_config_entry
import probatio

from ..const import DOMAIN
from ..inverter.errors import InvalidRequestError
from ..inverter.model.user_input import (
    is_blank as is_blank,
    parse_number,
    without_percent_sign,
)
from ..messages import async_require_admin, translated_errors
from ..runtime import InverterEntry
from .permissions import async_require_permission

_LONGEST_NAME = 64


@dataclass(frozen=True)
class Action:
    """One action on one inverter."""

    name: str
    run: Callable[[InverterEntry, ServiceCall], Awaitable[ServiceResponse]]
    fields: Mapping[Any, Any] = field(default_factory=dict)
    """Only their shape. `run` checks values, so that its errors are translated."""
    response: SupportsResponse = SupportsResponse.NONE
    admin_only: bool = False
    entity_key: str | None = None
    """The entity whose permission it needs. With none, it needs every entity's."""
    only_reads: Callable[[ServiceCall], bool] = lambda _call: False

    @callback
    def async_register(self, hass: HomeAssistant) -> None:
        """Offer the action."""
        # A device target arrives as a list.
        device = probatio.All(cv.ensure_list, [cv.string])
        schema = probatio.Schema(
            {probatio.Required(ATTR_DEVICE_ID): device, **self.fields}
        )
        hass.services.async_register(
            DOMAIN, self.name, self._async_handle, schema, self.response
        )

    async def _async_handle(self, call: ServiceCall) -> ServiceResponse:
        if self.admin_only:
            await async_require_admin(call.hass, call.context)
        with translated_errors(self.name):
            if len(devices := call.data[ATTR_DEVICE_ID]) != 1:
                raise InvalidRequestError("one_device", count=len(devices))
            _, entry = async_get_device_and_config_entry(call.hass, DOMAIN, devices[0])
            policy = POLICY_READ if self.only_reads(call) else POLICY_CONTROL
            await async_require_permission(call, entry, policy, self.entity_key)
            return await self.run(entry, call)


def always(_call: ServiceCall) -> bool:
    """Serve as `only_reads` for an action that never writes."""
    return True


def as_number(
    name: str, value: object, minimum: float = -math.inf, maximum: float = math.inf
) -> float:
    """Check a number, which may have arrived as text."""
    number = parse_number(name, value)
    if number < minimum and maximum == math.inf:
        raise InvalidRequestError("too_small", field=name, value=value, minimum=minimum)
    if not minimum <= number <= maximum:
        raise InvalidRequestError(
            "out_of_range", setting=name, value=value, minimum=minimum, maximum=maximum
        )
    return number


def optional_number(
    call: ServiceCall, name: str, minimum: float = -math.inf, maximum: float = math.inf
) -> float | None:
    """Check a number that may have been left out."""
    value = call.data.get(name)
    return None if is_blank(value) else as_number(name, value, minimum, maximum)


def optional_flag(call: ServiceCall, name: str, *, default: bool) -> bool:
    """Check a boolean that may have been left out."""
    if is_blank(value := call.data.get(name)):
        return default
    try:
        return cv.boolean(value)
    except probatio.Invalid:
        raise InvalidRequestError(
            "not_an_option", setting=name, value=value, options="true, false"
        ) from None


def as_percent(name: str, value: object) -> float:
    """Check a percentage, which may be written with its sign."""
    return as_number(name, without_percent_sign(value), 0, 100)


def optional_percent(call: ServiceCall, name: str) -> float | None:
    """Check a percentage that may have been left out."""
    value = call.data.get(name)
    return None if is_blank(value) else as_percent(name, value)


def request_name(call: ServiceCall) -> str | None:
    """Check the field `request`, which may have been left out."""
    if is_blank(given := call.data.get("request")):
        return None
    # A template turns a name such as 1 into a number.
    is_text = isinstance(given, str | int | float) and not isinstance(given, bool)
    if not is_text or len(name := str(given).strip()) > _LONGEST_NAME:
        raise InvalidRequestError("bad_request_name", maximum=_LONGEST_NAME)
    return name


def as_integer(
    name: str, value: object, minimum: float = -math.inf, maximum: float = math.inf
) -> int:
    """Check a whole number. Text may be hexadecimal, as vendors write addresses."""
    if "," in str(value):
        # "5,0" may be meant as two register values, so it must not be written as 5.
        raise InvalidRequestError("not_a_number", field=name, value=value)
    if isinstance(value, str) and value.strip().lower().startswith("0x"):
        try:
            value = int(value, 16)
        except ValueError:
            raise InvalidRequestError("not_a_number", field=name, value=value) from None
    number = as_number(name, value, minimum, maximum)
    if not number.is_integer():
        raise InvalidRequestError("not_whole", field=name, value=value)
    return int(number)
