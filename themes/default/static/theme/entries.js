// Entries from the API, for showing away from their own pages.
import { t, urlOf } from "./context.js";
import { all, h } from "./dom.js";

/** @typedef {{ kind: string, name: string, url: string, fields: Record<string, any>, html: string }} Entry */

/** @type {Map<string, Promise<Entry | null>>} */
const loaded = new Map();

/**
 * The entry at an address, or null if the site has none there. Rejects if the site cannot be reached.
 * @param {string} address
 */
export function loadEntry(address) {
  const loading =
    loaded.get(address) ??
    fetch(urlOf(`api/${address.replace(/\/$/, "")}.json`))
      .then((response) => {
        if (response.status >= 500) throw new Error(`${address}: ${response.status}`);
        return response.ok ? response.json() : null;
      })
      .catch((failure) => {
        loaded.delete(address);
        throw failure;
      });
  loaded.set(address, loading);
  return loading;
}

/**
 * An entry's markup, with its links made to work from this page, and its name as a heading that leads to its own.
 * @param {Entry} entry
 */
export function cardOf({ html, url }) {
  const template = h("template");
  template.innerHTML = html;
  const { content } = template;
  for (const attribute of ["href", "src"]) {
    for (const each of all(`[${attribute}]`, content))
      each.setAttribute(attribute, new URL(each.getAttribute(attribute) ?? "", urlOf(url)).href);
  }
  for (const each of all("[id]", content)) each.removeAttribute("id");
  for (const heading of all("h1, h2, h3, h4, h5", content)) {
    const words = [...heading.childNodes];
    const lower = document.createElement(`h${Number(heading.tagName[1]) + 1}`);
    lower.append(...(heading.tagName === "H1" ? [h("a", { href: urlOf(url) }, words)] : words));
    heading.replaceWith(lower);
  }
  return h("div", { class: "aside-entry" }, content);
}

/**
 * An entry's card, or else words that say why there is none.
 * @param {string} address
 */
export async function cardAt(address) {
  const entry = await loadEntry(address).catch(() => null);
  return entry ? cardOf(entry) : h("p", {}, t("entry.failed"), " ", h("a", { href: urlOf(address) }, t("entry.open")));
}
