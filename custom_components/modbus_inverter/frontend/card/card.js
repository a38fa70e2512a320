// The dashboard card. Browsers run these modules as they are. Their types are in
// types.d.ts, and their texts are the `card_` keys of the integration's translations.

import { Chart } from "./chart.js";
import { DOMAIN, MINUTE } from "./const.js";
import { element, fill, notice, setAttributes } from "./dom.js";
import { Format, loadTexts } from "./format.js";
import { Status } from "./status.js";
import { STYLE } from "./style.js";
import { Subscription } from "./subscription.js";
import { PlanView } from "./timeline.js";

// While it loads, the frontend replaces customElements and HTMLElement. An element
// that is declared before then is never found.
await customElements.whenDefined("home-assistant");

const TAG = "modbus-inverter-card";

class ModbusInverterCard extends HTMLElement {
  /** @type {Hass | undefined} */
  #hass;
  /** @type {string | undefined} */
  #deviceId;
  /** @type {Format | undefined} */
  #format;
  /** @type {Subscription | undefined} */
  #subscription;
  /** @type {PlanMessage | undefined} */
  #message;
  /** @type {string | undefined} */
  #error;
  /** What the chart was last drawn from. @type {unknown[]} */
  #drawn = [];
  #width = 0;
  #timer = 0;
  #resizes = new ResizeObserver(([entry]) => {
    this.#width = entry?.contentRect.width ?? 0;
    requestAnimationFrame(() => this.#render());
  });

  #title = element("h2");
  #selectLabel = element("span", { class: "muted", id: "optimizer" });
  #options = element("div", {
    class: "options",
    role: "group",
    "aria-labelledby": "optimizer",
  });
  #select = element(
    "div",
    { class: "optimizer", hidden: "" },
    this.#selectLabel,
    this.#options,
  );
  #status = element("div", "status");
  #notices = element("div", { class: "notices", role: "status" });
  #plan = new PlanView();

  static async getConfigForm() {
    const root = /** @type {{hass?: Hass} | null} */ (
      document.querySelector("home-assistant")
    );
    const format = root?.hass && new Format(root.hass, await loadTexts(root.hass));
    const selector = { device: { filter: { integration: DOMAIN } } };
    return {
      schema: [{ name: "device_id", required: true, selector }],
      computeLabel: () => format?.text("inverter"),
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
    const header = element("header", {}, this.#title, this.#select);
    const { slider, below } = this.#plan;
    const content = element(
      "div",
      "content",
      header,
      this.#status,
      this.#notices,
      slider,
      below,
    );
    this.#plan.show(undefined, false);
    content.addEventListener("click", (event) => this.#click(event));
    this.attachShadow({ mode: "open" }).append(
      element("style", {}, STYLE),
      element("ha-card", {}, content),
    );
  }

  /** @param {CardConfig} config */
  setConfig({ device_id: deviceId }) {
    if (deviceId === this.#deviceId) return;
    this.#deviceId = deviceId;
    this.#message = this.#error = undefined;
    this.#unsubscribe();
    this.#subscribe();
    this.#render();
  }

  /** Home Assistant sets this at every change of any entity. @param {Hass} hass */
  set hass(hass) {
    const old = this.#hass;
    this.#hass = hass;
    if (!hass.connected) this.#unsubscribe();
    this.#subscribe();
    const watched = Object.values(this.#message?.entities ?? {});
    if (hass.locale !== old?.locale || hass.config !== old.config) {
      this.#loadFormat(hass);
    } else if (
      hass.devices !== old.devices ||
      hass.formatEntityState !== old.formatEntityState ||
      watched.some((id) => hass.states[id] !== old.states[id])
    ) {
      this.#render();
    }
  }

  connectedCallback() {
    this.#subscribe();
    this.#resizes.observe(this.#plan.slider);
    this.#timer = setInterval(() => this.#render(), MINUTE / 2);
  }

  disconnectedCallback() {
    this.#unsubscribe();
    this.#resizes.disconnect();
    clearInterval(this.#timer);
  }

  getCardSize() {
    return this.#message?.periods?.length === 0 ? 4 : 12;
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
    const [hass, deviceId] = [this.#hass, this.#deviceId];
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

  /** @param {MouseEvent} event */
  #click({ target }) {
    const { option, entity } =
      /** @type {Element} */ (target).closest("button")?.dataset ?? {};
    if (option) {
      const data = { entity_id: this.#message?.entities?.optimizer, option };
      // The frontend shows the reason for a refusal by itself.
      this.#hass?.callService("select", "select_option", data).catch(() => {});
    } else if (entity) {
      const init = { detail: { entityId: entity }, bubbles: true, composed: true };
      this.dispatchEvent(new CustomEvent("hass-more-info", init));
    }
  }

  #render() {
    const [hass, format, message] = [this.#hass, this.#format, this.#message];
    if (!hass || !format) return;
    const device = hass.devices[this.#deviceId ?? ""];
    fill(this.#title, device?.name_by_user ?? device?.name ?? "Modbus Inverter");
    const status = message?.loaded ? new Status(hass, message, format) : undefined;
    this.#renderSelect(status);
    this.#renderPlan(status);
    fill(this.#status, ...(status?.power || status?.command ? status.draw() : []));
    if (status) {
      fill(this.#notices, ...status.notices(!this.#plan.slider.hidden));
    } else {
      const problem = this.#deviceId
        ? (this.#error ?? (message && "not_loaded"))
        : "not_found";
      fill(this.#notices, problem && notice("info", format.text(problem)));
    }
  }

  /** @param {Status | undefined} status */
  #renderSelect(status) {
    this.#select.hidden = !status?.select;
    if (!status?.select) return;
    const { select, hass, format, message } = status;
    fill(this.#selectLabel, format.text("optimizer"));
    /** @type {string[]} */
    const options = select.attributes.options ?? [];
    options.forEach((option, index) => {
      // A button is changed in place, so that it keeps the focus.
      const button =
        this.#options.children[index] ?? this.#options.appendChild(element("button"));
      setAttributes(button, {
        "data-option": option,
        "aria-pressed": String(option === select.state),
        disabled:
          (!message.may_switch_optimizer || select.state === "unavailable") && "",
      });
      fill(button, hass.formatEntityState(select, option));
    });
  }

  /** @param {Status | undefined} status */
  #renderPlan(status) {
    const now = Date.now();
    const waiting = Boolean(
      status?.overridden || status?.previewing || status?.suspended,
    );
    const inputs = [status?.message, status?.format, status?.soc, waiting, this.#width];
    inputs.push(Math.floor(now / MINUTE));
    if (inputs.every((input, index) => input === this.#drawn[index])) return;
    this.#drawn = inputs;
    const periods = (status?.message.periods ?? [])
      .map((sent) => ({
        ...sent,
        start: Date.parse(sent.start),
        end: Date.parse(sent.end),
      }))
      .filter(({ end }) => end > now);
    if (!status || !periods.length) return this.#plan.show(undefined, false);
    const plan = status.message.charge_plan;
    const deadline = plan ? Date.parse(plan.ready_by) : undefined;
    const facts = { now, soc: status.soc, deadline, width: this.#width };
    this.#plan.show(new Chart(periods, status.format, facts), waiting);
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
