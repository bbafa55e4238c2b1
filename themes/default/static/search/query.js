// Reads a query into its words, and finds the terms of the index that each may stand for.
import { slips, tolerance } from "./spelling.js";

/** @typedef {import("./index.js").Index} Index */
/** @typedef {import("./analysis.js").Token} Token */
/** @typedef {Record<string, import("./index.js").Postings | undefined>} Fields */
/** @typedef {{ term: string, weight: number, fields: Fields }} Reading */
/** @typedef {{ token: Token, known: boolean, readings: Reading[] }} Word */
/** @typedef {{ from: number, to: number, documents: Int32Array }} Fact the words `from` to `to` name a typed value */
/** @typedef {{ words: Word[], phrases: Word[][], facts: Fact[] }} Query */

const MOST_WORDS = 32;
const MOST_GUESSES = 6;
const LONGEST_FACT = 3;

/**
 * Quotes ask for a phrase. No other character is an operator.
 * @param {Index} index
 * @param {string} text
 * @returns {Promise<Query>}
 */
export async function readQuery(index, text) {
  const quoted = [...text.matchAll(/["“„«]([^"“”«»]+)["”“»]/g)].map(({ 0: all, index: at }) => [at, at + all.length]);
  const within = (/** @type {Token} */ token, /** @type {number[]} */ [start, end]) =>
    token.start >= start && token.end <= end;
  const tokens = index.analyse(text).slice(0, MOST_WORDS);
  const [words, facts] = await Promise.all([
    Promise.all(
      tokens.map((token) =>
        readWord(index, token, !quoted.some((span) => within(token, span)), token.end === text.length),
      ),
    ),
    readFacts(index, tokens),
  ]);
  const phrases = quoted
    .map((span) => words.filter((word) => within(word.token, span)))
    .filter((phrase) => phrase.length);
  return { words, phrases, facts };
}

/**
 * @param {Index} index
 * @param {Token} token
 * @param {boolean} loose whether it may be mistyped or unfinished
 * @param {boolean} last whether the reader may still be typing it
 * @returns {Promise<Word>}
 */
async function readWord(index, token, loose, last) {
  const { word, term } = token;
  const own = await index.postings(term);
  const known = Object.keys(own).length > 0;
  const readings = known ? [{ term, weight: 1, fields: own }] : [];
  if (loose && word.length > 2 && (last || !known)) {
    const shard = await index.shardOf(word);
    const others = Object.keys(shard).filter((other) => other !== term && !other.includes(" "));
    let guesses = last ? others.filter((other) => completes(other, word)) : [];
    if (!known && !guesses.length) guesses = others.filter((other) => resembles(other, token));
    const size = (/** @type {string} */ other) => Object.values(shard[other]).join("").length;
    for (const guess of guesses.sort((a, b) => size(b) - size(a)).slice(0, MOST_GUESSES)) {
      readings.push({ term: guess, weight: known ? 0.25 : 0.8, fields: await index.postings(guess) });
    }
  }
  return { token, known, readings };
}

/**
 * The index holds stems, so a word that is half typed may be shorter than its stem, or already longer.
 * @param {string} stem
 * @param {string} typed
 */
function completes(stem, typed) {
  const root = stem.replace(/[ei]$/, "");
  return (
    stem.startsWith(typed) ||
    (typed.startsWith(root) &&
      root.length >= 3 &&
      ENDINGS.some((ending) => ending.startsWith(typed.slice(root.length))))
  );
}

/** What stemming takes off English words, as far as a half-typed word can have reached into it. */
const ENDINGS =
  "ing ed es ly ably able ibly ible ations ating ated ates atively ators izations izing ized ically ements ments ness fully fulness ously ance ence ants ents ions ities ity ively ers ally ism ying ied ies"
    .split(" ")
    .flatMap((ending) => [ending, `e${ending}`, `i${ending}`]);

/**
 * @param {string} stem
 * @param {Token} token
 */
function resembles(stem, { word, term }) {
  const most = tolerance(word);
  return (
    most > 0 &&
    (slips(term, stem, most) <= most ||
      (stem.length > 4 && word.length - stem.length <= 4 && slips(stem, word, 1, true) <= 1))
  );
}

/**
 * Runs of words that name a typed value, such as "wizard" or "level 3". "3rd level" is read as that too.
 * @param {Index} index
 * @param {Token[]} tokens
 */
async function readFacts(index, tokens) {
  const terms = tokens.map(({ term }) => term.replace(/^(\d+)(?:st|nd|rd|th)$/, "$1"));
  const runs = terms.flatMap((_, from) =>
    Array.from({ length: Math.min(LONGEST_FACT, terms.length - from) }, (_, extra) => ({ from, to: from + extra })),
  );
  const found = await Promise.all(
    runs.map(async ({ from, to }) => {
      const run = terms.slice(from, to + 1);
      const numberFirst = run.length === 2 && /^\d/.test(run[0]) && !/^\d/.test(terms[to + 1] ?? "");
      const postings =
        (await index.postings(run.join(" "))).fact ??
        (numberFirst ? (await index.postings(`${run[1]} ${run[0]}`)).fact : undefined);
      return postings ? [{ from, to, documents: postings.documents }] : [];
    }),
  );
  return found.flat();
}
