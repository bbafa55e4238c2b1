// Small helpers for making and finding elements. Text is only ever set as text.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * Makes an element. An attribute whose name begins with `on` is a listener, and one that is false is left out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => void)>} [attributes]
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : String(value));
  }
  return fill(element, ...children);
}

/**
 * Replaces an element's children.
 * @template {Element} Parent
 * @param {Parent} parent
 * @param {...(Child | Child[])} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat().flatMap((child) => (child ? [child] : [])));
  return parent;
}

/**
 * @param {string} selector
 * @param {ParentNode} [scope]
 * @returns {HTMLElement[]}
 */
export function all(selector, scope = document) {
  return [.../** @type {NodeListOf<HTMLElement>} */ (scope.querySelectorAll(selector))];
}

/**
 * @param {string} selector
 * @param {ParentNode} [scope]
 * @returns {HTMLElement | null}
 */
export function one(selector, scope = document) {
  return scope.querySelector(selector);
}

/**
 * The nearest element of some kind around what an event happened to.
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export function around(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

/**
 * Whether a key is meant for a field or for the browser, and so is no shortcut of ours.
 * @param {KeyboardEvent} event
 */
export function isTyping(event) {
  const field = around(event, "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]");
  return event.ctrlKey || event.metaKey || event.altKey || field !== null;
}

const ICONS = {
  close: "M6 6l12 12M18 6L6 18",
  pin: "M9 4h6l-1 6 3 4H7l3-4zm3 10v6",
  star: "M12 3.5l2.6 5.5 6 .8-4.4 4.2 1.1 6-5.3-2.9-5.3 2.9 1.1-6L3.4 9.8l6-.8z",
};

/** @param {keyof typeof ICONS} name */
export function icon(name) {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", ICONS[name]);
  return fill(svg, path);
}

/**
 * Sets a panel's `--top` and `--left` so that it is in view and clear of its anchor: below, above, or else beside it.
 * @param {HTMLElement} panel
 * @param {HTMLElement} anchor
 */
export function placeBeside(panel, anchor) {
  const gap = 8;
  const { top, bottom, left, right } = anchor.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = panel;
  const room = document.documentElement.clientWidth;
  const below = bottom + height + 2 * gap <= innerHeight;
  const above = top - height - 2 * gap >= 0;
  const x = below || above ? left : right + width + 2 * gap <= room ? right + gap : left - width - gap;
  const y = below ? bottom + gap : above ? top - height - gap : innerHeight - height - gap;
  panel.style.setProperty("--left", `${Math.max(gap, Math.min(x, room - width - gap))}px`);
  panel.style.setProperty("--top", `${Math.max(gap, y)}px`);
}
