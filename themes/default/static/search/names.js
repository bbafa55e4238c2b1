// Matches a query against names and aliases, which come before all other hits.
import { nameKey } from "./folding.js";
import { slips, tolerance } from "./spelling.js";
import { singularsOf, stemmerFor } from "./stemmers.js";

/** @typedef {{ text: string, key: string, words: string[], joined: string }} Spelling */
/** @typedef {Spelling & { stems?: string[], documents: number[], aliasOf: number[] }} Name */

/** The ways in which a name can match, best last. Within one, a score's fraction says how closely. */
const Match = { MISTYPED_PART: 1, PART: 2, MISTYPED: 3, BEGUN: 4, INFLECTED: 5, REORDERED: 6, JOINED: 7, EXACT: 8 };

const ALIAS_PENALTY = 0.05;

export class Names {
  /**
   * @param {import("./index.js").Catalogue} catalogue
   * @param {string} language
   */
  constructor(catalogue, language) {
    this.language = language;
    this.stem = stemmerFor(language);
    /** @type {Map<string, Name>} */
    const names = new Map();
    const named = (/** @type {string} */ text) => {
      const name = names.get(text) ?? { ...spell(text), documents: [], aliasOf: [] };
      names.set(text, name);
      return name;
    };
    catalogue.names.forEach((text, document) => {
      if (text) named(text).documents.push(document);
      for (const alias of catalogue.aliases[document] ?? []) named(alias).aliasOf.push(document);
    });
    this.all = [...names.values()];
  }

  /**
   * A score for each document with a name that matches. A query made of real words is allowed fewer slips.
   * @param {string} text
   * @param {boolean} real
   */
  match(text, real) {
    const query = spell(text);
    const stems = query.words.map((word) => [word, ...singularsOf(word, this.language)].map(this.stem));
    /** @type {Map<number, number>} */
    const scores = new Map();
    for (const name of this.all) {
      const match = this.#score(query, stems, real, name);
      if (!match) continue;
      // Between names that match alike, the one punctuated as typed is likelier, and then the one that more sources use.
      const score = match + 0.01 * (2 - slips(query.text, name.text, 2)) + 0.001 * Math.min(name.documents.length, 9);
      for (const document of name.documents) scores.set(document, Math.max(score, scores.get(document) ?? 0));
      for (const document of name.aliasOf)
        scores.set(document, Math.max(score - ALIAS_PENALTY, scores.get(document) ?? 0));
    }
    return scores;
  }

  /**
   * @param {Spelling} query
   * @param {string[][]} stems what each of the query's words may be a form of
   * @param {boolean} real
   * @param {Name} name
   */
  #score(query, stems, real, name) {
    const { joined, words } = query;
    if (name.key === query.key) return Match.EXACT + (name.text === query.text ? 0.3 : 0.2);
    if (!joined) return query.key ? 0 : Match.BEGUN;
    if (name.joined === joined) return Match.JOINED + (name.words.length === words.length ? 0.3 : 0.2);

    const closeness =
      0.1 + (0.8 * Math.min(joined.length, name.joined.length)) / Math.max(joined.length, name.joined.length);
    const whole = name.words.length === words.length;
    if (whole && covers(words, name, (i, j) => words[i] === name.words[j])) return Match.REORDERED + closeness;
    const inflects = (/** @type {number} */ i, /** @type {number} */ j) => {
      if (words[i][0] !== name.words[j][0]) return false;
      name.stems ??= name.words.map(this.stem);
      return stems[i].includes(name.stems[j]);
    };
    if (whole && covers(words, name, inflects)) {
      return Match.INFLECTED + closeness / 2 + (words.every((_, i) => inflects(i, i)) ? 0.4 : 0.05);
    }
    if (name.joined.startsWith(joined))
      return Match.BEGUN + closeness / 2 + (name.key.startsWith(query.key) ? 0.45 : 0.05);

    const allowed = real ? Number(joined.length > 5) : tolerance(joined);
    const distance = slips(joined, name.joined, allowed);
    if (distance <= allowed) return Match.MISTYPED + 0.9 - 0.3 * distance + (whole ? 0.05 : 0);

    const fits = (/** @type {number} */ i, /** @type {number} */ j) =>
      (name.words[j].startsWith(words[i]) &&
        (i === words.length - 1 || words[i].length > 2 || words[i] === name.words[j])) ||
      inflects(i, j);
    if (covers(words, name, fits) || (isUnspaced(joined) && name.joined.includes(joined)))
      return Match.PART + closeness;
    if (real) return 0;
    const near = (/** @type {number} */ i, /** @type {number} */ j) =>
      fits(i, j) ||
      (words[i].length > 3 && slips(words[i], name.words[j], 1, i === words.length - 1 && words[i].length > 4) <= 1);
    return covers(words, name, near) ? Match.MISTYPED_PART + closeness : 0;
  }
}

/**
 * @param {string} text
 * @returns {Spelling}
 */
function spell(text) {
  const key = nameKey(text);
  const words = key.match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
  return { text: text.trim().toLowerCase(), key, words, joined: words.join("") };
}

/**
 * Whether each word of a query has a word of the name to itself. The test takes the index of each.
 * @param {string[]} words
 * @param {Name} name
 * @param {(i: number, j: number) => boolean} fits
 */
function covers(words, name, fits) {
  if (words.length > name.words.length) return false;
  let taken = 0;
  for (let i = 0; i < words.length; i++) {
    let j = 0;
    while (j < name.words.length && (taken & (1 << j) || !fits(i, j))) j++;
    if (j === name.words.length) return false;
    taken |= 1 << j;
  }
  return true;
}

/**
 * In scripts without spaces, a word may begin anywhere in a name.
 * @param {string} text
 */
function isUnspaced(text) {
  return text.charCodeAt(0) >= 0x3041;
}
