// The card's style sheet. Its colours come from the theme.

const BASE = `
  :host {
    display: block;
    --muted: var(--secondary-text-color);
    --wash: color-mix(in srgb, var(--primary-text-color) 5%, transparent);
    --tinted: color-mix(in srgb, var(--primary-color) 18%, transparent);
  }
  * { box-sizing: border-box; }
  [hidden], :is(.notices, .guide, .folds, .estimate, .pills, ul, p):empty { display: none !important; }
  p, h2, dl, dd, ul { margin: 0; padding: 0; }
  b { font-weight: 500; }
  a { color: var(--primary-color); }
  ha-icon { display: flex; flex: none; }
  ha-card { height: 100%; container-type: inline-size; }
  .content {
    display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; padding: 16px;
    line-height: 1.4; overflow-wrap: break-word;
  }
  .slot { display: contents; }
  .muted, dt { color: var(--muted); font-size: 0.86em; }
  .figure { font-size: 1.3em; font-weight: 500; line-height: 1.25; }
  dd, time { font-variant-numeric: tabular-nums; }
  :focus-visible { outline: 2px solid var(--primary-color); outline-offset: 2px; }

  button { padding: 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
  button[aria-disabled] { cursor: default; opacity: 0.5; }
  button[aria-busy] { cursor: progress; opacity: 0.6; }
  @media (hover: hover) {
    button:hover:not([aria-disabled]), a.pill:hover { box-shadow: inset 0 0 0 60px var(--wash); }
  }
  .pills { display: flex; flex-wrap: wrap; gap: 8px; }
  .pill {
    display: inline-flex; flex: none; align-items: center; justify-self: start; min-height: 40px;
    padding: 0 14px; border: 1px solid var(--divider-color); border-radius: 20px;
    color: inherit; font-weight: 500; text-decoration: none;
  }
  .pill.primary { border-color: var(--primary-color); background: var(--tinted); }

  .row { display: flex; gap: 0 10px; align-items: center; min-height: 28px; --mdc-icon-size: 20px; }
  .row > ha-icon { color: var(--color); }
  .row > div { flex: 1; min-width: 0; }
  .row > :is(time, span) { max-width: 55%; color: var(--muted); text-align: end; }
  ul { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; }

  summary { display: flex; gap: 8px; align-items: center; min-height: 44px; cursor: pointer; }
  summary::-webkit-details-marker { display: none; }
  summary > b { flex: 1; }
  summary > ha-icon { color: var(--muted); --mdc-icon-size: 20px; }
  [open] > summary > ha-icon { transform: scaleY(-1); }
  .folded { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; padding-bottom: 12px; }
  .folds { margin-bottom: -12px; }
  .folds details + details { border-top: 1px solid var(--divider-color); }
`;

const COLOURS = `
  .normal, .soc, .running { --color: var(--primary-color); }
  .unknown, .pending, .past { --color: var(--muted); }
  .charge { --color: var(--green-color, #4caf50); --pattern: none; }
  .discharge {
    --color: var(--pink-color, #e91e63);
    --pattern: repeating-linear-gradient(135deg, #fff7 0 2px, #0000 2px 5px);
  }
  .hold, .idle {
    --color: var(--blue-grey-color, #607d8b);
    --pattern: repeating-linear-gradient(0deg, #fff6 0 1px, #0000 1px 4px);
  }
  .block_charging {
    --color: #9575cd;
    --pattern: radial-gradient(#fffa 1px, #0000 1.3px) 0 0 / 4px 4px;
  }
  .import_price, .load_power { --color: var(--primary-text-color); }
  .export_price { --color: var(--teal-color, #009688); }
  .pv_power { --color: var(--energy-solar-color, #ff9800); }
  .grid_power { --color: var(--energy-grid-consumption-color, #488fc2); }
  .battery_power { --color: var(--energy-battery-out-color, #4db6ac); }
  .passed { --color: var(--success-color); }
  .not_tested, .advice, .incomplete, .no_export, .export_stopped { --color: var(--warning-color); }
  .failed, .import_cap { --color: var(--error-color); }
`;

