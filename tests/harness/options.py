"""Go through the options flow as the frontend does: by its menus, a form at a time."""

from homeassistant.data_entry_flow import section


def fields_of(schema):
    """Return the selector of each field, also of those in sections."""
    fields = {}
    for marker, field in schema.schema.items():
        is_section = isinstance(field, section)
        fields |= fields_of(field.schema) if is_section else {str(marker): field}
    return fields


def as_submitted(schema, typed):
    """Return what the frontend sends: what the form shows, changed by `typed`.

    It leaves out a field that is empty, so None clears one.
    """
    answers = {}
    for marker, field in schema.schema.items():
        if isinstance(field, section):
            answers[str(marker)] = as_submitted(field.schema, typed)
            continue
        default = marker.default() if callable(marker.default) else None
        shown = (marker.description or {}).get("suggested_value", default)
        if (value := typed.get(str(marker), shown)) is not None:
            answers[str(marker)] = value
    return answers


async def open_options(site, *choices):
    """Press Configure, and choose an item in each menu."""
    flows = site.hass.config_entries.options
    step = await flows.async_init(site.entry.entry_id)
    for choice in choices:
        step = await flows.async_configure(step["flow_id"], {"next_step_id": choice})
    return step


async def submit(site, form, **typed):
    """Submit a form, and return what follows."""
    answers = as_submitted(form["data_schema"], typed) if form["data_schema"] else {}
    flows = site.hass.config_entries.options
    step = await flows.async_configure(form["flow_id"], answers)
    await site.hass.async_block_till_done()
    return step


async def all_steps(site, *choices):
    """Return every menu and form, by the choices that lead to it."""
    step = await open_options(site, *choices)
    site.hass.config_entries.options.async_abort(step["flow_id"])
    steps = {choices: step}
    for choice in step.get("menu_options", ()):
        steps |= await all_steps(site, *choices, choice)
    return steps


async def _fields_by_form(site):
    return {
        choices: fields_of(step["data_schema"])
        for choices, step in (await all_steps(site)).items()
        if step["type"] == "form" and step["data_schema"]
    }


async def offered(site):
    """Return the selector of each option that some form has."""
    forms = (await _fields_by_form(site)).values()
    return {key: field for fields in forms for key, field in fields.items()}


async def configure(site, **options):
    """Enter options in the forms that have them, and confirm.

    Return the last result: the saved entry, or the form that refused.
    """
    while options:
        forms = await _fields_by_form(site)
        choices = max(forms, key=lambda each: len(forms[each].keys() & options.keys()))
        typed = {key: options.pop(key) for key in forms[choices] if key in options}
        assert typed, f"No form has {list(options)}"
        step = await submit(site, await open_options(site, *choices), **typed)
        if step["type"] == "form" and not step["errors"]:
            step = await submit(site, step)
        if step["type"] != "create_entry":
            break
    return step
