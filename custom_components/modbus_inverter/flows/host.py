"""Understand a host as people paste it."""

from ipaddress import ip_address
import re
import unicodedata
from urllib.parse import urlsplit

from ..inverter.errors import InvalidRequestError

_NAME = re.compile(r"[\w-]{1,63}(\.[\w-]{1,63})*\.?")
_NUMERIC = re.compile(r"[\d.]+")


def _is_address(text: str) -> bool:
    try:
        ip_address(text)
    except ValueError:
        return False
    return True


def split_host(typed: str) -> tuple[str, int | None]:
    """Return the host, and the port if it came with one."""
    # Copying from a web page or a PDF brings invisible and full-width characters.
    normal = unicodedata.normalize("NFKC", typed)
    text = "".join(c for c in normal if unicodedata.category(c) != "Cf").strip()
    text = re.sub(r"\s*:\s*", ":", text.strip("\"'"))
    if _is_address(text):
        return str(ip_address(text)), None
    invalid = InvalidRequestError("invalid_host", host=typed.strip())
    try:
        parts = urlsplit(text if "://" in text else f"//{text}")
        host, port = parts.hostname or "", parts.port
    except ValueError:
        raise invalid from None
    # A resolver would read 192.168.1 or 192.168.1.010 as some other address.
    is_name = _NAME.fullmatch(host) and not _NUMERIC.fullmatch(host)
    if port == 0 or not (is_name or _is_address(host)):
        raise invalid
    return host, port
