"""The files that derive from the points and from strings/."""

from pathlib import Path

from tooling.paths import ROOT

from .reference import reference_pages
from .texts import text_files


def generated_files() -> dict[Path, str]:
    """Return what each generated file should hold."""
    return {
        ROOT / path: text for path, text in (text_files() | reference_pages()).items()
    }
