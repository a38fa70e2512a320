// What the integration sends to a card.

import { DOMAIN, MINUTE } from "./const.js";
/** @import { Inverter } from "./inverter.js" */

const RETRY = 3000;
const PAST_LASTS = 5 * MINUTE;
// A stream of setpoints can change the mode every second.
const PAST_LASTS_AT_LEAST = MINUTE / 3;

/** One subscription to an inverter's plan. It tries again until it is closed. */
export class Subscription {
  #closed = false;
  /** @type {(() => Promise<void>) | undefined} */
  #unsubscribe;

  /**
   * @param {Connection} connection
   * @param {string} deviceId
   * @param {(message: PlanMessage | undefined, error?: string) => void} receive
   */
  constructor(connection, deviceId, receive) {
    const request = { type: `${DOMAIN}/subscribe_plan`, device_id: deviceId };
    const open = async () => {
      if (this.#closed) return;
      try {
        // The connection's own resubscription would come before a restarted Home
        // Assistant has loaded the integration, and it tries only once.
        this.#unsubscribe = await connection.subscribeMessage(
          (message) => this.#closed || receive(message),
          request,
          { resubscribe: false },
        );
        if (this.#closed) this.close(true);
      } catch (error) {
        const code = /** @type {{code?: string}} */ (error)?.code;
        if (this.#closed) return;
        if (code === "not_found" || code === "unauthorized") receive(undefined, code);
        else setTimeout(open, RETRY);
      }
    };
    open();
  }

  /** @param {boolean} connected A new socket knows nothing of this subscription. */
  close(connected) {
    this.#closed = true;
    if (connected) this.#unsubscribe?.().catch(() => {});
  }
}

/** An inverter's past day. It is fetched again when it is old, or the mode changes. */
export class Past {
  /** @type {SentPeriod[]} */
  periods = [];
  #fetchedAt = -Infinity;
  /** @type {string | undefined} */
  #mode;
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  /** @param {Inverter} inverter */
  async refresh({ hass, deviceId, command }) {
    const mode = command?.attributes.mode;
    const lasts = mode === this.#mode ? PAST_LASTS : PAST_LASTS_AT_LEAST;
    if (Date.now() - this.#fetchedAt < lasts || !hass.connected) return;
    this.#fetchedAt = Date.now();
    this.#mode = mode;
    try {
      const request = { type: `${DOMAIN}/get_past`, device_id: deviceId };
      this.periods = (await hass.callWS(request)).periods;
    } catch {
      // The chart keeps what it has until the next try.
      return;
    }
    this.#changed();
  }
}