const PRESENT = `
  header { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; }
  h2 { flex: 1 1 auto; min-width: 0; font-size: 1.15em; font-weight: 500; }
  .optimizer { display: flex; flex: 0 1 auto; gap: 10px; align-items: center; }
  .options { display: flex; flex: 1; border-radius: 20px; background: var(--wash); }
  .options button { flex: 1 1 auto; height: 40px; padding: 0 14px; border-radius: 20px; }
  .options button[aria-pressed="true"] {
    background: var(--tinted); border: 1.5px solid var(--primary-color); font-weight: 600;
  }

  .status {
    display: grid; grid-template-columns: 52px minmax(0, 1fr) auto; gap: 6px 12px;
    align-items: center;
  }
  .badge {
    position: relative; display: grid; place-items: center; width: 52px; height: 52px;
    font-size: 0.93em; font-weight: 500; white-space: nowrap;
  }
  .badge::before {
    content: ""; position: absolute; inset: 0; border-radius: 50%;
    background: conic-gradient(var(--color) var(--level, 0%), var(--divider-color) 0);
    --ring: radial-gradient(closest-side, #0000 calc(100% - 5px), #000 calc(100% - 4px));
    -webkit-mask: var(--ring); mask: var(--ring);
  }
  .price { text-align: end; }
  .price span { display: block; }
  .why { grid-column: 1 / -1; }
  .flows { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 4px; text-align: center; }
  .flows > div { display: flex; flex-direction: column-reverse; justify-content: flex-end; min-width: 0; }
  .flows dd { display: grid; justify-items: center; font-weight: 500; --mdc-icon-size: 20px; }
  .flows ha-icon { color: var(--color); }

  .notices, .guide { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; }
  .notice, .guide details, .below, .form { padding: 10px 12px; border-radius: 10px; background: var(--wash); }
  .notice { display: flex; gap: 10px; --mdc-icon-size: 20px; }
  .notice p { min-width: 0; }
  .notice ha-icon { color: var(--muted); }
  .notice.warning ha-icon { color: var(--warning-color); }
  .guide details { padding-block: 0; }
  progress { width: 100%; accent-color: var(--primary-color); }
  .verdict::before {
    content: ""; display: inline-block; width: 8px; height: 8px; margin-inline-end: 6px;
    border-radius: 50%; background: var(--color, var(--muted));
  }

  .controls { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; }
  .buttons { display: flex; gap: 6px; }
  .buttons button {
    display: flex; flex: 1 1 auto; flex-direction: column; gap: 2px 6px; align-items: center;
    justify-content: center; min-height: 44px; padding: 6px; border: 1px solid var(--divider-color);
    border-radius: 12px; font-size: 0.93em; --mdc-icon-size: 20px;
  }
  .buttons [aria-expanded="true"] { border-color: var(--primary-color); background: var(--tinted); }
  .form { display: flex; flex-wrap: wrap; gap: 8px; align-items: end; }
  .form label { display: grid; flex: 1 1 auto; }
  .form p { flex-basis: 100%; }
  select {
    height: 40px; padding: 0 6px; border: 1px solid var(--divider-color); border-radius: 8px;
    background: var(--card-background-color); color: inherit; font: inherit;
  }
  .cancel { display: grid; flex: none; place-items: center; width: 40px; height: 40px; border-radius: 50%; }
  .savings { display: flex; flex-wrap: wrap; justify-content: end; gap: 0 12px; padding: 6px 0; text-align: end; }
  .savings dd { font-weight: 500; }
  .estimate { display: grid; gap: 4px; }
`;

