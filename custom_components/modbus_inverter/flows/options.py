"""Configure: a menu by purpose, and a short form for each."""

from collections.abc import Iterable, Mapping
from functools import partial, partialmethod
from typing import Any

from homeassistant.config_entries import (
    ConfigEntryState,
    ConfigFlowResult,
    OptionsFlowWithReload,
)
from homeassistant.helpers.selector import BooleanSelector
import probatio

from ..battery.events import EndReason
from ..const import CONF_ACCESS, CONF_SHARE_CONNECTION
from ..entry_data import access_of, is_shared
from ..inverter.errors import InvalidRequestError, InverterError
from ..inverter.model.controls import Access
from ..messages import as_plain_text, translated_message
from ..prices.config import (
    CONF_HOLIDAY_CALENDAR,
    CONF_IMPORT_FEE_TARIFF,
    PriceConfig,
    Side,
)
from ..prices.preview import PricePreview, async_preview_prices
from ..runtime import InverterEntry
from ..site.dashboard import async_get_dashboard
from ..site.options import (
    CONF_WEAR_COST,
    DEFAULT_WEAR_COST,
    SIDES,
    has_price,
    with_default_prices,
)
from . import sharing
from .forms import FieldError, as_errors, check_numbers
from .option_form import Changes, OptionForm, changed
from .plausibility import as_price, price_doubts, wear_doubts
from .price_forms import SOURCES, PriceChoice, PriceKind
from .settings_forms import SettingsForms

type Submitted = dict[str, Any] | None

_PEAK = "peak"
_PRICES_ARE_RIGHT = "prices_are_right"


