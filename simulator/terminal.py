"""A pseudo-terminal that stands in for a serial adapter."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
import os
from pathlib import Path
import tty


class Terminal:
    """The inverter's end of a serial line, which appears at a stable path."""

    def __init__(self, path: Path, on_data: Callable[[bytes], None]) -> None:
        """Plug the adapter in."""
        self._path = path
        self._on_data = on_data
        # Holding the other end open keeps this one readable between clients.
        self._near, self._far = os.openpty()
        tty.setraw(self._far)
        os.set_blocking(self._near, False)
        path.unlink(missing_ok=True)
        path.symlink_to(os.ttyname(self._far))
        asyncio.get_running_loop().add_reader(self._near, self._read)
        self._open = True

    def write(self, data: bytes) -> None:
        """Send bytes, whether or not anyone listens."""
        if self._open:
            with suppress(BlockingIOError):
                os.write(self._near, data)

    def close(self) -> None:
        """Unplug the adapter."""
        self._open = False
        asyncio.get_running_loop().remove_reader(self._near)
        self._path.unlink(missing_ok=True)
        os.close(self._near)
        os.close(self._far)

    def _read(self) -> None:
        with suppress(BlockingIOError):
            self._on_data(os.read(self._near, 4096))
