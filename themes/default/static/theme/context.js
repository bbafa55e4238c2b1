// Where the site is, what it holds, and its words in the reader's language.
import data from "./data.js";

export const { kinds, sources, language, system, scripts, otherRoots } = data;

const root = new URL("..", import.meta.url);
/** The root of the whole site. That of any language but the main one is a folder in it. */
export const top = new URL(data.top, root);
const plurals = new Intl.PluralRules(language);
const numbers = new Intl.NumberFormat(language, { maximumFractionDigits: 2 });

/**
 * The URL of an address in the site.
 * @param {string} address
 */
export function urlOf(address) {
  return new URL(address.split("/").map(encodeURIComponent).join("/"), root).href;
}

/**
 * The address of a URL in the site, without its query and fragment.
 * @param {string} url
 */
export function addressOf(url) {
  return decodeURIComponent(new URL(url).pathname.slice(root.pathname.length)).replace(/index\.html$/, "");
}

/** @param {number} number */
export function formatNumber(number) {
  return numbers.format(number).replace("-", "−");
}

/**
 * The interface string `script.KEY`, with its placeholders filled. A `count` also chooses the plural form.
 * @param {string} key
 * @param {Record<string, string | number>} [values]
 */
export function t(key, values = {}) {
  const { strings } = data;
  const form =
    typeof values.count === "number"
      ? (strings[`${key}.=${values.count}`] ??
        strings[`${key}.${plurals.select(values.count)}`] ??
        strings[`${key}.other`])
      : undefined;
  return (form ?? strings[key] ?? key).replace(/\{(\w+)\}/g, (placeholder, name) => {
    const value = values[name] ?? placeholder;
    return typeof value === "number" ? formatNumber(value) : value;
  });
}
