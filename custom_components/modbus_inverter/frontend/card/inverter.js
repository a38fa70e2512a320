// One inverter at one moment: what its entities and its subscription say, and the
// actions on it.

import { CARD_REQUEST, DOMAIN, HOUR } from "./const.js";
/** @import { Format } from "./format.js" */

/** @type {Record<string, number>} */
const WATTS_IN = { mW: 0.001, kW: 1e3, MW: 1e6 };
// The origins of a person's or an automation's request.
const USER_ORIGINS = ["action", "setpoint", "select"];
const RESTRICTIONS = ["hold", "block_charging", "idle"];
// Blueprints name a request after their automation, and shorten a long name so.
const SHORTENED = /^(automation\..{44})_[0-9a-f]{8}$/;

export class Inverter {
  /**
   * @param {Hass} hass
   * @param {string} deviceId
   * @param {LoadedMessage} message
   * @param {Format} format
   */
  constructor(hass, deviceId, message, format) {
    this.hass = hass;
    this.deviceId = deviceId;
    this.message = message;
    this.format = format;
    this.command = this.entity("battery_command");
    this.optimizer = this.entity("optimizer_status");
    this.optimizerMode = this.entity("optimizer")?.state;
    this.selfTest = this.entity("self_test_result");
    /** Whether the readings are live. */
    this.connected = hass.connected && message.link === "up";
    this.soc = this.number("battery_soc");
    /** @type {StandingRequest[]} */
    const requests = this.command?.attributes.requests ?? [];
    this.requests = requests.filter(({ origin }) => USER_ORIGINS.includes(origin));
    /** @type {StandingStop[]} */
    const stops = this.entity("export_stopped")?.attributes.requests ?? [];
    this.exportStops = stops.filter(({ origin }) => USER_ORIGINS.includes(origin));
    const { origin: activeOrigin, request, mode } = this.command?.attributes ?? {};
    /** Whether a person or an automation has the battery. */
    this.overridden = USER_ORIGINS.includes(activeOrigin);
    /** A named hold lets a planned charge through, and a named block a discharge. */
    this.onlyRestricted =
      this.overridden &&
      Boolean(request) &&
      activeOrigin === "action" &&
      RESTRICTIONS.includes(mode);
  }

  /** @param {string} key */
  entity(key) {
    return this.hass.states[this.message.entities[key] ?? ""];
  }

  /** @param {string} key */
  number(key) {
    const number = Number.parseFloat(this.entity(key)?.state ?? "");
    return Number.isFinite(number) ? number : undefined;
  }

  /** The user may have chosen another unit for the sensor. @param {string} key */
  watts(key) {
    const reading = this.connected ? this.number(key) : undefined;
    const unit = this.entity(key)?.attributes.unit_of_measurement;
    return reading === undefined ? undefined : reading * (WATTS_IN[unit] ?? 1);
  }

  /**
   * Say who made a request, as the user knows them.
   * @param {{request?: string | null, origin?: string}} request
   */
  nameOf({ request: name, origin = "action" }) {
    const { format, hass } = this;
    if (!name) return format.text(`by_${origin}`);
    if (name === CARD_REQUEST) return format.text("by_card");
    const prefix = SHORTENED.exec(name)?.[1];
    const entity = prefix
      ? Object.values(hass.states).find(({ entity_id: id }) => id.startsWith(prefix))
      : hass.states[name];
    const friendly = entity?.attributes?.friendly_name;
    return friendly
      ? format.text("by_automation", { name: friendly })
      : format.text("by_name", { name });
  }

  /** What the chart shows beside the periods. @param {number} now */
  chartFacts(now) {
    const { message, command, optimizerMode } = this;
    /** @param {string | null | undefined} until */
    const untilEnd = (until) => ({
      start: now,
      end: until ? Date.parse(until) : now + 7 * 24 * HOUR,
    });
    const plan = message.charge_plan;
    const stops = this.exportStops.map(({ until }) => untilEnd(until));
    const suspended = ["paused", "resting"].includes(this.optimizer?.state ?? "");
    const { mode, until } = command?.attributes ?? {};
    return {
      now,
      soc: this.soc,

      waiting:
        (this.overridden && !this.onlyRestricted) ||
        !this.connected ||
        (!plan && (optimizerMode === "preview" || suspended)),
      command:
        this.overridden && this.connected ? { ...untilEnd(until), mode } : undefined,
      exportStop: stops.sort((a, b) => a.end - b.end).at(-1),
      goals: [...message.goals, ...(plan ? [plan] : [])].map((goal) => ({
        start: Date.parse(goal.ready_by),
        end: Date.parse(goal.until ?? goal.ready_by),
        soc: goal.target_soc,
      })),
    };
  }

  /**
   * Run an action, and tell whether it worked. The frontend shows why it did not.
   * @param {string} action Such as `button.press`.
   * @param {object} data
   */
  async #run(action, data) {
    const [domain = "", service = ""] = action.split(".");
    try {
      await this.hass.callService(domain, service, data);
      return true;
    } catch {
      return false;
    }
  }

  /** Run one of the integration's actions. @param {string} name @param {object} [data] */
  act(name, data = {}) {
    return this.#run(`${DOMAIN}.${name}`, { device_id: this.deviceId, ...data });
  }

  /** @param {string} key A button's. */
  press(key) {
    return this.#run("button.press", { entity_id: this.message.entities[key] });
  }

  /** @param {string} option */
  switchOptimizer(option) {
    const entityId = this.message.entities.optimizer;
    return this.#run("select.select_option", { entity_id: entityId, option });
  }

  /**
   * End one thing that stands.
   * @param {"command" | "export_stop" | "plan" | "goal"} kind
   * @param {string | null} [request] Its name, if it has one.
   */
  async cancel(kind, request) {
    try {
      await this.hass.callWS({
        type: `${DOMAIN}/cancel`,
        device_id: this.deviceId,
        kind,
        request,
      });
    } catch (error) {
      this.tellFrontend("hass-notification", { message: this.describeError(error) });
    }
  }

  /** @param {string} type @param {object} detail */
  tellFrontend(type, detail) {
    const event = new CustomEvent(type, { detail });
    document.querySelector("home-assistant")?.dispatchEvent(event);
  }

  /** @param {any} error As the connection rejects with it. */
  describeError(error) {
    const { format } = this;
    const translated = format.message(
      error?.translation_key,
      error?.translation_placeholders ?? {},
    );
    return translated ?? error?.message ?? format.text("offline");
  }
}
