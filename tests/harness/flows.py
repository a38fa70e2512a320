"""Go through the set-up forms, and read them as a user would."""

import time

from .steps import STRINGS, placeholders_in, skip_ratings


def error_of(form, field="base", flow="config"):
    """Return the key of a form's error, and its whole, translated message."""
    assert form["type"] == "form", form
    key = form["errors"][field]
    placeholders = form["description_placeholders"] or {}
    message = STRINGS[flow]["error"][key]
    assert placeholders_in(message) <= set(placeholders)
    return key, message.format(**placeholders)


def reason_of(result):
    """Return why a flow ended, which must have a text."""
    assert result["type"] == "abort", result
    assert result["reason"] in STRINGS["config"]["abort"]
    return result["reason"]


def filled_in(form):
    """Return what each field of a form shows before the user types."""
    shown = {}
    for field in form["data_schema"].schema:
        default = field.default() if callable(field.default) else None
        shown[str(field)] = (field.description or {}).get("suggested_value", default)
    return shown


async def answer(hass, form, **fields):
    result = await hass.config_entries.flow.async_configure(form["flow_id"], fields)
    result = await skip_ratings(hass, result)
    await hass.async_block_till_done()
    return result


async def address_form(hass, vendor, connection):
    """Start adding an inverter, up to the form for its address."""
    flows = hass.config_entries.flow
    form = await flows.async_init("modbus_inverter", context={"source": "user"})
    await answer(hass, form, vendor=vendor)
    return await answer(hass, form, connection=connection)


async def reconfigure(site, bus, **fields):
    """Give an entry the address of `bus`, keeping what else the form shows."""
    context = {"source": "reconfigure", "entry_id": site.entry.entry_id}
    flows = site.hass.config_entries.flow
    form = await flows.async_init("modbus_inverter", context=context)
    form = await answer(site.hass, form, connection=bus.connection)
    kept = {key: value for key, value in filled_in(form).items() if value is not None}
    return await answer(site.hass, form, **kept | bus.address | fields)


async def finish_search(hass, form, **fields):
    """Submit the `auto` form. Return what follows the progress, and its seconds."""
    flows = hass.config_entries.flow
    started = time.monotonic()
    progress = await flows.async_configure(form["flow_id"], fields)
    assert progress["type"] == "progress", progress
    await hass.async_block_till_done()
    seconds = time.monotonic() - started
    return await answer(hass, form), seconds


async def search(hass, vendor, host, /, **fields):
    """Add an inverter with `auto`, and return the result and the search's seconds."""
    form = await address_form(hass, vendor, "auto")
    return await finish_search(hass, form, **{"host": host.address} | fields)
