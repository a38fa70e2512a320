"""Start and stop the process."""

import asyncio
from contextlib import suppress
from pathlib import Path
import socket
from typing import Self

import aiohttp

from tooling.paths import DEMO_PYTHON

from .api import Api
from .folder import LOOPBACK, set_port

# The first start installs Home Assistant's own requirements, and compiles some.
_START_TIMEOUT = 900
_STOP_TIMEOUT = 30
_LAUNCHER = Path(__file__).with_name("confined.py")


class StartError(Exception):
    """Home Assistant did not come up."""


def free_port(preferred: int = 0) -> int:
    """Return a loopback port that nobody listens on."""
    with suppress(OSError), socket.create_server((LOOPBACK, preferred)) as server:
        return int(server.getsockname()[1])
    with socket.create_server((LOOPBACK, 0)) as server:
        return int(server.getsockname()[1])


class HomeAssistant:
    """Home Assistant on a prepared folder. It can be started again after it ends."""

    api: Api
    _process: asyncio.subprocess.Process

    def __init__(
        self, folder: Path, *, port: int | None = None, python: Path = DEMO_PYTHON
    ) -> None:
        self.folder = folder
        self.port = port or free_port()
        self.url = f"http://{LOOPBACK}:{self.port}"
        self.log = folder / "output.log"
        self._python = python

    async def __aenter__(self) -> Self:
        await self.start()
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.stop()

    @property
    def pid(self) -> int:
        """The id of the process that was started last."""
        return self._process.pid

    async def start(self) -> None:
        """Return once it runs and `api` is logged in."""
        set_port(self.folder, self.port)
        with self.log.open("w") as log:
            self._process = await asyncio.create_subprocess_exec(
                # Isolated, it cannot import from the checkout by accident.
                *(self._python, "-I", _LAUNCHER, "--config", self.folder),
                "--log-no-color",
                cwd=self.folder,
                stdin=asyncio.subprocess.PIPE,
                stdout=log,
                stderr=log,
                # Ctrl-C reaches its owner alone, who then stops things in order.
                process_group=0,
            )
        self.api = Api(self.url)
        try:
            await self._wait_until_running()
        except BaseException:
            await self.stop()
            raise

    async def wait(self) -> int:
        """Wait for the process to end, and return its exit status."""
        return await self._process.wait()

    async def stop(self) -> None:
        """Shut it down, by force if it takes too long."""
        await self.api.close()
        with suppress(ProcessLookupError):
            self._process.terminate()
            try:
                await asyncio.wait_for(self.wait(), _STOP_TIMEOUT)
            except TimeoutError:
                self._process.kill()
        await self.wait()

    async def _wait_until_running(self) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(_START_TIMEOUT):
                while self._process.returncode is None:
                    if await self._is_running():
                        return
                    await asyncio.sleep(0.25)
        raise self._failure("did not start")

    async def _is_running(self) -> bool:
        try:
            if not self.api.token:
                await self.api.log_in()
            config = await self.api.get("config")
        except aiohttp.ClientConnectionError:
            return False
        if config["recovery_mode"]:
            raise self._failure("refused its configuration")
        return bool(config["state"] == "RUNNING")

    def _failure(self, what: str) -> StartError:
        ending = "\n".join(self.log.read_text().splitlines()[-30:])
        return StartError(f"Home Assistant {what}. {self.log} ends:\n{ending}")
