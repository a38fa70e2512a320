// What the battery does now.

import { DOMAIN, MODE_ICONS } from "./const.js";
import { element, icon, notice } from "./dom.js";
/** @import { Format } from "./format.js" */

// In W. Below this, the battery is said to rest.
const RESTING = 30;
/** @type {Record<string, number>} */
const WATTS_IN = { mW: 0.001, kW: 1e3, MW: 1e6 };
// The optimizer's reasons for which the card links to the settings.
const MENDED_IN_OPTIONS = ["no_price_source", "no_price", "no_capacity", "not_allowed"];

/** @param {EntityState | undefined} entity */
function numberOf(entity) {
  const number = Number.parseFloat(entity?.state ?? "");
  return Number.isFinite(number) ? number : undefined;
}

/** Puts the inverter's entities and its plan into words. */
export class Status {
  /** @param {Hass} hass @param {PlanMessage} message @param {Format} format */
  constructor(hass, message, format) {
    /** @param {string} key */
    const entity = (key) => hass.states[message.entities?.[key] ?? ""];
    this.hass = hass;
    this.format = format;
    this.message = message;
    this.command = entity("battery_command");
    this.select = entity("optimizer");
    this.optimizer = entity("optimizer_status");
    this.savings = entity("optimizer_savings");
    this.power = entity("battery_power");
    this.soc = numberOf(entity("battery_soc"));
    this.origin = this.command?.attributes.origin;
    /** Whether a person or an automation has the battery, and no plan. */
    this.overridden =
      Boolean(this.origin) && !["plan", "optimizer"].includes(this.origin);
    this.previewing = this.select?.state === "preview" && !message.charge_plan;
    const state = this.optimizer?.state ?? "";
    this.optimizing = state in MODE_ICONS;
    this.suspended = ["paused", "resting"].includes(state) && !message.charge_plan;
  }

  draw() {
    const { format, soc } = this;
    const mode = this.command?.attributes.mode ?? "normal";
    const reading = [soc !== undefined && format.percent(soc), this.#flow()];
    return [
      element("div", `badge ${mode}`, icon(MODE_ICONS[mode])),
      element(
        "div",
        {},
        element("p", "figure", format.text(this.command ? `doing_${mode}` : "battery")),
        element("p", "muted", reading.filter(Boolean).join(" · ")),
      ),
      this.#savings(),
      this.command &&
        element(
          "div",
          "why",
          element("p", {}, this.#why()),
          element("p", "muted", this.#who()),
        ),
    ];
  }

  /** @param {boolean} hasPlan */
  notices(hasPlan) {
    const { format, command } = this;
    const plan = this.message.charge_plan;
    const state = command?.state ?? "";
    const waitingFor = command?.attributes.waiting_for;
    const warnings = [
      ["not_following", "undoing"].includes(state) && state,
      waitingFor && `waiting_for_${waitingFor}`,
      plan?.prices_complete && !plan.reaches_target && "misses_target",
    ];
    const remarks = [
      plan && !plan.prices_complete && "prices_incomplete",
      hasPlan && (this.previewing ? "preview" : this.overridden && "overridden"),
    ];
    return [
      ...warnings.map((key) => key && notice("warning", format.text(key))),
      ...remarks.map((key) => key && notice("info", format.text(key))),
      (!hasPlan || this.suspended) && this.#noPlan(),
    ];
  }

  #flow() {
    const { format, power } = this;
    const reading = numberOf(power);
    if (reading === undefined) return power && format.text("no_reading");
    // The user may have chosen another unit for the sensor.
    const watts = reading * (WATTS_IN[power?.attributes.unit_of_measurement] ?? 1);
    if (Math.abs(watts) < RESTING) return format.text("resting");
    const values = { power: format.power(Math.abs(watts)) };
    return format.text(watts < 0 ? "taking" : "giving", values);
  }

  #savings() {
    const { format, savings } = this;
    const preview = this.select?.state === "preview";
    const amount = preview ? savings?.attributes.preview_savings : numberOf(savings);
    if (typeof amount !== "number" || (this.select?.state === "off" && !amount)) return;
    return element(
      "button",
      { class: "savings", "data-entity": savings?.entity_id },
      element("span", "figure", format.money(Math.round(amount * 100) / 100 || 0)),
      element("span", "muted", format.text(preview ? "would_save" : "saved")),
    );
  }

  #why() {
    const { format, command, optimizer } = this;
    const plan = this.message.charge_plan;
    if (this.overridden) {
      const { mode, power, target_soc: target } = command?.attributes ?? {};
      const parts = [
        format.text(`asked_${mode}`),
        power && format.power(power),
        target != null && format.text("target", { level: format.percent(target) }),
      ];
      return parts.filter(Boolean).join(" · ");
    }
    if (plan) {
      const goal = format.text("goal", {
        level: format.percent(plan.target_soc),
        time: format.moment(Date.parse(plan.ready_by)),
      });
      const energy = format.number(plan.energy_kwh, { maximumFractionDigits: 1 });
      const cost = format.text("to_buy", { energy, cost: format.money(plan.cost) });
      return plan.energy_kwh ? `${goal} ${cost}` : goal;
    }
    return this.optimizing && optimizer ? format.reason(optimizer.attributes) : "";
  }

  #who() {
    const { format, origin } = this;
    const { request, until } = this.command?.attributes ?? {};
    if (this.overridden) {
      const who = request
        ? format.text("by_request", { name: request })
        : format.text(`by_${origin}`);
      const end =
        until && format.text("until", { time: format.moment(Date.parse(until)) });
      return `${who} · ${end || format.text("no_end")}`;
    }
    if (this.message.charge_plan) return format.text("by_plan");
    return format.text(`by_${origin ?? (this.optimizing ? "optimizer" : "inverter")}`);
  }

  #noPlan() {
    const { format, select, optimizer } = this;
    if (!this.message.has_battery_control)
      return notice("info", format.text("no_control"));
    if (!select || !optimizer) return notice("info", format.text("no_plan"));
    const off = select.state === "off";
    const advice = off
      ? format.text("optimizer_off")
      : format.reason(optimizer.attributes);
    const needsOptions =
      off || MENDED_IN_OPTIONS.includes(optimizer.attributes.reason_key);
    const href = `/config/integrations/integration/${DOMAIN}`;
    const link =
      needsOptions &&
      this.hass.user?.is_admin &&
      element("a", { href }, format.text("open_settings"));
    return notice("info", advice || format.text("no_plan"), " ", link);
  }
}
