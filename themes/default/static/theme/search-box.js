// The search box in the masthead: a combobox that answers at each keystroke.
import { t, urlOf } from "./context.js";
import { all, around, fill, h, isTyping } from "./dom.js";
import { engine, failure, hitLink, outcome } from "./hits.js";
import { preferences } from "./preferences.js";

const SHOWN = 8;

/** @param {HTMLElement} form */
export function enhanceSearchBox(form) {
  const input = /** @type {HTMLInputElement} */ (form.querySelector("input"));
  const list = h("div", { id: "_hits", role: "listbox", "aria-label": t("search.results") });
  const status = h("p", { class: "search-status", role: "status" });
  const panel = h("div", { class: "search-panel", hidden: true }, list);
  let latest = 0;
  /** @type {Promise<void>} */
  let answered = Promise.resolve();

  panel.append(status);
  form.append(panel);
  for (const [name, value] of Object.entries({
    role: "combobox",
    "aria-controls": list.id,
    "aria-autocomplete": "list",
    "aria-keyshortcuts": "/ Control+K",
  })) {
    input.setAttribute(name, value);
  }
  show(false);

  /** @param {boolean} open */
  function show(open) {
    panel.hidden = !open;
    input.setAttribute("aria-expanded", String(open));
  }

  /** @param {HTMLElement | undefined} option */
  function select(option) {
    for (const each of all("[role=option]", list)) each.setAttribute("aria-selected", String(each === option));
    if (option) input.setAttribute("aria-activedescendant", option.id);
    else input.removeAttribute("aria-activedescendant");
    option?.scrollIntoView({ block: "nearest" });
  }

  async function update() {
    const query = input.value;
    const turn = ++latest;
    if (!query.trim()) {
      fill(list);
      return show(false);
    }
    const hits = await engine()
      .then(({ search }) =>
        search(query, { limit: SHOWN, filters: { source: { not: preferences.value.hiddenSources } } }),
      )
      .catch(() => undefined);
    if (turn !== latest) return;
    const option = (/** @type {number} */ i) => ({ id: `_hit${i}`, role: "option", tabindex: -1 });
    const everything = h(
      "a",
      { class: "hit all", href: `${urlOf("search.html")}?${new URLSearchParams({ q: query })}`, ...option(SHOWN) },
      t("search.all"),
    );
    fill(list, hits?.length ? [...hits.map((hit, i) => hitLink(hit, option(i))), everything] : []);
    fill(status, hits ? outcome(hits, query) : failure(update));
    status.classList.toggle("visually-hidden", Boolean(hits?.length));
    list.hidden = !hits?.length;
    show(form.contains(document.activeElement));
    select(all("[role=option]", list)[0]);
  }

  input.addEventListener("input", () => {
    answered = update();
  });
  input.addEventListener("focus", () => {
    // A failure here shows when there is a query to answer.
    engine()
      .then(({ prepare }) => prepare())
      .catch(() => {});
    answered = update();
  });
  input.addEventListener("keydown", (event) => {
    const options = all("[role=option]", list);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && options.length && !event.isComposing) {
      event.preventDefault();
      show(true);
      select(options.at((options.findIndex((each) => each.ariaSelected === "true") + step) % options.length));
    } else if (event.key === "Escape") {
      event.preventDefault();
      if (panel.hidden) input.blur();
      show(false);
    }
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await answered;
    all("[aria-selected=true]", list)[0]?.click();
  });
  // The input keeps the focus while a hit is pressed, or the panel would close under the finger.
  panel.addEventListener("mousedown", (event) => event.preventDefault());
  panel.addEventListener("click", (event) => around(event, "a") && input.blur());
  form.addEventListener(
    "focusout",
    (event) => form.contains(/** @type {Node | null} */ (event.relatedTarget)) || show(false),
  );
  document.addEventListener("keydown", (event) => {
    if (
      (event.key === "/" && !isTyping(event)) ||
      (event.key.toLowerCase() === "k" && (event.ctrlKey || event.metaKey))
    ) {
      event.preventDefault();
      input.focus();
      input.select();
    }
  });
  if (document.activeElement === input) answered = update();
}
