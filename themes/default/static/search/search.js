// The site's search. It needs no DOM, and fetches its index from beside itself as queries need it.
import { admission } from "./filters.js";
import { Index } from "./index.js";
import { Names } from "./names.js";
import { readQuery } from "./query.js";
import { snippetOf } from "./snippet.js";
import { hasPhrase, scoreText } from "./text.js";

/**
 * @typedef {object} Hit
 * @property {string} name
 * @property {string} kind an entry's kind, or "page"
 * @property {string | null} source
 * @property {string} url from the root of the site
 * @property {string} summary
 * @property {string} snippet plain text
 * @property {[number, number][]} marks where in the snippet the words that matched begin and end
 * @property {(string | null)[]} others the further sources that have a hit of this name and kind
 */
/** @typedef {{ limit?: number, filters?: import("./filters.js").Filters }} Options */
/** @typedef {{ document: number, named: number, others: number[] }} Choice `named` is the document that has its name */

const LONGEST_QUERY = 300;

/** @type {Promise<Index> | undefined} */
let opening;
/** @type {WeakMap<Index, Names>} */
const namesOf = new WeakMap();

/**
 * The best hits for a query, best first. If a part of the index cannot be loaded it tries once more, and then rejects:
 * it never gives a shorter list in silence.
 * @param {string} query
 * @param {Options} [options]
 * @returns {Promise<Hit[]>}
 */
export async function search(query, { limit = 10, filters } = {}) {
  const text = String(query ?? "")
    .slice(0, LONGEST_QUERY)
    .normalize("NFC");
  try {
    return await searchIn(await open(), text, limit, filters ?? {});
  } catch {
    const index = await opening;
    if (await index?.isOutdated()) opening = undefined;
    return searchIn(await open(), text, limit, filters ?? {});
  }
}

/** Fetches what every query needs, for a search box to call when it gets the focus. */
export async function prepare() {
  await names(await open());
}

function open() {
  opening ??= Index.open().catch((failure) => {
    opening = undefined;
    throw failure;
  });
  return opening;
}

/** @param {Index} index */
async function names(index) {
  const catalogue = await index.catalogue();
  const known = namesOf.get(index) ?? new Names(catalogue, index.root.language);
  namesOf.set(index, known);
  return known;
}

/**
 * @param {Index} index
 * @param {string} text
 * @param {number} limit
 * @param {import("./filters.js").Filters} filters
 */
async function searchIn(index, text, limit, filters) {
  const browsing = !text.trim();
  if (
    browsing &&
    !Object.values(filters).some((wanted) => wanted != null && wanted !== "" && !Object.hasOwn(Object(wanted), "not"))
  )
    return [];
  const [query, passes, known, catalogue] = await Promise.all([
    readQuery(index, text),
    admission(index, filters),
    names(index),
    index.catalogue(),
  ]);
  const admits = (/** @type {number} */ document) =>
    passes(document) && query.phrases.every((phrase) => hasPhrase(phrase, document));
  const byName = known.match(
    query.phrases.length ? text.replace(/["“”„«»]/g, "") : text,
    query.words.every((word) => word.known),
  );
  const byText = scoreText(index, query, admits);

  const named = [...byName]
    .filter(([document]) => admits(document))
    .sort(([a, first], [b, second]) => second - first || a - b);
  const ranked = named
    .map(([document]) => document)
    .concat(bestFirst(byText).filter((document) => !byName.has(document)));

  const wanted = new Map(
    query.words.flatMap(({ known, readings }) =>
      readings
        .slice(0, known ? 1 : undefined)
        .map(({ term, fields }) => [term, 1 / Math.log(2 + (fields.text?.documents.length ?? 0))]),
    ),
  );
  return Promise.all(
    choose(ranked, catalogue, limit).map(async ({ document, named, others }) => {
      const { url, summary, text: body } = await index.text(document);
      const sourceOf = (/** @type {number} */ each) => index.root.sources[catalogue.sources[each]];
      return {
        name: catalogue.names[named],
        kind: index.root.kinds[catalogue.kinds[document]],
        source: sourceOf(document),
        url,
        summary,
        ...snippetOf(body, index.analyse(body), wanted),
        others: others.map(sourceOf),
      };
    }),
  );
}

/** @param {Float32Array} scores */
function bestFirst(scores) {
  const found = [];
  for (let document = 0; document < scores.length; document++) {
    if (scores[document]) found.push(document);
  }
  return found.sort((a, b) => scores[b] - scores[a] || a - b);
}

/**
 * One hit for each page, and one for each name of a kind, so that a name in many sources does not crowd out the rest.
 * Its other sources follow at the end, if there is room; in a longer list a few follow the first hit at once.
 * @param {number[]} ranked
 * @param {import("./index.js").Catalogue} catalogue
 * @param {number} limit
 * @returns {Choice[]}
 */
function choose(ranked, { names, kinds, sources }, limit) {
  /** @type {Map<string, Choice>} */
  const distinct = new Map();
  for (const document of ranked) {
    let named = document;
    while (!names[named] && named > 0) named--;
    const key = `${kinds[named]} ${names[named].toLowerCase()}`;
    const first = distinct.get(key);
    if (first && sources[first.document] !== sources[document]) first.others.push(document);
    else if (distinct.size < limit && first?.named !== named && !distinct.has(`${named}`))
      distinct.set(first ? `${named}` : key, { document, named, others: [] });
  }
  const [top, ...rest] = distinct.values();
  if (!top) return [];
  const repeats = (/** @type {Choice} */ { others }) =>
    others.map((document) => ({ document, named: document, others: [] }));
  const atOnce = Math.max(0, Math.floor(limit / 3) - 1);
  return [
    top,
    ...repeats(top).slice(0, atOnce),
    ...rest,
    ...repeats(top).slice(atOnce),
    ...rest.flatMap(repeats),
  ].slice(0, limit);
}
