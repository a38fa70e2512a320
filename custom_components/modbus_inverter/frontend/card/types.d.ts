// The shapes that the modules are checked against. No browser loads this file.

interface EntityState {
  entity_id: string;
  state: string;
  attributes: Record<string, any>;
}

interface Connection {
  subscribeMessage(
    callback: (message: PlanMessage) => void,
    request: object,
    options: { resubscribe: boolean },
  ): Promise<() => Promise<void>>;
}

/** The part of the frontend's `hass` object that the card uses. */
interface Hass {
  connected: boolean;
  connection: Connection;
  language: string;
  locale: { time_format: string; time_zone: string; number_format: string };
  config: { currency: string; time_zone: string };
  user?: { is_admin: boolean };
  states: Record<string, EntityState>;
  entities: Record<
    string,
    { platform: string; device_id?: string; translation_key?: string }
  >;
  devices: Record<string, { name: string | null; name_by_user: string | null }>;
  callWS(request: object): Promise<any>;
  callService(domain: string, service: string, data: object): Promise<unknown>;
  formatEntityState(entity: EntityState, state?: string): string;
}

interface CardConfig {
  device_id?: string;
}

interface Reasoned {
  reason?: string;
  reason_key?: string;
  reason_time?: string | null;
  reason_price?: number | null;
}

/** A period of `get_plan`. One of a charging plan may lack all but its times. */
interface SentPeriod extends Reasoned {
  start: string;
  end: string;
  mode?: string;
  power?: number;
  soc?: number;
  import_price?: number;
  export_price?: number;
  estimated?: boolean;
  load_power?: number;
  pv_power?: number;
  grid_power?: number;
}

/** Its times are in milliseconds. */
interface Period extends Omit<SentPeriod, "start" | "end"> {
  start: number;
  end: number;
}

interface ChargePlan {
  target_soc: number;
  ready_by: string;
  energy_kwh: number;
  cost: number;
  reaches_target: boolean;
  prices_complete: boolean;
}

/** What subscription.py sends. While the entry is not loaded, it has only `loaded`. */
interface PlanMessage {
  loaded: boolean;
  has_battery_control?: boolean;
  entities?: Record<string, string>;
  may_switch_optimizer?: boolean;
  charge_plan?: ChargePlan | null;
  periods?: SentPeriod[];
}

type Quantity = "import_price" | "export_price" | "load_power" | "pv_power";
type Child = Node | string | false | null | undefined;
type Attributes = Record<string, string | number | false | undefined>;

interface Window {
  customCards?: object[];
}
