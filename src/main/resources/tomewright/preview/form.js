// Makes a form from a kind's fields.
import { make } from "./problems.js";

/** @typedef {{ name: string, label: string, type: string, required: boolean, hint: string, fallback: string, choices: string[], parts: Input[] }} Input */
/** @typedef {{ id: string, label: string, address: string, fields: Input[] }} Form */
/** @typedef {{ element: HTMLElement, value: () => unknown }} Control */

let made = 0;

/**
 * @param {Input[]} inputs
 * @returns {{ elements: HTMLElement[], value: () => Record<string, unknown> }}
 */
export function controlsFor(inputs) {
  const controls = inputs.map(controlFor);
  controls.forEach(({ element }, i) => {
    element.dataset.field = inputs[i].name;
  });
  return {
    elements: controls.map(({ element }) => element),
    value: () => Object.fromEntries(controls.map(({ value }, i) => [inputs[i].name, value()])),
  };
}

/**
 * @param {Input} input
 * @returns {Control}
 */
function controlFor(input) {
  if (input.type === "blocks" || input.type === "columns" || (input.type === "list" && input.parts.length))
    return repeated(input);
  if (input.type === "abilities")
    return group(
      input,
      ["Str", "Dex", "Con", "Int", "Wis", "Cha"].map((name) => plain(name, "integer")),
    );
  if (input.type === "map" && input.parts.length) return group(input, input.parts);

  const id = `_field${made++}`;
  const box = boxFor(input, id);
  box.setAttribute("aria-describedby", `${id}-hint`);
  const suggestions = make(
    "datalist",
    { id: `${id}-list` },
    ...input.choices.map((value) => make("option", { value })),
  );
  const element = make(
    "div",
    { className: box.tagName === "TEXTAREA" ? "field wide" : "field" },
    make("label", { htmlFor: id }, input.label),
    Object.assign(box, { id, required: input.required && input.type !== "flag" }),
    make("small", { id: `${id}-hint` }, box.tagName === "SELECT" || input.type === "flag" ? "" : input.hint),
    box.hasAttribute("list") ? suggestions : "",
  );
  return { element, value: () => (input.type === "flag" ? flagOf(box, input) : box.value) };
}

/**
 * Nothing, unless the box differs from the field's default.
 * @param {HTMLElement} box
 * @param {Input} input
 */
function flagOf(box, { fallback, required }) {
  const answer = box.matches(":checked") ? "yes" : "no";
  return !required && answer === (fallback || "no") ? "" : answer;
}

/**
 * @param {Input} input
 * @param {string} id
 */
function boxFor({ type, choices, fallback }, id) {
  if (type === "prose" || type === "scaling") return make("textarea");
  if (type === "flag") return make("input", { type: "checkbox", checked: fallback === "yes" });
  if (type === "choice" && choices.length)
    return make("select", {}, ...["", ...choices].map((value) => make("option", { value }, value)));
  const line = make("input", { autocomplete: "off", placeholder: fallback });
  if (choices.length) line.setAttribute("list", `${id}-list`);
  return line;
}

/**
 * @param {string} label
 * @param {string} type
 * @returns {Input}
 */
function plain(label, type) {
  return { name: label.toLowerCase(), label, type, required: false, hint: "", fallback: "", choices: [], parts: [] };
}

/**
 * @param {Input} input
 * @param {Input[]} parts
 * @returns {Control}
 */
function group({ label }, parts) {
  const { elements, value } = controlsFor(parts);
  return { element: make("fieldset", {}, make("legend", {}, label), ...elements), value };
}

/**
 * Any number of items that have the same parts.
 * @param {Input} input
 * @returns {Control}
 */
function repeated({ label, parts }) {
  /** @type {Set<() => unknown>} */
  const values = new Set();
  const adder = make("button", { type: "button", onclick: add }, `Add to ${label}`);
  const element = make("fieldset", {}, make("legend", {}, label), adder);

  function add() {
    const { elements, value } = controlsFor(parts);
    const remove = () => {
      values.delete(value);
      block.remove();
      adder.focus();
      element.dispatchEvent(new Event("input", { bubbles: true }));
    };
    /** @type {HTMLElement} */
    const block = make(
      "fieldset",
      {},
      elements[0],
      make("button", { type: "button", onclick: remove }, "Remove"),
      ...elements.slice(1),
    );
    values.add(value);
    adder.before(block);
    block.querySelector("input")?.focus();
  }

  return { element, value: () => [...values].map((value) => value()) };
}
