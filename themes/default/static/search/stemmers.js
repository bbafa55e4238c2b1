// The stemmers that Lucene used for the index, one for each language. They see words that are already folded.

/** @typedef {(word: string) => string} Stemmer */
/** @typedef {[shortest: number, ending: RegExp, replacement?: string]} Rule */

/**
 * Applies the first rule that fits, if one does.
 * @param {string} word
 * @param {Rule[]} rules
 */
function first(word, rules) {
  const rule = rules.find(([shortest, ending]) => word.length >= shortest && ending.test(word));
  return rule ? word.replace(rule[1], rule[2] ?? "") : word;
}

/**
 * Porter's view of a word: `v` for each vowel, and `c` for anything else. A y after a consonant is a vowel.
 * @param {string} word
 */
function shape(word) {
  let letters = "";
  for (let i = 0; i < word.length; i++) {
    letters += "aeiou".includes(word[i]) || (word[i] === "y" && letters[i - 1] === "c") ? "v" : "c";
  }
  return letters;
}

const syllables = (/** @type {string} */ stem) => shape(stem).split("vc").length - 1;
const isShort = (/** @type {string} */ stem) => shape(stem).endsWith("cvc") && !/[wxy]$/.test(stem);

/** Porter's three rounds of derived endings, as `ending>replacement`, with the syllables that a stem must keep. */
const ROUNDS = [
  "ational>ate tional>tion enci>ence anci>ance izer>ize bli>ble alli>al entli>ent eli>e ousli>ous ization>ize ation>ate ator>ate alism>al iveness>ive fulness>ful ousness>ous aliti>al iviti>ive biliti>ble logi>log",
  "icate>ic ative> alize>al iciti>ic ical>ic ful> ness>",
  "al> ance> ence> er> ic> able> ible> ant> ement> ment> ent> ion> ou> ism> ate> iti> ous> ive> ize>",
].map((round, i) => ({ least: i < 2 ? 1 : 2, rules: round.split(" ").map((rule) => rule.split(">")) }));

/** @type {Stemmer} */
function withoutInflection(written) {
  const word = written.replace(/(ss|i)es$/, "$1").replace(/([^s])s$/, "$1");
  if (word.endsWith("eed")) return syllables(word.slice(0, -3)) ? word.slice(0, -1) : word;
  const stem = word.replace(/(ed|ing)$/, "");
  if (stem === word || !shape(stem).includes("v")) return word;
  if (/(at|bl|iz)$/.test(stem)) return `${stem}e`;
  if (/(.)\1$/.test(stem) && shape(stem).endsWith("c")) return /[lsz]$/.test(stem) ? stem : stem.slice(0, -1);
  return syllables(stem) === 1 && isShort(stem) ? `${stem}e` : stem;
}

/** @type {Stemmer} */
function english(written) {
  if (written.length < 3) return written;
  let word = withoutInflection(written);
  if (word.endsWith("y") && shape(word.slice(0, -1)).includes("v")) word = `${word.slice(0, -1)}i`;
  for (const { least, rules } of ROUNDS) {
    const [ending, replacement] = rules.find(([each]) => word.endsWith(each)) ?? [];
    const stem = ending ? word.slice(0, -ending.length) : "";
    if (syllables(stem) >= least && (ending !== "ion" || /[st]$/.test(stem))) word = stem + replacement;
  }
  const count = syllables(word);
  if (word.endsWith("e") && (count > 1 || (count === 1 && !isShort(word.slice(0, -1))))) word = word.slice(0, -1);
  return word.endsWith("ll") && count > 1 ? word.slice(0, -1) : word;
}

/** @type {Rule[]} */
const FRENCH_DERIVED = [
  [10, /issement$/, "ir"],
  [9, /issant$/, "ir"],
  [8, /ivement$/, "if"],
  [7, /ement$/, "e"],
  [12, /ficatrice$/, "fier"],
  [11, /ficateur$/, "fier"],
  [10, /catrice$/, "quer"],
  [9, /cateur$/, "quer"],
  [9, /atrice$/, "er"],
  [8, /ateur$/, "er"],
  [8, /trice$/, "ter"],
  [7, /trice$/, "teur"],
  [8, /teuse$/, "ter"],
  [7, /teur$/, "ter"],
  [6, /euse$/, "eu"],
  [8, /ive$/, "if"],
  [5, /([fm])olle$/, "$1ou"],
  [10, /nnelle$|nnel$/, "n"],
];

/** @type {Rule[]} */
const FRENCH_NOUNS = [
  [9, /esse$/, "e"],
  [8, /inage$/, "in"],
  [13, /ualisation$/, "uel"],
  [10, /isation$/],
  [9, /[ai]tion$/],
];

/** @type {Stemmer} */
function french(written) {
  const plain = first(written, [
    [6, /([^e])aux$/, "$1al"],
    [6, /x$/],
  ]);
  const singular = first(first(plain, [[4, /x$/]]), [[4, /s$/]]);
  const derived = first(singular, FRENCH_DERIVED);
  const base = derived === singular ? first(first(singular, [[9, /ique$/]]), FRENCH_NOUNS) : derived;
  const word = first(first(base, [[5, /(\p{L})\1+/gu, "$1"]]), [[5, /ie$/]]);
  return word.length > 4 ? word.replace(/e{0,2}r?$/, "").replace(/(\p{L})\1$/u, "$1") : word;
}

/** @type {Record<string, Stemmer>} */
const STEMMERS = {
  en: english,
  fr: french,
  de: (word) =>
    first(
      first(word, [
        [6, /ern$/],
        [5, /e[mnrs]$/],
        [4, /e$/],
        [4, /([bdfghklmnt])s$/, "$1"],
      ]),
      [
        [6, /est$/],
        [5, /e[rn]$/],
        [5, /([bdfghklmnt])st$/, "$1"],
      ],
    ),
  es: (word) =>
    first(word, [
      [5, /[oae]$/],
      [5, /eses$/, "es"],
      [5, /ces$/, "z"],
      [5, /[oae]s$/],
    ]),
  it: (word) => first(word, [[6, /[ih]?[ei]$|i?[ao]$/]]),
};

/**
 * A language's stemmer, which remembers the words that it has seen. Without one, a word is its own stem.
 * @param {string} language
 * @returns {Stemmer}
 */
export function stemmerFor(language) {
  const stemmer = STEMMERS[language] ?? ((word) => word);
  /** @type {Map<string, string>} */
  const stems = new Map();
  return (word) => stems.get(word) ?? /** @type {string} */ (stems.set(word, stemmer(word)).get(word));
}

/** @type {Record<string, [RegExp, string][]>} */
const PLURALS = {
  en: [
    [/ves$/, "f"],
    [/ves$/, "fe"],
    [/men$/, "man"],
    [/i$/, "us"],
    [/ae$/, "a"],
    [/es$/, ""],
    [/s$/, ""],
  ],
};

/**
 * What a word in a name may be the plural of, where its stem would not tell: wolves, lizardmen, succubi.
 * @param {string} word
 * @param {string} language
 */
export function singularsOf(word, language) {
  return (PLURALS[language] ?? [[/s$/, ""]])
    .filter(([ending]) => ending.test(word))
    .map(([ending, singular]) => word.replace(ending, singular));
}
