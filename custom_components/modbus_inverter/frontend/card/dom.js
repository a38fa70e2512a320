// Making and changing elements.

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
 * Give an element these children. Equal ones are left, and so keep the focus.
 * @param {Element} target
 * @param {Child[]} children
 */
export function fill(target, ...children) {
  const nodes = children.flatMap((child) =>
    child ? [typeof child === "string" ? new Text(child) : child] : [],
  );
  const present = [...target.childNodes];
  nodes.forEach((node, index) => {
    const old = present[index];
    if (!old) target.append(node);
    else if (!old.isEqualNode(node)) old.replaceWith(node);
  });
  for (const old of present.slice(nodes.length)) old.remove();
}

/** @param {string | undefined} name */
export const icon = (name) => element("ha-icon", { icon: name });

/** @param {"info" | "warning"} kind @param {Child[]} children */
export function notice(kind, ...children) {
  const symbol = kind === "info" ? "mdi:information-outline" : "mdi:alert-outline";
  return element("div", `notice ${kind}`, icon(symbol), element("p", {}, ...children));
}
