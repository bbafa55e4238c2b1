// How words and names are compared, exactly as the build compares them (Names.java).

/** @type {Record<string, string>} */
const PLAIN_LETTERS = { ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ð: "d", þ: "th", ł: "l", ı: "i", ς: "σ" };

/**
 * Lower case, with Latin and Greek accents folded.
 * @param {string} text
 */
export function fold(text) {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/([\p{Script=Latin}\p{Script=Greek}])\p{Mn}+/gu, "$1")
    .normalize("NFC")
    .replace(/[ßæœøđðþłıς]/g, (letter) => PLAIN_LETTERS[letter]);
}

/**
 * Equal for names that differ only in case, accents, apostrophes, spacing and the shape of dashes.
 * @param {string} name
 */
export function nameKey(name) {
  return fold(name.replace(/['’‘ʼ`´]/g, ""))
    .replace(/[‐‑‒–—−]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}