class InverterOptionsFlow(OptionsFlowWithReload):
    """Each form changes its own options, and leaves the others as they are."""

    config_entry: InverterEntry

    def __init__(self) -> None:
        self._settings: SettingsForms
        self._questioned: list[dict[str, str]] = []
        """The values that the user has been asked about, and may insist on."""
        self._choice: PriceChoice
        self._unconfirmed: Changes = {}
        """The prices that the preview shows."""

    async def async_step_init(self, user_input: Submitted = None) -> ConfigFlowResult:
        """Offer the forms that apply to this model."""
        entry = self.config_entry
        can_share = await sharing.async_is_offered(self.hass, entry)
        self._settings = SettingsForms(entry, self._currency, can_share=can_share)
        # The peak tariff is one of the prices, and applies wherever they do.
        steps = ["prices" if s == _PEAK else s for s in self._settings.by_step()]
        return self.async_show_menu(step_id="init", menu_options=steps)

    async def async_step_prices(self, user_input: Submitted = None) -> ConfigFlowResult:
        """Offer the parts of a bill."""
        steps = ["import_prices", "export_prices", CONF_IMPORT_FEE_TARIFF, _PEAK]
        return self.async_show_menu(step_id="prices", menu_options=steps)

    async def _async_step_side(
        self, side: Side, user_input: Submitted = None
    ) -> ConfigFlowResult:
        """Offer the kinds of source."""
        steps = [PriceChoice(side, kind).key for kind in SOURCES]
        return self.async_show_menu(step_id=f"{side}_prices", menu_options=steps)

    async def _async_step_settings(
        self, step_id: str, user_input: Submitted = None
    ) -> ConfigFlowResult:
        """Show a form that needs no preview, and save it."""
        form = self._settings.by_step()[step_id]
        stored = self.config_entry.options
        if user_input is None:
            return self._show(step_id, form, stored)
        typed = form.changes(user_input)
        try:
            check_numbers(form.schema(typed, unfold=False), typed)
            if (cost := typed.get(CONF_WEAR_COST)) is not None:
                before = stored.get(CONF_WEAR_COST, DEFAULT_WEAR_COST)
                self._question(wear_doubts(cost, before, self._currency))
            if typed.get(CONF_ACCESS) == Access.READ_ONLY:
                await self._async_undo_command()
        except InverterError as error:
            return self._show(step_id, form, typed, error)
        entry = self.config_entry
        if (shared := typed.get(CONF_SHARE_CONNECTION)) not in (None, is_shared(entry)):
            await sharing.async_switch_bus(self.hass, entry, shared=bool(shared))
        return self._save(self._settings.to_store(typed))

    async def _async_step_price(
        self, side: Side, kind: PriceKind, user_input: Submitted = None
    ) -> ConfigFlowResult:
        """Show a form for prices, and then what was understood."""
        choice = self._choice = PriceChoice(side, kind)
        stored = self.config_entry.options
        dashboard = (await async_get_dashboard(self.hass)).price_options
        in_use = with_default_prices(stored, dashboard)
        form = choice.form(in_use, self._currency)
        if user_input is None:
            return self._show(choice.key, form, in_use | self._unconfirmed)
        typed = form.changes(user_input)
        changes = choice.replacing(typed, in_use)
        if side == "import" and choice.sets_source(typed):
            # With an import price of its own, the entry takes none from the dashboard.
            changes |= {k: v for k, v in in_use.items() if k.startswith("export_")}
        options = with_default_prices(changed(stored, changes), dashboard)
        try:
            check_numbers(form.schema(typed, unfold=False), typed)
            preview = await self._async_preview(form, options)
        except InverterError as error:
            return self._show(choice.key, form, typed, error)
        self._unconfirmed = changes
        return self._show_preview(preview)

    async def async_step_preview(
        self, user_input: Submitted = None
    ) -> ConfigFlowResult:
        """Save the prices, or go back to their form."""
        if user_input is not None and user_input[_PRICES_ARE_RIGHT]:
            return self._save(self._unconfirmed)
        return await self._async_step_price(self._choice.side, self._choice.kind)

    async_step_peak = partialmethod(_async_step_settings, _PEAK)
    async_step_optimizer = partialmethod(_async_step_settings, "optimizer")
    async_step_battery = partialmethod(_async_step_settings, "battery")
    async_step_house = partialmethod(_async_step_settings, "house")
    async_step_access = partialmethod(_async_step_settings, "access")
    async_step_readings = partialmethod(_async_step_settings, "readings")
    async_step_connection = partialmethod(_async_step_settings, "connection")
    async_step_import_prices = partialmethod(_async_step_side, "import")
    async_step_export_prices = partialmethod(_async_step_side, "export")
    async_step_import_price = partialmethod(
        _async_step_price, "import", PriceKind.FIXED
    )
    async_step_import_tariff = partialmethod(
        _async_step_price, "import", PriceKind.TARIFF
    )
    async_step_import_price_entity = partialmethod(
        _async_step_price, "import", PriceKind.ENTITY
    )
    async_step_import_fee_tariff = partialmethod(
        _async_step_price, "import", PriceKind.FEES
    )
    async_step_export_price = partialmethod(
        _async_step_price, "export", PriceKind.FIXED
    )
    async_step_export_tariff = partialmethod(
        _async_step_price, "export", PriceKind.TARIFF
    )
    async_step_export_price_entity = partialmethod(
        _async_step_price, "export", PriceKind.ENTITY
    )
    # The same step under other ids, which have their own texts.
    async_step_preview_entity = async_step_preview
    async_step_preview_unknown = async_step_preview
    async_step_preview_none = async_step_preview

    @property
    def _currency(self) -> str:
        return self.hass.config.currency

    def _show(
        self,
        step_id: str,
        form: OptionForm,
        shown: Mapping[str, Any],
        error: InverterError | None = None,
    ) -> ConfigFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=form.schema(shown, unfold=error is not None),
            errors=as_errors(error),
            # Errors are shown as plain text, so their placeholders need no escaping.
            description_placeholders=error.placeholders if error else None,
        )

    def _save(self, changes: Changes) -> ConfigFlowResult:
        return self.async_create_entry(data=changed(self.config_entry.options, changes))

    def _question(self, doubts: Iterable[FieldError]) -> None:
        """Raise the first doubt that is new. Submitting again overrules it."""
        for doubt in doubts:
            asked = {"field": doubt.field, **doubt.placeholders}
            if asked not in self._questioned:
                self._questioned.append(asked)
                raise doubt

    async def _async_preview(
        self, form: OptionForm, options: Mapping[str, Any]
    ) -> PricePreview | None:
        """Return the chosen side's prices, or raise at the field that is at fault."""
        hass = self.hass
        choice = self._choice
        # Fees are checked even before there is a price to add them to.
        stand_in = (
            {} if has_price(options, choice.side) else {f"{choice.side}_price": 0}
        )
        parse = partial(PriceConfig.from_options, {**options, **stand_in})
        removed = self.config_entry.options.keys() - options.keys()
        try:
            preview = await async_preview_prices(hass, options, choice.side)
            config = await hass.async_add_executor_job(parse, choice.side)
            # The other side may still need the calendar.
            for side in SIDES if CONF_HOLIDAY_CALENDAR in removed else ():
                await hass.async_add_executor_job(parse, side)
        except InvalidRequestError as error:
            named = error.placeholders.get("source")
            at_fault = (
                k for k in form.fields if named and named in (k, options.get(k))
            )
            cause = translated_message(hass, error.key, error.placeholders)
            raise FieldError(
                next(at_fault, choice.key), "bad_prices", cause=cause
            ) from error
        if config:
            highest = preview.highest if preview else None
            doubts = price_doubts(choice.side, config, highest, self._currency)
            self._question(doubt for doubt in doubts if doubt.field in form.fields)
        return preview

    def _show_preview(self, preview: PricePreview | None) -> ConfigFlowResult:
        step_id = "preview_none"
        values = {"currency": self._currency}
        if preview:
            step_id = "preview"
            values["now"] = as_price(preview.present)
            values["lowest"] = as_price(preview.lowest)
            values["highest"] = as_price(preview.highest)
            if error := preview.error:
                step_id = "preview_unknown"
                values["cause"] = translated_message(
                    self.hass, error.key, error.placeholders
                )
            elif preview.known_until:
                step_id = "preview_entity"
                values["until"] = f"{preview.known_until:%Y-%m-%d %H:%M}"
        confirm = {
            probatio.Required(_PRICES_ARE_RIGHT, default=True): BooleanSelector()
        }
        return self.async_show_form(
            step_id=step_id,
            data_schema=probatio.Schema(confirm),
            description_placeholders=as_plain_text(values),
        )

    async def _async_undo_command(self) -> None:
        """Undo a battery command before giving up the right to undo it."""
        entry = self.config_entry
        if (
            access_of(entry) is not Access.READ_ONLY
            and entry.state is ConfigEntryState.LOADED
            and (battery := entry.runtime_data.battery)
            and not await battery.async_stop(EndReason.CANCELLED)
        ):
            raise InverterError("command_not_undone")
