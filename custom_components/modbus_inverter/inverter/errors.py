"""What can go wrong. Each error names a translated message by its key."""


class InverterError(Exception):
    """A failure with a message key and the values that fill the message."""

    def __init__(self, key: str, /, **placeholders: object) -> None:
        """Keep the placeholders as text, ready to show."""
        self.key = key
        self.placeholders = {name: str(value) for name, value in placeholders.items()}
        details = ", ".join(f"{name}={value}" for name, value in placeholders.items())
        super().__init__(f"{key} ({details})" if details else key)


class InvalidRequestError(InverterError):
    """The caller asked for something that cannot be done. Nothing was written."""


class TakenOverError(InvalidRequestError):
    """Someone else's battery command has replaced ours, and must stay."""

    def __init__(self) -> None:
        """Name the message."""
        super().__init__("taken_over")


class PowerCutError(InvalidRequestError):
    """The site is off the grid or on a generator, so the battery must stay free."""

    def __init__(self) -> None:
        """Name the message."""
        super().__init__("no_public_grid")


class LinkError(InverterError):
    """The request got no usable answer. It may work later."""


class CannotConnectError(LinkError):
    """The socket or serial port is not open."""


class NoReplyError(LinkError):
    """Nothing answered in time."""


class InverterSilentError(NoReplyError):
    """A logger stick answered, and says that the inverter did not."""


class BadReplyError(LinkError):
    """Bytes arrived, but no reply that can be believed."""


class BusyError(LinkError):
    """The device or its gateway cannot serve the request now."""

    @property
    def is_from_gateway(self) -> bool:
        """Whether a gateway sent it because nothing behind it answers."""
        return self.placeholders.get("code") in ("10", "11")


class RefusedError(InverterError):
    """The device does not have this function or address, or rejects the value."""


class EmptyReplyError(RefusedError):
    """A read was answered with no registers: the device does not have them."""


class WriteDroppedError(InverterError):
    """A write was acknowledged, but the register does not hold the value."""


class WrongDeviceError(InverterError):
    """Something other than the expected inverter answers at this address."""


class ModelUnclearError(InverterError):
    """The make may be right, but the registers do not tell the model."""

    def __init__(self) -> None:
        """Name the message."""
        super().__init__("model_unclear")
