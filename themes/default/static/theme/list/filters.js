// The controls for one field of a list. They are made once and then updated, so that they keep the focus.
import { formatNumber, t } from "../context.js";
import { h } from "../dom.js";
import { isActive } from "./state.js";

/** @typedef {import("./selection.js").Filter} Filter */
/** @typedef {import("./state.js").Criterion} Criterion */

/** A number with more values than this is filtered by its range alone. */
const MOST_BUTTONS = 12;

/**
 * @param {Filter} filter
 * @param {() => Criterion} criterion the one in force, which the controls change in place
 * @param {() => void} changed
 */
export function filterControls(filter, criterion, changed) {
  const buttons = filter.options
    .filter(({ rank }) => !filter.range || filter.options.length <= MOST_BUTTONS || rank === null)
    .map((option) => valueButton(filter, option, criterion, changed));
  const bounds = filter.range
    ? /** @type {const} */ (["min", "max"]).map((end) => bound(filter, end, criterion, changed))
    : [];
  const match = h(
    "select",
    {
      "aria-label": t("list.match", { field: filter.label }),
      onchange: () => {
        criterion().all = match.value === "all";
        changed();
      },
    },
    ["any", "all"].map((value) => h("option", { value }, t(`list.${value}`))),
  );
  const element = h(
    "fieldset",
    { class: "filter" },
    h("legend", {}, filter.label),
    filter.several && match,
    [...buttons, ...bounds].map((control) => control.element),
  );
  return {
    element,
    /** @param {Int32Array} counts */
    update(counts) {
      match.value = criterion().all ? "all" : "any";
      for (const control of [...buttons, ...bounds]) control.update(counts);
    },
  };
}

/**
 * A press includes the value, a second excludes it, and a third lets it be.
 * @param {Filter} filter
 * @param {import("./selection.js").Option} option
 * @param {() => Criterion} criterion
 * @param {() => void} changed
 */
function valueButton(filter, option, criterion, changed) {
  const index = filter.options.indexOf(option);
  const count = h("small");
  const note = h("span", { class: "visually-hidden" });
  const onclick = () => {
    const { values } = criterion();
    if (values.get(option.key) === false) values.delete(option.key);
    else values.set(option.key, !values.has(option.key));
    changed();
  };
  const element = h("button", { type: "button", class: "chip", onclick }, note, option.label, " ", count);
  return {
    element,
    /** @param {Int32Array} counts */
    update(counts) {
      const wish = criterion().values.get(option.key);
      element.ariaPressed = String(wish !== undefined);
      element.classList.toggle("excluded", wish === false);
      element.classList.toggle("empty", counts[index] === 0);
      note.textContent = wish === false ? `${t("list.not")} ` : "";
      count.textContent = formatNumber(counts[index]);
    },
  };
}

/**
 * @param {Filter} filter
 * @param {"min" | "max"} end
 * @param {() => Criterion} criterion
 * @param {() => void} changed
 */
function bound({ label, options }, end, criterion, changed) {
  const open = end === "min" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
  const ranked = options.filter(({ rank }) => rank !== null);
  const select = h(
    "select",
    {
      "aria-label": t(`list.${end}_of`, { field: label }),
      onchange: () => {
        criterion()[end] = Number(select.value);
        changed();
      },
    },
    h("option", { value: open }, t(`list.${end}`)),
    ranked.map((option) => h("option", { value: option.rank ?? 0 }, option.label)),
  );
  return {
    element: select,
    update() {
      const limit = criterion()[end];
      const nearest =
        end === "min"
          ? ranked.find(({ rank }) => Number(rank) >= limit)
          : ranked.findLast(({ rank }) => Number(rank) <= limit);
      select.value = String(Number.isFinite(limit) ? (nearest?.rank ?? open) : open);
    },
  };
}

/**
 * A filter in a few words, such as "School: Evocation, not Illusion"; empty if it lets everything through.
 * @param {Filter} filter
 * @param {Criterion} criterion
 */
export function describe({ label, options }, criterion) {
  if (!isActive(criterion)) return "";
  const values = [...criterion.values].map(
    ([key, included]) =>
      (included ? "" : `${t("list.not")} `) + (options.find((option) => option.key === key)?.label ?? key),
  );
  const limit = (/** @type {string} */ sign, /** @type {number} */ rank) =>
    Number.isFinite(rank)
      ? [`${sign} ${options.find((option) => option.rank === rank)?.label ?? formatNumber(rank)}`]
      : [];
  return t("list.criterion", {
    field: label,
    values: [...values, ...limit("≥", criterion.min), ...limit("≤", criterion.max)].join(criterion.all ? " + " : ", "),
  });
}
