import json
import subprocess
from zipfile import ZipFile

from homeassistant.const import __version__ as tested_release
from PIL import Image
import pytest

from tooling.paths import INTEGRATION, ROOT

VERSION = json.loads((INTEGRATION / "manifest.json").read_text())["version"]


def package(output, *arguments):
    command = [ROOT / "scripts/package", "--output", output, *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def test_the_zip_has_the_integration_at_its_top_and_no_litter(tmp_path):
    assert package(tmp_path / "a.zip", "--tag", f"v{VERSION}").returncode == 0
    with ZipFile(tmp_path / "a.zip") as archive:
        names = set(archive.namelist())
    assert {"manifest.json", "translations/en.json", "brand/icon.png"} <= names
    assert "LICENSE" in names
    assert not [name for name in names if name.endswith(".pyc")]


def test_a_tag_for_another_version_builds_nothing(tmp_path):
    result = package(tmp_path / "a.zip", "--tag", "v0.0.1")
    assert result.returncode
    assert f"manifest.json says {VERSION}" in result.stderr
    assert not (tmp_path / "a.zip").exists()


def test_hacs_is_told_the_oldest_release_that_is_tested():
    hacs = json.loads((ROOT / "hacs.json").read_text())
    assert hacs.keys() == {"name", "homeassistant"}
    assert hacs["homeassistant"] == tested_release


@pytest.mark.parametrize(("name", "side"), [("icon.png", 256), ("icon@2x.png", 512)])
def test_the_icon_has_the_size_that_home_assistant_asks_for(name, side):
    with Image.open(INTEGRATION / "brand" / name) as icon:
        assert (icon.format, icon.size) == ("PNG", (side, side))
