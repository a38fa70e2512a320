"""Scripts that start together on a fresh clone install once."""

import os
import shutil
import subprocess

from tooling.paths import ROOT

# It stands in for uv, which would download. It notes when each command starts and ends.
SLOW_INSTALLER = """#!/bin/sh
[ "$1" = python ] && { echo /usr/bin/python3; exit; }
echo "start $1" >> "$LOG"
sleep 0.2
for folder; do :; done
[ "$1" = venv ] && mkdir -p "$folder/bin" && cp /bin/true "$folder/bin/python"
echo "end $1" >> "$LOG"
"""


def test_two_scripts_take_turns(tmp_path):
    shutil.copytree(ROOT / "scripts", tmp_path / "scripts")
    shutil.copy(ROOT / "requirements_test.txt", tmp_path)
    installer = tmp_path / "uv"
    installer.write_text(SLOW_INSTALLER)
    installer.chmod(0o755)
    log = tmp_path / "log"
    variables = {"PATH": f"{tmp_path}:{os.environ['PATH']}", "LOG": str(log)}

    scripts = [
        subprocess.Popen([tmp_path / "scripts/generate"], env=variables)
        for _ in range(2)
    ]

    assert [script.wait() for script in scripts] == [0, 0]
    assert log.read_text() == "start venv\nend venv\nstart pip\nend pip\n"
