"""Understand a host or a serial port as people type and paste it."""

from ipaddress import ip_address
import re
import unicodedata
from urllib.parse import urlsplit

from ..inverter.errors import InvalidRequestError

_NAME = re.compile(r"[\w-]{1,63}(\.[\w-]{1,63})*")
_NUMERIC = re.compile(r"[\d.]+")
_FOUR_NUMBERS = re.compile(r"[0-9]{1,3}(\.[0-9]{1,3}){3}")
_SPACED_SEPARATOR = re.compile(r"\s*([:./])\s*")
_QUOTES = r"\"'`«»<>\u2018-\u201f"
_SURROUNDINGS = re.compile(rf"^[\s{_QUOTES}]+|[\s{_QUOTES},;]+$")


def _bare(typed: str) -> str:
    """Drop the quotes and invisible characters that copying from a page brings."""
    visible = "".join(c for c in typed if unicodedata.category(c) != "Cf")
    return _SURROUNDINGS.sub("", visible)


def _as_address(text: str) -> str | None:
    if _FOUR_NUMBERS.fullmatch(text):
        # Displays pad to 192.168.001.010, which a resolver would read as octal.
        text = ".".join(str(int(number)) for number in text.split("."))
    try:
        return str(ip_address(text))
    except ValueError:
        return None


def split_host(typed: str) -> tuple[str, int | None]:
    """Return the host, and the port if it came with one."""
    narrow = unicodedata.normalize("NFKC", typed).replace("。", ".")
    text = _SPACED_SEPARATOR.sub(r"\1", _bare(narrow))
    if address := _as_address(text):
        return address, None
    invalid = InvalidRequestError("invalid_host", host=typed.strip())
    # urlsplit drops a tab or a line break, and would join what it separates.
    if len(text.split()) != 1:
        raise invalid
    try:
        parts = urlsplit(text if "//" in text else f"//{text}")
        host = (parts.hostname or "").removesuffix(".")
        port = parts.port
    except ValueError:
        raise invalid from None
    address = _as_address(host)
    # A resolver would read 192.168.1 as some other address.
    is_name = _NAME.fullmatch(host) and not _NUMERIC.fullmatch(host)
    if port == 0 or not (address or is_name):
        raise invalid
    return address or host, port


def serial_path(typed: str) -> str:
    """Return the path of a serial port."""
    path = _bare(typed)
    # serialx would take a URL for a network connection with no pacing of ours.
    if not path.startswith("/") or not path.isprintable():
        raise InvalidRequestError("invalid_device")
    return path
