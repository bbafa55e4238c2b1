// The table of a filtered list. It holds the rows that have been scrolled to, so a long list costs no more than a short one.
import { t } from "../context.js";
import { all, fill, h } from "../dom.js";
import { applyPreferences } from "../enhance.js";

const STEP = 100;

export class Table {
  /** @type {number[]} */
  rows = [];
  #data;
  #urlOf;
  #body = h("tbody");
  #more = h("button", { type: "button", class: "more", onclick: () => this.#extend() }, t("list.more"));
  #headings;

  /**
   * @param {import("./selection.js").Data} data
   * @param {(row: number) => string} urlOf
   * @param {(column: string) => void} sortBy
   */
  constructor(data, urlOf, sortBy) {
    this.#data = data;
    this.#urlOf = urlOf;
    this.columns = [{ name: "name", label: t("list.name") }, ...data.columns];
    this.#headings = this.columns.map(({ name, label }) =>
      h("th", { scope: "col" }, h("button", { type: "button", onclick: () => sortBy(name) }, label)),
    );
    this.element = h(
      "div",
      { class: "listing" },
      h("table", {}, h("thead", {}, h("tr", {}, this.#headings)), this.#body),
      this.#more,
    );
    new IntersectionObserver(([{ isIntersecting }]) => isIntersecting && this.#extend(), {
      rootMargin: "800px",
    }).observe(this.#more);
  }

  /**
   * @param {number[]} rows
   * @param {import("./state.js").State} state
   */
  show(rows, { sort, descending }) {
    this.rows = rows;
    this.#headings.forEach((heading, i) => {
      heading.ariaSort = this.columns[i].name !== sort ? null : descending ? "descending" : "ascending";
    });
    fill(this.#body);
    this.#extend();
  }

  /**
   * Marks a row as the chosen one, and gives its link.
   * @param {number} row
   */
  mark(row) {
    const place = this.rows.indexOf(row);
    while (place >= this.#body.children.length) this.#extend();
    for (const each of all("[aria-current]", this.#body)) each.ariaCurrent = null;
    const line = this.#body.children[place];
    if (line) line.ariaCurrent = "true";
    return line?.querySelector("a");
  }

  #extend() {
    const from = this.#body.children.length;
    this.#body.append(...this.rows.slice(from, from + STEP).map((row) => applyPreferences(this.#line(row))));
    this.#more.hidden = from + STEP >= this.rows.length;
  }

  /** @param {number} row */
  #line(row) {
    const cells = this.#data.columns.map(({ label, texts, bare, rows }) =>
      h("td", { "data-label": bare[rows[row]] && label }, texts[rows[row]]),
    );
    return h("tr", { "data-row": row }, h("td", {}, h("a", { href: this.#urlOf(row) }, this.#data.names[row])), cells);
  }
}
