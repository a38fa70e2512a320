"""Simulated Ingeteam units that the tests share."""

from simulator.makes.ingeteam import Ingeteam

TL_M, OLD, THREE_PLAY = "ingeteam-1play-tl-m", "ingeteam-1play", "ingeteam-3play"


def show(device, words, table="input"):
    """Hide the simulated words behind these."""
    device.pinned[table].update({a: word & 0xFFFF for a, word in words.items()})


def sent(device):
    """Return the words of each write since the last call. All go to 1000, by 0x10."""
    assert all((w.function, w.address) == (16, 1000) for w in device.writes)
    words = [list(write.words) for write in device.writes]
    device.writes.clear()
    return words


def power_max():
    """A central inverter: another map, and read-backs that end at 1011."""
    device = Ingeteam()
    device.last_read_back = 1011
    device.input.put(8, 610, 95, 231, 230, 232)
    device.input.put(18, 5700, 5000, 2027, 1, 12, 12, 0, 0)
    return device


def storage_3play():
    """A battery inverter with no supported map."""
    device = Ingeteam()
    device.last_input = 99
    device.commands = (1, 5, 6, 7, 9, 10, 11, 12, 23, 28, 29)
    device.input.put(0, 2027, 1, 12, 12, 0, 0)
    device.input.update({16: 4100, 21: 9000, 22: 64, 23: 99, 28: 4400, 81: 5001})
    return device


async def command(site, name, context=None, **values):
    await site.call("send_command", context, command=name, values=values)
