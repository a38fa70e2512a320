"""Run simulated inverters on one bus until Ctrl-C."""

import argparse
import asyncio
from pathlib import Path
import signal
import tempfile

from .bus import CONNECTIONS, Bus
from .defects import DEFECTS
from .device import Device
from .faults import FAULTS, Faults, faults_on
from .makes import MODELS
from .noise import Noise
from .replay import ReplayError, Report


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/simulate", description=__doc__)
    parser.add_argument(
        "models",
        nargs="+",
        metavar="MODEL",
        help=f"a diagnostics file, or one of {', '.join(MODELS)}",
    )
    parser.add_argument("--connection", choices=CONNECTIONS, default="tcp")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on")
    parser.add_argument("--port", type=int, default=5020)
    parser.add_argument("--path", type=Path, help="where the serial port appears")
    parser.add_argument("--baudrate", type=int, help="answer as slowly as such a line")
    parser.add_argument("--turnaround", type=float, default=0, metavar="SECONDS")
    parser.add_argument(
        "--fault",
        action="append",
        default=[],
        choices=["all", *FAULTS],
        metavar="FAULT",
        help=f"spoil replies; may be repeated: all, {', '.join(FAULTS)}",
    )
    parser.add_argument(
        "--fault-rate",
        type=float,
        default=0.1,
        metavar="SHARE",
        help="the share of the replies to spoil, from 0 to 1 (default: 0.1)",
    )
    parser.add_argument(
        "--defect",
        action="append",
        default=[],
        choices=DEFECTS,
        metavar="DEFECT",
        help=f"spoil battery commands; may be repeated: {', '.join(DEFECTS)}",
    )
    parser.add_argument(
        "--noise", action="store_true", help="add a kettle and passing clouds"
    )
    parser.add_argument("--seed", type=int, default=0, help="for faults and noise")
    parser.add_argument(
        "--one-client", action="store_true", help="hang up on a second client"
    )
    arguments = parser.parse_args()
    possible = faults_on(arguments.connection)
    if "all" in arguments.fault:
        arguments.fault = possible
    for name in arguments.fault:
        if name not in possible:
            parser.error(f"the fault {name} cannot occur on {arguments.connection}")
    if not 0 <= arguments.fault_rate <= 1:
        parser.error("--fault-rate must be from 0 to 1")
    return arguments


def _device(model: str, **keywords: int) -> Device:
    if model in MODELS:
        return MODELS[model](**keywords)
    if not Path(model).exists():
        raise SystemExit(f"{model} is no file, and none of {', '.join(MODELS)}")
    try:
        return Report.read(Path(model)).inverter(**keywords)
    except ReplayError as error:
        raise SystemExit(f"Cannot replay {model}: {error}") from error


def _devices(models: list[str]) -> list[Device]:
    devices: list[Device] = []
    for model in models:
        device = _device(model)
        while any(other.unit_id == device.unit_id for other in devices):
            device = _device(model, unit_id=device.unit_id + 1)
        devices.append(device)
    return devices


async def _serve(arguments: argparse.Namespace, folder: Path) -> None:
    bus = Bus(
        _devices(arguments.models),
        arguments.connection,
        host=arguments.host,
        port=arguments.port,
        path=arguments.path or folder / "ttyInverter",
        baudrate=arguments.baudrate,
        turnaround=arguments.turnaround,
    )
    bus.one_client = arguments.one_client
    for device in bus.devices:
        for name in arguments.defect:
            device.defects.add(name)
        if arguments.noise:
            device.house.noise = Noise(arguments.seed)
    if arguments.fault:
        Faults(bus, arguments.fault, arguments.fault_rate, seed=arguments.seed)
    await bus.start()
    address = ":".join(map(str, bus.address.values()))
    for model, device in zip(arguments.models, bus.devices, strict=True):
        print(f"{model}: {bus.connection} {address}, unit {device.unit_id}", flush=True)
    if bus.connection == "solarman":
        print(f"The stick's serial number is {bus.stick.serial}", flush=True)
    stopped = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, stopped.set)
    await stopped.wait()
    await bus.stop()


def main() -> None:
    """Serve what the command line names."""
    arguments = _arguments()
    with tempfile.TemporaryDirectory() as folder:
        try:
            asyncio.run(_serve(arguments, Path(folder)))
        except OSError as error:
            raise SystemExit(f"Cannot serve there: {error}") from error


if __name__ == "__main__":
    main()
