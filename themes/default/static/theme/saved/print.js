// Shows a list as it will be printed, as cards or as compact pages, in place of the page.
import { t } from "../context.js";
import { all, fill, h } from "../dom.js";
import { cardOf, loadEntry } from "../entries.js";
import { showUnits } from "../metric.js";
import { preferences } from "../preferences.js";
import { addCards } from "./cards.js";

/** Entries are fetched and set this many at a time, so that the page stays alive for a long list. */
const BATCH = 24;

/** @param {{ name: string, items: import("./lists.js").Item[] }} list */
export function showPrintView({ name, items }) {
  const opener = /** @type {HTMLElement | null} */ (document.activeElement);
  const status = h("span", { class: "count", role: "status" });
  const printButton = h("button", { type: "button", onclick: () => print() }, t("print.now"));
  /** @type {HTMLSelectElement} */
  const layout = h(
    "select",
    { "aria-label": t("print.layout"), onchange: () => render(layout.value) },
    ["cards", "pages"].map((value) => h("option", { value }, t(`print.${value}`))),
  );
  const paper = h("div", { class: "paper", tabindex: 0 });
  const view = h(
    "main",
    { class: "print-view", onkeydown: ({ key }) => key === "Escape" && close() },
    h(
      "div",
      { class: "toolbar" },
      h("h1", {}, name),
      layout,
      printButton,
      h("button", { type: "button", onclick: close }, t("close")),
      status,
    ),
    paper,
  );

  function close() {
    view.remove();
    opener?.focus();
  }

  /** @param {string} style */
  async function render(style) {
    const sheets = h("div", { class: style });
    const missing = [];
    fill(paper, sheets);
    printButton.disabled = true;
    for (let from = 0; from < items.length; from += BATCH) {
      status.textContent = t("print.preparing", { done: from, total: items.length });
      const batch = items.slice(from, from + BATCH);
      const entries = await Promise.all(batch.map(({ address }) => loadEntry(address).catch(() => null)));
      if (!sheets.isConnected) return;
      missing.push(...batch.filter((_, i) => !entries[i]).map((item) => item.name));
      for (const entry of entries.flatMap((each) => each ?? [])) {
        const card = cardOf(entry);
        showUnits(card, preferences.value.metric);
        for (const folded of all("details", card)) folded.toggleAttribute("open", true);
        if (style === "cards") addCards(sheets, card, entry.name);
        else sheets.append(card);
      }
    }
    status.textContent = missing.length ? t("print.missing", { names: missing.join(", ") }) : "";
    printButton.disabled = false;
  }

  document.body.append(view);
  scrollTo(0, 0);
  layout.focus();
  render(layout.value);
}