const CHART = `
  .chart {
    position: relative; margin-left: 36px; direction: ltr; font-size: 0.8em;
    border-radius: 2px; cursor: crosshair; touch-action: pan-y pinch-zoom;
    -webkit-user-select: none; user-select: none; -webkit-tap-highlight-color: #0000;
    forced-color-adjust: none;
  }
  /* The ring also takes in the labels to the left. */
  .chart:focus-visible { outline: none; }
  .chart:focus-visible::after {
    content: ""; position: absolute; inset: -4px -4px -4px -40px; border-radius: 6px;
    border: 2px solid var(--primary-color); pointer-events: none;
  }
  .legend { display: flex; flex-wrap: wrap; gap: 0 12px; margin: 10px 0 8px -36px; }
  .legend:first-child { margin-top: 0; }
  .legend b { margin-right: auto; }
  .legend span { color: var(--muted); white-space: nowrap; }
  .key { display: inline-block; width: 14px; margin-right: 5px; vertical-align: middle; }
  .key.line { border-top: 2px solid var(--color); }
  .key.export_price { border-top: 3px dotted var(--color); }
  .key.import_cap { border-top-style: dashed; }
  .key.pv_power { height: 10px; background: color-mix(in srgb, var(--color) 35%, #0000); }
  .key:is(.fill, .estimated, .export_stopped) { height: 12px; border-radius: 3px; }
  .key.estimated { outline: 1px solid var(--divider-color); }
  .fill { background: var(--pattern), var(--color); }
  .estimated {
    background: repeating-linear-gradient(135deg, var(--divider-color) 0 1px, #0000 1px 5px);
  }
  .export_stopped {
    background: color-mix(in srgb, var(--color) 25%, #0000); border-top: 3px solid var(--color);
  }
  .goal { border-top: 2px solid var(--primary-text-color); }
  .goal::before {
    content: ""; position: absolute; top: -6px; left: -5px; width: 10px; height: 10px;
    background: var(--primary-text-color); transform: rotate(45deg) scale(0.8);
  }
  .key.goal { position: relative; width: 0; margin: 0 10px 0 5px; }
  .plot { position: relative; height: clamp(56px, 12cqw, 96px); }
  .plot > *, .bands > *, .axis > * { position: absolute; }
  .plot svg { inset: 0; width: 100%; height: 100%; overflow: visible; }
  path { vector-effect: non-scaling-stroke; stroke-linejoin: round; }
  path.line { fill: none; stroke: var(--color); stroke-width: 1.5; }
  path.line.soc { stroke-width: 2; }
  path.line.export_price { stroke-width: 2; stroke-dasharray: 2 2; }
  path.line.import_cap { stroke-dasharray: 5 3; }
  path.area { fill: var(--color); opacity: 0.14; }
  path.area.import_price { opacity: 0.06; }
  path.area.pv_power { opacity: 0.3; }
  .rule { left: 0; right: 0; border-top: 1px solid var(--divider-color); }
  .rule span {
    position: absolute; right: calc(100% + 5px); transform: translateY(-50%);
    color: var(--muted); font-size: 0.92em; white-space: nowrap;
  }
  .span { top: 0; bottom: 0; }
  .tint { background: var(--color); opacity: 0.13; }
  .bands { position: relative; height: 20px; margin-bottom: 8px; border-radius: 5px; background: var(--wash); }
  .bands .fill {
    display: flex; min-width: 2px; align-items: center; justify-content: center;
    border-radius: 3px; color: #fff; container-type: inline-size; --mdc-icon-size: 16px;
  }
  .bands ha-icon { border-radius: 4px; background: var(--color); }
  @container (width < 17px) { .bands ha-icon { display: none; } }
  .waiting .band { opacity: 0.45; }
  .marker { top: -4px; bottom: 0; border-left: 1.5px solid var(--primary-text-color); }
  .cursor { min-width: 3px; background: color-mix(in srgb, var(--primary-text-color) 22%, #0000); }
  .axis { position: relative; height: 2.7em; margin-top: 4px; color: var(--muted); }
  .axis span { transform: translateX(-50%); white-space: nowrap; }
  .axis .day { bottom: 0; }
  .axis .now { color: var(--primary-text-color); font-weight: 600; }

  /* Both lie in one cell, so that pointing does not change the card's height. */
  .below { display: grid; }
  .below > * { display: flex; flex-direction: column; gap: 4px; grid-area: 1 / 1; min-width: 0; }
  .below.selected .agenda, .below:not(.selected) .details { visibility: hidden; }
  .below.unplanned:not(.selected) { padding: 0; background: none; }
  .below.unplanned:not(.selected) .details { display: none; }
  .agenda > :last-child, .numbers { margin-top: auto; }
  .details .row > div { display: flex; flex-wrap: wrap; gap: 0 8px; align-items: baseline; }
  .details .reason { display: block !important; min-height: 2.8em; font-size: 0.93em; }
  .numbers { display: grid; grid-template-columns: repeat(3, auto); gap: 2px 10px; font-size: 0.93em; }
`;

const WIDTHS = `
  @container (width < 420px) { .optimizer { flex: 1 1 100%; } }
  @container (width > 600px) {
    .status { row-gap: 0; }
    .badge { grid-row: span 2; }
    .price { grid-area: 1 / 3 / span 2; }
    .why { grid-column: 2; }
    .buttons button { flex: 1 1 0; flex-direction: row; }
    .row > div { display: flex; flex-wrap: wrap; gap: 0 10px; align-items: baseline; }
    .numbers { grid-template-columns: repeat(6, auto); }
    .details .reason { min-height: 1.4em; }
  }
`;

export const STYLE = [BASE, COLOURS, PRESENT, CHART, WIDTHS].join("");
