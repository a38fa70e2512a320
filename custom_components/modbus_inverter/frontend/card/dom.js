// Making and changing elements.

// The user opens a fold, and a button is busy until its action ends.
const KEPT_ATTRIBUTES = ["open", "aria-busy"];

/**
 * Make an element. A string child becomes text, never markup.
 * @param {string} tag
 * @param {string | Attributes} [attributes] A string is the class.
 * @param {Child[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = /** @type {HTMLElement} */ (
    tag === "svg" || tag === "path"
      ? document.createElementNS("http://www.w3.org/2000/svg", tag)
      : document.createElement(tag)
  );
  setAttributes(
    made,
    typeof attributes === "string" ? { class: attributes } : attributes,
  );
  fill(made, ...children);
  return made;
}

/** @param {Element} target @param {Attributes} attributes */
export function setAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value === undefined) target.removeAttribute(name);
    else target.setAttribute(name, String(value));
  }
}

/**
 * Give an element these children. The present ones are changed to match, so that a
 * new reading neither takes the focus from a button nor closes a fold.
 * @param {Element} target
 * @param {Child[]} children
 */
export function fill(target, ...children) {
  const present = [...target.childNodes];
  children.forEach((child, index) => {
    // An absent child keeps its place, so that those after it do not shift.
    const node = child instanceof Node ? child : new Text(child || "");
    const old = present[index];
    if (old) update(old, node);
    else target.append(node);
  });
  for (const old of present.slice(children.length)) old.remove();
}

/**
 * An element with another `data-key` is about something else, and is replaced.
 * @param {ChildNode} old
 * @param {Node} node
 */
function update(old, node) {
  if (
    !(old instanceof HTMLElement && node instanceof HTMLElement) ||
    old.tagName !== node.tagName ||
    old.dataset.key !== node.dataset.key
  ) {
    if (!old.isEqualNode(node)) old.replaceWith(node);
    return;
  }
  for (const name of [...old.getAttributeNames(), ...node.getAttributeNames()]) {
    const value = node.getAttribute(name);
    if (!KEPT_ATTRIBUTES.includes(name) && value !== old.getAttribute(name)) {
      setAttributes(old, { [name]: value ?? undefined });
    }
  }
  old.onclick = node.onclick;
  fill(old, ...node.childNodes);
}

/** @param {string | undefined} name */
export const icon = (name) => element("ha-icon", { icon: name });

/**
 * A button that is busy while `act` runs. With no `act` it is disabled, but can keep
 * the focus.
 * @param {Attributes} attributes
 * @param {(() => unknown) | false | undefined} act
 * @param {Child[]} children
 */
export function button(attributes, act, ...children) {
  const all = { type: "button", "aria-disabled": !act && "true", ...attributes };
  const made = element("button", all, ...children);
  made.onclick = async ({ currentTarget }) => {
    const pressed = /** @type {HTMLElement} */ (currentTarget);
    if (!act || pressed.hasAttribute("aria-busy")) return;
    pressed.setAttribute("aria-busy", "true");
    try {
      await act();
    } finally {
      pressed.removeAttribute("aria-busy");
    }
  };
  return made;
}

/**
 * A part that the user can open and close.
 * @param {{key: string, open?: boolean}} options `open` holds when the key is new.
 * @param {Child[]} summary
 * @param {Child[]} children
 */
export function fold({ key, open = false }, summary, ...children) {
  return element(
    "details",
    { "data-key": key, open: open && "" },
    element("summary", {}, ...summary, icon("mdi:chevron-down")),
    element("div", "folded", ...children),
  );
}

/**
 * A line of a list: an icon, a title with a note under it, and what belongs at its end.
 * @param {{key?: string, kind?: string, icon?: string, title: string, note?: string}} row
 * @param {Child[]} end
 */
export function listRow({ key, kind = "", icon: symbol, title, note }, ...end) {
  return element(
    "li",
    { class: `row ${kind}`, "data-key": key },
    icon(symbol),
    element("div", {}, element("b", {}, title), note && element("p", "muted", note)),
    ...end,
  );
}

/** @param {"info" | "warning"} kind @param {Child[]} children */
export function notice(kind, ...children) {
  const symbol = kind === "info" ? "mdi:information-outline" : "mdi:alert-outline";
  return element("div", `notice ${kind}`, icon(symbol), element("p", {}, ...children));
}

/** Names with their values. @param {string} kind @param {string[][]} pairs */
export function figures(kind, pairs) {
  const items = pairs.map(([name, value]) =>
    element("div", {}, element("dt", {}, name), element("dd", {}, value)),
  );
  return element("dl", kind, ...items);
}
