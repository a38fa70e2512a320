// What the integration sends to a card.

import { DOMAIN } from "./const.js";

const RETRY = 3000;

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
