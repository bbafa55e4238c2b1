// Turns text into terms exactly as the index's Lucene analyser did (RulesAnalyzer and WordTokenizer).
import { fold } from "./folding.js";
import { stemmerFor } from "./stemmers.js";

/** @typedef {{ word: string, term: string, position: number, start: number, end: number }} Token */

const CJK =
  "\\u3041-\\u309f\\u30a1-\\u30fa\\u30fc-\\u30ff\\u3400-\\u9fff\\uac00-\\ud7a3\\uf900-\\ufaff\\u{20000}-\\u{3ffff}";
const WORD = new RegExp(`([${CJK}])|(?:[0-9]/(?=[0-9])|(?![${CJK}])[\\p{L}\\p{N}\\p{Mn}\\p{Mc}])+`, "gu");
const LONGEST = 64;

/**
 * The analyser of a language. Two CJK characters in a row also give a pair, at the position of the first.
 * @param {string} language
 * @returns {(text: string) => Token[]}
 */
export function analyserFor(language) {
  const stem = stemmerFor(language);
  return (text) => {
    /** @type {Token[]} */
    const tokens = [];
    /** @type {Token | undefined} */
    let character;
    let position = 0;
    for (const { 0: written, 1: cjk, index: start } of text.matchAll(WORD)) {
      const end = start + written.length;
      if (cjk && character?.end === start) {
        tokens.push({ ...character, word: character.word + cjk, term: character.word + cjk, end });
      }
      let word = cjk ?? fold(written).replaceAll("⁄", "/");
      if (word.length > LONGEST) word = [...word].slice(0, LONGEST).join("");
      const token = { word, term: stem(word), position: position++, start, end };
      tokens.push(token);
      character = cjk ? token : undefined;
    }
    return tokens;
  };
}
