"""What a user downloads works in a Home Assistant that has never seen the checkout."""

import asyncio
import shutil
import subprocess

import pytest

from tooling.home_assistant import HomeAssistant, prepare
from tooling.paths import DEMO_PYTHON, INTEGRATION, ROOT


def run(*command):
    subprocess.run(command, check=True)


@pytest.fixture(scope="module")
def bare_python(tmp_path_factory):
    """An environment with Home Assistant alone, which must install all else itself."""
    folder = tmp_path_factory.mktemp("environment")
    python, uv = folder / "bin/python", (DEMO_PYTHON, "-m", "uv", "--quiet")
    run(*uv, "venv", "--python", DEMO_PYTHON, folder)
    run(*uv, "pip", "install", "--python", python, "-r", ROOT / "requirements_demo.txt")
    assert not list(folder.glob("lib/*/site-packages/pymodbus"))
    yield python
    shutil.rmtree(folder)


def from_zip(scratch, target):
    run(ROOT / "scripts/package", "--output", scratch / "release.zip")
    shutil.unpack_archive(scratch / "release.zip", target)


def from_clone(scratch, target):
    if not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    run("git", "clone", "--quiet", "--depth=1", ROOT.as_uri(), scratch / "clone")
    (scratch / "clone" / INTEGRATION.relative_to(ROOT)).rename(target)
    shutil.rmtree(scratch / "clone")


@pytest.mark.parametrize(
    ("download", "connection"), [(from_zip, "serial"), (from_clone, "tcp")]
)
async def test_an_inverter_is_read(
    bare_python, inverter, tmp_path, download, connection
):
    folder = tmp_path / "config"
    prepare(folder, link_integration=False)
    download(tmp_path, folder / "custom_components" / INTEGRATION.name)
    bus = await inverter(connection)

    async with HomeAssistant(folder, python=bare_python) as home:
        entry_id = await home.api.add_inverter("solis", connection, **bus.address)
        load = (await home.api.entity_ids(entry_id))["load_power"]
        async with asyncio.timeout(60):
            while await home.api.state(load) != "500":
                await asyncio.sleep(0.5)
        name = (await home.api.get(f"states/{load}"))["attributes"]["friendly_name"]
        logged = await home.api.command("system_log/list")

    assert name.endswith("House power")
    assert not [line for line in logged if INTEGRATION.name in line["name"]]
    assert not [line for line in logged if "blocking call" in line["message"][0]]
