// Lucene's BM25, from Lucene's own statistics.

const K1 = 1.2;
const B = 0.75;

/** Lucene keeps a field's length in one byte: exactly up to 24, and above that as a tiny floating-point number. */
const LENGTHS = Array.from({ length: 256 }, (_, norm) => {
  const [mantissa, shift] = [(norm - 24) & 7, ((norm - 24) >> 3) - 1];
  return norm < 24 ? norm : 24 + (shift < 0 ? mantissa : (mantissa | 8) * 2 ** shift);
});

/**
 * @param {number} having how many documents have the term
 * @param {number} all
 */
export function rarity(having, all) {
  return Math.log(1 + (all - having + 0.5) / (having + 0.5));
}

/**
 * Adds a term's score in one field, times a weight, to the score of each document that has it.
 * @param {Float32Array} scores
 * @param {import("./index.js").Postings} postings
 * @param {{ documents: number, terms: number }} field
 * @param {number} weight
 */
export function addScores(scores, { documents, norms, frequencies }, field, weight) {
  const scale = weight * rarity(documents.length, field.documents);
  const average = field.terms / field.documents;
  for (let i = 0; i < documents.length; i++) {
    scores[documents[i]] +=
      (scale * frequencies[i]) / (frequencies[i] + K1 * (1 - B + (B * LENGTHS[norms[i]]) / average));
  }
}
