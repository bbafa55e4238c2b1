// Picks the stretch of a text that best shows why it was found.

/** @typedef {import("./analysis.js").Token} Token */

const WORDS = 26;
const LEAD = 5;

/**
 * A short stretch of a text, and the offsets in it of the words that matched.
 * @param {string} text
 * @param {Token[]} tokens the text's
 * @param {Map<string, number>} wanted the weight of each term that was searched for
 * @returns {{ snippet: string, marks: [number, number][] }}
 */
export function snippetOf(text, tokens, wanted) {
  const hits = tokens.filter((token) => wanted.has(token.term));
  let best = { position: 0, weight: 0 };
  hits.forEach(({ position }, i) => {
    const near = hits.slice(i, i + WORDS).filter((hit) => hit.position < position + WORDS - LEAD);
    const weight = [...new Set(near.map((hit) => hit.term))].reduce((sum, term) => sum + (wanted.get(term) ?? 0), 0);
    if (weight > best.weight) best = { position, weight };
  });
  const first = best.position < 2 * LEAD ? 0 : best.position - LEAD;
  const shown = tokens.filter(
    ({ position }) => position >= first && position < Math.max(first + WORDS, best.position + WORDS - LEAD),
  );
  const last = shown.at(-1);
  if (!last) return { snippet: "", marks: [] };

  const start = first ? shown[0].start : 0;
  const opening = first ? "… " : "";
  const ending = last === tokens.at(-1) ? text.slice(last.end, last.end + 2) : " …";
  /** @type {[number, number][]} */
  const marks = [];
  for (const token of shown.filter(({ term }) => wanted.has(term))) {
    const [from, to] = [token.start - start + opening.length, token.end - start + opening.length];
    const previous = marks.at(-1);
    if (previous && from <= previous[1]) previous[1] = Math.max(previous[1], to);
    else marks.push([from, to]);
  }
  return { snippet: (opening + text.slice(start, last.end) + ending).replaceAll("\n", " "), marks };
}
