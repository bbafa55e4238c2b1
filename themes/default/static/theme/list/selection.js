// Filters and sorts a kind's list.json. This module needs no DOM.
import { nameKey } from "../../search/folding.js";
import { isActive } from "./state.js";

/** @typedef {{ name: string, label: string, texts: string[], bare: boolean[], rows: number[] }} Column */
/** @typedef {{ key: string, label: string, rank: number | null }} Option */
/** @typedef {{ name: string, label: string, range: boolean, several: boolean, options: Option[], rows: number[][] }} Filter */
/** @typedef {{ names: string[], paths: string[], columns: Column[], filters: Filter[] }} Data */

export class Selector {
  /** @type {string[] | undefined} */
  #keys;

  /** @param {Data} data */
  constructor(data) {
    this.data = data;
  }

  /**
   * The rows that pass, in order; how many there are to choose from; and for each filter, how many entries each of its
   * values has among those that the other filters let through.
   * @param {import("./state.js").State} state
   * @param {string[]} hiddenSources
   */
  select(state, hiddenSources) {
    const { names, filters } = this.data;
    const criteria = filters.map(({ name }) => state.criteria.get(name));
    const tests = filters.flatMap((filter, i) =>
      criteria[i] && isActive(criteria[i]) ? [{ i, passes: testOf(filter, criteria[i]) }] : [],
    );
    const counts = filters.map(({ options }) => new Int32Array(options.length));
    const source = filters.find(({ name }) => name === "source");
    const hidden = source?.options.map(({ key }) => hiddenSources.includes(key)) ?? [];
    const named = this.#nameTest(state.name);
    const rows = [];
    let total = 0;
    for (let row = 0; row < names.length; row++) {
      if (source && hidden[source.rows[row][0]]) continue;
      total++;
      if (!named(row)) continue;
      const failed = tests.filter(({ passes }) => !passes(row));
      if (failed.length === 0) rows.push(row);
      for (let i = 0; i < filters.length && failed.length < 2; i++) {
        if (failed.length && (failed[0].i !== i || criteria[i]?.all)) continue;
        for (const option of filters[i].rows[row]) counts[i][option]++;
      }
    }
    return { rows: this.#sorted(rows, state), total, counts };
  }

  /** @param {string} typed */
  #nameTest(typed) {
    const words = nameKey(typed).split(" ").filter(Boolean);
    if (!words.length) return () => true;
    this.#keys ??= this.data.names.map(nameKey);
    const keys = this.#keys;
    return (/** @type {number} */ row) => words.every((word) => keys[row].includes(word));
  }

  /**
   * Rows come in the order of their names, and a column's texts in game order. An empty cell is last either way.
   * @param {number[]} rows
   * @param {import("./state.js").State} state
   */
  #sorted(rows, { sort, descending }) {
    const ranks = this.data.columns.find(({ name }) => name === sort)?.rows;
    if (!ranks) return descending ? rows.reverse() : rows;
    return rows.sort(
      (a, b) => Number(ranks[a] < 0) - Number(ranks[b] < 0) || (descending ? ranks[b] - ranks[a] : ranks[a] - ranks[b]),
    );
  }
}

/**
 * @param {Filter} filter
 * @param {import("./state.js").Criterion} criterion
 */
function testOf({ options, rows }, { values, all, min, max }) {
  const wishes = options.map(({ key }) => values.get(key));
  const included = [...values.values()].filter(Boolean).length;
  const ranged = Number.isFinite(min) || Number.isFinite(max);
  const inRange = options.map(({ rank }) => rank !== null && rank >= min && rank <= max);
  return (/** @type {number} */ row) => {
    let found = 0;
    for (const option of rows[row]) {
      if (wishes[option] === false) return false;
      if (wishes[option]) found++;
    }
    return (
      found >= (all ? included : Math.min(included, 1)) && (!ranged || rows[row].some((option) => inRange[option]))
    );
  };
}
