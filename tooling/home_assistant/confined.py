"""Run Home Assistant with no way off this machine. It takes `hass`'s arguments.

Left alone, Home Assistant joins the LAN's multicast DNS, fetches a catalogue and
icons from the internet, and listens on every interface if its own port is taken.
Only the installer of its requirements, a process of its own, goes out.
"""

from collections.abc import Callable
import errno
from ipaddress import ip_address
import os
import signal
import socket
import sys
from threading import Thread
from typing import Any, NoReturn
from unittest.mock import patch

from aiohttp import ThreadedResolver
from homeassistant.__main__ import main
from homeassistant.helpers import aiohttp_client

_look_up = socket.getaddrinfo


def _is_loopback(host: str | None) -> bool:
    try:
        return host == "localhost" or ip_address(str(host)).is_loopback
    except ValueError:
        return False


def _refuse(host: object) -> NoReturn:
    raise OSError(errno.ENETUNREACH, f"this Home Assistant may not reach {host!r}")


def _on_loopback_only(method: Callable[..., Any]) -> Callable[..., Any]:
    def checked(self: socket.socket, *arguments: Any) -> Any:
        internet = self.family in (socket.AF_INET, socket.AF_INET6)
        if internet and not _is_loopback(host := arguments[-1][0]):
            _refuse(host)
        return method(self, *arguments)

    return checked


def _look_up_loopback(host: str | None, *arguments: Any, **keywords: Any) -> Any:
    if not _is_loopback(host):
        _refuse(host)
    return _look_up(host, *arguments, **keywords)


class _PlainResolver(ThreadedResolver):
    """Asks `socket`, where Home Assistant's own would ask the network directly."""

    async def real_close(self) -> None:
        await self.close()


def _confine() -> None:
    for name in ("bind", "connect", "connect_ex", "sendto"):
        setattr(socket.socket, name, _on_loopback_only(getattr(socket.socket, name)))
    socket.getaddrinfo = _look_up_loopback  # type: ignore[assignment]
    # Unlike an assignment, this fails if a new release renames the function.
    patch.object(
        aiohttp_client, "_async_make_resolver", lambda hass: _PlainResolver(hass.loop)
    ).start()


def _end_with_owner() -> None:
    # The owner never writes to this pipe, and it closes even if the owner is killed.
    os.read(sys.stdin.fileno(), 1)
    os.kill(os.getpid(), signal.SIGTERM)


if __name__ == "__main__":
    Thread(target=_end_with_owner, daemon=True).start()
    _confine()
    sys.exit(main())
