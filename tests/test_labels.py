"""Errors name things by the labels that the user sees."""

from homeassistant.exceptions import ServiceValidationError
import pytest

from tests.harness.steps import fails_with


async def test_a_setting_is_named_as_its_entity_is(install):
    site = await install("solis-s5")
    await site.set("min_soc", 20)

    with pytest.raises(ServiceValidationError) as caught:
        await site.set("reserve_soc", 15)

    for key in ("reserve_soc", "min_soc"):
        assert f"“{site.entities[key].original_name}”" in str(caught.value)
        assert key not in str(caught.value)


async def test_a_numbered_setting_keeps_its_number(install):
    site = await install("alpha-smile-b3")
    slot = {"kind": "charge", "start": "02:00", "end": "05:30"}

    with fails_with("whole_hours_only", "“Charge slot 1 end”"):
        await site.call("set_schedule", slots=[slot])


async def test_a_field_is_named_as_in_the_editor_and_in_yaml(install):
    site = await install("solis-s5")

    with fails_with("out_of_range", r"“Target level” \(target_soc\) must"):
        await site.call("force_charge", target_soc=150)
    with fails_with("mode_not_supported", "mode Block charging"):
        await site.call("block_charging")


async def test_labels_are_in_home_assistants_language(install, hass):
    await hass.config.async_update(language="de")
    site = await install("solis-s5")

    with fails_with("too_small", "“Leistung”"):
        await site.call("force_charge", power=-5)


async def test_a_duration_from_the_editor_is_shown_as_a_clock(install):
    site = await install("solis-s5")

    with fails_with("bad_duration", "not “00:00:00”"):
        await site.call(
            "hold_battery", duration={"hours": 0, "minutes": 0, "seconds": 0}
        )
