import pytest

from tests.harness.steps import simulated


@pytest.fixture
def ismg():
    """The unit of the document's examples: address 2, S/N 46006100001."""
    return simulated("ismg", sun=2500, unit_id=2, serial="46006100001")


@pytest.fixture
def show(ismg):
    """Pin words in a row of the inverter's registers."""

    def pin(address, *words):
        ismg.pinned["holding"].update(enumerate(words, address))

    return pin
