// The card's style sheet. Its colours come from the theme.

export const STYLE = `
  :host {
    display: block;
    --muted: var(--secondary-text-color);
    --wash: color-mix(in srgb, var(--primary-text-color) 5%, transparent);
  }
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  p, h2, dl, dd, ul { margin: 0; padding: 0; }
  ha-card { height: 100%; container-type: inline-size; }
  .content {
    display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; padding: 16px;
    line-height: 1.4; overflow-wrap: break-word;
  }
  .muted { color: var(--muted); font-size: 0.86em; }
  :focus-visible { outline: 2px solid var(--primary-color); outline-offset: 2px; }

  .normal { --color: var(--primary-color); }
  .soc { --color: var(--primary-color); }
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

  header { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; }
  h2 { flex: 1 1 auto; min-width: 0; font-size: 1.15em; font-weight: 500; }
  .optimizer { display: flex; flex: 0 1 auto; gap: 10px; align-items: center; }
  .options { display: flex; flex: 1; border-radius: 20px; background: var(--wash); }
  button { border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
  .options button { flex: 1 1 auto; height: 40px; padding: 0 14px; border-radius: 20px; }
  .options button:hover:enabled { box-shadow: inset 0 0 0 40px var(--wash); }
  .options button:disabled { cursor: default; opacity: 0.6; }
  .options button[aria-pressed="true"] {
    background: color-mix(in srgb, var(--primary-color) 18%, transparent);
    border: 1.5px solid var(--primary-color); font-weight: 600;
  }

  .status { display: grid; grid-template-columns: 40px minmax(0, 1fr) auto; gap: 2px 12px; }
  .badge {
    display: grid; place-items: center; width: 40px; height: 40px; border-radius: 50%;
    color: var(--color); background: color-mix(in srgb, var(--color) 18%, transparent);
  }
  .figure { font-size: 1.3em; font-weight: 500; line-height: 1.25; }
  .savings { max-width: 9em; padding: 0; text-align: end; align-self: start; }
  .savings span { display: block; }
  .why { grid-column: 2 / -1; margin-top: 4px; }
  .notice {
    display: flex; gap: 10px; padding: 10px 12px; border-radius: 10px;
    background: var(--wash); --mdc-icon-size: 20px;
  }
  .notice ha-icon { flex: none; color: var(--muted); }
  .notice.warning ha-icon { color: var(--warning-color); }
  .notices { display: grid; gap: 8px; }
  .notices:empty, .status:empty { display: none; }
  a { color: var(--primary-color); }

  .chart {
    position: relative; margin-left: 36px; direction: ltr; font-size: 0.8em;
    border-radius: 2px; cursor: crosshair; touch-action: pan-y pinch-zoom;
    -webkit-user-select: none; user-select: none; -webkit-tap-highlight-color: #0000;
    forced-color-adjust: none;
  }
  .legend { display: flex; flex-wrap: wrap; gap: 0 12px; margin: 10px 0 8px -36px; }
  .legend:first-child { margin-top: 0; }
  .legend b { margin-right: auto; font-weight: 500; }
  .legend span { color: var(--muted); white-space: nowrap; }
  .key { display: inline-block; width: 14px; margin-right: 5px; vertical-align: middle; }
  .key.line { border-top: 2px solid var(--color); }
  .key.export_price { border-top: 3px dotted var(--color); }
  .key.pv_power { height: 10px; background: color-mix(in srgb, var(--color) 35%, #0000); }
  .key.fill { height: 12px; border-radius: 3px; }
  .fill { background: var(--pattern), var(--color); }
  .estimated {
    background: repeating-linear-gradient(135deg, var(--divider-color) 0 1px, #0000 1px 5px);
  }
  .key.estimated { height: 12px; outline: 1px solid var(--divider-color); }
  .plot { position: relative; height: clamp(60px, 13cqw, 104px); }
  .plot > *, .bands > *, .axis > * { position: absolute; }
  .plot svg { inset: 0; width: 100%; height: 100%; overflow: visible; }
  path { vector-effect: non-scaling-stroke; stroke-linejoin: round; }
  path.line { fill: none; stroke: var(--color); stroke-width: 1.5; }
  path.line.soc { stroke-width: 2; }
  path.line.export_price { stroke-width: 2; stroke-dasharray: 2 2; }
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
  .bands { position: relative; height: 22px; margin-bottom: 8px; border-radius: 5px; background: var(--wash); }
  .band { min-width: 2px; border-radius: 4px; container-type: inline-size; }
  .band span {
    display: flex; height: 100%; align-items: center; justify-content: center;
    color: #fff; --mdc-icon-size: 16px;
  }
  .band ha-icon { display: flex; border-radius: 4px; background: var(--color); }
  @container (width < 17px) { .band span { display: none; } }
  .waiting .band { opacity: 0.5; }
  .marker { top: -4px; bottom: 0; border-left: 1.5px solid var(--primary-text-color); }
  .marker.deadline { border-left-style: dashed; }
  .cursor { min-width: 3px; background: color-mix(in srgb, var(--primary-text-color) 22%, #0000); }
  .axis { position: relative; height: 1.4em; margin-top: 4px; color: var(--muted); }
  .axis span { transform: translateX(-50%); white-space: nowrap; }
  .axis .strong { color: var(--primary-text-color); font-weight: 600; }

  /* Both lie in one cell, so that pointing does not change the card's height. */
  .below { display: grid; padding: 10px 12px; border-radius: 10px; background: var(--wash); }
  .below > * { grid-area: 1 / 1; min-width: 0; }
  .below.selected .agenda, .below:not(.selected) .details { visibility: hidden; }
  .agenda, .details { display: flex; flex-direction: column; gap: 4px; }
  .agenda > :last-child, .details dl { margin-top: auto; }
  .row { display: flex; gap: 0 8px; align-items: center; --mdc-icon-size: 18px; }
  .row ha-icon { display: flex; flex: none; color: var(--color); }
  .row b { flex: 1; font-weight: 500; }
  .row time { color: var(--muted); text-align: end; }
  .details p { min-height: 2.8em; font-size: 0.93em; }
  dl { display: grid; grid-template-columns: repeat(3, auto); gap: 2px 10px; }
  dt { color: var(--muted); font-size: 0.8em; }
  dd { font-size: 0.93em; font-variant-numeric: tabular-nums; }

  @container (width < 420px) { .optimizer { flex: 1 1 100%; } }
  @container (width > 600px) {
    dl { grid-template-columns: repeat(6, auto); }
    .details p { min-height: 0; }
  }
`;
