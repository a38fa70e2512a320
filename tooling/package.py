"""Build the release zip, which unpacks into custom_components/modbus_inverter."""

import argparse
import json
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from tooling.paths import INTEGRATION, ROOT


def _contents() -> dict[str, Path]:
    contents = {"LICENSE": ROOT / "LICENSE"}
    for path in INTEGRATION.rglob("*"):
        name = path.relative_to(INTEGRATION)
        if path.is_file() and not any(
            part == "__pycache__" or part.startswith(".") for part in name.parts
        ):
            contents[name.as_posix()] = path
    return contents


def build(target: Path) -> None:
    """Write the zip. It holds no dates, so the same sources give the same bytes."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with ZipFile(target, "w") as archive:
        for name, path in sorted(_contents().items()):
            member = ZipInfo(name)
            member.external_attr = 0o100644 << 16
            archive.writestr(member, path.read_bytes(), ZIP_DEFLATED)


def main() -> None:
    """Build what the command line asks for."""
    parser = argparse.ArgumentParser(prog="scripts/package", description=__doc__)
    parser.add_argument(
        "--output", type=Path, default=ROOT / "dist" / f"{INTEGRATION.name}.zip"
    )
    parser.add_argument("--tag", help="refuse unless this names the manifest's version")
    arguments = parser.parse_args()
    version = json.loads((INTEGRATION / "manifest.json").read_text())["version"]
    if arguments.tag not in (None, version, f"v{version}"):
        parser.error(f"the tag is {arguments.tag}, but manifest.json says {version}")
    try:
        build(arguments.output)
    except OSError as error:
        raise SystemExit(f"Cannot write {arguments.output}: {error}") from error
    print(f"Version {version} is in {arguments.output}")


if __name__ == "__main__":
    main()
