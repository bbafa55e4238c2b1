// A kind's list: sorted and filtered in the browser, and on a wide screen with the chosen entry beside it.
import { addressOf, t, urlOf } from "../context.js";
import { around, fill, h, isTyping } from "../dom.js";
import { applyPreferences, enhance } from "../enhance.js";
import { cardAt } from "../entries.js";
import { preferences } from "../preferences.js";
import { describe, filterControls } from "./filters.js";
import { Selector } from "./selection.js";
import { readState, writeState } from "./state.js";
import { Table } from "./table.js";

/** As in the style sheet. */
const wide = matchMedia("(width >= 75rem)");

/**
 * If the data cannot be loaded the page keeps its own table, and says so when it was asked to filter.
 * @param {HTMLElement} container
 */
export async function enhanceList(container) {
  const url = new URL(container.dataset.list ?? "", location.href);
  const data = await fetch(url)
    .then((response) => (response.ok ? response.json() : undefined))
    .catch(() => undefined);
  if (data) new ListPage(container, data, addressOf(new URL(".", url).href)).update();
  else if (location.search) container.prepend(h("p", { role: "alert" }, t("list.failed")));
}

class ListPage {
  #status = h("span", { class: "count", role: "status" });
  #active = h("span", { class: "active-filters" });
  #pane = h("section", { class: "pane", tabindex: 0, "aria-label": t("list.chosen") });
  #shown = -1;

  /**
   * @param {HTMLElement} container
   * @param {import("./selection.js").Data} data
   * @param {string} folder the list's address
   */
  constructor(container, data, folder) {
    this.data = data;
    this.fields = data.filters.map(({ name }) => name);
    this.state = readState(location.search, this.fields);
    this.selector = new Selector(data);
    this.addressOf = (/** @type {number} */ row) => folder + data.paths[row];
    this.table = new Table(
      data,
      (row) => urlOf(this.addressOf(row)),
      (sort) => this.#change({ sort, descending: sort === this.state.sort && !this.state.descending }),
    );
    this.filters = data.filters.map((filter) =>
      filterControls(
        filter,
        () => this.#criterion(filter.name),
        () => this.#change({}),
      ),
    );
    this.nameInput = h("input", {
      type: "search",
      value: this.state.name,
      "aria-label": t("list.by_name"),
      placeholder: t("list.name"),
      oninput: ({ target }) => this.#change({ name: target.value }),
    });
    this.order = this.#orderChoice();

    const panel = h(
      "div",
      { class: "filters", id: "_filters", hidden: true },
      h("p", { class: "count" }, t("list.hint")),
      this.filters.map(({ element }) => element),
    );
    const toggle = () => {
      panel.hidden = !panel.hidden;
      opener.ariaExpanded = String(!panel.hidden);
    };
    const opener = h(
      "button",
      { type: "button", "aria-expanded": "false", "aria-controls": panel.id, onclick: toggle },
      t("list.filters"),
    );
    const tools = h("div", { class: "toolbar" }, this.nameInput, this.filters.length > 0 && opener, this.order);
    const summary = h("div", { class: "toolbar list-summary" }, this.#status, this.#active, this.#actions());
    fill(
      container,
      h("div", {}, tools, applyPreferences(panel), summary, this.table.element),
      this.#pane,
    ).classList.add("live");

    this.table.element.addEventListener("click", (event) => this.#press(event));
    document.addEventListener("keydown", (event) => this.#step(event));
    wide.addEventListener("change", () => this.update());
    preferences.watch(() => this.update());
  }

  update() {
    const { rows, total, counts } = this.selector.select(this.state, preferences.value.hiddenSources);
    this.table.show(rows, this.state);
    this.order.value = (this.state.descending ? "-" : "") + this.state.sort;
    this.#status.textContent = t(rows.length === total ? "list.count" : "list.count_of", { count: rows.length, total });
    this.filters.forEach((filter, i) => {
      filter.update(counts[i]);
    });
    fill(
      this.#active,
      this.data.filters.map((filter) => this.#chip(filter)),
    );
    this.#show(rows.find((row) => this.data.paths[row] === this.state.show) ?? rows[0] ?? -1);
  }

  /** @param {Partial<import("./state.js").State>} changes */
  #change(changes) {
    Object.assign(this.state, { show: "" }, changes);
    this.#remember();
    this.update();
  }

  #remember() {
    history.replaceState(null, "", writeState(this.state) || location.pathname);
  }

  /** @param {string} field */
  #criterion(field) {
    return /** @type {import("./state.js").Criterion} */ (this.state.criteria.get(field));
  }

  /**
   * A filter that is in force, as a button that lifts it.
   * @param {import("./selection.js").Filter} filter
   */
  #chip(filter) {
    const words = describe(filter, this.#criterion(filter.name));
    const lift = () => {
      this.#change({ criteria: new Map([...this.state.criteria, ...readState("", [filter.name]).criteria]) });
      this.nameInput.parentElement?.querySelector("button")?.focus();
    };
    return (
      words &&
      h(
        "button",
        { type: "button", class: "chip lift", "aria-label": t("list.lift", { filter: words }), onclick: lift },
        words,
      )
    );
  }

  #orderChoice() {
    return h(
      "select",
      {
        "aria-label": t("list.sort"),
        onchange: ({ target: { value } }) =>
          this.#change({ sort: value.replace(/^-/, ""), descending: value.startsWith("-") }),
      },
      this.table.columns.flatMap(({ name, label }) => [
        h("option", { value: name }, `${label} ↑`),
        h("option", { value: `-${name}` }, `${label} ↓`),
      ]),
    );
  }

  #actions() {
    const list = () => ({
      name: [
        document.querySelector("h1")?.textContent,
        ...this.data.filters.map((filter) => describe(filter, this.#criterion(filter.name))),
      ]
        .filter(Boolean)
        .join(" · "),
      items: this.table.rows.map((row) => ({ address: this.addressOf(row), name: this.data.names[row], count: 1 })),
    });
    const save = async () => {
      (await import("../saved/lists.js")).addList(list());
      location.assign(urlOf("saved.html"));
    };
    const print = async () => (await import("../saved/print.js")).showPrintView(list());
    return h(
      "span",
      { class: "list-actions" },
      h("button", { type: "button", onclick: save }, t("list.save")),
      h("button", { type: "button", onclick: print }, t("print.title")),
    );
  }

  /** @param {MouseEvent} event */
  #press(event) {
    const line = around(event, "[data-row]");
    // Enter on a link, or a press with a key held, asks for the entry's own page.
    if (!line || !wide.matches || !event.detail || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    this.#choose(Number(line.dataset.row));
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const offset = { j: 1, k: -1 }[event.key.toLowerCase()];
    const row =
      offset && !isTyping(event) && wide.matches
        ? this.table.rows[this.table.rows.indexOf(this.#shown) + offset]
        : undefined;
    if (row !== undefined) this.#choose(row);
  }

  /** @param {number} row */
  #choose(row) {
    this.state.show = this.data.paths[row];
    this.#remember();
    this.#show(row);
    const link = this.table.mark(row);
    link?.focus({ preventScroll: true });
    link?.scrollIntoView({ block: "nearest" });
  }

  /** @param {number} row -1 for none */
  async #show(row) {
    if (!wide.matches) return;
    this.table.mark(row);
    if (row === this.#shown) return;
    this.#shown = row;
    const card = row >= 0 && enhance(await cardAt(this.addressOf(row)));
    if (row === this.#shown) fill(this.#pane, card).scrollTop = 0;
  }
}
