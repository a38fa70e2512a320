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
  hide_next_steps?: boolean;
}

interface Reasoned {
  reason?: string;
  reason_key?: string;
  reason_time?: string | null;
  reason_price?: number | null;
  reason_placeholders?: Record<string, string>;
  reason_cause_key?: string;
  reason_cause_placeholders?: Record<string, string>;
}

/** A period of `get_plan`. One of a charging plan or the past may lack all but its times. */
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
  import_cap?: number | null;
  export_stopped?: boolean;
}

/** Its times are in milliseconds. */
interface Period extends Omit<SentPeriod, "start" | "end"> {
  start: number;
  end: number;
  past?: boolean;
}

interface ChartFacts {
  now: number;
  soc?: number;
  /** The battery does not follow the plan. */
  waiting: boolean;
  /** What a person or an automation has asked for, from now to its end. */
  command?: Period;
  exportStop?: Period;
  goals: Period[];
  /** Of the plots, in pixels. */
  width: number;
}

interface LevelByTime {
  target_soc: number;
  ready_by: string;
  until?: string | null;
  reaches_target: boolean | null;
}

interface Goal extends LevelByTime {
  request: string | null;
}

interface ChargePlan extends LevelByTime {
  energy_kwh: number;
  cost: number | null;
  prices_complete: boolean;
  price_source: "site" | "own" | "none";
}

interface Prices {
  is_set_up: boolean;
  import_price: number | null;
  prices_known_until: string | null;
  price_problem: string | null;
  price_entity: string | null;
  /** The coming prices, while there is no plan to show them. */
  periods: SentPeriod[];
}

/** What subscription.py sends. */
type PlanMessage = LoadedMessage | { loaded: false };

interface LoadedMessage {
  loaded: true;
  entry_id: string;
  link: "up" | "down" | "asleep";
  has_battery_control: boolean;
  entities: Record<string, string>;
  may_command: boolean;
  may_switch_optimizer: boolean;
  may_self_test: boolean;
  /** Those of `charge` and `hold` that the card offers. */
  modes: string[];
  prices: Prices | null;
  goals: Goal[];
  expected_savings: number | null;
  charge_plan: ChargePlan | null;
  periods: SentPeriod[];
}

/** An item of the attribute `requests` of `export_stopped`. */
interface StandingStop {
  request: string | null;
  origin: string;
  until: string | null;
}

/** An item of the attribute `requests` of `battery_command`. */
interface StandingRequest extends StandingStop {
  mode: string;
  power: number | null;
  target_soc: number | null;
  active: boolean;
}

/** A line of the list of what stands. */
interface Standing {
  key: string;
  kind: string;
  icon?: string;
  title: string;
  note: string;
  cancel: () => unknown;
  extend?: () => unknown;
}

interface SelfTestStep {
  step: string;
  result: string;
  reason: string;
  reason_key: string;
  placeholders: Record<string, string>;
  tested_at: string | null;
}

/** The response of `estimate_savings`. */
interface Estimate {
  days: number;
  self_use_bill: number | null;
  optimizer_bill: number | null;
  alternatives: { key: string; extra_savings: number }[];
  solar_forecast: string;
}

type Quantity =
  "import_price" | "export_price" | "load_power" | "pv_power" | "import_cap";
/** Points of a time and a value. */
type Line = [number, number][];
type Child = Node | string | false | null | undefined;
type Attributes = Record<string, string | number | false | undefined>;

interface Window {
  customCards?: object[];
}
