// Is it worth it: what was saved, and what could be.

import { DOMAIN } from "./const.js";
import { button, element, figures, fold } from "./dom.js";
/** @import { Format } from "./format.js" */
/** @import { Inverter } from "./inverter.js" */

/**
 * Return the labels and amounts of today, this month and all time. In Preview they
 * are what the optimizer would have saved.
 * @param {Inverter} inverter
 */
export function describeSavings(inverter) {
  const { format, optimizerMode } = inverter;
  const attributes = inverter.entity("optimizer_savings")?.attributes ?? {};
  const preview = optimizerMode === "preview";
  const prefix = preview ? "preview_savings" : "savings";
  const total = preview ? attributes[prefix] : inverter.number("optimizer_savings");
  if (typeof total !== "number" || (optimizerMode === "off" && !total)) return [];
  const amounts = {
    today: attributes[`${prefix}_today`],
    this_month: attributes[`${prefix}_this_month`],
    in_all: total,
  };
  return Object.entries(amounts).map(([key, amount]) => [
    format.text(key),
    format.money(amount ?? 0),
  ]);
}

/** The sentences that tell an estimate. @param {Estimate} estimate @param {Format} format */
export function describeEstimate(estimate, format) {
  const { self_use_bill: without, optimizer_bill: withIt } = estimate;
  const days = format.number(estimate.days, { maximumFractionDigits: 0 });
  if (without == null || withIt == null)
    return [format.text("estimate_too_few", { days })];
  const result = format.text("estimate_result", {
    days,
    without: format.money(without),
    with: format.money(withIt),
    saving: format.money(without - withIt),
  });
  const alternatives = estimate.alternatives.map(({ key, extra_savings: extra }) =>
    format.text(`estimate_${key}`, {
      amount: extra < 0.005 ? format.text("nothing") : format.money(extra),
    }),
  );
  const guessed =
    estimate.solar_forecast !== "recorded" && format.text("estimate_guessed_sun");
  return [result, ...alternatives, ...(guessed ? [guessed] : [])];
}

/**
 * Say what the savings are compared with, and which losses they count.
 * @param {EntityState} sensor
 * @param {Format} format
 */
function basis({ attributes }, format) {
  const { round_trip_efficiency: share, round_trip_source: source } = attributes;
  const sentences = [format.text("savings_note")];
  if (attributes.compared_with === "self_use_without_own_schedule") {
    sentences.push(format.text("savings_own_schedule"));
  }
  if (share != null) {
    const key = source.includes("assumed") ? "round_trip_assumed" : "round_trip";
    sentences.push(format.text(key, { share: format.percent(share) }));
  }
  return sentences.join(" ");
}

/** Keeps the last estimate, which is made only on request. */
export class Savings {
  /** @type {{estimate?: Estimate, error?: unknown, running?: boolean}} */
  #state = {};
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  /** @param {Inverter} inverter */
  draw(inverter) {
    const { format, message, optimizerMode } = inverter;
    const sensor = inverter.entity("optimizer_savings");
    if (!sensor) return undefined;
    const amounts = describeSavings(inverter);
    const expected = message.expected_savings;
    const title = amounts.length
      ? format.text(optimizerMode === "preview" ? "would_save" : "saved")
      : format.text("worth_it");
    return fold(
      { key: "savings" },
      [element("b", {}, title), amounts.length > 0 && figures("savings", amounts)],
      expected != null &&
        element("p", {}, format.text("plan_saves", { amount: format.money(expected) })),
      element("p", "muted", basis(sensor, format)),
      element(
        "div",
        { class: "estimate", role: "status" },
        ...this.#sentences(inverter).map((text) => element("p", {}, text)),
      ),
      element(
        "div",
        "pills",

        button(
          { class: "pill" },
          () => this.#estimate(inverter),
          format.text("estimate"),
        ),
        amounts.length > 0 &&
          button(
            { class: "pill" },
            () =>
              inverter.tellFrontend("hass-more-info", { entityId: sensor.entity_id }),
            format.text("history"),
          ),
      ),
    );
  }

  /** @param {Inverter} inverter */
  #sentences(inverter) {
    const { estimate, error, running } = this.#state;
    if (running) return [inverter.format.text("estimating")];
    if (error) return [inverter.describeError(error)];
    return estimate ? describeEstimate(estimate, inverter.format) : [];
  }

  /** @param {Inverter} inverter */
  async #estimate({ hass, deviceId }) {
    this.#state = { running: true };
    this.#changed();
    try {
      const { response } = await hass.callWS({
        type: "call_service",
        domain: DOMAIN,
        service: "estimate_savings",
        service_data: { device_id: deviceId },
        return_response: true,
      });
      this.#state = { estimate: response };
    } catch (error) {
      this.#state = { error };
    }
    this.#changed();
  }
}
