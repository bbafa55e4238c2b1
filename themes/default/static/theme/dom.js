// Small helpers for making and finding elements. Text is only ever set as text.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * Makes an element. An attribute whose name begins with `on` is a listener, and one that is false is left out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} [attributes]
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
