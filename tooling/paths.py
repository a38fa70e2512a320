"""Where things are in the checkout."""

from pathlib import Path

ROOT = Path(__file__).parent.parent
INTEGRATION = ROOT / "custom_components" / "modbus_inverter"
DEMO_PYTHON = ROOT / ".tools" / "demo" / "bin" / "python"
BACKTEST_PYTHON = ROOT / ".tools" / "backtest" / "bin" / "python"
