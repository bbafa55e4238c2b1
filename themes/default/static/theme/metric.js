// Shows distances and weights in metric units, rounded as translated books do: 5 feet are 1.5 m, and a mile 1.5 km.
import { formatNumber, t } from "./context.js";

const UNITS = Object.entries({ feet: 0.3, miles: 1.5, inches: 2.5, pounds: 0.5 }).map(([name, factor]) => ({
  factor,
  symbol: t(`metric.${name}.to`),
  pattern: new RegExp(`^(?:${t(`metric.${name}.from`)})$`, "iu"),
  words: t(`metric.${name}.from`),
}));

const NUMBER = String.raw`(?:\d* ?[½¼¾]|1/[248](?!\d)|\d{1,3}(?:,\d{3})+|\d+(?:\.\d+)?)`;

/** One or more numbers, as in "20/60" or "10 by 15", and then a unit. */
const MEASURE = new RegExp(
  String.raw`(?<![\p{L}\d.,/])(${NUMBER}(?:(?:[/–-]|\s(?:${t("metric.between")})\s)${NUMBER}){0,3})[\s‑-]?(${UNITS.map(({ words }) => words).join("|")})(?![\p{L}\d])(\.?)`,
  "giu",
);

/** @type {WeakMap<Node, string>} */
const asWritten = new WeakMap();

/**
 * @param {HTMLElement} scope
 * @param {boolean} metric
 */
export function showUnits(scope, metric) {
  const walker = document.createTreeWalker(scope, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const written = asWritten.get(node) ?? node.nodeValue ?? "";
    const converts =
      metric &&
      /[\d½¼¾]/.test(written) &&
      !node.parentElement?.closest("code, h1, .entry-title > :first-child, a.ref, .listing td:first-child");
    const shown = converts ? toMetric(written, Boolean(node.parentElement?.closest("p"))) : written;
    if (shown !== node.nodeValue) {
      asWritten.set(node, written);
      node.nodeValue = shown;
    }
  }
}

/**
 * The full stop of "ft." stays only where it also ends a sentence.
 * @param {string} text
 * @param {boolean} prose
 */
function toMetric(text, prose) {
  return text.replace(MEASURE, (whole, numbers, word, stop, at) => {
    const unit = UNITS.find(({ pattern }) => pattern.test(word));
    if (!unit) return whole;
    const rest = text.slice(at + whole.length);
    const ends = word.length > 3 || /^\s+\p{Lu}/u.test(rest) || (prose && !rest.trim());
    const converted = numbers.replace(new RegExp(NUMBER, "g"), (/** @type {string} */ number) =>
      formatNumber(amountOf(number) * unit.factor),
    );
    return `${converted}\u00a0${unit.symbol}${ends ? stop : ""}`;
  });
}

/** @param {string} number */
function amountOf(number) {
  const glyph = { "½": 0.5, "¼": 0.25, "¾": 0.75 }[number.slice(-1)];
  if (glyph) return Number(number.slice(0, -1)) + glyph;
  const [top, bottom = "1"] = number.replaceAll(",", "").split("/");
  return Number(top) / Number(bottom);
}
