// Rolls what a reader presses, and keeps a log that shows each die.
import { formatNumber, system, t } from "../context.js";
import { all, fill, h, icon } from "../dom.js";
import { Roller, variantsOf } from "./roll.js";

/** @typedef {import("./roll.js").Expression} Expression */

const MOST_KEPT = 30;

const roller = new Roller();
const log = h("div", { class: "tray-log", role: "log", tabindex: 0, "aria-label": t("dice.log") });
const actions = h("div", { class: "tray-actions" });
const tray = h(
  "section",
  { class: "tray", hidden: true, "aria-label": t("dice.title"), onkeydown: ({ key }) => key === "Escape" && hide() },
  log,
  h(
    "div",
    { class: "tray-bar" },
    actions,
    h("button", { type: "button", class: "icon-button", "aria-label": t("close"), onclick: hide }, icon("close")),
  ),
);
document.body.append(tray);

function hide() {
  tray.hidden = true;
}

/**
 * Shift asks for advantage or a critical hit, and Ctrl, Alt or Cmd for disadvantage.
 * @param {HTMLElement} source
 * @param {{ shiftKey: boolean, ctrlKey: boolean, altKey: boolean, metaKey: boolean }} keys
 */
export function rollPressed(source, { shiftKey, ctrlKey, altKey, metaKey }) {
  /** @type {Expression} */
  const expression = JSON.parse(source.dataset.dice ?? "0");
  const variants = system === "none" || source.closest("thead") ? {} : variantsOf(expression);
  const wished = shiftKey ? ["advantage", "critical"] : ctrlKey || altKey || metaKey ? ["disadvantage"] : [];
  const title = titleOf(source);

  /** @param {string} [variant] */
  function roll(variant) {
    const { total, parts } = roller.roll(variant ? variants[variant] : expression);
    const row = markRow(source, total);
    tray.hidden = false;
    log.append(
      h(
        "div",
        { class: "tray-roll" },
        h("small", {}, title, h("bdi", {}, source.textContent), variant && ` · ${t(`dice.${variant}`)}`),
        h("b", { class: "total" }, formatNumber(total)),
        h("div", { class: "working" }, parts.flatMap(shown)),
        row && h("p", {}, row),
      ),
    );
    if (log.children.length > MOST_KEPT) log.firstElementChild?.remove();
    log.scrollTop = log.scrollHeight;
  }

  fill(
    actions,
    [undefined, ...Object.keys(variants)].map((variant) =>
      h("button", { type: "button", onclick: () => roll(variant) }, t(`dice.${variant ?? "again"}`)),
    ),
  );
  roll(wished.find((variant) => variant in variants));
}

/**
 * What a roll is for, as far as the page tells, to go before its dice: "Goblin · Scimitar · ".
 * @param {HTMLElement} source
 */
function titleOf(source) {
  const entry = source.closest(".entry");
  const label =
    source.closest(".block")?.querySelector(".block-name") ?? source.closest("dl > div")?.querySelector("dt");
  const skill = source.closest(".facts") && source.previousSibling?.textContent?.match(/(\p{L}[\p{L} ]*) $/u)?.[1];
  return [entry instanceof HTMLElement && entry.dataset.name, skill || label?.textContent?.replace(/\.$/, "")]
    .filter(Boolean)
    .map((words) => `${words} · `)
    .join("");
}

/**
 * @param {string | import("./roll.js").Pool} part
 * @returns {(string | HTMLElement)[]}
 */
function shown(part) {
  if (typeof part === "string") return [` ${part} `];
  return part.dice.flatMap(({ face, value, rolls, counts, success }) => {
    const extreme = !part.sides || !counts ? "" : face >= part.sides ? " highest" : face === 1 ? " lowest" : "";
    const text =
      rolls.map(formatNumber).join("+") + (value === face ? "" : `→${formatNumber(value)}`) + (success ? "✓" : "");
    return [h(counts ? "span" : "s", { class: `die${extreme}` }, text), " "];
  });
}

/**
 * If the dice head a table's column, marks the row that was rolled and gives its text.
 * @param {HTMLElement} source
 * @param {number} total
 */
function markRow(source, total) {
  const heading = source.closest("thead") && /** @type {HTMLTableCellElement | null} */ (source.closest("th"));
  const table = heading?.closest("table");
  if (!heading || !table) return undefined;
  const rows = /** @type {HTMLTableRowElement[]} */ (all(":scope > tbody > tr", table));
  const rolled = rows.find((row) => covers(row.cells[heading.cellIndex]?.textContent ?? "", total));
  for (const row of rows) row.ariaCurrent = row === rolled ? "true" : null;
  rolled?.scrollIntoView({ block: "nearest" });
  return [...(rolled?.cells ?? [])]
    .filter((cell) => cell.cellIndex !== heading.cellIndex)
    .map((cell) => cell.textContent)
    .join(" · ");
}

/**
 * Whether a cell such as "4", "2–6", "96–00", "11+", "3 or less" or "1, 3" stands for a number.
 * @param {string} cell
 * @param {number} total
 */
function covers(cell, total) {
  return cell.split(",").some((part) => {
    const numbers = (part.replace(/^\s*[−-]/, "~").match(/~?\d+/g) ?? []).map((text) =>
      text === "00" ? 100 : Number(text.replace("~", "-")),
    );
    const from = new RegExp(`≤|${t("dice.or_less")}`, "i").test(part) ? Number.NEGATIVE_INFINITY : numbers[0];
    const to = new RegExp(`≥|\\d\\+|${t("dice.or_more")}`, "i").test(part)
      ? Number.POSITIVE_INFINITY
      : numbers[numbers.length - 1];
    return total >= from && total <= to;
  });
}
