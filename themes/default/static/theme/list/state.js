// What a reader has asked of a list, and its spelling in the query string:
// ?name=fire&school=evocation,!illusion&classes=bard,wizard&classes.match=all&level.min=1&level.max=3&sort=-level

/**
 * @typedef {object} Criterion
 * @property {Map<string, boolean>} values true to include a value's key, and false to exclude it
 * @property {boolean} all whether an entry needs every included value, and not just one
 * @property {number} min
 * @property {number} max
 */
/** @typedef {{ name: string, sort: string, descending: boolean, show: string, criteria: Map<string, Criterion> }} State */

/**
 * @param {string} query
 * @param {string[]} fields
 * @returns {State}
 */
export function readState(query, fields) {
  const given = new URLSearchParams(query);
  const sort = given.get("sort") ?? "name";
  const number = (/** @type {string} */ key, /** @type {number} */ otherwise) => {
    const [top, bottom = 1] = (given.get(key) || "none").split("/").map(Number);
    return Number.isNaN(top / bottom) ? otherwise : top / bottom;
  };
  /** @type {(field: string) => [string, Criterion]} */
  const criterion = (field) => [
    field,
    {
      values: new Map(
        given
          .getAll(field)
          .flatMap((list) => list.split(","))
          .filter(Boolean)
          .map((value) => [unescaped(value.replace(/^!/, "")).toLowerCase(), !value.startsWith("!")]),
      ),
      all: given.get(`${field}.match`) === "all",
      min: number(`${field}.min`, Number.NEGATIVE_INFINITY),
      max: number(`${field}.max`, Number.POSITIVE_INFINITY),
    },
  ];
  return {
    name: given.get("name") ?? "",
    sort: sort.replace(/^-/, ""),
    descending: sort.startsWith("-"),
    show: given.get("show") ?? "",
    criteria: new Map(fields.map(criterion)),
  };
}

/**
 * The query string, with its question mark; empty if nothing is asked.
 * @param {State} state
 */
export function writeState({ name, sort, descending, show, criteria }) {
  const pairs = [["name", name]];
  for (const [field, { values, all, min, max }] of criteria) {
    pairs.push(
      [field, [...values].map(([key, included]) => (included ? "" : "!") + escaped(key)).join(",")],
      [`${field}.match`, all ? "all" : ""],
      [`${field}.min`, Number.isFinite(min) ? String(min) : ""],
      [`${field}.max`, Number.isFinite(max) ? String(max) : ""],
    );
  }
  pairs.push(["sort", descending ? `-${sort}` : sort === "name" ? "" : sort], ["show", show]);
  const query = pairs
    .filter(([, value]) => value)
    .map((pair) => pair.map((part) => encodeURIComponent(part).replace(/%2[CF]/g, decodeURIComponent)).join("="))
    .join("&");
  return query && `?${query}`;
}

/** @param {Criterion} criterion */
export function isActive({ values, min, max }) {
  return values.size > 0 || Number.isFinite(min) || Number.isFinite(max);
}

/** @param {string} key */
function escaped(key) {
  return key.replace(/[%,]|^!/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** @param {string} value */
function unescaped(value) {
  return value.replace(/%2[15C]/g, decodeURIComponent);
}
