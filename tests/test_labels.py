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
    site = await install("alpha-smile-g3")
    schedule = await site.call("get_schedule")
    schedule["slots"][1]["start"] = "soon"

    with fails_with("not_a_time", "“Charge slot 2 start”"):
        await site.call("set_schedule", slots=schedule["slots"])


async def test_a_field_is_named_as_in_the_editor_and_in_yaml(install):
    site = await install("solis-s5")

    with fails_with("out_of_range", r"“Target level” \(target_soc\) must"):
        await site.call("force_charge", target_soc=150)
    with fails_with("mode_not_supported", "mode Block charging"):
        await site.call("block_charging")


async def test_labels_are_in_home_assistants_language(install, hass):
    await hass.config.async_update(language="de")
    site = await install("solis-s5")

    with fails_with("out_of_range", "“Leistung”"):
        await site.call("force_charge", power=-5)
