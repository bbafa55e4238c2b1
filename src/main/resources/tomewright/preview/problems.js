// How problems look, over a page and in the editor. The preview's scripts use none of the theme's, which may be broken.

/**
 * @typedef {object} Problem
 * @property {string} path
 * @property {number} line
 * @property {number} column
 * @property {"error" | "warning"} severity
 * @property {string} message
 * @property {string} quote
 * @property {string | null} remedy
 */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/**
 * @param {Problem} problem
 * @param {Node | string} place what to show for where it is
 */
export function problemItem({ severity, message, quote, remedy }, place) {
  return make(
    "li",
    { className: `tomewright-problem tomewright-${severity}` },
    make("b", {}, severity === "error" ? "Error " : "Warning "),
    place,
    make("p", {}, message),
    quote.trim() && make("code", {}, quote),
    remedy ? make("p", {}, remedy) : "",
  );
}

/**
 * @param {string} path
 * @param {number} [line]
 */
export function editorUrl(path, line) {
  return `/_tomewright/edit.html?${new URLSearchParams({ path })}${line ? `#${line}` : ""}`;
}
