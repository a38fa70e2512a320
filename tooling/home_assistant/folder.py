"""Lay out a configuration folder."""

import json
from pathlib import Path
from typing import Any

from tooling.paths import INTEGRATION

LOOPBACK = "127.0.0.1"


def prepare(folder: Path, yaml: str = "", *, link_integration: bool = True) -> None:
    """Write `yaml` as the configuration. What an earlier run stored there stays."""
    (folder / "custom_components").mkdir(parents=True, exist_ok=True)
    (folder / "configuration.yaml").write_text(yaml)
    if link_integration:
        link = folder / "custom_components" / INTEGRATION.name
        link.unlink(missing_ok=True)
        link.symlink_to(INTEGRATION.resolve())
    if (folder / ".storage").exists():
        return
    # These steps would add integrations that call the internet.
    skipped = ["core_config", "analytics", "integration"]
    store(folder, "onboarding", {"done": skipped}, version=4)
    store(folder, "core.config_entries", {"entries": [_disabled("marketplace")]})


def set_port(folder: Path, port: int) -> None:
    """Listen on loopback. In YAML this would be a trial that ends in five minutes."""
    store(folder, "http", {"server_host": [LOOPBACK], "server_port": port})


def store(folder: Path, key: str, data: Any, version: int = 1) -> None:
    """Write one of Home Assistant's stores. It migrates an old version by itself."""
    path = folder / ".storage" / key
    path.parent.mkdir(exist_ok=True)
    path.write_text(json.dumps({"version": version, "key": key, "data": data}))


def _disabled(domain: str) -> dict[str, Any]:
    return {
        "entry_id": domain,
        "domain": domain,
        "title": domain.capitalize(),
        "version": 1,
        "source": "system",
        "data": {},
        "disabled_by": "user",
    }
