"""Find out which Ingeteam answers. None gives a serial number over these functions."""

from dataclasses import replace

from ...errors import (
    BadReplyError,
    ModelUnclearError,
    NoReplyError,
    RefusedError,
    WrongDeviceError,
)
from ...identity import Identity
from ...link import Table, Unit
from ...model.codecs import Words
from .families import LAST_INPUT, ONE_PLAY, Family, Model
from .signatures import MAINS, SPAN, families_shown, fits, has_clock

ADVISED_BLOCK = 10
# The last input register of firmware B, F, K, L and N.
_FIRMWARE_STEPS = (68, 72, 76, 79, LAST_INPUT)
_BATTERY_STATUS = {Family.TL_M: 26, Family.OLD_1PLAY: 21}
_NO_BATTERY = 7
_RATING = 261
_RATINGS = range(1000, 6001)


async def _read_inputs(unit: Unit) -> tuple[list[int], bool]:
    """Return the signature registers, and whether one large read was refused.

    They are never published, so a late reply to the same request will do.
    """
    try:
        return await unit.read(Table.INPUT, 0, len(SPAN), timeless=True), False
    except RefusedError:
        words: list[int] = []
    try:
        while rest := min(len(SPAN) - len(words), ADVISED_BLOCK):
            words += await unit.read(Table.INPUT, len(words), rest, timeless=True)
    except RefusedError:
        words += [0] * (len(SPAN) - len(words))
    return words, True


async def _takes_commands(unit: Unit, inputs: Words) -> bool:
    """Tell whether the document's read-back registers answer as they should."""
    try:
        words = await unit.read(Table.HOLDING, 1005, 7, timeless=True)
    except RefusedError:
        return False
    *_, signal, strategy, mode = words
    in_range = signal <= 1 and strategy <= 3 and mode <= 4
    # Many devices answer zeros at any address.
    return in_range and (any(words) or has_clock(inputs) or has_clock(inputs, 20))


async def _probe(unit: Unit, table: Table, address: int) -> int | None:
    """Read a register that old firmware may refuse, or leave unanswered."""
    try:
        return (await unit.read(table, address, timeless=True))[0]
    except RefusedError:
        return None
    except NoReplyError:
        # This raises in turn if it is the link that has failed.
        await unit.read(Table.INPUT, 0, 6, timeless=True)
        return None


async def identify(unit: Unit, known: Identity | None, chosen: str | None) -> Identity:
    """Detect the model. The user's choice counts where the registers do not tell."""
    inputs, small_blocks = await _read_inputs(unit)
    before = Model.of(known) if known else None
    if before and before.measured:
        model = before
    else:
        model = await _classify(unit, inputs, Family(chosen) if chosen else None)
    model = replace(
        model, small_blocks=small_blocks or bool(before and before.small_blocks)
    )
    rating = known.rated_power if known else None
    if model.reads_as(*ONE_PLAY) and any(inputs):
        present = inputs[_BATTERY_STATUS[model.family]] != _NO_BATTERY
        model = replace(model, has_battery=model.has_battery or present)
    if model.reads_as(Family.TL_M):
        model = replace(model, last_input=await _last_input(unit, model.last_input))
        if not rating and (told := await _probe(unit, Table.HOLDING, _RATING)):
            rating = told if told in _RATINGS else None
    return model.identity(rating)


async def _classify(unit: Unit, inputs: Words, chosen: Family | None) -> Model:
    shown = families_shown(inputs)
    if len(shown) == 1:
        return Model(shown[0], measured=True)
    if not shown and not await _takes_commands(unit, inputs):
        raise WrongDeviceError("wrong_make")
    if chosen is None:
        raise ModelUnclearError
    return Model(chosen, measured=fits(chosen, inputs))


async def _last_input(unit: Unit, last: int) -> int:
    for step in (step for step in _FIRMWARE_STEPS if step > last):
        if await _probe(unit, Table.INPUT, step) is None:
            break
        last = step
    return last


async def is_same(unit: Unit, model: Model) -> bool:
    """Tell whether a unit of the same family answers. No more can be known."""
    inputs, _ = await _read_inputs(unit)
    if shown := families_shown(inputs):
        return model.family in shown or not model.measured
    if await _takes_commands(unit, inputs) or fits(model.family, inputs):
        return True
    if not any(inputs) and await unit.read_optional(Table.INPUT, 0):
        # Nothing but zeros: it is starting up.
        raise BadReplyError("bad_reply")
    return False


async def looks_like_storage(unit: Unit) -> bool:
    """Tell whether the registers are those of a Storage 1Play or a Storage 3Play."""
    inputs, _ = await _read_inputs(unit)
    if not ONE_PLAY.isdisjoint(families_shown(inputs)):
        return True
    if not has_clock(inputs) or max(inputs[22], inputs[23]) > 100:
        return False
    return any([await _probe(unit, Table.INPUT, a) in MAINS for a in (63, 81)])
