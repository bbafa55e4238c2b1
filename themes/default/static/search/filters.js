// Narrows a search by kind, source and facet.
import { nameKey } from "./folding.js";

/** @typedef {string | number | boolean} Value */
/** @typedef {Value | Value[] | { not: Value | Value[] }} Wanted any of some values, or none of them */
/** @typedef {Record<string, Wanted | null | undefined>} Filters */

/**
 * A test for the documents that pass every filter.
 * @param {import("./index.js").Index} index
 * @param {Filters} filters
 * @returns {Promise<(document: number) => boolean>}
 */
export async function admission(index, filters) {
  const tests = await Promise.all(
    Object.entries(filters).map(async ([field, wanted]) => {
      const negated = typeof wanted === "object" && wanted !== null && "not" in wanted;
      const keys = [negated ? wanted.not : (wanted ?? [])]
        .flat()
        .filter((value) => value !== "")
        .map(keyOf);
      const has = keys.length ? await having(index, field.toLowerCase().replace(/[- ]/g, "_"), keys) : undefined;
      return (/** @type {number} */ document) => !has || has(document) !== negated;
    }),
  );
  return (document) => tests.every((test) => test(document));
}

/**
 * @param {import("./index.js").Index} index
 * @param {string} field
 * @param {string[]} keys
 * @returns {Promise<(document: number) => boolean>}
 */
async function having(index, field, keys) {
  const { kinds, sources, sourceSlugs } = index.root;
  if (field === "kind" || field === "source") {
    const catalogue = await index.catalogue();
    const matches =
      field === "kind"
        ? kinds.map((kind) => keys.includes(nameKey(kind)))
        : sources.map((id, i) => id !== null && (keys.includes(nameKey(id)) || keys.includes(sourceSlugs[i])));
    const column = field === "kind" ? catalogue.kinds : catalogue.sources;
    return (document) => matches[column[document]];
  }
  const postings = await Promise.all(keys.map((key) => index.postings(`=${field}=${key}`)));
  const documents = new Set(postings.flatMap(({ filter }) => [...(filter?.documents ?? [])]));
  return (document) => documents.has(document);
}

/**
 * A value as the index spells it. A challenge of 0.25 is 1/4 there.
 * @param {Value} value
 */
function keyOf(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  const inverse = 1 / Number(value);
  return inverse > 1 && Number.isInteger(inverse) ? `1/${inverse}` : nameKey(String(value));
}
