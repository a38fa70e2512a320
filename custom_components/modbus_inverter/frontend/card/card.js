// The dashboard card. Browsers run these modules as they are. Their types are in
// types.d.ts, and their texts are the `card_` keys of the integration's translations.

import { DOMAIN, MINUTE } from "./const.js";
import { Content } from "./content.js";
import { element } from "./dom.js";
import { Format, loadTexts } from "./format.js";
import { Inverter } from "./inverter.js";
import { STYLE } from "./style.js";
import { Subscription } from "./subscription.js";

// While it loads, the frontend replaces customElements and HTMLElement. An element
// that is declared before then is never found.
await customElements.whenDefined("home-assistant");

const TAG = "modbus-inverter-card";

/** Follows Home Assistant and the inverter, and hands what it learns to its content. */
class ModbusInverterCard extends HTMLElement {
  /** @type {Hass | undefined} */
  #hass;
  /** @type {CardConfig} */
  #config = {};
  /** @type {Format | undefined} */
  #format;
  /** @type {Subscription | undefined} */
  #subscription;
  /** @type {PlanMessage | undefined} */
  #message;
  /** @type {string | undefined} */
  #error;
  #timer = 0;
  #content = new Content(() => this.#render());
  #frame = element("ha-card", {}, this.#content.element);
  #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#render()));

  static async getConfigForm() {
    const root = /** @type {{hass?: Hass} | null} */ (
      document.querySelector("home-assistant")
    );
    const format = root?.hass && new Format(root.hass, await loadTexts(root.hass));
    const device = { filter: { integration: DOMAIN } };
    return {
      schema: [
        { name: "device_id", required: true, selector: { device } },
        { name: "hide_next_steps", selector: { boolean: {} } },
      ],
      /** @param {{name: string}} field */
      computeLabel: ({ name }) =>
        format?.text(name === "device_id" ? "inverter" : name),
    };
  }

  /** Start with an inverter whose optimizer is in use, or else one that has one.
   * @param {Hass} hass */
  static getStubConfig(hass) {
    const ours = Object.entries(hass.entities).filter(([, e]) => e.platform === DOMAIN);
    const selects = ours.filter(([, e]) => e.translation_key === "optimizer");
    const used = selects.find(([id]) => hass.states[id]?.state !== "off");
    return { device_id: (used ?? selects[0] ?? ours[0])?.[1].device_id ?? "" };
  }

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(
      element("style", {}, STYLE),
      this.#frame,
    );
  }

  /** @param {CardConfig} config */
  setConfig(config) {
    const sameInverter = config.device_id === this.#config.device_id;
    this.#config = config;
    if (!sameInverter) {
      this.#message = undefined;
      this.#error = undefined;
      // The past, the estimate and an open form belong to the other inverter.
      this.#content = new Content(() => this.#render());
      this.#frame.replaceChildren(this.#content.element);
      this.#unsubscribe();
      this.#subscribe();
    }
    this.#render();
  }

  /** Home Assistant sets this at every change of any entity. @param {Hass} hass */
  set hass(hass) {
    const old = this.#hass;
    this.#hass = hass;
    if (!hass.connected) this.#unsubscribe();
    this.#subscribe();
    const watched = this.#message?.loaded ? Object.values(this.#message.entities) : [];
    if (hass.locale !== old?.locale || hass.config !== old.config) {
      this.#loadFormat(hass);
    } else if (
      hass.connected !== old.connected ||
      hass.devices !== old.devices ||
      hass.formatEntityState !== old.formatEntityState ||
      watched.some((id) => hass.states[id] !== old.states[id])
    ) {
      this.#render();
    }
  }

  connectedCallback() {
    this.#subscribe();
    this.#resizes.observe(this);
    this.#timer = setInterval(() => this.#render(), MINUTE / 2);
  }

  disconnectedCallback() {
    this.#unsubscribe();
    this.#resizes.disconnect();
    clearInterval(this.#timer);
  }

  getCardSize() {
    return this.#message?.loaded && !this.#message.has_battery_control ? 4 : 16;
  }

  getGridOptions() {
    return { columns: "full", min_columns: 9 };
  }

  /** @param {Hass} hass */
  async #loadFormat(hass) {
    const texts = await loadTexts(hass).catch(() => undefined);
    // A lost connection brings a new configuration when it is back, and so a new try.
    if (!texts || hass.language !== this.#hass?.language) return;
    this.#format = new Format(this.#hass, texts);
    this.#render();
  }

  #subscribe() {
    const hass = this.#hass;
    const deviceId = this.#config.device_id;
    if (this.#subscription || !this.isConnected || !hass?.connected || !deviceId)
      return;
    this.#subscription = new Subscription(
      hass.connection,
      deviceId,
      (message, error) => {
        this.#message = message;
        this.#error = error;
        this.#render();
      },
    );
  }

  #unsubscribe() {
    this.#subscription?.close(this.#hass?.connected ?? false);
    this.#subscription = undefined;
  }

  #render() {
    const hass = this.#hass;
    const format = this.#format;
    const message = this.#message;
    if (!hass || !format) return;
    const deviceId = this.#config.device_id ?? "";
    const device = hass.devices[deviceId];
    const title = device?.name_by_user ?? device?.name ?? "Modbus Inverter";
    if (message?.loaded) {
      const inverter = new Inverter(hass, deviceId, message, format);
      this.#content.show(title, inverter, this.#config);
    } else {
      const problem = deviceId
        ? (this.#error ?? (message && "not_loaded"))
        : "not_found";
      this.#content.showProblem(title, problem && format.text(problem));
    }
  }
}

// After an update, an open page is told to load the new file beside the old one.
if (!customElements.get(TAG)) {
  customElements.define(TAG, ModbusInverterCard);
  (window.customCards ??= []).push({
    type: TAG,
    name: "Modbus Inverter",
    preview: true,
    /** @param {Hass} hass @param {string} entityId */
    getEntitySuggestion(hass, entityId) {
      const entity = hass.entities[entityId];
      if (entity?.platform !== DOMAIN) return null;
      if (
        !/^(optimizer|battery_(command|mode|soc)|charge_plan)/.test(
          entity.translation_key ?? "",
        )
      )
        return null;
      return { config: { type: `custom:${TAG}`, device_id: entity.device_id } };
    },
  });
}
