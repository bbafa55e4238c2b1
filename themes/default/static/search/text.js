// Scores documents by their full text: BM25 over weighted fields, typed values, and how near the words stand.
import { addScores, rarity } from "./bm25.js";

/** @typedef {import("./index.js").Index} Index */
/** @typedef {import("./query.js").Query} Query */
/** @typedef {import("./query.js").Word} Word */

/** @type {Record<string, number>} */
export const FIELD_WEIGHTS = { name: 1.2, head: 0.8, text: 1 };

const FACT_WEIGHT = 1;
const NEARNESS_WEIGHT = 1;

/** Nearness is worked out for this many of the best documents. */
const FINALISTS = 80;

/**
 * A score for each document; 0 where no word matches. Not every word must, but each that does counts for much.
 * @param {Index} index
 * @param {Query} query
 * @param {(document: number) => boolean} admits
 */
export function scoreText(index, { words, facts }, admits) {
  const { count } = index.root;
  const scores = new Float32Array(count);
  const covered = new Float32Array(count);
  const weights = words.map((word) => importance(index, word));
  words.forEach((word, i) => {
    const own = scoreWord(index, word);
    for (const { from, to, documents } of facts.filter((fact) => fact.from <= i && i <= fact.to)) {
      const score = FACT_WEIGHT * rarity(documents.length, count) * (to > from ? 1 : 0.8);
      for (const document of documents)
        own[document] = Math.max(own[document], score) + 0.3 * Math.min(own[document], score);
    }
    for (let document = 0; document < count; document++) {
      scores[document] += own[document];
      if (own[document]) covered[document] += weights[i];
    }
  });

  const whole = weights.reduce((sum, weight) => sum + weight, 0) || 1;
  /** @type {number[]} */
  const found = [];
  for (let document = 0; document < count; document++) {
    scores[document] = scores[document] && admits(document) ? scores[document] * (0.1 + covered[document] / whole) : 0;
    if (scores[document]) found.push(document);
  }
  if (words.length > 1) {
    const bar = scores.slice().sort().at(-FINALISTS) ?? 0;
    for (const document of found.filter((each) => scores[each] >= bar).slice(0, 2 * FINALISTS)) {
      scores[document] += NEARNESS_WEIGHT * nearness(words, weights, document);
    }
  }
  return scores;
}

/**
 * Each document's BM25 score for the best reading of a word.
 * @param {Index} index
 * @param {Word} word
 */
export function scoreWord({ root }, { readings }) {
  const best = new Float32Array(root.count);
  for (const { weight, fields } of readings) {
    const scores = new Float32Array(root.count);
    for (const [field, boost] of Object.entries(FIELD_WEIGHTS)) {
      const postings = fields[field];
      if (postings) addScores(scores, postings, root.fields[field], weight * boost);
    }
    for (let document = 0; document < root.count; document++)
      best[document] = Math.max(best[document], scores[document]);
  }
  return best;
}

/**
 * Whether a document has the words of a phrase, one after the other, in one field.
 * @param {Word[]} phrase
 * @param {number} document
 */
export function hasPhrase(phrase, document) {
  return Object.keys(FIELD_WEIGHTS).some((field) => {
    let starts = positions(phrase[0], field, document);
    for (const word of phrase.slice(1)) {
      if (!starts.length) break;
      const own = new Set(positions(word, field, document));
      starts = starts.filter((start) => own.has(start + word.token.position - phrase[0].token.position));
    }
    return starts.length > 0;
  });
}

/**
 * @param {Index} index
 * @param {Word} word
 */
function importance({ root }, { readings }) {
  const having = Math.max(
    0,
    ...Object.values(readings[0]?.fields ?? {}).map((postings) => postings?.documents.length ?? 0),
  );
  return having ? rarity(having, root.count) : 0;
}

/**
 * For each two words that are neighbours or nearly so in the query, more the nearer they stand, and most in order.
 * @param {Word[]} words
 * @param {number[]} weights
 * @param {number} document
 */
function nearness(words, weights, document) {
  const places = Object.keys(FIELD_WEIGHTS).map((field) => words.map((word) => positions(word, field, document)));
  let total = 0;
  for (let i = 0; i < words.length; i++) {
    for (let j = i + 1; j < Math.min(words.length, i + 4); j++) {
      const gap = words[j].token.position - words[i].token.position;
      const distance = Math.min(...places.map((field) => smallestDistance(field[i], field[j], gap)));
      total += Math.min(weights[i], weights[j]) / (j - i) / (1 + distance / 2);
    }
  }
  return total;
}

/**
 * How far two words are at best from standing as they do in the query.
 * @param {number[]} first
 * @param {number[]} second
 * @param {number} gap
 */
function smallestDistance(first, second, gap) {
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0, j = 0; i < first.length && j < second.length; ) {
    const off = second[j] - first[i] - gap;
    least = Math.min(least, Math.abs(off));
    if (off < 0) j++;
    else i++;
  }
  return least;
}

/**
 * @param {Word} word
 * @param {string} field
 * @param {number} document
 */
function positions({ known, readings }, field, document) {
  return (known ? readings.slice(0, 1) : readings)
    .flatMap(({ fields }) => fields[field]?.positionsIn(document) ?? [])
    .sort((a, b) => a - b);
}
