"""The backtest, through its command line."""

import csv
from datetime import UTC, datetime, timedelta
import re
import subprocess
import sys

import numpy as np
import pytest

from tooling.backtest.command_line import main
from tooling.backtest.household import read_household
from tooling.paths import ROOT

from .situations import NIGHT_RATE, SUN

START = datetime(2027, 1, 12, tzinfo=UTC)
HEADER = "time,load_kw,pv_kw,import_price,export_price,pv_forecast_kw"
SMALL = f"""{HEADER}
2027-01-12T23:00Z,1,0,0.1,-0.05,0
2027-01-13T00:00Z,0.5,2.5,0.2,0.05,2
2027-01-13T01:00Z,4,0,0.5,0.1,0
"""


def household(days, minutes=60, seed=1):
    """Return load, sun, both prices and the forecast, as columns."""
    random = np.random.default_rng(seed)
    hours = np.arange(days * 24 * 60 // minutes) * minutes // 60
    sun = np.array(SUN)[hours % 24] * random.uniform(0.1, 1, days)[hours // 24]
    buy = np.array(NIGHT_RATE)[hours % 24] + random.uniform(0, 0.25, len(hours))
    load = random.gamma(2, 0.4, len(hours))
    return np.array([load, sun * random.uniform(0.7, 1.3), buy, buy - 0.1, sun]).T


@pytest.fixture
def backtest(tmp_path, capsys):
    """Run on a text or on columns. Return the bills by name, and the trace's rows."""

    def run(data, *flags, minutes=60):
        if not isinstance(data, str):
            rows = (
                f"{START + n * timedelta(minutes=minutes):%Y-%m-%dT%H:%MZ},"
                + ",".join(map(str, row))
                for n, row in enumerate(data)
            )
            data = "\n".join([HEADER, *rows])
        source = tmp_path / "house.csv"
        trace = tmp_path / "trace.csv"
        source.write_text(data)
        main([str(source), "--trace", str(trace), *flags])
        bills = re.findall(
            r"^(\D+?) +(-?\d+\.\d\d)$", capsys.readouterr().out, re.MULTILINE
        )
        rows = list(csv.reader(trace.read_text().splitlines()))
        cap = ["import_cap_kw"] if "--peak-price" in flags else []
        assert rows[0] == ["time", "mode", "power_kw", *cap]
        return {name: float(bill) for name, bill in bills}, rows[1:]

    return run


def test_bills_worked_out_by_hand(backtest):
    bills, trace = backtest(
        SMALL, "--efficiency", "0.8", "--wear", "0.1", "--no-export"
    )
    assert bills["No battery"] == 2.00
    # 2 kWh of sun give back 1.28, and 2.72 are bought.
    assert bills["Self-use"] == pytest.approx(0.1 + 2.72 * 0.5 + 0.128, abs=0.005)
    # 4 kWh take 6.25: the sun's 2, and 4.25 at 0.1.
    assert bills["Perfect foresight"] == pytest.approx(0.1 + 0.425 + 0.4, abs=0.011)
    assert [row[0] for row in trace] == re.findall(r"2027\S+?Z", SMALL)


@pytest.mark.parametrize(
    ("flags", "given"),
    [(["--capacity", "1"], 0.9), (["--power", "0.5"], 0.5), (["--reserve", "88"], 1.2)],
)
def test_the_flags_describe_the_battery(backtest, flags, given):
    bills, _ = backtest(SMALL, "--efficiency", "1", "--wear", "0", *flags)
    assert bills["Self-use"] == pytest.approx(2 - given * (0.5 - 0.05), abs=0.006)


@pytest.mark.parametrize("minutes", [15, 45, 60])
def test_the_optimizer_closes_most_of_the_gap(backtest, minutes):
    data = household(2 if minutes == 15 else 3, minutes)
    bills, trace = backtest(data, "--prices-at", "always", minutes=minutes)
    gap = bills["Self-use"] - bills["Perfect foresight"]
    assert 0.5 < (bills["Self-use"] - bills["Optimizer"]) / gap < 1
    assert len(trace) == len(data)
    assert {"charge", "discharge"} < {mode for _, mode, _ in trace}
    for _, mode, power in trace:
        assert (
            (0 < float(power) <= 5) if mode in ("charge", "discharge") else power == "0"
        )


def test_no_export(backtest):
    _, trace = backtest(household(2), "--no-export")
    assert "discharge" not in {mode for _, mode, _ in trace}


def test_the_forced_power_binds_only_the_optimizers_commands(backtest):
    data = household(2)
    full, _ = backtest(data)
    bills, trace = backtest(data, "--forced-power", "1.5")
    assert max(float(power) for _, _, power in trace) == 1.5
    assert bills["Self-use"] == full["Self-use"]
    assert bills["Perfect foresight"] == full["Perfect foresight"]


def test_peaks_are_billed_by_the_local_month(backtest):
    """In Berlin, February begins at 23:00 UTC."""
    data = f"""{HEADER}
2027-01-31T21:00Z,1,0,0.1,0,0
2027-01-31T22:00Z,1,0,0.1,0,0
2027-01-31T23:00Z,6,0,0.1,0,0
2027-02-01T00:00Z,4,0,0.1,0,0
"""
    flags = "--peak-price 10 --peak-floor 2 --time-zone Europe/Berlin --wear 0"
    bills, trace = backtest(data, *flags.split(), "--efficiency", "1")
    assert bills["No battery"] == bills["Self-use"] == 1.2 + 10 * (2 + 6)
    # January's floor lets in 2 kWh, and February shares the other 8 between two hours.
    assert bills["Perfect foresight"] == pytest.approx(1.2 + 10 * (2 + 4), abs=0.5)
    assert trace[0][3] == "2"


def test_the_trace_and_its_caps_give_the_printed_bill(backtest):
    data = household(4)
    flags = "--no-export", "--peak-price", "4.5", "--peak-floor", "2.5"
    bills, trace = backtest(data, *flags, "--efficiency", "1", "--wear", "0")
    stored = 0
    bill = 0
    peak = 2.5
    for (load, pv, buy, sell, _), (_, mode, power, cap) in zip(
        data, trace, strict=True
    ):
        net = load - pv
        modes = {"normal": -net, "hold": max(-net, 0), "block_charging": min(-net, 0)}
        taken = min(modes.get(mode, float(power)), float(cap) - net, 5, 9 - stored)
        taken = max(taken, -5, -stored)
        stored += taken
        bill += (net + taken) * (buy if net + taken > 0 else sell)
        peak = max(peak, net + taken)
    assert bills["Optimizer"] == pytest.approx(bill + 4.5 * peak, abs=0.006)
    assert bills["Perfect foresight"] < bills["Optimizer"] < bills["Self-use"]


@pytest.mark.parametrize(
    ("hour", "published", "tariff"), [(35, 47, ()), (36, 71, ("--peak-price", "4.5"))]
)
def test_no_decision_changes_when_the_unseen_future_does(
    backtest, hour, published, tariff
):
    """In Berlin, 12:00 UTC is 13:00, and a day ends at 23:00 UTC."""
    flags = "--time-zone", "Europe/Berlin", "--prices-at", "13", *tariff
    data = household(4)
    other = 5 * household(4, seed=2)
    _, before = backtest(data, *flags)
    data[hour:, :2] = other[hour:, :2]
    data[published:, 2:4] = other[published:, 2:4]
    data[71:, 4] = other[71:, 4]
    _, after = backtest(data, *flags)
    assert after[: hour + 1] == before[: hour + 1]
    assert after[hour + 1 :] != before[hour + 1 :]


def test_tomorrows_prices_count_from_the_local_hour_at_which_they_appear(backtest):
    data = np.tile([1, 0, 0.3, 0, 0], (30, 1))
    # Too small a rise to charge for, but enough to charge before it for tomorrow.
    data[20:23, 2] = 0.32
    data[23:, 2] = 2
    _, trace = backtest(data, "--time-zone", "Europe/Berlin", "--prices-at", "20")
    charging = [time for time, mode, _ in trace if mode == "charge"]
    assert charging[0] == "2027-01-12T19:00Z"


def european(text):
    return text.replace(",", ";").replace(".", ",")


def with_times(form):
    def spell(found):
        return datetime.fromisoformat(found[0]).strftime(form)

    return re.sub(r"2027\S+?Z", spell, SMALL)


SAVED = {
    "byte-order mark": SMALL.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16 with tabs": SMALL.replace(",", "\t").encode("utf-16"),
    "old Mac": SMALL.replace("\n", "\r").encode(),
    "semicolons": f"sep=;\nZähler\n\n{european(SMALL)};;;;;\n".encode("cp1252"),
    "quoted commas": re.sub(r"(-?\d)\.(\d+)", r'"\1,\2"', SMALL).encode(),
    "header spelling": SMALL.replace("load_kw", " Load (kW) ").encode(),
    "currency": SMALL.replace("-0.05", "\N{MINUS SIGN}€0.05").encode(),
    "offsets": SMALL.replace("13T00:00Z", "13 01:00:00+01:00").encode(),
    "German dates": with_times("%d.%m.%Y %H:%M").encode(),
    "British dates": with_times("%d/%m/%Y %H:%M").encode(),
    "American dates": with_times("%-m/%-d/%y %-I:%M %p").encode(),
    "day count": SMALL.replace("2027-01-13T01:00Z", "46400.04167").encode(),
}


@pytest.mark.parametrize("name", SAVED)
def test_files_as_spreadsheets_save_them(tmp_path, name):
    (path := tmp_path / "saved.csv").write_bytes(SAVED[name])
    house = read_household(path)
    assert list(house.edges) == [START.timestamp() + 3600 * n for n in (23, 24, 25, 26)]
    assert list(house.load) == [1, 0.5, 4]
    assert list(house.export_prices) == [-0.05, 0.05, 0.1]
    assert list(house.pv_forecast) == [0, 2, 0]


def test_a_large_site_is_not_taken_for_watts(backtest):
    flags = "--power", "250", "--capacity", "500"
    bills, _ = backtest(SMALL.replace(",4,", ",400,"), *flags)
    assert bills["No battery"] == 200


def test_the_forecast_may_be_missing(backtest):
    bills, _ = backtest(re.sub(r",[^,]*\n", "\n", SMALL))
    assert bills["No battery"] == 2.00


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (",2.5,", ",sunny,", "Row 3: pv_kw is 'sunny', which is not a number"),
        (",2.5,", ",nan,", "Row 3: pv_kw is 'nan', which is not a number"),
        (",2.5,", ",1e999,", "Row 3: pv_kw is '1e999', which is not a number"),
        (",2.5,", ",,", "Row 3: pv_kw is empty"),
        (",2.5,", ",-2.5,", "Row 3: pv_kw is -2.5, but cannot be negative"),
        (",2.5,", ",2,5,", "Row 3: it has more cells than the header"),
        (",2.5,", ',"2,500",', "Row 3: pv_kw is '2,500', but row 2 has '0.1'"),
        (",0.5,0.1,0\n", "\n", "Row 4: import_price is empty"),
        ("13T01:00Z", "13T02:00Z", "Row 4: .* 120 minutes after .* step is 60"),
        ("13T01:00Z", "13T00:00Z", "Row 4: .* not later than the row before"),
        ("13T00:00Z", "12T23:05Z", "Row 3: .* 5 minutes after .* from 15 to 60"),
        ("2027-01-13T01:00Z", "soon", "Row 4: time is 'soon'"),
        (",2.5,", ",2500,", "Row 3: pv_kw is 2500, which looks like watts"),
        (
            SMALL,
            f"{HEADER}\n2027-10-31 02:00,1,1,1,1\n2027-10-31 02:00,1,1,1,1",
            "Row 3: .* when the clock changes. Add each time's offset",
        ),
        (
            SMALL,
            "entity_id,state,last_changed\nsensor.load,412,2027-01-12T23:00:00.000Z",
            "download from Home Assistant.*estimate_savings",
        ),
        (
            SMALL,
            "entity_id,type,unit,2027-01-12T23:00:00.000Z\nsensor.pv,solar,kWh,1",
            "download from Home Assistant.*estimate_savings",
        ),
        ("load_kw", "load", "The header row lacks load_kw"),
        ("pv_forecast_kw", "pv_kw", "Row 1: two columns are named pv_kw"),
        (SMALL, HEADER, "at least two rows"),
        (
            SMALL,
            f"{HEADER}\n1/2/27 1:00,1,1,1,1\n1/2/27 2:00,1,1,1,1",
            "Row 2: .* month",
        ),
    ],
    ids=lambda text: text[:24],
)
def test_a_bad_row_is_named(backtest, tmp_path, old, new, message):
    with pytest.raises(SystemExit, match=message):
        backtest(SMALL.replace(old, new))
    assert not (tmp_path / "trace.csv").exists()


@pytest.mark.parametrize(
    "flag",
    [
        "--time-zone=Berlin",
        "--prices-at=24",
        "--capacity=0",
        "--power=nan",
        "--efficiency=95",
        "--reserve=100",
        "--wear=-1",
        "--forced-power=0",
        "--peak-price=-1",
        "--peak-floor=2.5",
    ],
)
def test_a_bad_flag_is_named(backtest, capsys, flag):
    with pytest.raises(SystemExit):
        backtest(SMALL, flag)
    assert f"argument {flag.partition('=')[0]}: must be" in capsys.readouterr().err


def test_the_trace_never_replaces_the_file(backtest, tmp_path):
    with pytest.raises(SystemExit, match="would overwrite"):
        backtest(SMALL, "--trace", str(tmp_path / "house.csv"))
    assert (tmp_path / "house.csv").read_text() == SMALL


def test_it_runs_without_home_assistant_and_shows_its_progress(tmp_path):
    (path := tmp_path / "house.csv").write_text(SMALL)
    command = [sys.executable, "-X", "importtime", "-m", "tooling.backtest", path]
    result = subprocess.run(
        command, cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert "planning.planner" in result.stderr
    assert "homeassistant" not in result.stderr
    assert "3/3" in result.stderr
