"""The simulator's own command line offers the faults."""

import socket
import subprocess
import sys

from pysolarmanv5 import PySolarmanV5
import pytest

COMMAND = [sys.executable, "-m", "simulator", "solis-s5", "--port", "0"]


def test_it_spoils_replies(socket_enabled, pytestconfig):
    options = ["--fault", "busy", "--fault-rate", "1"]
    with subprocess.Popen(
        [*COMMAND, *options], cwd=pytestconfig.rootpath, stdout=subprocess.PIPE
    ) as process:
        try:
            port = int(process.stdout.readline().split(b":")[-1].split(b",")[0])
            with socket.create_connection(("127.0.0.1", port), timeout=30) as client:
                client.sendall(bytes.fromhex("0001 0000 0006 01 04 80e8 0001"))
                assert client.recv(100) == bytes.fromhex("0001 0000 0003 01 84 06")
        finally:
            process.terminate()


def test_it_serves_a_solarman_stick(socket_enabled, pytestconfig):
    with subprocess.Popen(
        [*COMMAND, "--connection", "solarman"],
        cwd=pytestconfig.rootpath,
        stdout=subprocess.PIPE,
    ) as process:
        try:
            port = int(process.stdout.readline().split(b":")[-1].split(b",")[0])
            serial = int(process.stdout.readline().split()[-1])
            client = PySolarmanV5("127.0.0.1", serial, port=port)
            model = client.read_input_registers(35000, 1)
            client.disconnect()
            assert model == [0x2030]
        finally:
            process.terminate()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--fault", "bad-crc"], "bad-crc cannot occur on tcp"),
        (["--fault", "all", "--fault-rate", "10"], "from 0 to 1"),
    ],
)
def test_it_refuses_what_cannot_be(pytestconfig, options, message):
    result = subprocess.run(
        [*COMMAND, *options],
        cwd=pytestconfig.rootpath,
        capture_output=True,
        text=True,
        check=False,
    )

    assert result.returncode == 2
    assert message in result.stderr
